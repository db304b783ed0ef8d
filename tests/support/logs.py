"""A town of 6 by 6 km whose ways are known, and logs of its calls. A kilometre is a minute."""

import numpy as np
import shapely
from made_up_log import simulate_log

from hypercube_planner.engine.planning import Travel, fit
from support.places import ORIGIN, points
from support.towns import grid

SITES = np.array([(730, 910), (1340, 4620), (3120, 2870), (5210, 1180), (4870, 5130)])
NAMES = ["E1", "E2", "E3", "E4", "E5"]
ATOMS = grid(6, 6)
MIDDLES = shapely.get_coordinates(ATOMS.centroid) - ORIGIN
RATES = np.repeat([1, 1, 2, 3, 5, 8], 6) / 120 * 2.5
SLOWER = 1.4
#: Here the run cards put the second closest first.
QUIRKS = [14, 15, 26]
STATIONS = points(*SITES, name=NAMES)


def ways(sites=SITES):
    """Mean travel, and the order of dispatch."""
    travel = SLOWER * np.abs(sites[:, None] - MIDDLES).sum(axis=2) / 1000
    keys = travel.copy()
    keys[np.argsort(travel, axis=0)[1, QUIRKS], QUIRKS] = -1
    return travel, keys


def logged(days, sites=SITES, **options):
    log = simulate_log(RATES, *ways(sites), days=days, **options)
    lonlat = shapely.get_coordinates(ATOMS.centroid.to_crs(4326)).round(6)[log.pop("atom")]
    return log.assign(
        unit=np.array(NAMES)[log["unit"]], longitude=lonlat[:, 0], latitude=lonlat[:, 1]
    )


def fitted(log, atoms=ATOMS, stations=STATIONS, **options):
    given = {"unit_id": "name", "travel": Travel(speed=60), "fit_share": 1, "precision": 0.01}
    return fit(log, atoms, stations, **given | options)


def minutes(log, start, end):
    return (log[end] - log[start]).dt.total_seconds() / 60
