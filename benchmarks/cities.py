"""Large cities from files to a saved plan, through qgis_process."""

import tempfile
from pathlib import Path

from build_zip import build
from clean_profile import Profile
from large_cities import san_francisco, write_large_city
from measuring import SHARED, report


def run() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        profile = Profile(folder, build(folder))
        cities = {"300 units, 10,000 atoms": write_large_city(folder)}
        if (SHARED / "data").is_dir():
            cities = {"San Francisco's 42 engines": san_francisco(SHARED / "data")} | cities
        for city, parameters in cities.items():
            parameters["OUTPUT"] = folder / "plan.gpkg"
            seconds, peak = profile.measure("hypercube:evaluate", parameters)
            report(f"Peak memory, {city}", peak, "MB", most=2000, detail=f"{seconds:.0f} s")
