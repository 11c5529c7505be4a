"""The folder of each variant, named after its content, from which a later run knows what is finished."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from midship.api import Options
from midship.output import RESULTS
from midship.output.ownership import is_users, keeping_folder, record_of, recorded, tell_of_kept
from midship.store.keys import digest, file_digest
from midship.sweep.task import LOG, RETURNED, Outcome, write_files
from midship.sweep.variants import Variant

_SEAL, _RECORD = "finished.json", ".midship-sweep.json"


@dataclass(frozen=True)
class Finding:
    """What the table says of a variant."""

    verdict: str  # pass, fail, bad input, no verdict or not finished
    message: str = ""
    steel: float | None = None  # t/m
    worst: dict[str, Any] | None = None  # the check, as in results.json
    failing: int | None = None
    not_run: tuple[str, ...] = ()


@dataclass(frozen=True)
class Ledger:
    out: Path
    options: Options

    def folder(self, variant: Variant) -> str:
        """The variant's folder, relative to `out`."""
        return f"variants/{self._key(variant)[:12]}"

    def finished(self, variant: Variant, software: Collection[str | None]) -> Finding | None:
        """The finding of an earlier run, if that had one of these digests of software and its files are unchanged."""
        with suppress(OSError, ValueError, RecursionError):
            seal = json.loads((self.out / self.folder(variant) / _SEAL).read_bytes())
            if any(version and seal == self._seal(variant, version) for version in software):
                return self._finding(variant)
        return None

    def begin(self, variant: Variant) -> None:
        replace_files(variant.files, self.out / self.folder(variant), removed=(_SEAL, LOG, *RETURNED))

    def record(self, variant: Variant, outcome: Outcome) -> Finding:
        folder = self.out / self.folder(variant)
        replace_files({name: outcome.files[name] for name in (LOG, *RETURNED) if name in outcome.files}, folder)
        if outcome.status != "assessed":
            return Finding(outcome.status, outcome.message)
        replace_files({_SEAL: json.dumps(self._seal(variant, outcome.software)).encode()}, folder)
        return self._finding(variant)

    def _key(self, variant: Variant) -> str:
        return digest(variant.content, self.options)

    def _seal(self, variant: Variant, software: str | None) -> dict[str, Any]:
        folder = self.out / self.folder(variant)
        files = {name: file_digest(folder / name) for name in (*variant.files, *RETURNED)}
        return {"input": self._key(variant), "software": software, "files": files}

    def _finding(self, variant: Variant) -> Finding:
        results = json.loads((self.out / self.folder(variant) / RESULTS).read_bytes())
        checks = results["checks"]
        return Finding(
            results["verdict"],
            steel=results["steel_t_per_m"],
            worst=max(checks, key=lambda check: check["utilisation"]),
            failing=sum(check["utilisation"] > 1 for check in checks),
            not_run=tuple(dict.fromkeys(omission["kind"] for omission in results["not_run"])),
        )


def replace_files(files: Mapping[str, bytes], folder: Path, removed: Collection[str] = ()) -> None:
    """Write some of a sweep's files and remove others. Whatever of the user's has one of their names is kept."""
    new = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    own = recorded(folder / _RECORD) or _sealed(folder)
    if users := [name for name in (*removed, *new) if is_users(folder / name, own.get(name), new.get(name))]:
        kept = keeping_folder(folder)
        for name in users:
            (kept / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).replace(kept / name)
        tell_of_kept(users, kept)
    for name in removed:
        (folder / name).unlink(missing_ok=True)
    write_files({**files, _RECORD: record_of(own | new)}, folder)


def _sealed(folder: Path) -> dict[str, str | None]:
    """Version 0.1.0 left no record, but the seal of a finished variant has its files' digests."""
    files = recorded(folder / _SEAL)
    return files | {_SEAL: file_digest(folder / _SEAL)} if files else {}
