"""The copies of a system, as time passes."""

import math

import numpy as np

from ..._arrays import Array, slices
from ..._progress import Progress
from .._derived import stations
from .._result import Result
from .._system import System
from ._by_priority import PriorityDispatcher
from ._calls import Source
from ._dispatcher import Dispatcher
from ._fleet import Fleet
from ._tally import GROUPS, Tally
from ._tuning import MeanTravel

_CHUNK = 1 << 15


class Copies:
    def __init__(
        self, system: System, guess: Result, count: int, seed: int, calibrating: bool
    ) -> None:
        """They start with as much work in hand as ``guess`` expects."""
        seeds = np.random.SeedSequence(seed).spawn(3)
        calls, start, lots = (np.random.Generator(np.random.SFC64(own)) for own in seeds)
        self._system, self._source = system, Source(system, count, calls)
        self.station = stations(system)[1]
        shape = count, len(self.station)
        left = Source(system, count, start).remaining(shape) / guess.system.service_rates
        self._fleet = Fleet(system, left * (start.random(shape) < guess.workload), lots)
        kind = Dispatcher if system.priorities is None else PriorityDispatcher
        self._dispatcher = kind(system, self._fleet, self.station, lots)
        self._tuning = MeanTravel(self.station, guess, count) if calibrating else None

    def backlog(self) -> Array:
        """By copy, all the work that has arrived and is not yet done."""
        waiting = self._dispatcher.waiting() / self._system.service_rates.mean()
        return self._fleet.in_hand(self._source.now).sum(axis=1) + waiting

    def drift(self, before: Array) -> float:
        """How far the backlog has moved, in standard errors."""
        change = (self.backlog() - before).reshape(GROUPS, -1).mean(axis=1)
        return float(abs(change.mean()) / (change.std(ddof=1) + 1e-300) * math.sqrt(GROUPS))

    def measure(self, steps: int, tally: Tally, progress: Progress) -> None:
        tally.busy.mark(self._source.now, self._fleet.in_hand(self._source.now), -1)
        self.advance(steps, progress, tally)
        tally.busy.mark(self._source.now, self._fleet.in_hand(self._source.now), 1)

    def advance(self, steps: int, progress: Progress, tally: Tally | None = None) -> None:
        fleet, tuning = self._fleet, self._tuning
        length = _CHUNK // len(self._source.now)
        if tally is None and tuning is not None:
            length = max(min(length, steps // 8), 1)
        for chunk in slices(steps, length):
            progress(chunk.start / steps)
            if tuning is not None:
                fleet.added = tuning.by_cell()
            answers = self._dispatcher.answer(self._source.draw(chunk.stop - chunk.start))
            if tuning is not None:
                tuning.learn(answers, chunk.stop - chunk.start)
            if tally is not None:
                work = fleet.mean_service(answers.unit, answers.atom)
                if tuning is not None or self._system.add_travel:
                    work += answers.travel
                tally.add(answers, work)
