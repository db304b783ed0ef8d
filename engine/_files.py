"""Writing files whole or not at all."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def draft_of(path: Path) -> Iterator[Path]:
    """A place to build ``path`` in, on the same disk. Whatever is left there is removed."""
    with tempfile.TemporaryDirectory(prefix=".hypercube-", dir=path.parent) as folder:
        yield Path(folder, "draft" + path.suffix)


def publish(draft: Path, path: Path) -> None:
    """Put a finished draft in place in one step, once it is safely on disk."""
    with draft.open("rb+") as file:
        os.fsync(file.fileno())
    draft.replace(path)
