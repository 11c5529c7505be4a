"""Which processes work inside a folder."""

import time
from contextlib import suppress
from pathlib import Path


def working_in(folder):
    """Their names."""
    names = []
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if str((process / "cwd").readlink()).startswith(str(folder)):
                names.append((process / "comm").read_text().strip())
    return names


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)


def solving_in(folder):
    return any(name.startswith("ccx") for name in working_in(folder))
