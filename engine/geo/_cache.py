"""Prepared networks on disk, named by the content that they were made from."""

import contextlib
import hashlib
import zipfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import numpy as np

from ..._files import draft_of, publish
from ..._language import tr
from .._notes import Notes
from ._network import Network

#: Raise this when a change to the readers would prepare the same roads differently.
_RECIPE = 1
_KEPT = 20


def file_chunks(path: Path) -> Iterator[bytes]:
    with path.open("rb") as file:
        yield from iter(lambda: file.read(1 << 20), b"")


def cached(
    folder: Path | None, content: Iterable[bytes], prepare: Callable[[], Network], notes: Notes
) -> Network:
    """``content`` is everything that the network depends on."""
    if folder is None:
        return prepare()
    digest = hashlib.sha256(str(_RECIPE).encode())
    for chunk in content:
        digest.update(len(chunk).to_bytes(8, "little") + chunk)
    path = folder / f"network-{digest.hexdigest()[:32]}.npz"
    # A missing or damaged entry is made again. The zip's checksums catch the damage.
    faults = OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile
    with contextlib.suppress(*faults), path.open("rb") as file:
        network = Network.from_arrays(np.load(file, allow_pickle=False))
        path.touch()
        return network

    network = prepare()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with draft_of(path) as draft:
            np.savez(draft, **network.arrays())
            publish(draft, path)
        for old in sorted(folder.glob("network-*.npz"), key=lambda p: -p.stat().st_mtime)[_KEPT:]:
            old.unlink()
    except OSError as error:
        notes.info(tr("The prepared roads could not be kept for next time: {error}", error=error))
    return network
