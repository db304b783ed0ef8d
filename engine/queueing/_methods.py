"""What each method can model, and which Auto takes."""

import math

import numpy as np

from ..._language import tr
from .._machine import free_memory
from ._chain import chain_memory, chain_size
from ._derived import has_full_backup, needs_several
from ._exact import memory_needed, stations_of
from ._system import System
from .simulation._run import expected_calls

#: Each takes about as long as simulating this many calls.
_CALLS_PER_STATE, _CALLS_PER_CHAIN_STATE, _CALLS_PER_OUTCOME = 2.0, 40.0, 0.6
CALLS_PER_LATTICE_STATE = 25.0
_SOLVES_TO_CALIBRATE = 4.0
#: An answer without noise is worth a longer wait.
_PREMIUM = 3.0


def exact_model(system: System, calibrating: bool) -> str:
    """Which exact model would fit: "one unit", "hyperlattice", "chain" or "hypercube"."""
    varied = needs_several(system) or system.own_work_rates is not None
    varied = varied or system.service_times is not None
    if system.queue == "per_unit":
        return "hyperlattice"
    if len(system.travel) == 1 and system.queue == math.inf and not (varied or calibrating):
        general = system.add_travel or system.service_distribution != "exponential"
        random_work = system.add_travel and (system.travel_scatter or system.positions is not None)
        if general and system.priorities is None and not random_work:
            return "one unit"
    return "chain" if varied and not system.queue else "hypercube"


def obstacle(system: System, method: str, calibrating: bool) -> str | None:
    """What this method cannot model, if anything."""
    model = exact_model(system, calibrating) if method == "exact" else method
    if model in ("simulate", "one unit"):
        return None
    crews, own_work = tr("calls that need several units"), tr("work of the units' own")
    if method == "exact":
        crews = tr("calls that need several units with a queue")
        own_work = tr("work of the units' own with a queue")
    shape = {"lognormal": tr("lognormal service times"), "gamma": tr("gamma service times")}.get(
        system.service_distribution, tr("fixed service times")
    )
    several, own_queues = needs_several(system), system.queue == "per_unit"
    random_trips = system.travel_scatter > 0 or system.positions is not None
    limited = not own_queues and system.queue != math.inf
    found = {
        shape: system.service_distribution != "exponential",
        tr("service times that depend on the trip"): method == "exact" and system.add_travel,
        tr("a queue for each unit"): own_queues and method != "exact",
        crews: several and model != "chain",
        tr("the first of several units when trips vary"): several and random_trips,
        own_work: system.own_work_rates is not None and model != "chain",
        tr("service times that depend on the call with a queue"): (
            system.service_times is not None and model in ("hypercube", "hyperlattice")
        ),
        tr("a queue when some units are never sent to some atoms"): (
            bool(system.queue) and not own_queues and not has_full_backup(system)
        ),
        tr("priorities in this kind of queue"): system.priorities is not None
        and (limited or own_queues or system.service_times is not None or system.add_travel),
        tr("trips from the last scene with a queue for each unit"): (
            own_queues and system.atom_travel is not None
        ),
    }
    return next((what for what, present in found.items() if present), None)


def budget(system: System, precision: float, calibrating: bool) -> float:
    """What one exact solve may cost, in simulated calls, and still be the better choice."""
    return _PREMIUM * expected_calls(system, precision) / _SOLVES_TO_CALIBRATE**calibrating


def choose(
    system: System, precision: float, calibrating: bool, limit: float | None
) -> tuple[str, str]:
    """A method and the reason. The approximation is never surely within 1%, so is not chosen."""
    if cannot := obstacle(system, "exact", calibrating):
        return "simulate", tr("the exact model does not cover {cannot}", cannot=cannot)
    one_unit = exact_model(system, calibrating) == "one unit"
    if one_unit and system.add_travel and system.atom_travel is not None:
        return (
            "simulate",
            tr("the formula for one unit ignores that each trip starts where the last ended"),
        )
    cost, memory = _exact_cost(system, calibrating)
    if cost > budget(system, precision, calibrating):
        return "simulate", tr("the exact model would take longer")
    if memory > (0.9 * free_memory() if limit is None else limit):
        return "simulate", tr("the exact model would not fit in memory")
    return "exact", tr("it is quick for this system")


def work(system: System, precision: float, calibrating: bool) -> float:
    """Roughly what Auto's answer costs, in simulated calls."""
    exact = choose(system, precision, calibrating, math.inf)[0] == "exact"
    if exact and system.queue != "per_unit":
        return _exact_cost(system, calibrating)[0] * _SOLVES_TO_CALIBRATE**calibrating
    return expected_calls(system, precision)


def _exact_cost(system: System, calibrating: bool) -> tuple[float, float]:
    """Time in simulated calls, and bytes. Both are 0 where they cannot be known beforehand."""
    model = exact_model(system, calibrating)
    if model == "chain":
        states, outcomes = chain_size(system)
        return states * _CALLS_PER_CHAIN_STATE + outcomes * _CALLS_PER_OUTCOME, chain_memory(system)
    if model == "hypercube":
        counts = np.bincount(stations_of(system, by_travel=calibrating)[1])
        states = math.exp(min(np.log(counts + 1.0).sum(), 600))
        return _CALLS_PER_STATE * states, memory_needed(counts)
    return 0.0, 0.0
