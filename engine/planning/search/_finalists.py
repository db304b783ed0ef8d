"""The best layouts by the approximation, tried again by the accurate method."""

import math

from ..._notes import Notes
from ..._progress import Progress, part
from ...queueing._methods import work
from ...queueing._result import Schedule
from .._modelling import system_of
from ._goals import accurately
from ._layouts import Layout
from ._running import Runner
from ._siting import Problem, around, search_from

STARTS = 5
#: What the finalists of one round may cost together, in simulated calls.
_ROUND_CALLS = 5e6
_FEWEST, _MOST = 3, 16


def best_layout(
    problem: Problem,
    start: Layout,
    known: dict[Layout, float],
    schedule: Schedule | None,
    runner: Runner,
    *,
    seed: int,
    starts: int,
) -> Layout:
    """``known`` holds the given plan's accurate value, if it may be kept. It wins a tie."""
    schedule = schedule._replace(closed=True) if schedule else None
    jobs = [(problem, start, seed, number) for number in range(starts)]
    rough: dict[Layout, float] = {start: math.inf}
    for found in runner.map(search_from, jobs, 0, 0.6):
        rough |= found or {}

    study, confirmed = problem.board.study_of(start), dict(known)
    cost = work(system_of(study, Notes()), study.settings.precision, study.settings.calibrating)
    count = int(min(max(_ROUND_CALLS / (cost + 1), _FEWEST), _MOST))
    rounds, best = 6 if count == _MOST else 2, None
    for done in range(rounds):
        span = 0.6 + 0.3 * done / rounds, 0.6 + 0.3 * (done + 1) / rounds
        finalists = sorted(rough.keys() - confirmed.keys(), key=lambda own: (rough[own], own))[
            :count
        ]
        scores = runner.map(_confirm, [(problem, own, schedule) for own in finalists], *span)
        confirmed |= {own: s for own, s in zip(finalists, scores, strict=True) if s is not None}
        if runner.stop.due and not done and finalists and finalists[0] not in confirmed:
            progress = part(runner.progress, *span)
            confirmed[finalists[0]] = _confirm(problem, finalists[0], schedule, progress)
        before, best = best, min(confirmed, key=confirmed.__getitem__)
        if runner.stop.due or best == before or done + 1 == rounds:
            break
        # The approximation may have misjudged a neighbour of the winner.
        rough = runner.map(around, [(problem, best)], span[1], span[1])[0] or {}
    return best or start


def _confirm(problem: Problem, layout: Layout, schedule: Schedule | None, stop: Progress) -> float:
    result = accurately(problem.board.study_of(layout), schedule, stop)
    return math.inf if result is None else problem.goal.score(result)
