"""Threads for numpy work, with numpy set up for the exact solver in each."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np


class Workers(NamedTuple):
    lanes: int
    map: Callable[[Callable[[Any], None], Iterable[Any]], Iterable[None]]
    #: Called in the caller's thread after each job, so that it can cancel by raising.
    checkpoint: Callable[[], None]

    def run(self, job: Callable[[Any], None], items: Iterable[Any]) -> None:
        for _ in self.map(job, items):
            self.checkpoint()


@contextmanager
def workers(lanes: int, checkpoint: Callable[[], None]) -> Iterator[Workers]:
    """With one lane, jobs run in the caller's thread."""
    errors, buffer = np.geterr(), np.getbufsize()
    _tune_numpy()
    pool = ThreadPoolExecutor(lanes, initializer=_tune_numpy)
    try:
        yield Workers(lanes, pool.map if lanes > 1 else map, checkpoint)
    finally:
        pool.shutdown(cancel_futures=True)
        np.seterr(**errors)
        np.setbufsize(buffer)


def _tune_numpy() -> None:
    """Both settings are the calling thread's own."""
    # numpy copies strided runs that are shorter than its buffer.
    np.setbufsize(512)
    # Overflow in single precision is caught by the residual, and cured in double precision.
    np.seterr(all="ignore")
