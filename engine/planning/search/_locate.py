"""Better sites for a plan's units: Berman and Larson's congested median, and its relatives."""

import math
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import replace
from typing import Any

from ...._language import figure, tr
from ..._checks import require_choice, require_number
from ..._errors import InputError, OverloadError
from ..._notes import Note, Notes, counted, joined, percent
from ..._progress import Progress, part, silent
from ...queueing._result import Result, Schedule
from .._plan import Plan
from .._solving import solve_study
from .._study import Study
from ._changes import new_plan, site_changes, with_findings
from ._finalists import STARTS, best_layout
from ._given import open_plan, timer_of
from ._goals import OBJECTIVES, Goal, accurately
from ._moves import Moves, board_of, movable, note_dropped, problem_of
from ._running import BUDGET_MINUTES, check_effort, require_count, running
from ._siting import resized

POLICIES = ("plan", "reserve", "scene", "base")
_NAMES = {
    "mean": tr("Mean response"),
    "within": tr("The share of calls that miss the target"),
    "p90": tr("The 90th percentile of response"),
    "worst": tr("The slowest neighbourhood's mean response"),
}


def locate(
    plan: Any,
    *,
    objective: str = "mean",
    add: int = 0,
    close: int = 0,
    moves: Moves | None = None,
    when_busy: str = "plan",
    reserve_minutes: float | None = None,
    starts: int = STARTS,
    seed: int = 0,
    budget_minutes: float = BUDGET_MINUTES,
    executor: Executor | None = None,
    progress: Progress = silent,
    on_note: Callable[[Note], None] | None = None,
) -> Plan:
    """Find better sites for the units of a `Plan`, or of its file.

    Args:
        objective: "mean" response, the share "within" the target, "p90", or the "worst" atom.
        add, close: Units to add or to close. The rest then stay, unless ``moves`` has ``at_most``.
        when_busy: What a call gets when all units are busy: as in the "plan", a "reserve" unit
            from elsewhere, or the first free unit from its last "scene" or from its "base".
        reserve_minutes: The response that a call counts as if none of the plan's units answers
            it. The default is twice the target.
        starts: How many searches to run. The first starts from the plan, and the rest at random.
        budget_minutes: After this long, the best plan so far is finished and returned.
        executor: Where the searches run. The default is threads.
        progress: Called with the share done. If it raises `Cancelled` once the search has begun,
            the best plan so far is returned.
    """
    require_choice(tr("The objective"), objective, OBJECTIVES)
    require_count(tr("The number of units to add"), add)
    require_count(tr("The number of units to close"), close)
    require_count(tr("The number of starts"), starts, 1)
    check_effort(seed, budget_minutes)
    notes, moves = Notes(on_note), moves or Moves()
    given, study = open_plan(plan, notes)
    size = int(study.fleet.counts.sum()) + add - close
    if (add and close) or size < 1:
        raise InputError(
            tr(
                "The plan has {units}, and {add} are to be added and {close} closed. Either add "
                "or close, and leave at least one. To do both, move units.",
                units=counted(size - add + close, "unit"),
                add=add,
                close=close,
            )
        )
    study = _with_policy(study, when_busy, notes, part(progress, 0, 0.02))
    if moves.at_most is None and (add or close):
        moves = replace(moves, at_most=0)
    board = board_of(movable(study, moves), moves, notes, part(progress, 0.02, 0.05))
    goal = _goal(study, objective, reserve_minutes)
    before = accurately(study, None, part(progress, 0.05, 0.1))
    problem = problem_of(board, goal, moves, before, notes, adding=add > 0)
    start, schedule = resized(problem, board.home, size), before._schedule if before else None

    # The given plan is itself a finalist, if it is an answer to the question.
    given_value, may_stay = math.inf if before is None else goal.value(before), start == board.home
    known = {start: given_value} if may_stay and board.study is study else {}
    cells = size * len(study.atoms)
    with running(executor, cells, budget_minutes, part(progress, 0.1, 1)) as runner:
        best = best_layout(problem, start, known, schedule, runner, seed=seed, starts=starts)
        runner.report(notes)
        found, last, said = board.study_of(best), part(runner.progress, 0.9, 0.95), Notes()
        after = _solved(found, said, last, None if best in known else schedule)
        # Dropping run cards, or a longer simulation, may take back the gain.
        if may_stay and goal.value(after) > given_value:
            best, found, said = start, study, Notes()
            after = _solved(study, said, last, None)
        notes.extend(said.all)
        note_dropped(study, found, notes)
        made = new_plan(given, found, after, notes, part(runner.progress, 0.95, 1))

    values = math.nan if before is None else given_value, goal.value(after)
    moved = board.moved(best)
    story = [_story(goal, values, moved, add, close, bool(after.p_lost > 1e-6))]
    noise = math.hypot(goal.error(before), goal.error(after)) if before else 0
    if (moved or add) and not close and values[0] - values[1] < noise:
        notes.warn(tr("There is no gain beyond the error of the figures, so this may not help."))
    layers = site_changes(board, best, found)
    return with_findings(
        made, (study, before), {"objective": values}, layers, story, units_moved=moved
    )


def _solved(study: Study, notes: Notes, progress: Progress, schedule: Schedule | None) -> Result:
    try:
        return solve_study(study, notes, progress, schedule)
    except OverloadError as error:
        message = tr(
            "No sites were found at which the units keep up. At the best, {error}", error=error
        )
        raise OverloadError(message, error.calls, error.capacity) from None


def _goal(study: Study, objective: str, reserve_minutes: float | None) -> Goal:
    standard = study.settings.target
    if reserve_minutes is None:
        reserve_minutes = 2 * standard.minutes
    require_number(tr("The response of a reserve unit"), reserve_minutes, zero=True)
    return Goal(objective, standard, float(reserve_minutes), len(study.atoms))


def _with_policy(study: Study, policy: str, notes: Notes, progress: Progress) -> Study:
    require_choice(tr("What happens when all units are busy"), policy, POLICIES)
    settings, between = study.settings, study.atom_minutes
    if policy == "reserve":
        settings = replace(settings, queue=0)
    elif policy != "plan":
        settings = replace(settings, queue=math.inf, queued_from=policy)
    if settings == study.settings:
        return study
    if policy == "scene" and between is None:
        timer = timer_of(study, tr("trips from a last scene"), Notes())
        between = timer.trips(study.atoms, study.atoms, progress).minutes
    notes.info(
        tr("The figures before and after both use the chosen rule for when all units are busy.")
    )
    return replace(study, settings=settings, atom_minutes=between)


def _story(
    goal: Goal, values: tuple[float, float], moved: int, add: int, close: int, loses: bool
) -> str:
    steps = (
        (add, tr("adds {units}", units=counted(add, "unit"))),
        (close, tr("closes {units}", units=counted(close, "unit"))),
        (moved, tr("moves {units}", units=counted(moved, "unit"))),
    )
    actions = joined([text for count, text in steps if count])
    if not actions:
        return tr("No better sites were found, so every unit stays where it is.")
    opening, overloaded = tr("This plan {actions}.", actions=actions), math.isnan(values[0])
    if goal.objective == "mean" and not loses and not overloaded:
        return opening
    measure, (before, after) = _NAMES[goal.objective], values
    if goal.objective == "within":
        was, now = percent(before), percent(after)
    else:
        was, now = figure(before, ".2f"), tr("{after:.2f} minutes", after=after)
    text = (
        tr("{measure} is then {now}", measure=measure, now=now)
        if overloaded
        else tr("{measure} goes from {was} to {now}", measure=measure, was=was, now=now)
    )
    if loses and goal.objective in ("mean", "worst"):
        minutes = goal.reserve_minutes
        text = tr(
            "{text}, counting {minutes:g} for a call that gets none of these units",
            text=text,
            minutes=minutes,
        )
    if overloaded:
        text = tr("{text}; the given units could not keep up", text=text)
    return f"{opening} {text}."
