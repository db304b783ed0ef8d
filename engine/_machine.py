"""What this computer has to spare."""

import ctypes
import os
import sys
from pathlib import Path

from .._language import tr
from ._errors import TooLargeError

_ASSUMED_BYTES = 4 << 30


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def free_memory() -> float:
    """Bytes that can be allocated without swapping or being killed."""
    if sys.platform == "win32":
        status = (ctypes.c_uint64 * 8)(64)  # MEMORYSTATUSEX: its length first, free RAM third
        known = ctypes.windll.kernel32.GlobalMemoryStatusEx(status)
        return float(status[2] if known else _ASSUMED_BYTES)
    try:
        return min(_linux_limits())
    except (OSError, KeyError, ValueError):
        pass
    try:  # macOS publishes only the total.
        return os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2
    except (OSError, ValueError):
        return _ASSUMED_BYTES


def require_memory(needed: float, what: str, way_out: str, limit: float | None = None) -> None:
    """Refuse work before it allocates more than is free, or than ``limit`` bytes."""
    if limit is None and needed < 64e6:
        return
    free = 0.9 * free_memory() if limit is None else limit
    if needed > free:
        raise TooLargeError(
            tr(
                "{what} needs about {needed:,.3g} GB of memory, but {free:,.3g} GB can be used. "
                "{way_out}",
                what=what,
                needed=needed / 1000000000.0,
                free=free / 1000000000.0,
                way_out=way_out,
            )
        )


def _kilobytes(path: str, key: str) -> float:
    rows = dict(line.split(":", 1) for line in Path(path).read_text().splitlines())
    return 1024.0 * int(rows[key].split()[0])


def _linux_limits() -> list[float]:
    import resource

    limits = [_kilobytes("/proc/meminfo", "MemAvailable")]
    address_space = resource.getrlimit(resource.RLIMIT_AS)[0]
    if address_space != resource.RLIM_INFINITY:
        limits.append(address_space - _kilobytes("/proc/self/status", "VmSize"))
    for name in ("memory.max", "memory/memory.limit_in_bytes"):  # a container's cap
        cap = Path("/sys/fs/cgroup", name)
        if cap.exists() and cap.read_text().strip().isdigit():
            limits.append(int(cap.read_text()) - _kilobytes("/proc/self/status", "VmRSS"))
    return limits
