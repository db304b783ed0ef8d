"""A plain simulation, one event at a time, sharing nothing with the engine."""

import bisect
import heapq
import math
import random
from types import SimpleNamespace

import numpy as np

from support.variant_chains import mean_time, wanted


def event_loop(system, calls=150_000, seed=0):
    chance = random.Random(seed)
    units, atoms = system.travel.shape
    ranks, travel = system.ranks.T.tolist(), system.travel.T.tolist()
    groups = [[set(own) for own in wanted(system, atom)] for atom in range(atoms)]
    own_rates = [] if system.own_work_rates is None else system.own_work_rates
    cumulative = np.append(system.call_rates, own_rates).cumsum().tolist()
    levels = [0] * atoms if system.priorities is None else system.priorities.tolist()
    places = math.inf if system.queue == "per_unit" else system.queue
    end = calls / system.call_rates.sum()
    start = end / 20
    free, finishes, queue, scene = set(range(units)), [], [], [0] * units
    busy, measured = [0.0] * units, []

    def lognormal(spread):
        variance = math.log(1 + spread**2)
        return chance.lognormvariate(-variance / 2, math.sqrt(variance))

    shape = {
        "exponential": lambda: chance.expovariate(1),
        "fixed": lambda: 1,
        "lognormal": lambda: lognormal(system.service_spread),
        "gamma": lambda: chance.gammavariate(system.service_spread**-2, system.service_spread**2),
    }[system.service_distribution]

    def occupy(unit, now, length):
        free.discard(unit)
        heapq.heappush(finishes, (now + length, unit))
        busy[unit] += length / (end - start) * (now > start)

    def send(unit, call, now):
        atom, trip = call.atom, travel[call.atom][unit]
        if now > call.since and system.atom_travel is not None:
            trip = system.atom_travel[scene[unit], atom]
        elif system.positions is not None:
            trip = chance.choices(system.position_travel[:, atom], system.positions[unit])[0]
        trip *= lognormal(system.travel_scatter)
        occupy(unit, now, mean_time(system, unit, atom) * shape() + trip * system.add_travel)
        scene[unit], wait = atom, now - call.since
        call.sent.add(unit)
        call.arrivals.append((system.handling + system.turnout[unit] + wait + trip, wait, trip))

    def pick(among, atom):
        among = sorted(among)
        weights = None if system.assignment is None else system.assignment[among, atom] + 1e-50
        return chance.choices(among, weights)[0]

    def arrive(atom, now):
        call = SimpleNamespace(atom=atom, since=now, sent=set(), arrivals=[], needs=[])
        promised = set()
        for group in groups[atom]:
            if able := group & free:
                best = min(ranks[atom][unit] for unit in able)
                send(pick([unit for unit in able if ranks[atom][unit] == best], atom), call, now)
            elif (able := group - call.sent - promised) and len(queue) < places:
                if system.queue == "per_unit":
                    able = {pick(able, atom)}
                    promised |= able
                call.needs.append(able)
        if call.needs:
            bisect.insort(queue, call, key=lambda own: levels[own.atom])
        if now > start:
            measured.append(call)

    def finish(time, unit):
        free.add(unit)
        for call in queue:
            if need := next((own for own in call.needs if unit in own), None):
                call.needs.remove(need)
                call.needs = [own - {unit} for own in call.needs if own - {unit}]
                send(unit, call, time)
                if not call.needs:
                    queue.remove(call)
                return

    now = 0
    while now < end:
        now += chance.expovariate(cumulative[-1])
        while finishes and finishes[0][0] < now:
            finish(*heapq.heappop(finishes))
        kind = bisect.bisect(cumulative, chance.random() * cumulative[-1], hi=len(cumulative) - 1)
        if kind < atoms:
            arrive(kind, now)
        elif kind - atoms in free:
            occupy(kind - atoms, now, system.own_work_times[kind - atoms] * shape())

    served = [call for call in measured if call.arrivals]
    response, wait, trip = np.array([min(call.arrivals) for call in served]).T
    lasts = [max(call.arrivals)[0] for call in served if len(call.arrivals) > 1]
    return SimpleNamespace(
        workload=np.array(busy),
        mean_travel=trip.mean(),
        mean_wait=wait.mean(),
        p_wait=np.count_nonzero(wait) / len(measured),
        p_lost=1 - len(served) / len(measured),
        last_arrival=np.mean(lasts) if lasts else math.nan,
        arrived=len(measured),
        atom=np.array([call.atom for call in served]),
        travel=trip,
        response=response,
    )
