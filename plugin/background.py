"""The one place where the plugin runs engine code.

pyproj 3.7 crashes QGIS the second time that it is used on one of Qt's worker threads, and is safe
on a thread that Python started. So the engine, its imports included, runs only in `run_engine`'s
thread, and hands back plain data that holds no CRS object.
"""

import queue
import threading
import traceback
from collections.abc import Callable
from typing import Any, TypeVar

from qgis.core import QgsProcessingException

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
            failures.append(_explain(error))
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


def _explain(error: Exception) -> str:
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
