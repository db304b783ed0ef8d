"""A plain simulation, one event at a time, sharing nothing with the engine."""

import bisect
import heapq
import math
import random
from types import SimpleNamespace

import numpy as np


def event_loop(system, calls=150_000, seed=0):
    chance = random.Random(seed)
    units, atoms = system.travel.shape
    ranks, travel = system.ranks.T.tolist(), system.travel.T.tolist()
    cumulative = system.call_rates.cumsum().tolist()
    end = calls / cumulative[-1]
    start = end / 20
    free, finishes, queue, scene = set(range(units)), [], [], [None] * units
    busy, rows, arrived = [0.0] * units, [], 0

    def lognormal(spread):
        variance = math.log(1 + spread**2)
        return chance.lognormvariate(-variance / 2, math.sqrt(variance))

    shape = {
        "exponential": lambda: chance.expovariate(1),
        "fixed": lambda: 1,
        "lognormal": lambda: lognormal(system.service_spread),
        "gamma": lambda: chance.gammavariate(system.service_spread**-2, system.service_spread**2),
    }[system.service_distribution]

    def send(unit, atom, since, now):
        trip = travel[atom][unit]
        if now > since and system.atom_travel is not None:
            trip = system.atom_travel[scene[unit], atom]
        trip *= lognormal(system.travel_scatter)
        mean = 1 / system.service_rates[unit]
        if system.service_times is not None:
            mean = system.service_times[unit, atom]
        length = mean * shape() + trip * system.add_travel
        free.discard(unit)
        scene[unit] = atom
        heapq.heappush(finishes, (now + length, unit))
        if since > start:
            busy[unit] += length / (end - start)
            rows.append((atom, now - since, trip, system.handling + system.turnout[unit]))

    now = 0
    while now < end:
        now += chance.expovariate(cumulative[-1])
        while finishes and finishes[0][0] < now:
            time, unit = heapq.heappop(finishes)
            free.add(unit)
            for at, (atom, since) in enumerate(queue):
                if ranks[atom][unit] < math.inf:
                    del queue[at]
                    send(unit, atom, since, time)
                    break
        atom = bisect.bisect(cumulative, chance.random() * cumulative[-1], hi=atoms - 1)
        arrived += now > start
        own = ranks[atom]
        best = min((own[unit] for unit in free), default=math.inf)
        if best < math.inf:
            send(chance.choice([unit for unit in free if own[unit] == best]), atom, now, now)
        elif len(queue) < system.queue and min(own) < math.inf:
            queue.append((atom, now))

    atom, wait, trip, fixed = np.array(rows).T
    return SimpleNamespace(
        workload=np.array(busy),
        mean_travel=trip.mean(),
        mean_wait=wait.mean(),
        p_wait=np.count_nonzero(wait) / arrived,
        p_lost=1 - len(rows) / arrived,
        arrived=arrived,
        atom=atom,
        travel=trip,
        response=fixed + wait + trip,
    )
