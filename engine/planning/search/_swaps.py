"""A rough cost of a layout, in a form that prices every possible move at once.

A call goes to its k-th closest unit with a chance w(k) that comes from Erlang's model of the
fleet, and does not depend on the layout. If d(k) is the k-th least cost at an atom, a further unit
at cost c then saves the sum over k of (w(k) - w(k + 1)) * max(d(k) - c, 0). For all units and
sites together, that is one matrix product for each k.
"""

import math
from typing import NamedTuple

import numpy as np

from ..._arrays import Array, slices
from ...queueing._approximate import log_all_busy
from ...queueing._result import Result
from ...queueing._timing import arrives
from ._goals import Goal
from ._layouts import Board, Layout

#: Lists are followed this far, and only while this share of calls is left.
_DEEPEST, _LEFT_OVER = 16, 0.003
_CELLS = 1 << 18


class _Group(NamedTuple):
    """The calls that the same classes of unit may take."""

    able: Array
    calls: Array
    #: By place in the list and atom, above ``floor``, which every unit has alike.
    chances: Array
    floor: float
    #: By site, its cost over all these calls.
    totals: Array


def trip_costs(board: Board, goal: Goal, percentile: float) -> Array:
    """Sites by atoms. ``percentile`` is the 90th of the response, if that is the objective."""
    settings, sites = board.study.settings, board.sites
    before = settings.handling_minutes + sites.turnout[:, None]
    longest = sites.minutes.max(where=np.isfinite(sites.minutes), initial=0) + before.max()
    response = np.minimum(sites.minutes + before, max(longest, goal.reserve_minutes))
    if goal.objective in ("mean", "worst"):
        power = 3 if goal.objective == "worst" else 1
        return ((response / goal.standard.minutes) ** power).astype(np.float32)
    limit, scatter = goal.standard.minutes, settings.travel_scatter
    if goal.objective == "p90":
        limit, scatter = max(percentile, 1e-6), max(scatter, 0.1)
    spare = limit - before * (goal.objective == "p90" or goal.standard.of == "response")
    late = 1 - arrives(spare + 1e-9, sites.minutes.clip(max=1e6), scatter)
    return (late + 0.003 * response / limit).astype(np.float32)


class Swaps:
    def __init__(
        self,
        board: Board,
        costs: Array,
        layout: Layout,
        seen: Result | None = None,
        weights: Array | None = None,
    ) -> None:
        """For fleets made up as ``layout`` is. ``seen`` is its result, if there is one.

        With that, lists are longer where units are busier. ``weights`` multiplies the atoms' calls.
        """
        self._board, self._costs, self._cap = board, costs, costs.max()
        study, self._groups = board.study, []
        calls: dict[bytes, Array] = {}
        for kind, shares in enumerate(study.types.shares):
            for stations, count in study.types.needs(kind):
                key = stations[board.examples].tobytes()
                calls[key] = calls.get(key, 0) + shares * count
        load = _load(board, sum(own.sum() for own in calls.values()), len(layout))
        kinds, sites = np.divmod(layout, board.width)
        busy = None if seen is None else _workloads(board, layout, seen)
        for key, shares in calls.items():
            able = np.frombuffer(key, bool)
            shares = (shares if weights is None else shares * weights).astype(np.float32)
            reached, floor = _reached(board, max(int(able[kinds].sum()), 1), load)
            if busy is not None and able[kinds].any():
                order = costs[sites[able[kinds]]].argsort(axis=0)[: len(reached) - 1]
                relative = (busy[able[kinds]] / busy[able[kinds]].mean())[order].cumprod(axis=0)
                reached = np.minimum.accumulate(reached * np.vstack([order[0] * 0 + 1, relative]))
            chances = -np.diff(reached, axis=0)
            chances[-1] += reached[-1]
            chances = (chances * shares).astype(np.float32)
            self._groups.append(_Group(able, shares, chances, floor, costs @ shares))

    def cost(self, layout: Layout) -> float:
        kinds, sites = np.divmod(layout, self._board.width)
        total = 0.0
        for group in self._groups:
            own = sites[group.able[kinds]]
            least = self._padded(np.sort(self._costs[own], axis=0), len(group.chances))
            total += float((least * group.chances).sum(dtype=float))
            total += group.floor * float(group.totals[own].sum())
        return total

    def of_moves(self, layout: Layout) -> Array:
        """Units by sites: how the cost changes."""
        return self._changes(layout, None)

    def of_adding(self, layout: Layout, kind: int) -> Array:
        return self._changes(layout, kind)[0]

    def of_removing(self, layout: Layout) -> Array:
        return np.array([self.cost(layout[:at] + layout[at + 1 :]) for at in range(len(layout))])

    def _changes(self, layout: Layout, added: int | None) -> Array:
        kinds, sites = np.divmod(np.array(layout, np.intp), self._board.width)
        changes = np.zeros((len(layout) if added is None else 1, self._board.width), np.float32)
        for group in self._groups:
            (units,) = group.able[kinds].nonzero()
            order = self._costs[sites[units]].argsort(axis=0)
            least = np.take_along_axis(self._costs[sites[units]], order, axis=0)
            least = self._padded(least, len(group.chances) + 1)
            district = order[0] if len(units) else np.zeros(len(group.calls), np.intp)
            if added is not None and group.able[added]:
                place = np.full((1, len(group.calls)), len(least))
                changes += group.floor * group.totals - self._savings(group, least, place, district)
            elif added is None and len(units):
                place = order.argsort(axis=0)
                lost = (group.chances * np.diff(least, axis=0))[::-1].cumsum(axis=0)[::-1]
                lost = np.vstack([lost, 0 * lost[:1]])
                lost = np.take_along_axis(lost, np.minimum(place, len(lost) - 1), 0).sum(axis=1)
                changes[units] += (lost - group.floor * group.totals[sites[units]])[:, None]
                savings = self._savings(group, least, place, district)
                changes[units] += group.floor * group.totals - savings
        return changes

    def _savings(self, group: _Group, least: Array, place: Array, district: Array) -> Array:
        """What a unit saves at each site, once it has left these places in the atoms' lists."""
        drops = -np.diff(group.chances, axis=0, append=np.float32(0))
        none = 0 * drops[:1]
        ahead, behind = np.vstack([drops, none]), np.vstack([none, drops])
        if self._costs.size <= _CELLS:
            return _saved(self._costs, least, place, ahead, behind)
        savings = np.zeros((len(place), self._board.width), np.float32)
        # Only the sites and units near an atom matter to it, so take a district at a time.
        order = district.argsort(kind="stable")
        for block in np.split(order, np.flatnonzero(np.diff(district[order])) + 1):
            for some in slices(len(block), 1 + 4 * _CELLS // self._board.width):
                atoms = block[some]
                costs = self._costs[:, atoms]
                (sites,) = (costs < least[-1, atoms]).any(axis=1).nonzero()
                (units,) = (place[:, atoms] < len(least)).any(axis=1).nonzero()
                near = np.vstack([place[np.ix_(units, atoms)], np.full(len(atoms), len(least))])
                saved = _saved(
                    costs[sites], least[:, atoms], near, ahead[:, atoms], behind[:, atoms]
                )
                row = np.full(len(place), len(units))
                row[units] = np.arange(len(units))
                savings[:, sites] += saved[row]
        return savings

    def _padded(self, least: Array, depth: int) -> Array:
        if len(least) >= depth:
            return least[:depth]
        return np.vstack([least, np.full((depth - len(least), least.shape[1]), self._cap)])


def _saved(costs: Array, least: Array, place: Array, ahead: Array, behind: Array) -> Array:
    savings = np.zeros((len(place), len(costs)), np.float32)
    for at, row in enumerate(least):
        better = row - costs
        weights = ahead[at] * (place > at) + behind[at] * (place < at)
        savings += weights @ np.maximum(better, 0, out=better).T
    return savings


def _load(board: Board, units_a_call: float, units: int) -> float:
    study, settings = board.study, board.study.settings
    minutes = np.nan_to_num(study.types.service_minutes, nan=study.fleet.service_minutes.mean())
    minutes = minutes @ study.types.shares.sum(axis=1)
    trips = study.minutes[np.isfinite(study.minutes).any(axis=1)].min(axis=0)
    minutes += settings.include_travel * 1.5 * np.nan_to_num(trips, posinf=0) @ study.demand
    if study.transport is not None:
        there = np.nan_to_num(study.transport.minutes_there, posinf=0) @ study.demand
        minutes += study.transport.share * (study.transport.handover_minutes + 2 * there)
    return float(settings.calls_per_hour / 60 * units_a_call * minutes / units)


def _reached(board: Board, units: int, load: float) -> tuple[Array, float]:
    """The chance that a call gets to each place in its list, less the floor; and that floor."""
    settings = board.study.settings
    load = min(load, 0.95) if settings.queue else load
    busy = np.exp(log_all_busy(units, max(load * units, 1e-12)))
    chances, queued = -np.diff(busy), 0.0
    if settings.queue:
        queued = busy[-1] / (1 - load * (1 - busy[-1]))
        chances *= (1 - queued) / chances.sum()
    depth = min(int((busy[:-1] - busy[-1] > _LEFT_OVER).sum()) or 1, _DEEPEST)
    floor = float(chances[depth:].mean()) if depth < units else 0.0
    reached = np.append((chances[:depth] - floor)[::-1].cumsum()[::-1], 0)
    return reached[:, None], floor + queued / units * (settings.queued_from == "base")


def _workloads(board: Board, layout: Layout, result: Result) -> Array | None:
    """In the layout's order; None if some units reach no atom, and so are not in the result."""
    codes, counts = np.array(board.rows_of(layout)).T
    if len(result.workload) < len(layout) or math.isclose(result.workload.max(), 0):
        return None
    return result.workload[codes.repeat(counts).argsort(kind="stable")].clip(1e-9)
