"""The chance that a response's parts, added up, are within a time."""

import math
from collections.abc import Callable

import numpy as np
from scipy.sparse import csr_matrix, hstack
from scipy.special import ndtr

from ..._language import tr
from .._arrays import Array
from .._checks import require_choice
from .._machine import require_memory
from ._system import System
from ._waiting import Waiting

#: For some atoms, the chance that a call from each is reached within its own time.
Curve = Callable[[Array], Array]

CLOCKS = ("response", "travel")
#: Standard deviations of a trip's logarithm that are accounted for.
_REACH = 7.0
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


def fixed_times(system: System, clock: str) -> Array:
    """What each unit adds to its travel on this clock, besides any wait."""
    require_choice(tr("The time to measure"), clock, CLOCKS)
    return (system.handling + system.turnout) * (clock == "response")


def log_deviation(spread: float) -> float:
    """The deviation of the logarithm of a lognormal, from its own deviation over its mean."""
    return math.sqrt(math.log1p(spread**2))


def longest_trip(system: System, travel: float) -> float:
    return travel * math.exp(_REACH * log_deviation(system.travel_scatter))


def trips_of(system: System, unit: int) -> tuple[Array, Array]:
    """The chance of each place that a free unit may start from, and those places by atoms."""
    if system.positions is None or system.position_travel is None:
        return np.ones(1), system.travel[unit, None]
    (used,) = system.positions[unit].nonzero()
    return system.positions[unit, used], system.position_travel[used]


def start_table(system: System) -> Array:
    """Every place that a free unit may start from, by atoms."""
    return system.travel if system.position_travel is None else system.position_travel


def from_base(system: System, chances: Array, atoms: Array, clock: str) -> Curve:
    """For calls that do not wait. ``chances`` is units by atoms."""
    sent, fixed = (
        csr_matrix(np.where(chances > 1e-13, chances, 0).T)[atoms],
        fixed_times(system, clock),
    )
    if system.positions is not None:
        times, cells = np.unique(fixed), len(atoms) * np.count_nonzero(system.positions)
        require_memory(
            60.0 * cells, tr("Percentiles for this patrol"), tr("Use fewer or larger atoms.")
        )
        starts = [csr_matrix(system.positions * (fixed == time)[:, None]) for time in times]
        sent, fixed = sent @ hstack(starts), np.repeat(times, system.positions.shape[1])
    sent, table = sent.tocoo(), start_table(system)
    member, chance, fixed = sent.row.astype(np.intp), sent.data, fixed[sent.col]
    travel = table[sent.col % len(table), atoms[member]]

    def curve(times: Array) -> Array:
        in_time = arrives(times[member] - fixed, travel, system.travel_scatter)
        return np.bincount(member, chance * in_time, len(atoms))

    return curve


def arrives(spare: Array, travel: Array, scatter: float, waiting: Waiting | None = None) -> Array:
    """The chance that a trip of this mean, after any wait, takes at most ``spare``."""
    if not scatter:
        if waiting is None:
            return spare >= travel
        return 1 - waiting.survival(np.maximum(spare - travel, 0))
    deviation = log_deviation(scatter)
    with np.errstate(divide="ignore", invalid="ignore"):
        limit = np.log(np.maximum(spare, 0) / travel) / deviation + deviation / 2
    limit = np.where(travel > 0, limit, np.where(spare >= 0, np.inf, -np.inf))
    if waiting is None:
        return ndtr(limit)
    # Gauss-Legendre, over the trips that are short enough to leave some time for the wait.
    half = (limit.clip(-4.5, 4.5) + 4.5) / 2
    late, total = np.zeros(limit.shape), np.full(limit.shape, 1e-300)
    for node, weight in zip(_NODES, _WEIGHTS, strict=True):
        normal = half * (node + 1) - 4.5
        left = spare - travel * np.exp(deviation * (normal - deviation / 2))
        density = weight * np.exp(normal * normal / -2)
        late += density * waiting.survival(np.maximum(left, 0))
        total += density
    return ndtr(limit) * (1 - late / total)
