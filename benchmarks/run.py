"""Print every benchmark, or those named: make bench ONLY="exact routing" """

import importlib
import sys

from measuring import missed

ALL = (
    "exact",
    "routing",
    "large",
    "cities",
    "variants",
    "siting",
    "searches",
    "desk",
    "backtest",
    "growth",
    "accuracy",
)

if __name__ == "__main__":
    for name in sys.argv[1:] or ALL:
        module = importlib.import_module(name)
        print(str(module.__doc__).splitlines()[0], flush=True)
        module.run()
    sys.exit(f"Missed: {'; '.join(missed)}" if missed else 0)
