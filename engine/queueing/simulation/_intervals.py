"""95% confidence intervals, from how each group of copies pulls on each estimate."""

from typing import TYPE_CHECKING

import numpy as np
from scipy.special import stdtrit

from ..._arrays import Array, ratio
from .._accuracy import Error
from ._tally import Tally

if TYPE_CHECKING:
    from .._result import Result

#: A mean response takes far longer to pin down than a mean travel, when many calls wait.
_LOOSER_FOR_RESPONSE = 4


def _half_width(pulls: Array) -> Array:
    count = len(pulls)
    return stdtrit(count - 1, 0.975) * np.sqrt((pulls**2).sum(axis=0) * count / (count - 1))


class Intervals(Error):
    def __init__(self, tally: Tally) -> None:
        sums = {name: own.read() for name, own in tally.by_group.items()}
        self._calls, self._arrived = tally.system.call_rates, sums["arrived"]
        self._count = np.maximum(self._arrived.sum(axis=0), 1)
        self._weight, self._bins, self.calls = tally.weight, tally.bins, tally.calls
        self._times = {clock: own.cumsum(axis=1) for clock, own in tally.group_times.items()}
        served = self._arrived - sums["lost"]
        response = sums["travel"] + sums["wait"] + sums["fixed"]
        self._responses = response, served
        self._travel, self.mean_travel = self._mean(sums["travel"], served)
        self._response, self.mean_response = self._mean(response, served)
        self.mean_wait = self._mean(sums["wait"], served)[1]
        # Something that was never seen may still happen about three times in as many calls.
        self._unseen = unseen = 3 / max(tally.calls, 1)
        self.p_wait, self.p_lost = (
            float(max(_half_width(self._total(sums[name])[1]) / self._calls.sum(), unseen))
            for name in ("waited", "lost")
        )
        self.travel_by_atom, self.response_by_atom = (
            ratio(_half_width(own - served * ratio(own.sum(0), served.sum(0))), served.sum(0))
            for own in (sums["travel"], response)
        )
        work, work_pulls = self._total(sums["work"])
        self._workloads, pulls, share = tally.busy.estimate(work)
        error = np.hypot(_half_width(pulls), _half_width(work_pulls) * share)
        self.workload = np.maximum(error, unseen)
        if tally.system.own_work_rates is not None:  # it takes a set share of the time left free
            own = tally.system.own_work_rates * tally.system.own_work_times
            self._workloads = (self._workloads + own) / (1 + own)

    def within(self, target: float, of: str = "response") -> float:
        return self._share(target, of, over_served=False)

    def percentile(self, percent: float, of: str = "response") -> float:
        """Woodruff's method: the times at the two ends of the share's interval."""
        result = self._result
        middle = result.percentile(percent, of)
        off = 100 * self._share(middle, of, over_served=True)
        ends = np.clip([percent - off, percent + off], 1e-6, 100 - 1e-6)
        return max(abs(result.percentile(float(end), of) - middle) for end in ends)

    def _response_of(self, atoms: Array) -> float:
        return self._mean(self._responses[0] * atoms, self._responses[1] * atoms)[1]

    def _of(self, result: "Result") -> "Intervals":
        self._result = result
        return self

    def _shortfall(self, precision: float) -> float:
        """How many times too wide the worst interval is."""
        travel = self.mean_travel / max(self._travel, 1e-300)
        response = self.mean_response / max(self._response, 1e-300) / _LOOSER_FOR_RESPONSE
        return float(max(travel, response, self.workload.max()) / precision)

    def _total(self, sums: Array) -> tuple[float, Array]:
        """A quantity's rate over the region, and each group's pull on it."""
        mean = sums.sum(axis=0) / self._count
        pulls = np.einsum("ga,a->g", sums - self._arrived * mean, self._calls / self._count)
        return float((mean * self._calls).sum()), pulls

    def _mean(self, sums: Array, served: Array) -> tuple[float, float]:
        (total, pulls), (rate, own_pulls) = self._total(sums), self._total(served)
        rate = max(rate, 1e-300)
        return total / rate, float(_half_width(pulls - total / rate * own_pulls) / rate)

    def _share(self, time: float, clock: str, *, over_served: bool) -> float:
        result, at = self._result, int(self._bins.of(np.array([time]))[0])
        edge = float(self._bins.edges[at + 1])
        expected, seen = result.by_atom.within(edge, clock), self._times[clock][:, at]
        arrived = self._arrived * self._weight
        pulls = seen - np.einsum("ga,a->g", arrived, expected)
        if over_served:
            lost = self._times[clock][:, -1] - np.einsum(
                "ga,a->g", arrived, 1 - result.by_atom.p_lost
            )
            pulls -= result.within(edge, clock) / (1 - result.p_lost) * lost
        half = _half_width(pulls - pulls.mean()) / self._times[clock][:, -1].sum()
        share = 1 if over_served else 1 - result.p_lost
        return float(max(half * share, self._unseen))
