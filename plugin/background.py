"""The one place where the plugin runs engine code.

pyproj 3.7 crashes QGIS the second time that it is used on one of Qt's worker threads, and is safe
on a thread that Python started. So the engine, its imports included, runs only in the threads of
`run_engine` and `Worker`, and hands back plain data that holds no CRS object.
"""

import queue
import threading
import traceback
from collections import Counter
from collections.abc import Callable
from typing import Any, TypeVar

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QObject, pyqtSignal

from .._language import tr

T = TypeVar("T")


class Reporter:
    """The engine's way to the Processing feedback, which stays in the algorithm's own thread."""

    def __init__(self) -> None:
        self.messages: queue.SimpleQueue[tuple[str, str] | None] = queue.SimpleQueue()
        self.share, self.cancelled, self.may_cancel = 0.0, False, True

    def progress(self, share: float) -> None:
        from ..engine import Cancelled

        if self.cancelled and self.may_cancel:
            raise Cancelled(tr("Cancelled. Nothing was written."))
        self.share = max(self.share, share)

    def note(self, note: tuple[str, str]) -> None:
        self.messages.put(note)


def run_engine(job: Callable[[Reporter], T], feedback: Any) -> T:
    """Run ``job``, relaying its progress, notes and errors, and the user's cancel."""
    reporter = Reporter()
    reporter.cancelled = feedback.isCanceled()
    answers: list[T] = []
    failures: list[str] = []

    def work() -> None:
        try:
            answers.append(job(reporter))
        except Exception as error:
            # Only the text leaves this thread: a traceback would keep CRS objects alive.
            failures.append(explain(error))
        finally:
            reporter.messages.put(None)

    thread = threading.Thread(target=work, name="Hypercube Planner")
    thread.start()
    while True:
        feedback.setProgress(100 * reporter.share)
        reporter.cancelled = feedback.isCanceled()
        try:
            message = reporter.messages.get(timeout=0.05)
        except queue.Empty:
            continue
        if message is None:
            break
        (feedback.pushWarning if message[0] == "warning" else feedback.pushInfo)(message[1])
    thread.join()
    if failures:
        raise QgsProcessingException(failures[0])
    return answers[0]


class Worker(QObject):
    """A thread that does jobs in turn, for the main thread, which never waits for it.

    A job gets the worker's state, a function that sends a reply, and a progress callback. Once it
    is cancelled, that callback stops it, and no reply of its is delivered, however late it comes.
    """

    _replied = pyqtSignal(object)

    def __init__(self, make_state: Callable[[], Any]) -> None:
        super().__init__()
        self._make_state, self._turns = make_state, Counter[str]()
        self._jobs: queue.SimpleQueue[Callable[[Any], None] | None] = queue.SimpleQueue()
        self._thread: threading.Thread | None = None
        self.is_alive = True
        self._replied.connect(self._deliver)

    def ask(
        self,
        topic: str,
        job: Callable[[Any, Callable[[Any], None], Callable[[float], None]], None],
        take: Callable[[Any], None],
        fail: Callable[[str], None],
        *,
        replace: bool = True,
    ) -> None:
        """``take`` gets each reply, and ``fail`` an error's text.

        With ``replace``, the earlier jobs of its topic are cancelled.
        """
        self._turns[topic] += replace
        turn = self._turns[topic]

        def is_wanted() -> bool:
            return self.is_alive and self._turns[topic] == turn

        def check(share: float = 0) -> None:
            if not is_wanted():
                from ..engine import Cancelled

                raise Cancelled

        def work(state: Any) -> None:
            try:
                check()
                job(state, lambda reply: self._replied.emit((is_wanted, take, reply)), check)
            except Exception as error:
                self._replied.emit((is_wanted, fail, explain(error)))

        self._jobs.put(work)
        if self._thread is None and self.is_alive:
            self._thread = threading.Thread(target=self._run, name="Hypercube Planner", daemon=True)
            self._thread.start()

    def cancel(self, topic: str) -> None:
        self._turns[topic] += 1

    def stop(self) -> None:
        self.is_alive = False
        self._jobs.put(None)
        if self._thread is not None:
            self._thread.join()

    def _run(self) -> None:
        state = self._make_state()
        while (work := self._jobs.get()) is not None:
            work(state)

    def _deliver(self, message: tuple[Any, Any, Any]) -> None:
        is_wanted, receiver, reply = message
        if is_wanted():
            receiver(reply)


def explain(error: Exception) -> str:
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Close other programs, or model a smaller area.")
    if isinstance(error, ImportError):
        return tr(
            "A Python package is installed but does not load: {error}. Reinstall it.", error=error
        )
    from ..engine import HypercubeError

    if isinstance(error, HypercubeError):
        return str(error)
    details = "".join(traceback.format_exception(error))
    return tr(
        "This is a fault in Hypercube Planner. Please report it with these lines:\n{details}",
        details=details,
    )
