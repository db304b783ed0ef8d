"""A simulation's totals as the responses that every measure is made from."""

import numpy as np

from ..._arrays import Array
from .._responses import Responses
from .._system import System
from .._timing import Curve, from_base
from ._counting import Sums
from ._tally import Tally


def observed(system: System, tally: Tally) -> Responses:
    arrived = np.maximum(tally.by_group["arrived"].read().sum(axis=0), 1)

    def by_unit(sums: Sums) -> Array:
        return (sums.read()[:, :-1].T / tally.counts[:, None] / arrived)[tally.station]

    if not tally.by_group["waited"].read().any():
        return Responses(system, by_unit(tally.answered))
    delays = _SeenDelays(tally, arrived, by_unit(tally.queued), by_unit(tally.queued_travel))
    return Responses(system, by_unit(tally.answered) - delays.answered, delays)


class _SeenDelays:
    """Each atom's queued calls have a histogram, which assumes nothing about their waits."""

    def __init__(self, tally: Tally, arrived: Array, answered: Array, travelled: Array) -> None:
        self.answered, self.travelled = answered, travelled
        self.wait = tally.by_group["wait"].read().sum(axis=0) / arrived
        self._system, self._bins = tally.system, tally.bins
        self._below = {}
        for clock, sums in tally.queued_times.items():
            if (counts := sums.read()).any():
                self._below[clock] = (
                    np.pad(counts.cumsum(axis=1), ((0, 0), (1, 0))) / arrived[:, None]
                )
        last = np.flatnonzero(tally.queued_times["response"].read().any(axis=0))[-1]
        trip = self._system.travel.max(where=answered > 0, initial=0)
        self.longest = float(max(self._bins.edges[last + 1], trip))

    def curve(self, atoms: Array, clock: str) -> Curve:
        if clock not in self._below:  # travel from the base is known without a histogram
            return from_base(self._system, self.answered, atoms, clock)
        below, edges = self._below[clock], self._bins.edges

        def curve(times: Array) -> Array:
            at = self._bins.of(times)
            along = ((times - edges[at]) / (edges[at + 1] - edges[at])).clip(0, 1)
            return below[atoms, at] * (1 - along) + below[atoms, at + 1] * along

        return curve
