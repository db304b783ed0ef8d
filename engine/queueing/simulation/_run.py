"""How long to simulate: a warm-up that is thrown away, then until the intervals are narrow."""

import math

import numpy as np

from ...._language import tr
from ..._errors import ConvergenceError
from ..._machine import require_memory
from ..._progress import Progress, part
from .._derived import answerable, places, with_added_time
from .._result import Result, Schedule
from .._stability import bottleneck, queue_rates
from .._system import System
from ._calls import arrival_rates
from ._copies import Copies
from ._intervals import Intervals
from ._observed import observed
from ._tally import GROUPS, Tally

#: At this, an error of 1% on travel or 0.01 on a workload is nearly five standard errors.
PRECISION = 0.004
#: At the default precision. Finer ones get more in proportion.
MOST_CALLS = 1e8
_ARRIVALS_PER_ATOM = 300
_MOST_COPIES = 2048
#: Units in all copies together. More would not stay in the processor's cache.
_MOST_CELLS = 200_000
#: A step costs as much as this many calls, however few copies it has.
_OVERHEAD_CALLS = 300
#: The warm-up lasts this many service times, and this many of the queue's relaxation times.
_SERVICE_TIMES, _RELAXATIONS = 8, 4
_MOST_WARM_UP_STEPS = 1_000_000
_MOST_DOUBLINGS = 4
#: In standard errors of the backlog.
_DRIFTING = 3.5


def expected_calls(system: System, precision: float, p_wait: float = 0) -> float:
    """Roughly what a run will need."""
    load = min(answerable(system).sum() / system.service_rates.sum(), 1)
    rough = max(4e5, 40_000 * len(system.travel) * load / (1.5 - load))
    rough += min(5 * p_wait, 1) * 1.2e5 / max(1 - load, 0.03) ** 2 * (places(system) > 20)
    return max(rough * (PRECISION / precision) ** 2, _calls_for_atoms(system, precision))


def simulate(
    system: System,
    guess: Result,
    *,
    calibrating: bool,
    precision: float,
    seed: int,
    memory_limit: float | None,
    schedule: Schedule | None,
    progress: Progress,
) -> Result:
    """``guess`` is the approximation's answer, from which the copies start.

    With the ``schedule`` and seed of another fleet's result, this one meets the very same calls.
    """
    units, atoms = system.travel.shape
    needed = (
        130.0 * units * atoms * len(system._needs) + 30_000.0 * atoms + 40.0 * units * _MOST_COPIES
    )
    require_memory(needed, tr("The simulation"), tr("Use fewer or larger atoms."), memory_limit)
    warm_up = _warm_up_steps(guess.system, system)
    if schedule is None or schedule.warm_up < 0.7 * warm_up:
        # Every copy has to warm up, but few copies waste more on each step's overhead.
        calls = expected_calls(system, precision, guess.p_wait) / warm_up
        copies = min(math.sqrt(calls * _OVERHEAD_CALLS), calls, _MOST_COPIES, _MOST_CELLS / units)
        copies = GROUPS * max(2, int(copies / GROUPS))
        first = math.ceil(max(warm_up, _calls_for_atoms(system, precision) / copies))
        schedule = Schedule(copies, warm_up, (first,))
    copies, warm_up = schedule.copies, schedule.warm_up
    run = Copies(system, guess, copies, seed, calibrating)
    most = max(schedule.goals[0], MOST_CALLS * (PRECISION / precision) ** 2 / copies)
    most = schedule.goals[-1] if schedule.closed else most
    # Whenever the backlog is found to be drifting, all that went before becomes warm-up.
    run.advance(warm_up // 2, part(progress, 0, 0.1))
    for doubling in range(_MOST_DOUBLINGS + 1):
        before = run.backlog()
        run.advance(warm_up // 2 << doubling, part(progress, 0.1, 0.2))
        if run.drift(before) > _DRIFTING:
            continue
        tally = Tally(system, run.station, copies, guess)
        goals = list(schedule.goals)
        if intervals := _measure(run, tally, precision, goals, most, part(progress, 0.2, 1)):
            break
    else:
        raise ConvergenceError(
            tr(
                "The simulated queue kept growing, so some units get more work than they can do. "
                "Add units, or let fewer calls wait."
            )
        )

    responses = observed(system, tally)
    if calibrating:
        sent, travel = (own @ responses.call_share for own in responses.crews[:2])
        responses.system = with_added_time(system, travel / np.maximum(sent, 1e-300))
    progress(1.0)
    result = Result(
        responses, method="simulate", workload=intervals._workloads, error=intervals._of
    )
    result._schedule = schedule._replace(goals=tuple(goals))
    return result


def _calls_for_atoms(system: System, precision: float) -> float:
    rates = arrival_rates(system)
    each = max(_ARRIVALS_PER_ATOM * (PRECISION / precision) ** 2, 40)
    return float(each * rates.sum() / rates[rates > 0].min())


def _measure(
    run: Copies, tally: Tally, precision: float, goals: list[int], most: float, progress: Progress
) -> Intervals | None:
    """Up to each of ``goals``, adding more as needed. None if the copies had not settled."""
    done, shown, before = 0, 0.0, run.backlog()
    for goal in goals:
        # How much is left is unknown, so each stretch fills part of what remains.
        end = shown + (1 - shown) * (0.7 if done else 0.3)
        run.measure(goal - done, tally, part(progress, shown, end))
        if run.drift(before) > _DRIFTING + 1:
            return None
        done, shown = goal, end
        if goal < goals[-1]:
            continue
        intervals = Intervals(tally)
        shortfall = intervals._shortfall(precision)
        if shortfall <= 1 or done >= most:
            break
        # A short run overstates what is needed, so a long step stops a little short of it.
        growth = shortfall**2 * (0.8 if shortfall > 1.5 else 1.02)
        goals.append(math.ceil(min(most, done * min(max(growth, 1.1), 10))))
    intervals.precise = shortfall <= 1
    return intervals


def _warm_up_steps(estimated: System, system: System) -> int:
    """From the spectral gap of the queue at the most loaded group of units."""
    rates, spread = queue_rates(estimated), (1 + system.service_spread**2) / 2
    times = [1 / rates, system.own_work_times]
    if estimated.service_times is not None:
        times.append(estimated.service_times[np.isfinite(estimated.ranks)])
    time = _SERVICE_TIMES * max(own.max() for own in times if own is not None) * max(spread, 1)
    if room := places(system):
        worst = bottleneck(estimated, answerable(estimated), rates)
        if system.queue == "per_unit":
            worst = worst._replace(calls=worst.load * rates.min(), capacity=rates.min())
        root = math.sqrt(worst.load)
        gap = (1 - root) ** 2 + 2 * root * (1 - math.cos(math.pi / (room + 1)))
        if worst.load >= 1 and room == math.inf:
            gap = 0.01  # only an estimate says so, and the warm-up will show whether it is right
        time += _RELAXATIONS * spread / (worst.capacity * max(gap, 1e-300))
        if worst.load > 1 and room < math.inf:  # the queue has to fill first
            time += 2 * min(room / (worst.load - 1), room**2) / worst.capacity
    steps = time * arrival_rates(system).sum()
    if steps > _MOST_WARM_UP_STEPS:
        raise ConvergenceError(
            tr(
                "The simulation would take too long to settle: the units are too close to full "
                "load, or their service times too far apart. Add units, or let fewer calls wait."
            )
        )
    return max(math.ceil(steps), 32)
