"""How long to simulate: a warm-up that is thrown away, then until the intervals are narrow."""

import math

import numpy as np

from ..._arrays import Array, slices
from ..._errors import ConvergenceError
from ..._machine import require_memory
from ..._progress import Progress, part
from .._result import Result
from .._stability import bottleneck, queue_rates
from .._system import System, answerable, stations, with_added_time
from ._calls import Source, arrival_rates
from ._fleet import Fleet
from ._intervals import Intervals
from ._observed import observed
from ._tally import GROUPS, Tally
from ._tuning import MeanTravel

#: At this, an error of 1% on travel or 0.01 on a workload is nearly five standard errors.
PRECISION = 0.004
#: At the default precision. Finer ones get more in proportion.
MOST_CALLS = 1e8
_ARRIVALS_PER_ATOM = 300
_MOST_COPIES = 2048
_CHUNK = 1 << 15
#: Units in all copies together. More would not stay in the processor's cache.
_MOST_CELLS = 200_000
#: A step costs as much as this many calls, however few copies it has.
_OVERHEAD_CALLS = 300
#: The warm-up lasts this many service times, and this many of the queue's relaxation times.
_SERVICE_TIMES, _RELAXATIONS = 8, 4
_MOST_WARM_UP_STEPS = 1_000_000
_MOST_DOUBLINGS = 4


def expected_calls(system: System, precision: float, p_wait: float = 0) -> float:
    """Roughly what a run will need."""
    load = min(answerable(system).sum() / system.service_rates.sum(), 1)
    rough = max(4e5, 40_000 * len(system.travel) * load / (1.5 - load))
    rough += min(5 * p_wait, 1) * 1.2e5 / max(1 - load, 0.03) ** 2 * (system.queue > 20)
    return max(rough * (PRECISION / precision) ** 2, _calls_for_atoms(system, precision))


def simulate(
    system: System,
    guess: Result,
    *,
    calibrating: bool,
    precision: float,
    seed: int,
    memory_limit: float | None,
    progress: Progress,
) -> Result:
    """``guess`` is the approximation's answer, from which the copies start."""
    units, atoms = system.travel.shape
    needed = 130.0 * units * atoms + 30_000.0 * atoms + 40.0 * units * _MOST_COPIES
    require_memory(needed, "The simulation", "Use fewer or larger atoms.", memory_limit)
    warm_up = _warm_up_steps(guess.system, system)
    # Every copy has to warm up, but few copies waste more on each step's overhead.
    calls = expected_calls(system, precision, guess.p_wait) / warm_up
    copies = min(math.sqrt(calls * _OVERHEAD_CALLS), calls, _MOST_COPIES, _MOST_CELLS / units)
    copies = GROUPS * max(2, int(copies / GROUPS))
    run = _Run(system, guess, copies, seed, calibrating)
    run.warm_up(warm_up, part(progress, 0, 0.2))

    least = max(warm_up, _calls_for_atoms(system, precision) / copies)
    most = max(least, MOST_CALLS * (PRECISION / precision) ** 2 / copies)
    tally = Tally(system, run.station, copies, guess)
    done, goal, shown = 0, math.ceil(least), 0.2
    while True:
        # How much is left is unknown, so each stretch fills part of what remains.
        end = shown + (1 - shown) * (0.7 if done else 0.3)
        run.measure(goal - done, tally, part(progress, shown, end))
        done, shown, intervals = goal, end, Intervals(tally)
        shortfall = intervals._shortfall(precision)
        if shortfall <= 1 or done >= most:
            break
        # A short run overstates what is needed, so a long step stops a little short of it.
        growth = shortfall**2 * (0.8 if shortfall > 1.5 else 1.02)
        goal = math.ceil(min(most, done * min(max(growth, 1.1), 10)))
    intervals.precise = shortfall <= 1

    responses = observed(system, tally)
    if calibrating:
        sent, travel = (
            own @ responses.call_share for own in (responses.answered, responses.travelled)
        )
        responses.system = with_added_time(system, travel / np.maximum(sent, 1e-300))
    progress(1.0)
    return Result(responses, method="simulate", workload=intervals._workloads, error=intervals._of)


def _calls_for_atoms(system: System, precision: float) -> float:
    rates = arrival_rates(system)
    each = max(_ARRIVALS_PER_ATOM * (PRECISION / precision) ** 2, 40)
    return float(each * rates.sum() / rates[rates > 0].min())


def _warm_up_steps(estimated: System, system: System) -> int:
    """From the spectral gap of the queue at the most loaded group of units."""
    rates, spread = queue_rates(estimated), (1 + system.service_spread**2) / 2
    slowest = 1 / rates.min()
    if estimated.service_times is not None:
        slowest = max(slowest, estimated.service_times[np.isfinite(system.ranks)].max())
    time = _SERVICE_TIMES * slowest * max(spread, 1)
    if places := system.queue:
        worst = bottleneck(system, answerable(system), rates)
        root = math.sqrt(worst.load)
        gap = (1 - root) ** 2 + 2 * root * (1 - math.cos(math.pi / (places + 1)))
        if worst.load >= 1 and places == math.inf:
            gap = 0.01  # only an estimate says so, and the warm-up will show whether it is right
        time += _RELAXATIONS * spread / (worst.capacity * max(gap, 1e-300))
        if worst.load > 1 and places < math.inf:  # the queue has to fill first
            time += 2 * min(places / (worst.load - 1), places**2) / worst.capacity
    steps = time * arrival_rates(system).sum()
    if steps > _MOST_WARM_UP_STEPS:
        raise ConvergenceError(
            "The simulation would take too long to settle: the units are too close to full load, "
            "or their service times too far apart. Add units, or let fewer calls wait."
        )
    return max(math.ceil(steps), 32)


class _Run:
    def __init__(
        self, system: System, guess: Result, copies: int, seed: int, calibrating: bool
    ) -> None:
        seeds = np.random.SeedSequence(seed).spawn(3)
        calls, start, lots = (np.random.Generator(np.random.SFC64(own)) for own in seeds)
        self._system, self._source = system, Source(system, copies, calls)
        self.station = stations(system)[1]
        shape = copies, len(self.station)
        left = Source(system, copies, start).remaining(shape) / guess.system.service_rates
        self._fleet = Fleet(
            system, self.station, left * (start.random(shape) < guess.workload), lots
        )
        self._tuning = MeanTravel(self.station, guess, copies) if calibrating else None

    def warm_up(self, steps: int, progress: Progress) -> None:
        """Twice as long again, for as long as the work in hand is still drifting."""
        stretch = steps // 2
        self._advance(stretch, None, part(progress, 0, 0.5))
        for doubling in range(_MOST_DOUBLINGS + 1):
            before = self._in_hand()
            self._advance(stretch, None, part(progress, 1 if doubling else 0.5, 1))
            drift = (self._in_hand() - before).reshape(GROUPS, -1).mean(axis=1)
            if abs(drift.mean()) <= 3.5 * drift.std(ddof=1) / math.sqrt(GROUPS):
                return
            stretch *= 2
        raise ConvergenceError(
            "The simulated queue kept growing, so some units get more work than they can do. "
            "Add units, or let fewer calls wait."
        )

    def measure(self, steps: int, tally: Tally, progress: Progress) -> None:
        tally.busy.mark(self._source.now, self._fleet.in_hand(self._source.now), -1)
        self._advance(steps, tally, progress)
        tally.busy.mark(self._source.now, self._fleet.in_hand(self._source.now), 1)

    def _in_hand(self) -> Array:
        return self._fleet.in_hand(self._source.now).sum(axis=1)

    def _advance(self, steps: int, tally: Tally | None, progress: Progress) -> None:
        fleet, tuning = self._fleet, self._tuning
        length = _CHUNK // len(self._source.now)
        if tally is None and tuning is not None:
            length = max(min(length, steps // 8), 1)
        for chunk in slices(steps, length):
            progress(chunk.start / steps)
            if tuning is not None:
                fleet.added = tuning.by_copy()
            calls = self._source.draw(chunk.stop - chunk.start)
            answers = fleet.answer(calls)
            if tuning is not None:
                tuning.learn(calls, answers)
            if tally is not None:
                work = fleet.mean_service(calls.atom, answers.unit)
                if tuning is not None or self._system.add_travel:
                    work += answers.travel
                tally.add(calls, answers, work)
