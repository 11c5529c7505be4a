"""`midship cache`."""

from __future__ import annotations

import argparse
import json

from midship.commands import PASSED, Commands
from midship.store.folder import GB, clear, entries, size_limit, store_folder


def add(commands: Commands) -> None:
    cache = commands.add_parser(
        "cache",
        help="show or clear the work that is stored between runs",
        epilog="MIDSHIP_CACHE moves the folder, and MIDSHIP_CACHE_GB sets its greatest size.",
    )
    cache.add_argument("--clear", action="store_true", help="remove all stored work")
    cache.add_argument("--json", action="store_true", help="print one JSON object")
    cache.set_defaults(run=_cache)


def _cache(options: argparse.Namespace) -> int:
    folder, limit = store_folder(), size_limit()
    if options.clear:
        clear(folder)
    found = entries(folder)
    size = sum(entry.size for entry in found)
    if options.json:
        print(json.dumps({"folder": str(folder), "entries": len(found), "bytes": size, "limit_bytes": limit}))
        return PASSED
    print(f"{folder}: {size / GB:.2f} of at most {limit / GB:g} GB")
    for kind in sorted({entry.kind for entry in found}):
        sizes = [entry.size for entry in found if entry.kind == kind]
        print(f"  {kind:<12}{len(sizes):>5}{sum(sizes) / 1e6:>8.0f} MB")
    return PASSED
