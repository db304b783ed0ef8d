"""Where the plugin keeps things."""

import os
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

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


def unused(name: str, taken: Callable[[str], Any]) -> str:
    names = (name if number == 1 else f"{name} ({number})" for number in count(1))
    return next(own for own in names if not taken(own))


def file_name(name: str) -> str:
    return re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", name).strip(" .")[:80] or "plan"


def plans() -> Path:
    return _in_profile("plans")


def plans_of(project: Any) -> Path:
    """Beside the project, so that they move together; in the profile while it is unsaved."""
    home = Path(project.absoluteFilePath())
    return (
        home.with_name(f"{home.stem}_plans")
        if home.name and os.access(home.parent, os.W_OK)
        else plans()
    )


def new_plan_file(project: Any, name: str) -> Path:
    """Another project may rely on any file that is there, so none is ever replaced."""
    folder = plans_of(project)
    with suppress(OSError):  # writing the file will say so
        folder.mkdir(parents=True, exist_ok=True)
    stem = unused(file_name(name), lambda own: (folder / f"{own}.gpkg").exists())
    return folder / f"{stem}.gpkg"


def installed_packages() -> Path:
    """By Python version, since compiled packages do not survive an upgrade of Python."""
    return _in_profile(f"packages-{sys.version_info.major}.{sys.version_info.minor}")
