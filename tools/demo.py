"""Run the example town through qgis_process, from the zip: python tools/demo.py ZIP FOLDER"""

import subprocess
import sys
import tempfile
from pathlib import Path

from checkout import ROOT
from clean_profile import Profile

from hypercube_planner.plugin import example_town


def main(plugin_zip: Path, folder: Path) -> None:
    plan, picture = folder / "Larkmouth.gpkg", folder / "Larkmouth.png"
    parameters = example_town.parameters(example_town.write_example(folder))
    with tempfile.TemporaryDirectory() as profile:
        results = Profile(Path(profile), plugin_zip).run(
            "hypercube:evaluate", parameters | {"OUTPUT": plan}
        )
    title = "Larkmouth, a made-up town"
    subprocess.run([sys.executable, ROOT / "tools/picture.py", plan, picture, title], check=True)
    print(f"{results['SUMMARY']}\n\nPlan:    {plan}\nPicture: {picture}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]).resolve())
