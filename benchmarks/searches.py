"""What the searches cost."""

import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
from build_zip import build
from clean_profile import Profile
from large_cities import write_large_city
from measuring import SHARED, fastest, report
from siting import edmonton

from hypercube_planner.engine.planning import evaluate, locate, redraw_districts, size_fleet

_SEARCHES: dict[str, Any] = {"locate": locate, "districts": redraw_districts, "fleet": size_fleet}


def on_edmonton(folder: Path) -> None:
    """From files to a saved plan, without the time that QGIS takes to start."""
    city, given = edmonton(str(folder)), folder / "given.gpkg"
    evaluate(**city).save(given)

    def search(name: str) -> None:
        _SEARCHES[name](given).save(folder / f"{name}.gpkg")

    jobs = [partial(search, name) for name in _SEARCHES]
    base, *times = fastest(lambda: evaluate(**city).save(given), *jobs, rounds=2)
    for name, seconds in zip(_SEARCHES, times, strict=True):
        label = f"Time of {name} over evaluate, Edmonton"
        report(label, seconds / base, "x", most=20, detail=f"{seconds:.1f} s, {base:.2f} s")


def on_a_large_city(folder: Path) -> None:
    profile, city = Profile(folder, build(folder)), write_large_city(folder)
    atoms = gpd.read_file(city["ATOMS"])
    atoms.iloc[np.random.default_rng(0).choice(len(atoms), 2000, False)].to_file(
        folder / "sites.fgb"
    )
    gpd.read_file(city["UNITS"])[::3].to_file(folder / "fewer.fgb")
    given = {"UNITS": folder / "fewer.fgb", "CALLS_PER_HOUR": 60, "OUTPUT": folder / "large.gpkg"}
    profile.measure("hypercube:evaluate", city | given)
    search = {"PLAN": given["OUTPUT"], "OUTPUT": folder / "found.gpkg"}
    for name, more in ("locate", {"CANDIDATES": folder / "sites.fgb"}), ("districts", {}):
        seconds, peak = profile.measure(f"hypercube:{name}", search | more)
        label = f"Peak memory of {name}, 100 units, 10,000 atoms"
        report(label, peak, "MB", most=2000, detail=f"{seconds:.0f} s")


def run() -> None:
    with tempfile.TemporaryDirectory() as name:
        if (SHARED / "data").is_dir():
            on_edmonton(Path(name))
        on_a_large_city(Path(name))
