"""The hypercube chain written out state by state, sharing nothing with the engine."""

import math
from types import SimpleNamespace

import numpy as np
from scipy.special import gammainc


def stationary(rates):
    """Grassmann, Taksar and Heyman's elimination, which never subtracts."""
    rates = rates.copy()
    for last in range(len(rates) - 1, 0, -1):
        rates[:last, last] /= rates[last, :last].sum()
        rows = np.flatnonzero(rates[:last, last])
        rates[rows, :last] += np.outer(rates[rows, last], rates[last, :last])
    p = np.ones(len(rates))
    for state in range(1, len(rates)):
        p[state] = p[:state] @ rates[:state, state]
    return p / p.sum()


def brute_force(system):
    calls, service, ranks = system.call_rates, system.service_rates, system.ranks
    units, atoms = ranks.shape
    places = system.queue
    if places == math.inf:
        places = math.ceil(-32 / math.log(calls.sum() / service.sum()))
    full = 2**units - 1
    rates = np.zeros((full + 1 + places,) * 2)
    choices = []
    for state in range(full + 1):
        free = [unit for unit in range(units) if not state >> unit & 1]
        for unit in set(range(units)) - set(free):
            rates[state, state ^ 1 << unit] = service[unit]
        for atom in range(atoms):
            best = min((ranks[unit, atom] for unit in free), default=math.inf)
            tied = [unit for unit in free if ranks[unit, atom] == best < math.inf]
            for unit in tied:
                rates[state, state | 1 << unit] += calls[atom] / len(tied)
                choices.append((state, unit, atom, 1 / len(tied)))
    for state in range(full, full + places):
        rates[state, state + 1] = calls.sum()
        rates[state + 1, state] = service.sum()
    p = stationary(rates)

    immediate = np.zeros((units, atoms))
    for state, unit, atom, chance in choices:
        immediate[unit, atom] += p[state] * chance
    share = calls / calls.sum()
    joining = p[full:-1]
    queued = np.outer(service / service.sum(), np.full(atoms, joining.sum()))
    flow = (immediate + queued) * share
    travel = np.where(np.isfinite(system.travel), system.travel, 0)
    origin, onward = service / service.sum(), travel
    if system.atom_travel is not None:
        origin, onward = share, system.atom_travel

    def within_by_atom(time):
        spare = np.maximum(time - onward, 0) * service.sum()
        late = sum(chance * gammainc(ahead + 1, spare) for ahead, chance in enumerate(joining))
        return (immediate * (travel <= time)).sum(axis=0) + origin @ (late + 0 * spare)

    busy = np.array([[state >> unit & 1 for state in range(full + 1)] for unit in range(units)])
    travelled = (immediate * travel).sum(axis=0) + joining.sum() * origin @ onward
    return SimpleNamespace(
        states=p[: full + 1],
        workload=busy @ p[: full + 1] + p[full + 1 :].sum(),
        dispatch=flow / flow.sum(),
        p_wait=joining.sum(),
        p_lost=1 - flow.sum(),
        mean_travel=travelled @ share / flow.sum(),
        # Little's law
        mean_wait=p[full:] @ np.arange(places + 1) / (calls.sum() * flow.sum()),
        within_by_atom=within_by_atom,
    )
