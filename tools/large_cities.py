"""Large cases for tests and benchmarks."""

from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import shapely

_BLOCK_METRES, _SIDE, _UNITS = 400, 100, 300


def write_large_city(folder: Path) -> dict[str, Any]:
    """300 units and 10,000 atoms on a grid of roads. Returns hypercube:evaluate's parameters."""
    rng, origin = np.random.default_rng(0), np.array([480_000, 5_900_000])
    corners = np.indices((_SIDE + 1,) * 2).transpose(1, 2, 0) * _BLOCK_METRES + origin
    low, high = corners[:-1, :-1].reshape(-1, 2), corners[1:, 1:].reshape(-1, 2)
    density = np.exp(-np.hypot(*(low - low.mean(axis=0)).T) / 12_000)
    sites = low[rng.choice(len(low), _UNITS, replace=False, p=density / density.sum())]
    streets = np.concatenate([corners, corners.transpose(1, 0, 2)])
    layers = {
        "ATOMS": (shapely.box(*low.T, *high.T), {"people": rng.poisson(400 * density)}),
        "UNITS": (shapely.points(sites), {}),
        "ROADS": (shapely.linestrings(streets), {"speed": rng.uniform(30, 60, len(streets))}),
    }
    for name, (shapes, fields) in layers.items():
        gpd.GeoDataFrame(fields, geometry=shapes, crs="EPSG:32612").to_file(folder / f"{name}.fgb")
    paths = {name: str(folder / f"{name}.fgb") for name in layers}
    return paths | {"DEMAND": "people", "SPEED_FIELD": "speed", "CALLS_PER_HOUR": 220}


def san_francisco(data: Path) -> dict[str, Any]:
    """The parameters for its 42 engines. The rate and the time on a call are assumed."""
    folder = data / "san_francisco"
    return {
        "ATOMS": str(folder / "tracts.geojson"),
        "ATOM_ID": "GEOID",
        "UNITS": str(folder / "stations.geojson"),
        "UNIT_ID": "engine",
        "ROADS": str(folder / "bay_area_roads.fgb"),
        "SPEED_FIELD": "speed_mph",
        "SPEED_UNIT": 1,
        "DIRECTION": 1,
        "CALLS_PER_HOUR": 17,
        "SERVICE_MINUTES": 20,
    }
