"""The simulation and the approximation."""

import bisect
import math
import random
import tracemalloc
from collections.abc import Generator
from functools import partial
from typing import Any

import numpy as np
import simpy
from measuring import fastest, report, square_city

from hypercube_planner.engine import System, solve

_SIMPY_CALLS = 100_000


def with_simpy(system: System) -> float:
    """Closest free unit, calls lost when there is none. Returns the mean travel."""
    world, chance = simpy.Environment(), random.Random(0)  # noqa: S311
    orders, travel = np.argsort(system.travel.T).tolist(), system.travel.T.tolist()
    cumulative, service = system.call_rates.cumsum().tolist(), system.service_rates.tolist()
    busy, trips = [False] * len(service), []

    def serve(unit: int) -> Generator[Any, Any, None]:
        yield world.timeout(chance.expovariate(service[unit]))
        busy[unit] = False

    def calls() -> Generator[Any, Any, None]:
        for _ in range(_SIMPY_CALLS):
            yield world.timeout(chance.expovariate(cumulative[-1]))
            atom = bisect.bisect(cumulative, chance.random() * cumulative[-1])
            for unit in orders[atom]:
                if not busy[unit]:
                    busy[unit] = True
                    trips.append(travel[atom][unit])
                    world.process(serve(unit))
                    break

    world.process(calls())
    world.run()
    return sum(trips) / len(trips)


def peak_bytes(job: Any) -> int:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def run() -> None:
    city = square_city(50, 200)
    result = solve(city, "simulate")
    if not math.isclose(with_simpy(city), result.mean_travel, rel_tol=0.03):
        raise RuntimeError("the SimPy model is not of the same system")
    ours, theirs = fastest(lambda: solve(city, "simulate"), lambda: with_simpy(city))
    ours, theirs = result.error.calls / ours, _SIMPY_CALLS / theirs
    detail = f"{ours:,.0f} and {theirs:,.0f} calls a second"
    report("Speed over a plain SimPy model, 50 units", ours / theirs, "x", least=20, detail=detail)

    sizes = (30, 1000), (30, 10_000), (300, 1000)
    for method in "approximate", "simulate":
        jobs = [partial(solve, square_city(*size, queue=math.inf), method) for size in sizes]
        for name, costs in ("Time", fastest(*jobs, rounds=3)), ("Memory", [*map(peak_bytes, jobs)]):
            for at, what in (1, "atoms"), (2, "units"):
                detail = f"{costs[at]:.3f} s" if name == "Time" else f"{costs[at] / 1e6:.0f} MB"
                label = f"{name} to {method} ten times the {what}"
                ratio = costs[at] / costs[0]
                if (name, method, what) == ("Time", "simulate", "units"):
                    # The worst of 300 workloads needs more calls a unit than the worst of 30.
                    report(f"{label}, as precisely", ratio, "x", detail=detail)
                    ratio *= 10 * jobs[0]().error.calls / jobs[at]().error.calls
                    label, detail = f"{label} and calls", ""
                report(label, ratio, "x", most=12, detail=detail)

    for units, atoms in (17, 200), (300, 1000):
        city = square_city(units, atoms)
        travel = city.travel.copy()
        travel[0] = (3 * travel[0] + travel[1]) / 4
        moved = System(call_rates=city.call_rates, service_rates=city.service_rates, travel=travel)
        cold = partial(solve, moved, "approximate")
        times = fastest(cold, partial(cold, start=solve(city, "approximate")))
        label = f"Speed of a warm start after a move, {units} units"
        report(label, times[0] / times[1], "x", detail=f"{times[1] * 1000:.1f} ms")
