"""Writing files whole or not at all."""

import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


@contextmanager
def draft_of(path: Path) -> Iterator[Path]:
    """A place to build ``path`` in, on the same disk. Whatever is left there is removed."""
    for old in path.parent.glob(".hypercube-*/draft.*"):  # what a killed run left
        with suppress(OSError):
            if time.time() - old.stat().st_mtime > 86400 and not old.parent.is_symlink():
                shutil.rmtree(old.parent)
    with tempfile.TemporaryDirectory(prefix=".hypercube-", dir=path.parent) as folder:
        yield Path(folder, "draft" + path.suffix)


def publish(draft: Path, path: Path) -> None:
    """Put a finished draft in place in one step, once it is safely on disk."""
    with draft.open("rb+") as file:
        os.fsync(file.fileno())
    draft.replace(path)
