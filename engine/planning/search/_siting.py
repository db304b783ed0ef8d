"""The search for sites from one start: first by the rough cost, then by the approximation."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ...._language import tr
from ..._arrays import Array
from ..._errors import Cancelled, InputError
from ...queueing._result import Result
from ._goals import Goal, roughly
from ._layouts import Board, Layout, layout_of
from ._running import Stop
from ._swaps import Swaps

#: A climb ends when this many of the most promising moves have all failed.
_PATIENCE = 24
#: A smaller share is far below what the approximation can tell.
_WORTH_A_MOVE = 2e-5
_KICKS, _REWEIGHINGS, _NEARLY_AS_GOOD = 40, 20, 1.01
#: Sites times atoms, above which there are fewer kicks.
_CHEAP_TABLE = 200_000


class NoSuchFleet(InputError):
    """The rules allow no layout of this size."""


@dataclass(frozen=True, kw_only=True)
class Problem:
    board: Board
    goal: Goal
    #: From `trip_costs`.
    costs: Array
    #: The class of any added unit.
    new_class: int
    #: What multiplies the kicks and the patience.
    effort: float = 1.0


def search_from(
    problem: Problem, layout: Layout, seed: int, start: int, stop: Stop
) -> dict[Layout, float]:
    """The approximation's scores. Start 0 is from ``layout``, and the rest are at random."""
    random, climber = np.random.default_rng([seed, start]), Climber(problem, stop)
    swaps, best = Swaps(problem.board, problem.costs, layout), layout
    with suppress(Cancelled):
        if start:
            best = _kicked(problem.board, layout, len(layout), random)
        else:
            best = climber.locate_allocate(layout)
        best = descended(problem.board, swaps, best, stop)
        climber.score(best)
        layout = best
        least, thinned = swaps.cost(best), max(problem.costs.size / _CHEAP_TABLE, 1)
        thinned *= 4 if problem.goal.objective == "worst" else 1
        for _ in range(round(_KICKS * problem.effort / thinned)):
            tried = _kicked(problem.board, layout, int(random.integers(2, 5)), random)
            tried = descended(problem.board, swaps, tried, stop)
            if (cost := swaps.cost(tried)) < least * _NEARLY_AS_GOOD:
                layout, least = tried, min(least, cost)
                climber.score(layout)
        if problem.goal.objective == "worst":
            climber.even_out(layout)
        climber.climb(min(climber.scores, key=climber.scores.__getitem__))
    return climber.scores


def around(problem: Problem, layout: Layout, stop: Stop) -> dict[Layout, float]:
    """The scores of a layout's most promising neighbours."""
    climber = Climber(problem, stop)
    neighbours = (_exchanged(problem.board, layout, move) for move in climber.moves(layout))
    for tried in islice(filter(None, neighbours), 2 * _PATIENCE):
        climber.score(tried)
    return climber.scores


def resized(problem: Problem, layout: Layout, size: int) -> Layout:
    """Greedily, and within every site's room."""
    board, pending = problem.board, []
    swaps = Swaps(board, problem.costs, layout_of(np.resize(layout, size)))
    while (crowded := board.spare_room(layout) < 0).any() or len(layout) > size:
        may = board.removable(layout)
        if crowded.any():
            may &= crowded[np.array(layout) % board.width]
        else:
            may &= [board.allows(layout[:at] + layout[at + 1 :]) for at in range(len(layout))]
        if not may.any():
            raise NoSuchFleet(
                tr(
                    "Too few units are free to be closed or moved: the rest are fixed, or some "
                    "type of call needs them. Fix fewer stations, close fewer units, or raise the "
                    "capacity."
                )
            )
        at = int(np.where(may, swaps.of_removing(layout), np.inf).argmin())
        pending += [layout[at] // board.width] * bool(crowded.any())
        layout = layout[:at] + layout[at + 1 :]
    while len(layout) < size:
        kind = pending.pop() if pending else problem.new_class
        may = board.open_to(layout, kind)
        if not may.any():
            raise NoSuchFleet(
                tr(
                    "The sites have no room for {size:,} units, within the moves that are "
                    "allowed. Raise their capacity, add sites, or let more units move.",
                    size=size,
                )
            )
        site = np.where(may, swaps.of_adding(layout, kind), np.inf).argmin()
        layout = layout_of([*layout, kind * board.width + site])
    return layout


def descended(board: Board, swaps: Swaps, layout: Layout, stop: Stop) -> Layout:
    """One table of moves serves for each unit's best, so long as they still help."""
    cost = swaps.cost(layout)
    while True:
        stop()
        changes = np.where(board.allowed_moves(layout), swaps.of_moves(layout), np.inf)
        sites, least, began, failures = changes.argmin(axis=1), changes.min(axis=1), layout, 0
        for at in np.argsort(least, kind="stable").tolist():
            if least[at] >= -1e-7 * cost or failures > 1 + len(layout) // 20:
                break
            tried = _with_move(board, layout, began[at], sites[at])
            if (now := swaps.cost(tried)) < cost * (1 - 1e-7) and board.allows(tried):
                layout, cost = tried, now
            else:
                failures += 1
        if layout == began:
            return layout


class Climber:
    def __init__(self, problem: Problem, stop: Stop) -> None:
        self._problem, self._board, self._stop = problem, problem.board, stop
        self.scores: dict[Layout, float] = {}
        self._last: tuple[Layout, Result | None] = (), None

    def score(self, layout: Layout) -> float:
        if layout not in self.scores:
            self._stop()
            result = self._result(layout)
            self.scores[layout] = math.inf if result is None else self._problem.goal.score(result)
        return self.scores[layout]

    def locate_allocate(self, layout: Layout) -> Layout:
        """Jarvis's rounds: each unit goes to the best site for the calls that it now answers."""
        board, costs = self._board, self._problem.costs
        while (result := self._result(layout)) and len(result.workload) == len(layout):
            before, (codes, counts) = self.score(layout), np.array(board.rows_of(layout)).T
            calls = result.dispatch.reshape(len(layout), -1, costs.shape[1]).sum(axis=1)
            totals, units = calls.astype(np.float32) @ costs.T, codes.repeat(counts)
            savings = totals[np.arange(len(units)), units % board.width] - totals.min(axis=1)
            tried = layout
            for at in np.argsort(-savings, kind="stable")[: np.count_nonzero(savings > 0)]:
                moved = _with_move(board, tried, units[at], totals[at].argmin())
                tried = moved if board.allows(moved) else tried
            if self.score(tried) >= before:
                break
            layout = tried
        return layout

    def even_out(self, layout: Layout) -> None:
        """Lawson's method for a least maximum: weigh the slow atoms ever more, and descend."""
        board, costs = self._board, np.cbrt(self._problem.costs)
        weights = 1 / (board.study.demand + 1e-300)
        for _ in range(round(_REWEIGHINGS * self._problem.effort)):
            if (result := self._result(layout)) is None:
                return
            minutes = self._problem.goal.by_atom(result)
            weights = weights * (minutes / (minutes.max() + 1e-300)) ** 2
            weights /= weights @ board.study.demand + 1e-300
            swaps = Swaps(board, costs, layout, None, weights)
            self.score(layout := descended(board, swaps, layout, self._stop))

    def climb(self, layout: Layout) -> None:
        """One ranking of the moves serves until too many in a row have failed."""
        patience, failed, began = round(_PATIENCE * self._problem.effort), set(), None
        while layout != began:
            began, left = layout, patience
            for move in self.moves(began):
                if move in failed or (tried := _exchanged(self._board, layout, move)) is None:
                    continue
                if self.score(tried) < self.score(layout) * (1 - _WORTH_A_MOVE):
                    layout, left = tried, patience // 3 + 1
                else:
                    failed.add(move)
                    left -= 1
                if left <= 0:
                    break

    def moves(self, layout: Layout) -> Iterator[tuple[int, int]]:
        """The most promising first: the unit that leaves, and the one that arrives."""
        board, problem, seen = self._board, self._problem, self._result(layout)
        costs, weights = problem.costs, None
        if problem.goal.objective == "worst" and seen is not None:
            minutes = problem.goal.by_atom(seen)
            weights = (minutes / (minutes.max() + 1e-300)) ** 20 / (board.study.demand + 1e-300)
            costs = np.cbrt(costs)
        elif seen is not None and seen.workload.max() > problem.goal.ceiling:
            calls = seen.dispatch.reshape(len(seen.workload), -1, costs.shape[1]).sum(axis=1)
            strain = (seen.workload / seen.workload.max()) ** 12
            weights = strain @ calls / (calls.sum(axis=0) + 1e-300)
        changes = Swaps(board, costs, layout, seen, weights).of_moves(layout)
        unit, site = np.nonzero(board.allowed_moves(layout))
        arrives = np.array(layout)[unit] // board.width * board.width + site
        for code in board.closed(layout):  # close another class of unit in its place
            (others,) = np.nonzero(np.array(layout) // board.width != code // board.width)
            unit, arrives = np.append(unit, others), np.append(arrives, 0 * others + code)
        for at in np.argsort(changes[unit, arrives % board.width], kind="stable"):
            yield layout[unit[at]], int(arrives[at])

    def _result(self, layout: Layout) -> Result | None:
        if self._last[0] != layout:
            self._last = layout, roughly(self._board.study_of(layout))
        return self._last[1]


def _exchanged(board: Board, layout: Layout, move: tuple[int, int]) -> Layout | None:
    """None if that is not allowed, or no longer."""
    if move[0] not in layout:
        return None
    at = layout.index(move[0])
    tried = layout_of([*layout[:at], *layout[at + 1 :], move[1]])
    return tried if board.allows(tried) else None


def _with_move(board: Board, layout: Layout, unit: int, site: int) -> Layout:
    at = layout.index(unit)
    return layout_of([*layout[:at], *layout[at + 1 :], unit - unit % board.width + site])


def _kicked(board: Board, layout: Layout, count: int, random: np.random.Generator) -> Layout:
    for _ in range(count):
        allowed = board.allowed_moves(layout)
        if not allowed.any():
            break
        at = random.choice(np.flatnonzero(allowed.any(axis=1)))
        layout = _with_move(board, layout, layout[at], random.choice(np.flatnonzero(allowed[at])))
    return layout
