"""Which Python packages are there, found out without importing any."""

import importlib
import importlib.metadata
import importlib.util
import re
import sys
from pathlib import Path
from typing import NamedTuple

from .._language import tr
from . import folders

#: The oldest version of each that works.
ALWAYS = {
    "numpy": "1.24",
    "scipy": "1.10",
    "pandas": "2.0",
    "pyproj": "3.3",
    "shapely": "2.0",
    "pyogrio": "0.8",
    "geopandas": "1.0",
}
FOR_OSM = {"networkx": "2.5", "requests": "2.27", "osmnx": "2.0"}


class Lack(NamedTuple):
    name: str
    needed: str
    #: The version that is there but too old, if any is.
    found: str | None

    def __str__(self) -> str:
        return f"{self.name} {self.needed}" + (
            " " + tr("({found} is too old)", found=self.found) if self.found else ""
        )


def site_folders(prefix: Path) -> list[str]:
    """Where pip put packages under a prefix, which depends on the system."""
    return sorted({str(found.parent) for found in prefix.glob("**/*-packages/*.dist-info")})


def extend_path() -> None:
    """Add our own packages last, so that they never hide one that QGIS or another plugin uses."""
    ours = site_folders(folders.installed_packages())
    if folders.BUNDLED.is_dir():
        ours.append(str(folders.BUNDLED))
    sys.path.extend(folder for folder in ours if folder not in sys.path)
    importlib.invalidate_caches()


def restore_path() -> None:
    ours = (str(folders.BUNDLED), str(folders.installed_packages()))
    sys.path[:] = [folder for folder in sys.path if not str(folder).startswith(ours)]


def lacking(wanted: dict[str, str]) -> list[Lack]:
    lacks = []
    for name, needed in wanted.items():
        if importlib.util.find_spec(name) is None:
            lacks.append(Lack(name, needed, None))
            continue
        try:
            found = importlib.metadata.version(name)
        except importlib.metadata.PackageNotFoundError:  # some installers leave no record
            continue
        if _release(found) < _release(needed):
            lacks.append(Lack(name, needed, found))
    return lacks


def explain(lacks: list[Lack]) -> str:
    text = tr(
        "Hypercube Planner needs these Python packages, or newer: {names}.",
        names=", ".join(map(str, lacks)),
    )
    if any(lack.found for lack in lacks):
        return tr(
            "{text} Replacing a package that QGIS uses could break it, so update QGIS or your "
            "system, or remove the old package.",
            text=text,
        )
    return tr("{text} Choose Plugins > Hypercube Planner > Install missing packages.", text=text)


def _release(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)[:2]]
