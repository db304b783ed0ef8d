"""What a search for sites may change, as the analyst states it."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...._language import tr
from ..._errors import InputError
from ..._notes import Notes
from ..._progress import Progress
from ...geo._ids import loosely
from ...queueing._result import Result
from .._stations import typical_station
from .._study import Study
from ._given import light, refuse_models
from ._goals import Goal
from ._layouts import Board, fixed_stations
from ._running import require_count
from ._sites import read_sites
from ._siting import Problem
from ._swaps import trip_costs


@dataclass(frozen=True, kw_only=True)
class Moves:
    """Where units may go. The plan's own stations are always among the sites.

    Attributes:
        candidates, candidate_id: Points or polygons, and their id field. The default is the atoms.
        existing_only: Use no site but the plan's stations.
        capacity, capacity_field: The most units at any site, and a field of the candidates for
            each one's own. A candidate at a station gives that station's.
        at_most: How many units may move.
        fixed: Ids of stations whose units stay.
        new_type: The type of any added unit. The default is the commonest kind.
        drop_districts: Let the closest unit go, in place of the plan's districts and run cards.
    """

    candidates: Any = None
    candidate_id: str | None = None
    existing_only: bool = False
    capacity: int | None = None
    capacity_field: str | None = None
    at_most: int | None = None
    fixed: Any = None
    new_type: str | None = None
    drop_districts: bool = False

    def __post_init__(self) -> None:
        if self.capacity is not None:
            require_count(tr("The most units at a site"), self.capacity, 1)
        if self.at_most is not None:
            require_count(tr("The most units to move"), self.at_most)


def movable(study: Study, moves: Moves) -> Study:
    """The study with rules that follow a unit to a new site. Others are refused."""
    rules, search = study.rules, tr("A search for sites")
    models = {
        tr("patrol beats"): study.beats,
        tr("centre-of-mass dispatch rule"): "scm" in rules.rule,
    }
    refuse_models(
        search, models, tr("Evaluate it with stations and the closest unit, and try again.")
    )
    stated = {tr("districts"): rules.owners is not None, tr("run cards"): rules.cards is not None}
    if not any(stated.values()):
        return study
    if not moves.drop_districts:
        way_out = tr('They are for the present sites. Turn on "Drop the districts and run cards".')
        refuse_models(search, stated, way_out)
    return replace(study, rules=rules.without_lists())


def note_dropped(given: Study, found: Study, notes: Notes) -> None:
    if found.rules.cards is not given.rules.cards or found.rules.owners is not given.rules.owners:
        notes.warn(tr("The new plan has no districts or run cards: the closest unit goes."))


def board_of(study: Study, moves: Moves, notes: Notes, progress: Progress) -> Board:
    fixed = fixed_stations(study, moves.fixed)
    names = "candidates", "candidate_id", "capacity", "capacity_field", "existing_only"
    sites = read_sites(study, notes, progress, **{name: getattr(moves, name) for name in names})
    most = math.inf if moves.at_most is None else moves.at_most
    board = Board(study=study, sites=sites, fixed=fixed, most_moved=most)
    if (crowded := board.spare_room(board.home) < 0).any():
        notes.warn(
            tr(
                'The plan has more units at "{id}" than there is room for. Some have to move, '
                "even if that is worse.",
                id=sites.places.ids[crowded.argmax()],
            )
        )
    return board


def problem_of(
    board: Board, goal: Goal, moves: Moves, before: Result | None, notes: Notes, *, adding: bool
) -> Problem:
    percentile = goal.standard.minutes
    if before is not None and goal.objective == "p90":
        percentile = 0.95 * before.percentile(90)
    return Problem(
        board=replace(board, study=light(board.study)),
        goal=goal,
        costs=trip_costs(board, goal, percentile),
        new_class=_new_class(board, moves.new_type, notes if adding else Notes()),
    )


def _new_class(board: Board, wanted: str | None, notes: Notes) -> int:
    study, examples = board.study, board.examples
    fits = None
    if wanted:
        fits = np.array([loosely(own) == loosely(wanted) for own in study.fleet.types])
        if not fits.any():
            known = ", ".join(sorted(set(study.fleet.types) - {""})) or tr("none")
            raise InputError(
                tr(
                    'The plan has no unit of the type "{wanted}". Its types are: {known}.',
                    wanted=wanted,
                    known=known,
                )
            )
    kind = examples.tolist().index(typical_station(study, fits))
    if len(examples) > 1:
        notes.info(
            tr('Added units are like those at "{id}".', id=study.stations.ids[examples[kind]])
        )
    return kind
