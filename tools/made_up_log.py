"""A log of calls from a fleet whose ways are known, by a plain event loop. Times are minutes."""

from typing import Any

import numpy as np
import pandas as pd

HANDLING, TURNOUT = 2.0, 1.0
START = pd.Timestamp("2024-01-01")


def simulate_log(
    rates: Any,
    travel: Any,
    keys: Any,
    *,
    days: float,
    scene_minutes: Any = 30.0,
    out_rates: Any = 0.0,
    out_minutes: float = 45.0,
    pairs: float = 0.0,
    scatter: float = 0.3,
    night: tuple[float, float, int] | None = None,
    seed: int = 0,
) -> Any:
    """A row a response, with ``unit`` and ``atom`` as positions. The lowest free key goes.

    ``rates`` are by atom and ``out_rates`` by unit, per hour. ``pairs`` of the calls are fires,
    which take two units. From 20:00 to 08:00, ``night`` multiplies the calls and the travel, and
    takes one unit off duty.
    """
    rng, units = np.random.default_rng(seed), len(travel)
    every = np.append(rates, np.broadcast_to(out_rates, units)) / 60
    count = rng.poisson(every.sum() * days * 1440)
    times, events = (
        np.sort(rng.uniform(0, days * 1440, count)),
        rng.choice(len(every), count, p=every / every.sum()),
    )
    draws, deviation = rng.random((count, 2)), np.sqrt(np.log1p(scatter**2))
    orders, free, rows = np.argsort(keys, axis=0).T.tolist(), [0.0] * units, []
    for call, (time, atom) in enumerate(zip(times.tolist(), events.tolist(), strict=True)):
        if atom >= len(rates):
            if free[atom - len(rates)] <= time:
                free[atom - len(rates)] = time + rng.exponential(out_minutes)
            continue
        share, pace, off = night if night and not 480 <= time % 1440 < 1200 else (1, 1, -1)
        if draws[call, 0] > share:
            continue
        order, fire = [own for own in orders[atom] if own != off], bool(draws[call, 1] < pairs)
        for _ in range(1 + fire):
            unit = next((own for own in order if free[own] <= time), None)
            unit = min(order, key=free.__getitem__) if unit is None else unit
            order.remove(unit)
            sent = max(time, free[unit])
            there = (
                sent
                + TURNOUT
                + pace * travel[unit][atom] * rng.lognormal(-(deviation**2) / 2, deviation)
            )
            free[unit] = there + rng.exponential(scene_minutes * (1 + fire))
            rows.append(
                (
                    call,
                    unit,
                    atom,
                    "Fire" if fire else "Medical",
                    time - HANDLING,
                    sent,
                    sent + TURNOUT,
                    there,
                    free[unit],
                )
            )
    steps = ["received", "dispatched", "en_route", "on_scene", "available"]
    log = pd.DataFrame(rows, columns=["call_id", "unit", "atom", "call_type", *steps])
    for step in steps:
        log[step] = START + pd.to_timedelta((log[step] * 60).round(), "s")
    return log
