"""Running a search's tasks on an executor, within a time budget, until done or cancelled.

Every task is a plain function of its arguments and does a set amount of work. So any executor
gives the same plan, unless the search is cut short.
"""

import copy
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor, wait
from contextlib import contextmanager
from numbers import Integral
from typing import Any, TypeVar

from ...._language import tr
from ..._checks import require_number
from ..._errors import Cancelled, InputError
from ..._machine import cores
from ..._notes import Notes
from ..._progress import Progress, part

T = TypeVar("T")

BUDGET_MINUTES = 10.0
#: Below this many units times atoms, threads would mostly wait for the interpreter's lock.
_THREADS_FROM = 50_000
#: Each thread holds a model of its own, so large ones get fewer threads.
_MOST_THREADS, _MOST_CELLS = 4, 2_500_000


class Stop:
    """A progress callback that raises `Cancelled` when a task should end.

    In another process it knows only the deadline.
    """

    def __init__(self, deadline: float) -> None:
        self.deadline, self.asked = deadline, threading.Event()

    def __reduce__(self) -> tuple[Any, ...]:
        return Stop, (self.deadline,)

    def __call__(self, share: float = 0) -> None:
        if self.due:
            raise Cancelled(tr("The search was stopped."))

    @property
    def due(self) -> bool:
        return self.asked.is_set() or time.time() > self.deadline


class Runner:
    def __init__(self, executor: Executor, budget_minutes: float, progress: Progress) -> None:
        self._executor, self._progress = executor, progress
        self._seconds = 60 * budget_minutes
        self.stop = Stop(time.time() + self._seconds)

    def progress(self, share: float) -> None:
        """A cancel only ends the search. What is then left to do is done without asking again."""
        if not self.stop.asked.is_set():
            try:
                self._progress(share)
            except Cancelled:
                self.stop.asked.set()

    def map(
        self, task: Callable[..., T], jobs: Sequence[tuple[Any, ...]], start: float, end: float
    ) -> list[T | None]:
        """Each task also gets ``stop``. Its answer is None if it let `Cancelled` end it."""
        futures = [self._executor.submit(_run, task, job, self.stop) for job in jobs]
        began, waiting = time.time(), set(futures)
        while waiting:
            waiting = wait(waiting, 0.1).not_done
            done = max(1 - len(waiting) / len(futures), (time.time() - began) / self._seconds)
            self.progress(start + (end - start) * min(done, 1))
            if self.stop.asked.is_set() and not isinstance(self._executor, ThreadPoolExecutor):
                waiting = {own for own in waiting if not own.cancel() and own.running()}
        return [own.result() if own.done() and not own.cancelled() else None for own in futures]

    def part(self, start: float, end: float) -> "Runner":
        """The same runner, for a step that fills this much of the progress."""
        step = copy.copy(self)
        step._progress = part(self._progress, start, end)
        return step

    def report(self, notes: Notes) -> None:
        if self.stop.due:
            why = tr("was cancelled") if self.stop.asked.is_set() else tr("ran out of time")
            notes.warn(
                tr("The search {why}, so this is the best plan that it had found by then.", why=why)
            )


@contextmanager
def running(
    executor: Executor | None, cells: int, budget_minutes: float, progress: Progress
) -> Iterator[Runner]:
    """``cells`` is units times atoms."""
    threads = min(cores(), _MOST_THREADS, _MOST_CELLS // cells) if cells >= _THREADS_FROM else 1
    own = ThreadPoolExecutor(max(threads, 1))
    runner = Runner(executor or own, budget_minutes, progress)
    try:
        yield runner
    except BaseException:
        runner.stop.asked.set()
        raise
    finally:
        own.shutdown(cancel_futures=True)


def check_effort(seed: int, budget_minutes: float) -> None:
    require_count(tr("The seed"), seed)
    require_number(tr("The time budget"), budget_minutes)


def require_count(name: str, value: Any, least: int = 0) -> None:
    if not isinstance(value, Integral) or int(value) < least:
        raise InputError(
            tr(
                "{name} is {value!r}, but must be a whole number of {least} or more.",
                name=name,
                value=value,
                least=least,
            )
        )


def _run(task: Callable[..., T], job: tuple[Any, ...], stop: Stop) -> T | None:
    try:
        stop()
        return task(*job, stop)
    except Cancelled:
        return None
