"""The fewest units that meet a standard, and how much more demand they can take."""

import math
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import replace
from typing import Any, NamedTuple

import pandas as pd

from ...._language import tr
from ..._errors import InputError
from ..._notes import Note, Notes, counted
from ..._progress import Progress, part, silent
from ...queueing._result import Result, Schedule
from .._plan import Plan
from .._solving import solve_study
from .._study import Study
from ._changes import new_plan, site_changes, with_findings
from ._finalists import STARTS, best_layout
from ._given import light, open_plan
from ._goals import accurately
from ._layouts import Layout
from ._moves import Moves, board_of, movable, note_dropped, problem_of
from ._requirements import Requirements, read_requirements
from ._running import BUDGET_MINUTES, Runner, Stop, check_effort, running
from ._siting import NoSuchFleet, Problem, resized, search_from

_MOST_UNITS = 1000
#: The effort of a first look at a size. One that misses by this little gets a full search.
_GLANCE, _NEAR_MISS = 0.25, 0.015
_GROWTH_TRIES, _MOST_GROWTH = 6, 10.0


class Trial(NamedTuple):
    layout: Layout
    margin: float
    figures: dict[str, float]


def size_fleet(
    plan: Any,
    *,
    target_minutes: float | None = None,
    target_percent: float | None = None,
    percentile: float = 90.0,
    percentile_minutes: float | None = None,
    mean_minutes: float | None = None,
    max_workload: float | None = None,
    moves: Moves | None = None,
    seed: int = 0,
    budget_minutes: float = BUDGET_MINUTES,
    executor: Executor | None = None,
    progress: Progress = silent,
    on_note: Callable[[Note], None] | None = None,
) -> Plan:
    """Find the fewest units, and their sites, that meet every limit given, or else the plan's own.

    Args:
        target_minutes, target_percent: A share of all calls within a time. One that is left out
            is the plan's.
        percentile, percentile_minutes: A limit on a percentile of the answered calls' response.
        mean_minutes: A limit on the mean response.
        max_workload: A limit on every unit's workload, from 0 to 1.
        moves, seed, budget_minutes, executor, progress: As for `locate`.
    """
    check_effort(seed, budget_minutes)
    notes, moves = Notes(on_note), moves or Moves()
    given, study = open_plan(plan, notes)
    limits = target_minutes, target_percent, percentile, percentile_minutes, mean_minutes
    needs = read_requirements(study, *limits, max_workload)
    if needs.within and needs.within != study.settings.target:
        _, clock, minutes, share, _ = needs.within
        target: dict[str, Any] = {
            "target_of": clock,
            "target_minutes": minutes,
            "target_percent": share,
        }
        study = replace(study, settings=replace(study.settings, standard="own", **target))
    board = board_of(movable(study, moves), moves, notes, part(progress, 0, 0.04))
    needs.require_possible(board)
    before = accurately(study, None, part(progress, 0.04, 0.08))
    problems = [
        problem_of(board, own, moves, None, notes, adding=True) for own in needs.goals(study)
    ]

    cells = len(board.home) * len(study.atoms)
    with running(executor, cells, budget_minutes, part(progress, 0.08, 1)) as runner:
        sizes = _Sizes(problems, needs, runner, seed)
        if board.study is study and board.allows(board.home):
            sizes.trials[len(board.home)] = _trial(board.home, before, needs, study)
        best = sizes.fewest(len(board.home))
        found = board.study_of(best.layout)
        after = solve_study(found, notes, part(runner.progress, 0.8, 0.83))
        growth = _growth(found, needs, after, runner) if best.margin >= 0 else math.nan
        runner.report(notes)
        note_dropped(study, found, notes)
        if best.margin < 0:
            notes.warn(
                tr("This plan does not give {needs}. No fleet was found that does.", needs=needs)
            )
        made = new_plan(given, found, after, notes, part(runner.progress, 0.95, 1))

    curve = [
        {"units": size, "meets_goal": own.margin >= 0, **own.figures}
        for size, own in sorted(sizes.trials.items())
    ]
    layers = site_changes(board, best.layout, found) | {"curve": pd.DataFrame(curve)}
    moved = board.moved(best.layout)
    story = _story(needs, best, len(board.home), moved, growth, study, runner.stop.due)
    summary: dict[str, Any] = {
        "goal": str(needs),
        "units_needed": len(best.layout) if best.margin >= 0 else math.nan,
    }
    return with_findings(
        made, (study, before), {}, layers, story, **summary, units_moved=moved, demand_growth=growth
    )


class _Sizes:
    """The best layout that is known for each size of fleet."""

    def __init__(
        self, problems: list[Problem], needs: Requirements, runner: Runner, seed: int
    ) -> None:
        self._problems, self._needs, self._runner, self._seed = problems, needs, runner, seed
        self.trials: dict[int, Trial] = {}
        self._glanced: set[int] = set()
        self._done = 0

    def fewest(self, size: int) -> Trial:
        """Gallop from ``size`` until the answer is bracketed, and then halve the bracket."""
        most = int(min(self._problems[0].board.sites.room.sum(), max(_MOST_UNITS, size)))
        size, step, failing, meeting = min(size, most), max(size // 8, 1), 0, most + 1
        while meeting - failing > 1 and not (self._runner.stop.due and self.trials):
            if self._meets(size):
                meeting = size
            else:
                failing = size
            if failing and meeting <= most:
                size = (failing + meeting) // 2
            else:
                size = min(size + step, most) if failing else max(size - step, 1)
                step *= 2
        while meeting > 1 and (
            self._meets(meeting - 1) or self._meets_on_a_closer_look(meeting - 1)
        ):
            meeting -= 1
        if meeting <= most:
            step = max(meeting // 20, 1)
            for size in meeting + step, meeting + 2 * step, meeting - 2 * step:
                if size not in self.trials and 1 <= size <= most:
                    self._meets(size)
        if not self.trials:
            raise InputError(
                tr("No fleet fits these sites. Raise their capacity, or fix fewer units.")
            )
        met = [size for size, own in self.trials.items() if own.margin >= 0]
        return self.trials[min(met)] if met else max(self.trials.values(), key=lambda t: t.margin)

    def _meets_on_a_closer_look(self, size: int) -> bool:
        # Workloads vary far more from one good layout to the next than response times do.
        near = size in self.trials and self.trials[size].margin > -_NEAR_MISS * (
            4 if self._needs.workload else 1
        )
        return near and self._meets(size, thorough=True)

    def _meets(self, size: int, *, thorough: bool = False) -> bool:
        known, home = self.trials.get(size), self._problems[0].board.home
        nearest = min(self.trials, key=lambda own: abs(own - size), default=None)
        try:
            layout = home if nearest is None else self.trials[nearest].layout
            start = resized(self._problems[0], layout, size)
        except NoSuchFleet:
            return False
        fresh = thorough or size not in self._glanced
        self._glanced.add(size)
        if fresh and (known is None or (known.margin < 0 and not self._runner.stop.due)):
            step = self._runner.part(*(0.8 * (1 - 0.85**n) for n in (self._done, self._done + 1)))
            self._done += 1
            for trial in self._search(start, step, thorough):
                if known is None or trial.margin > known.margin:
                    self.trials[size] = known = trial
        return known is not None and known.margin >= 0

    def _search(self, start: Layout, step: Runner, thorough: bool) -> list[Trial]:
        problems, needs, seed = self._problems, self._needs, self._seed
        if thorough:
            bests = [
                best_layout(own, start, {}, None, step, seed=seed, starts=STARTS)
                for own in problems
            ]
            found = step.map(_confirm, [(problems[0], own, needs) for own in bests], 1, 1)
        else:
            jobs = [(replace(own, effort=_GLANCE), start, needs, seed) for own in problems]
            found = step.map(_glance, jobs, 0, 1)
        if not (any(found) or self.trials):  # stopped before anything was known
            return [_confirm(problems[0], start, needs, silent)]
        return [own for own in found if own]


def _glance(problem: Problem, start: Layout, needs: Requirements, seed: int, stop: Stop) -> Trial:
    scores = search_from(problem, start, seed, 0, stop)
    return _confirm(problem, min(scores, key=scores.__getitem__, default=start), needs, stop)


def _confirm(problem: Problem, layout: Layout, needs: Requirements, progress: Progress) -> Trial:
    study = problem.board.study_of(layout)
    return _trial(layout, accurately(study, None, progress), needs, study)


def _trial(layout: Layout, result: Result | None, needs: Requirements, study: Study) -> Trial:
    """Its figures are empty if the units cannot keep up."""
    names = "within_target", "mean_response_min", "percentile_min", "mean_workload", "max_workload"
    values = [math.nan] * len(names)
    if result is not None:
        target, tail = study.settings.target, needs.percentile.percent if needs.percentile else 90
        values = [result.within(target.minutes, target.of), result.mean_response]
        values += [result.percentile(tail), result.workload.mean(), result.workload.max()]
    return Trial(layout, needs.margin(result), dict(zip(names, values, strict=True)))


def _growth(study: Study, needs: Requirements, result: Result, runner: Runner) -> float:
    """The largest growth in calls that was confirmed to meet the standard; NaN if cut short."""
    low, high = (1.0, needs.margin(result)), (math.inf, -1.0)
    for done in range(2 * _GROWTH_TRIES):
        if high[0] < low[0] * 1.01 or low[0] > _MOST_GROWTH:
            break
        factor = max(1.1, low[0] ** 2)
        if high[0] < math.inf:
            along = min(max(low[1] / (low[1] - high[1]), 0.1), 0.9)
            factor = min(max(low[0] + along * (high[0] - low[0]), low[0] * 1.008), high[0] / 1.004)
        settings = replace(study.settings, calls_per_hour=study.settings.calls_per_hour * factor)
        job = replace(light(study), settings=settings), needs, result._schedule
        share = 0.83 + 0.12 * min(done / _GROWTH_TRIES, 1)
        (margin,) = runner.map(_margin, [job], share, share)
        if margin is None:
            return math.nan
        low, high = ((factor, margin), high) if margin >= 0 else (low, (factor, margin))
    return low[0] - 1


def _margin(study: Study, needs: Requirements, schedule: Schedule | None, stop: Progress) -> float:
    return needs.margin(accurately(study, schedule, stop))


def _story(
    needs: Requirements, best: Trial, had: int, moved: int, growth: float, study: Study, cut: bool
) -> list[str]:
    units = counted(len(best.layout), "unit")
    if best.margin < 0:
        return [
            tr(
                "No fleet was found that gives {needs}. This plan of {units} came closest.",
                needs=needs,
                units=units,
            )
        ]
    found = tr("The smallest fleet found that gives {needs} has {units}.", needs=needs, units=units)
    if cut:
        found = tr(
            "The smallest fleet found so far that gives {needs} has {units}.",
            needs=needs,
            units=units,
        )
    moving = {
        0: tr("The given plan has {had}, of which none moves.", had=had),
        1: tr("The given plan has {had}, of which 1 moves.", had=had),
    }.get(moved, tr("The given plan has {had}, of which {moved} move.", had=had, moved=moved))
    story = [f"{found} {moving}"]
    if growth >= 0.01:
        calls = study.settings.calls_per_hour * (1 + growth)
        story.append(
            tr(
                "It still does so with {growth}% more calls, {calls:.3g} an hour.",
                growth=int(100 * growth),
                calls=calls,
            )
        )
    elif not math.isnan(growth):
        story.append(tr("It has no room for 1% more calls."))
    return story
