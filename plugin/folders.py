"""Where the plugin keeps things."""

import sys
from pathlib import Path

from qgis.core import QgsApplication

PLUGIN = Path(__file__).resolve().parents[1]
ICON = PLUGIN / "resources" / "icon.svg"
TRANSLATIONS = PLUGIN / "i18n"
#: OSMnx, put here when the zip is built.
BUNDLED = PLUGIN / "_bundled"


def _in_profile(name: str) -> Path:
    return Path(QgsApplication.qgisSettingsDirPath(), "hypercube_planner", name)


def cache() -> Path:
    return _in_profile("cache")


def example() -> Path:
    return _in_profile("example")


def installed_packages() -> Path:
    """By Python version, since compiled packages do not survive an upgrade of Python."""
    return _in_profile(f"packages-{sys.version_info.major}.{sys.version_info.minor}")
