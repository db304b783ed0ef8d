"""The search for districts.

Each station gets an offset in minutes, and every atom ranks the stations by their travel plus
that. Carter, Chaiken and Ignall proved this the best form for two units, and it keeps districts
compact. A busy station's offset is a price that sheds its furthest calls first. Stations that
are together are one base, and share an offset.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..._arrays import Array
from ..._errors import Cancelled
from ...queueing._result import Result, Schedule
from .._study import Study
from ._contiguity import Ground
from ._goals import accurately, roughly
from ._running import Stop
from ._sensitivity import best_step

_STEPS, _POLISHES = 14, 50
#: Up to this many bases, the last polish is by the accurate method, if that is exact.
_FEW_BASES = 4


class Point(NamedTuple):
    offsets: Array
    travel: float
    #: Of each unit that is not of last resort.
    workloads: Array
    p_lost: float

    @property
    def gap(self) -> float:
        return float(np.ptp(self.workloads))


@dataclass(frozen=True, kw_only=True)
class Districting:
    study: Study
    ground: Ground
    #: By station; -1 for one without units, or of last resort.
    base: Array
    #: Bases by atoms: turnout and travel, and inf where it is never sent.
    minutes: Array
    pinned: Array
    #: The minutes that an atom gives up to be with the district that surrounds it.
    tidiness: float
    #: The given plan's figures, by the accurate method.
    given: Point
    schedule: Schedule | None

    def keys(self, offsets: Array) -> Array:
        keys = self.minutes + offsets[:, None]
        owner = self.ground.contiguous(self.ground.smoothed(keys, self.tidiness), self.pinned)
        (atoms,) = np.nonzero(owner >= 0)
        keys[owner[atoms], atoms] = keys.min(axis=0)[atoms] - 1e-6
        return keys

    def study_of(self, keys: Array) -> Study:
        cards = np.where(self.base[:, None] >= 0, keys[self.base], np.inf)
        return replace(self.study, rules=replace(self.study.rules, cards=cards, owners=None))

    def point(self, offsets: Array, result: Result | None) -> Point:
        regular = self.base[self.study.station_of_unit] >= 0
        if result is None:
            return Point(offsets, math.inf, np.zeros(regular.sum()), 1.0)
        return Point(offsets, result.mean_travel, result.workload[regular], result.p_lost)

    def merit(self, point: Point, allowance: float | None) -> float:
        """With no allowance, travel alone. Otherwise the gap, and a little for travel."""
        extra = point.travel / self.given.travel - 1
        return (
            extra
            if allowance is None
            else point.gap + 0.05 * extra + 20 * max(extra - allowance, 0)
        )


def points_for(
    problem: Districting, allowance: float | None, rounds: int, seed: int, stop: Stop
) -> list[Point]:
    """Accurate figures for each round's best districts.

    The approximation guides the search, corrected by how far off it was at the last of those.
    """
    random, points = np.random.default_rng(seed), []
    given, offsets = problem.given, np.zeros(len(problem.minutes))
    truth, rough = given, problem.point(offsets, roughly(problem.study))

    def corrected(offsets: Array, result: Result | None = None) -> Point:
        stop()
        point = problem.point(offsets, result or roughly(problem.study_of(problem.keys(offsets))))
        if math.isinf(rough.travel):
            return point
        workloads: Array = point.workloads + truth.workloads - rough.workloads
        return point._replace(
            travel=point.travel * truth.travel / rough.travel, workloads=workloads
        )

    def accurate(offsets: Array) -> Point:
        study = problem.study_of(problem.keys(offsets))
        return problem.point(offsets, accurately(study, problem.schedule, stop))

    with suppress(Cancelled):
        for done in range(rounds):
            # Later rounds aim a little short, so that one of them is surely within the allowance.
            aim = None if allowance is None else allowance - 0.0004 * done**2 * (rounds > 1)
            best = _descend(problem, corrected, offsets, aim, _STEPS // (1 + 2 * bool(done)))
            polishes = _POLISHES * (rounds > 1)
            offsets = _polish(problem, corrected, best, aim, random, polishes, 0.04).offsets
            points.append(truth := accurate(offsets))
            if math.isinf(truth.travel):
                break
            rough = problem.point(offsets, roughly(problem.study_of(problem.keys(offsets))))
        if rounds > 1 and len(offsets) <= _FEW_BASES and problem.schedule is None:
            best = min(points, key=lambda own: problem.merit(own, allowance))
            points.append(_polish(problem, accurate, best, allowance, random, _POLISHES, 0.2))
    return points


def _descend(
    problem: Districting,
    measure: Callable[[Array, Result | None], Point],
    offsets: Array,
    allowance: float | None,
    steps: int,
) -> Point:
    points = []
    for step in range(steps):
        keys = problem.keys(offsets)
        result = roughly(problem.study_of(keys))
        points.append(point := measure(offsets, result))
        if result is None:
            offsets = offsets / 2
            continue
        spare = None if allowance is None else problem.given.travel * (1 + allowance) - point.travel
        base = problem.base[problem.study.station_of_unit]
        move = best_step(result, base, keys, offsets, problem.minutes, point.workloads, spare)
        offsets = offsets + move * (0.7 - 0.4 * step / steps)
    return min(points, key=lambda own: problem.merit(own, allowance))


def _polish(
    problem: Districting,
    measure: Callable[[Array], Point],
    best: Point,
    allowance: float | None,
    random: np.random.Generator,
    tries: int,
    share: float,
) -> Point:
    """Move one offset at a time, by a step that starts at this share of the mean travel."""
    step, count = share * problem.given.travel, len(best.offsets)
    base = problem.base[problem.study.station_of_unit]
    base = base[base >= 0]
    while tries > 0:
        moves = [(own, sign) for own in random.permutation(count) for sign in (1, -1)]
        if allowance is not None and count > _FEW_BASES:
            order = best.workloads.argsort()
            moves = [(base[order[-1]], 1), (base[order[0]], -1), *moves[:6]]
        for own, sign in moves[:tries]:
            offsets, tries = best.offsets.copy(), tries - 1
            offsets[own] += sign * step * (random.uniform(0.3, 1.5) if count > _FEW_BASES else 1)
            if problem.merit(point := measure(offsets), allowance) < problem.merit(best, allowance):
                best = point
                break
        else:
            step *= 0.5 if count <= _FEW_BASES else 0.9
    return best
