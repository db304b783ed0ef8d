"""The exact model without a queue, for calls that need several units or differ in length.

A unit is free, or busy with one of its classes of work: a class for each distinct mean time, and
one for work of its own. Larson's hypercube is the case of one class and one unit a call, which
`_exact` solves far faster.
"""

import math
from functools import partial
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ..._language import tr
from .._arrays import Array, group_rows, slices
from .._machine import require_memory
from .._progress import Progress, part
from ._accuracy import ROUNDING, BoundedError
from ._crews import busy_sets, crews, members
from ._derived import answerable
from ._needs import slots
from ._responses import Crews, Responses
from ._result import Result
from ._stationary import stationary
from ._system import System


def chain_size(system: System) -> tuple[float, float]:
    """The number of states, and of outcomes of a call to be listed."""
    sizes = [len(own) + 1.0 for own in _classes(system)[1]]
    states = math.exp(min(np.log(sizes).sum(), 600))
    return states, 2.0 ** min(len(sizes), 600) * len(_kinds(system)[0])


def chain_memory(system: System) -> float:
    states, outcomes = chain_size(system)
    return 30 * states * len(system.travel) * len(slots(system._needs)) ** 2 + 30 * outcomes


def _classes(system: System) -> tuple[Array, list[Array]]:
    """Units by atoms, the class of the call, from 1; and each unit's mean time in each class."""
    taken = np.isfinite(system.ranks) & (system.call_rates > 0)
    classes, times = np.ones(taken.shape, np.intp), []
    for unit, rate in enumerate(system.service_rates):
        own = np.array([1 / rate])
        if system.service_times is not None and taken[unit].any():
            own, which = np.unique(system.service_times[unit, taken[unit]], return_inverse=True)
            classes[unit, taken[unit]] += which
        if system.own_work_times is not None and _own_rates(system)[unit]:
            own = np.append(own, system.own_work_times[unit])
        times.append(own)
    return classes, times


def _own_rates(system: System) -> Array:
    return np.zeros(len(system.travel)) if system.own_work_rates is None else system.own_work_rates


def _kinds(system: System) -> tuple[Array, Array]:
    """Group the atoms whose calls take the same units."""
    order = np.argsort(system.ranks, axis=0, kind="stable")
    ranks = np.take_along_axis(system.ranks, order, 0)
    pattern = [order, ranks[1:] == ranks[:-1], np.isinf(ranks), slots(system._needs)]
    return group_rows(np.vstack(pattern).T)


class ChainSolver:
    """Solves one system with any times added to its calls, each time from the last answer."""

    def __init__(self, system: System, *, states: bool, memory_limit: float | None) -> None:
        units = len(system.travel)
        what = tr("The exact model of these {units} units", units=units)
        require_memory(chain_memory(system), what, tr("Leave the method on Auto."), memory_limit)
        self._system, self._states = system, states
        self._class, self._times = _classes(system)
        sizes = [len(own) + 1 for own in self._times]
        self._strides = np.cumprod([1, *sizes[:-1]])
        #: Units by states: the class of work, or 0.
        self._doing = np.indices(sizes[::-1], np.int16).reshape(units, -1)[::-1]
        self._busy = busy_sets(self._doing)
        self._first, self._kind = _kinds(system)
        #: For each kind of atom: the crews that can go, and crews by busy sets of their chances.
        self._outcomes: list[tuple[Array, Any]] = []
        self._upward: Any = None
        self._last = np.prod(
            [
                np.where(own, 0.7 / (size - 1), 1)
                for own, size in zip(self._doing, sizes, strict=True)
            ],
            axis=0,
        )

    def solve(self, system: System, progress: Progress, tolerance: float = 0) -> Result:
        if self._upward is None:
            self._list_outcomes(part(progress, 0, 0.4))
            self._upward = self._dispatch_rates()
        added = 1 / system.service_rates - 1 / self._system.service_rates
        rates = self._upward + self._unit_rates(added)
        fine = max(1e-12, tolerance * 1e-4)
        self._last = stationary(rates, self._last, part(progress, 0.4, 1), tolerance=fine)
        by_set = np.bincount(self._busy, self._last)
        return Result(
            self._responses(system, by_set),
            method="exact",
            workload=np.array([self._last[own > 0].sum() for own in self._doing]),
            error=partial(BoundedError, bounds=ROUNDING),
            states=by_set if self._states else None,
        )

    def _list_outcomes(self, progress: Progress) -> None:
        system, needs = self._system, slots(self._system._needs)
        for done, atom in enumerate(self._first):
            progress(done / len(self._first))
            wanted = [system._needs[need].units for need in needs[:, atom] if need >= 0]
            busy, crew, chance = crews(system.ranks[:, atom], wanted)
            possible = np.bincount(crew) > 0
            shape = np.count_nonzero(possible), 1 << len(system.travel)
            table = csr_matrix((chance, ((possible.cumsum() - 1)[crew], busy)), shape=shape)
            self._outcomes.append((members(np.flatnonzero(possible), len(system.travel)), table))

    def _dispatch_rates(self) -> Any:
        """A crew moves the state's number up by an amount that does not depend on the state."""
        calls, steps, rows, rates, start = answerable(self._system), [], [], [], 0
        for kind, (crew, _) in enumerate(self._outcomes):
            atoms = np.flatnonzero((self._kind == kind) & (calls > 0))
            steps.append((crew @ (self._class[:, atoms] * self._strides[:, None])).ravel())
            rows.append(np.repeat(start + np.arange(len(crew)), len(atoms)))
            rates.append(np.tile(calls[atoms], len(crew)))
            start += len(crew)
        distinct, step = np.unique(np.concatenate(steps), return_inverse=True)
        shape = len(distinct), start
        weights = np.concatenate(rates) * (distinct[step] > 0)
        by_step = csr_matrix((weights, (step, np.concatenate(rows))), shape=shape)
        by_set = by_step @ vstack([table for _, table in self._outcomes], "csr")
        moves = by_set.T.tocsr()[self._busy].tocoo()
        return self._matrix(moves.data, moves.row, moves.row + distinct[moves.col])

    def _unit_rates(self, added: Array) -> Any:
        """Finishing any work, and starting work of their own."""
        moves = []
        for unit, own_rate in enumerate(_own_rates(self._system)):
            doing, stride, times = self._doing[unit], self._strides[unit], self._times[unit]
            on_calls = np.arange(len(times)) < len(times) - (own_rate > 0)
            busy = np.flatnonzero(doing)
            ending = 1 / (times + added[unit] * on_calls)
            moves.append(
                (ending[doing[busy] - 1], busy, busy - doing[busy].astype(np.intp) * stride)
            )
            if own_rate:
                free = np.flatnonzero(doing == 0)
                moves.append((np.full(len(free), own_rate), free, free + len(times) * stride))
        return self._matrix(*map(np.concatenate, zip(*moves, strict=True)))

    def _matrix(self, rates: Array, start: Array, end: Array) -> Any:
        return csr_matrix((rates, (end, start)), shape=(len(self._busy),) * 2)

    def _responses(self, system: System, by_set: Array) -> Responses:
        first, sent = np.zeros((2, *system.travel.shape))
        short, several, earliest, latest = np.zeros((4, len(self._kind)))
        travel = np.where(np.isfinite(system.travel), system.travel, 0)
        arrival = travel + (system.handling + system.turnout)[:, None]
        needed = (slots(system._needs) >= 0).sum(axis=0)
        for kind, (crew, table) in enumerate(self._outcomes):
            chance, size = table @ by_set, crew.sum(axis=1)
            chance, crew, size = chance[size > 0], crew[size > 0], size[size > 0]
            alike, many = np.flatnonzero(self._kind == kind), chance * (size > 1)
            sent[:, alike] = (chance @ crew)[:, None]
            short[alike], several[alike] = chance @ (size < needed[alike[0]]), many.sum()
            for batch in slices(len(alike), 1 + (1 << 20) // (crew.size + 1)):
                atoms = alike[batch]
                times = np.where(crew[:, :, None], arrival[:, atoms], np.inf)
                soonest = times.min(axis=1)
                leads = times == soonest[:, None]
                first[:, atoms] = np.einsum(
                    "c,cua->ua", chance, leads / leads.sum(1, keepdims=True)
                )
                earliest[atoms] = many @ soonest
                latest[atoms] = many @ times.max(axis=1, where=crew[:, :, None], initial=0)
        whole = Crews(sent, sent * travel, 0 * sent, short, several, earliest, latest)
        return Responses(system, first, crews=whole)
