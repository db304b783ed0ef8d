import os
from pathlib import Path

import pytest
from checkout import ROOT
from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data():
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the real city data is not beside this checkout")
    return folder


@pytest.fixture(scope="session")
def plugin_zip(tmp_path_factory):
    if "HYPERCUBE_ZIP" in os.environ:
        return Path(os.environ["HYPERCUBE_ZIP"])
    from build_zip import build

    return build(tmp_path_factory.mktemp("zip"))
