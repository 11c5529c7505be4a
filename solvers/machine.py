"""The cores and memory of this computer."""

import ctypes
import os
import re
import sys
from contextlib import suppress
from pathlib import Path

from midship.errors import InputError

MEMORY_VARIABLE = "MIDSHIP_MEMORY_GB"

_ASSUMED_BYTES = 8 * 2**30
_MEMINFO = Path("/proc/meminfo")
_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def jobs_that_fit(bytes_each: float) -> int:
    """The number of jobs to run: one for each core, as far as the free memory goes, and at least one."""
    return max(1, min(cores(), int(free_memory() // max(bytes_each, 1))))


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def free_memory() -> int:
    """The free memory, in bytes. Where the system does not tell, half of all its memory."""
    found = _memory()
    return found[0] if found else _ASSUMED_BYTES // 2


def memory_to_be_had() -> float | None:
    """The most that a job could get, in bytes, with swapping; None where the system does not tell."""
    if stated := os.environ.get(MEMORY_VARIABLE):
        with suppress(ValueError):
            if (gigabytes := float(stated.replace(",", "."))) > 0:
                return 1e9 * gigabytes
        raise InputError(f'{MEMORY_VARIABLE} is "{stated}". It must be a number of gigabytes, such as 16.')
    found = _memory()
    return found[1] if found else None


def _memory() -> tuple[int, int] | None:
    """What is free, and the most that can be had."""
    if sys.platform == "win32":
        status = (ctypes.c_uint64 * 8)(64)  # MEMORYSTATUSEX, which starts with its own size
        return (status[2], max(status[2], status[4])) if ctypes.windll.kernel32.GlobalMemoryStatusEx(status) else None
    found = None
    with suppress(ValueError, OSError):  # macOS makes room by compressing and swapping, so all of it counts
        if (whole := os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")) > 0:
            found = whole // 2, whole
    with suppress(OSError, KeyError):
        stated = {name: 1024 * int(size) for name, size in re.findall(rb"(\w+):\s*(\d+) kB", _MEMINFO.read_bytes())}
        found = stated[b"MemAvailable"], stated[b"MemAvailable"] + stated.get(b"SwapFree", 0)
    for name in _CONTAINER_LIMITS:
        with suppress(OSError, ValueError):
            limit = int(Path(name).read_bytes())
            found = found and (min(found[0], limit), min(found[1], limit))
    return found
