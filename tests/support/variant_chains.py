"""The variants' chains, found state by state from the rules and sharing nothing with the engine."""

import itertools
import math
from collections import Counter, defaultdict
from types import SimpleNamespace

import numpy as np
from scipy.sparse import coo_matrix, diags
from scipy.sparse.linalg import spsolve

from support.brute_force import stationary


def wanted(system, atom):
    """For each unit that a call needs, those that could be it; the scarcest come first."""
    needed, units = system.units_needed, range(len(system.travel))
    groups = []
    for kind, counts in needed.items() if isinstance(needed, dict) else [(None, needed)]:
        kinds = kind if isinstance(kind, tuple) else (kind,)
        group = [unit for unit in units if kind is None or system.unit_types[unit] in kinds]
        groups += [group] * int(np.broadcast_to(counts, system.call_rates.shape)[atom])
    return [
        [unit for unit in group if system.ranks[unit, atom] < math.inf]
        for group in sorted(groups, key=len)
    ]


def mean_time(system, unit, atom):
    if system.service_times is None:
        return 1 / system.service_rates[unit]
    return system.service_times[unit, atom]


def _crews(ranks, groups, free):
    if not groups:
        yield (), 1
        return
    able = [unit for unit in groups[0] if unit in free]
    best = [unit for unit in able if ranks[unit] == min(ranks[able])]
    if not best:
        yield from _crews(ranks, groups[1:], free)
    for unit in best:
        for rest, chance in _crews(ranks, groups[1:], free - {unit}):
            yield (unit, *rest), chance / len(best)


def loss_chain(system):
    """A state gives each unit's mean time on its present work, or 0."""
    units, atoms = system.travel.shape
    states, moves, outcomes = [(0,) * units], Counter(), []
    number = {states[0]: 0}

    def move(start, changes, rate):
        end = tuple(changes.get(unit, own) for unit, own in enumerate(states[start]))
        if rate and end not in number:
            number[end] = len(states)
            states.append(end)
        if rate and number[end] != start:
            moves[start, number[end]] += rate

    for at, state in enumerate(states):
        for unit, time in enumerate(state):
            if time:
                move(at, {unit: 0}, 1 / time)
            elif system.own_work_rates is not None:
                move(at, {unit: system.own_work_times[unit]}, system.own_work_rates[unit])
        free = {unit for unit in range(units) if not state[unit]}
        for atom in range(atoms):
            for crew, chance in _crews(system.ranks[:, atom], wanted(system, atom), free):
                changes = {unit: mean_time(system, unit, atom) for unit in crew}
                move(at, changes, chance * system.call_rates[atom])
                outcomes.append((at, atom, list(crew), chance * system.call_rates[atom]))
    rates = np.zeros((len(states),) * 2)
    for ends, rate in moves.items():
        rates[ends] = rate
    p = stationary(rates)

    sent, total = np.zeros((units, atoms)), defaultdict(float)
    for at, atom, crew, rate in outcomes:
        flow, trips = p[at] * rate, system.travel[crew, atom]
        sent[crew, atom] += flow
        total["served"] += flow * bool(crew)
        total["short"] += flow * (0 < len(crew) < len(wanted(system, atom)))
        total["travel"] += flow * min(trips, default=0)
        if len(crew) > 1:
            total["several"] += flow
            total["first"] += flow * trips.min()
            total["last"] += flow * trips.max()
    several, calls = total["several"] or math.nan, system.call_rates.sum()
    return SimpleNamespace(
        workload=p @ (np.array(states) > 0),
        dispatch=sent / sent.sum(),
        p_lost=1 - total["served"] / calls,
        p_short=total["short"] / calls,
        mean_travel=total["travel"] / total["served"],
        first_arrival=total["first"] / several,
        last_arrival=total["last"] / several,
    )


def own_queue_chain(system, most):
    """A state gives each unit's calls in hand, up to ``most`` each."""
    units, atoms = system.travel.shape
    states = list(itertools.product(range(most + 1), repeat=units))
    number, moves, outcomes = {state: at for at, state in enumerate(states)}, [], []

    def step(state, unit, by):
        return number.get((*state[:unit], state[unit] + by, *state[unit + 1 :]))

    for at, state in enumerate(states):
        for unit in range(units):
            if state[unit]:
                moves.append((system.service_rates[unit], step(state, unit, -1), at))
        for atom in range(atoms):
            ranks, (able,) = system.ranks[:, atom], wanted(system, atom)
            free = [unit for unit in able if not state[unit]]
            able = [unit for unit in free if ranks[unit] == min(ranks[free])] or able
            weights = system.assignment[able, atom]
            weights = weights if weights.any() else weights + 1
            for unit, weight in zip(able, weights, strict=True):
                rate = system.call_rates[atom] * weight / weights.sum()
                outcomes.append((at, unit, atom, rate))
                if (end := step(state, unit, 1)) is not None:
                    moves.append((rate, end, at))
    rate, end, start = zip(*moves, strict=True)
    rates = coo_matrix((rate, (end, start)), shape=(len(states),) * 2).tocsc()
    balance = (diags(np.ravel(rates.sum(axis=0))) - rates).tocsc()
    p = np.append(1, spsolve(balance[1:, 1:], -balance[1:, 0].toarray()))
    p, counts = p / p.sum(), np.array(states)

    at, unit, atom, rate = map(np.array, zip(*outcomes, strict=True))
    flow, ahead = p[at] * rate / (p[at] @ rate), counts[at, unit]
    dispatch = np.zeros((units, atoms))
    np.add.at(dispatch, (unit, atom), flow)
    return SimpleNamespace(
        workload=p @ (counts > 0),
        in_hand=p @ counts,
        dispatch=dispatch,
        p_wait=flow @ (ahead > 0),
        mean_wait=flow @ (ahead / system.service_rates[unit]),
        mean_travel=flow @ system.travel[unit, atom],
    )
