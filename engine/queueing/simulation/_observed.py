"""A simulation's totals as the responses that every measure is made from."""

import numpy as np

from ..._arrays import Array
from .._derived import needs_several
from .._responses import Crews, Responses
from .._system import System
from .._timing import Curve, from_base
from ._tally import Tally


def observed(system: System, tally: Tally) -> Responses:
    arrived = np.maximum(tally.by_group["arrived"].read().sum(axis=0), 1)

    def by_unit(name: str) -> Array:
        sums = tally.by_cell[name].read()
        return (sums[:, :-1].T / tally.counts[:, None] / arrived)[tally.station]

    crews = None
    if needs_several(system):
        by_atom = {name: own.read() / arrived for name, own in tally.by_atom.items()}
        crews = Crews(by_unit("sent"), by_unit("sent travel"), by_unit("sent wait"), **by_atom)
    if not tally.atom_times["response"].read().any():
        return Responses(system, by_unit("answered"), crews=crews)
    timed = _Timed(tally, arrived, by_unit("timed"), by_unit("timed travel"), by_unit("wait"))
    return Responses(system, by_unit("answered") - timed.answered, timed, crews=crews)


class _Timed:
    """Each atom's timed answers have a histogram, which assumes nothing about their waits."""

    def __init__(
        self, tally: Tally, arrived: Array, answered: Array, travelled: Array, waited: Array
    ) -> None:
        self.answered, self.travelled, self.waited = answered, travelled, waited
        self.waits = tally.by_group["waited"].read().sum(axis=0) / arrived
        self._system, self._bins = tally.system, tally.bins
        self._below = {}
        for clock, sums in tally.atom_times.items():
            if (counts := sums.read()).any():
                below = np.pad(counts.cumsum(axis=1), ((0, 0), (1, 0)))
                self._below[clock] = below / arrived[:, None]
        last = np.flatnonzero(tally.atom_times["response"].read().any(axis=0))[-1]
        self.longest = float(self._bins.edges[last + 1])

    def curve(self, atoms: Array, clock: str) -> Curve:
        if clock not in self._below:  # travel from the base is known without a histogram
            return from_base(self._system, self.answered, atoms, clock)
        below, edges = self._below[clock], self._bins.edges

        def curve(times: Array) -> Array:
            at = self._bins.of(times)
            along = ((times - edges[at]) / (edges[at + 1] - edges[at])).clip(0, 1)
            along[at == 0] = 1  # the first bin is mostly trips of no length
            return below[atoms, at] * (1 - along) + below[atoms, at + 1] * along

        return curve
