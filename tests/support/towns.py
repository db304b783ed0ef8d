"""Small evaluated plans for the searches to improve. A kilometre takes a minute."""

import numpy as np
import shapely

from hypercube_planner.engine.planning import Travel, evaluate
from support.places import ORIGIN, layer, points


def planned(atoms, stations, **options):
    given = {"calls_per_hour": 1, "service_minutes": 60, "travel": Travel(speed=60)}
    return evaluate(
        atoms, stations, **given | {"demand": "calls", "include_travel": False} | options
    )


def grid(columns, rows, side=1000, calls=None):
    """Squares whose south-west corner is the origin."""
    x, y = (np.indices((columns, rows)) * side).reshape(2, -1)
    calls = np.ones(len(x)) if calls is None else calls
    return layer(shapely.box(x, y, x + side, y + side), calls=calls)


def lopsided(fleet=None, **options):
    """Six by six kilometres with most calls in the east, and four stations in the west."""
    atoms = grid(6, 6, calls=np.repeat([1, 1, 2, 3, 5, 8], 6))
    sites = (400, 700), (1300, 4600), (2200, 2400), (3400, 5200)
    stations = points(*sites, name=["A", "B", "C", "D"], **fleet or {})
    given = {"unit_id": "name", "calls_per_hour": 1.5, "target_minutes": 4}
    return planned(atoms, stations, **given | options)


def figures(plan, measure="objective"):
    """Before and after."""
    row = plan.layers["comparison"].set_index("measure").loc[measure]
    return row["before"], row["after"]


def staffed(plan):
    """The kilometres east and north of each unit."""
    units = plan.layers["units"]
    return ((shapely.get_coordinates(units.geometry) - ORIGIN) / 1000).repeat(
        units["unit_count"], 0
    )
