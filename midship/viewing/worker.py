"""The child process of `midship.viewing.background`. It reads a request from a folder and leaves its answer there."""

from __future__ import annotations

import json
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from midship.errors import InputError, MidshipError, memory_message

REQUEST, SHIP, SAVED, EVENTS, LOG, OUT = "request.json", "ship.yaml", "saved.npz", "events.jsonl", "worker.log", "out"
KEPT_FILES = ("report.html", "checks.csv", "results.json")
AMENDMENTS = "amendments.json"  # kept with the results of sizing, as is the new SHIP
_BEFORE_SAVING = 0.97  # share of the time
_SWEEP = "import shutil, sys, time; time.sleep(1); shutil.rmtree(sys.argv[1], ignore_errors=True)"

Progress = Callable[[str, float], None]


def main(folder: Path) -> int:
    if sys.platform != "win32" and os.getpgrp() == os.getpid():
        threading.Thread(target=_end_with_parent, args=(folder,), daemon=True).start()
    request = json.loads((folder / REQUEST).read_text(encoding="utf-8"))
    with (folder / EVENTS).open("a", encoding="utf-8") as events:

        def tell(**event: object) -> None:
            print(json.dumps(event), file=events, flush=True)

        tell(begun=True)
        try:
            work = {"assess": _assess, "mesh": _mesh, "strengthen": _strengthen}[request["task"]]
            with memory_message():
                work(folder, request, lambda stage, fraction: tell(stage=stage, fraction=fraction))
        except MidshipError as error:
            tell(error=str(error), bad_input=isinstance(error, InputError))
            return 1
        except ModuleNotFoundError as error:
            remedy = "Install NumPy, SciPy and PyYAML for it, or name another Python in the preferences."
            tell(error=f"{sys.executable} lacks the module {error.name}. {remedy}", bad_input=False)
            return 1
    return 0


def _end_with_parent(folder: Path) -> None:
    """The parent holds standard input open for as long as it lives, however it ends."""
    os.read(0, 1)
    # The run writes to its folder until it is dead, so a process outside its group removes that afterwards.
    command = [sys.executable, "-c", _SWEEP, str(folder)]
    try:
        subprocess.Popen(command, cwd=folder.anchor, start_new_session=True)
    finally:
        os.killpg(0, signal.SIGKILL)


def _short_of_saving(progress: Progress) -> Progress:
    return lambda stage, fraction: progress(stage if fraction < 1 else "Saving the results", _BEFORE_SAVING * fraction)


# The imports below are late so that a missing package becomes a message.
def _assess(folder: Path, request: dict[str, Any], progress: Progress) -> None:
    from midship.api import assess
    from midship.output.reuse import recorded_warnings
    from midship.viewing.saving import save_assessment

    out = Path(request["out"] or folder / OUT)
    options = {name: request[name] for name in ("only", "hold", "full_breadth")}
    with recorded_warnings() as warnings:
        assessment = assess(folder / SHIP, out, **options, progress=_short_of_saving(progress))
    files = {name: (out / name).read_bytes() for name in KEPT_FILES}
    save_assessment(assessment, request["fingerprint"], files, folder / SAVED, warnings)


def _strengthen(folder: Path, request: dict[str, Any], progress: Progress) -> None:
    """The saved run is the confirming assessment, so it has the fingerprint of the new ship."""
    from midship.output.reuse import recorded_warnings
    from midship.ship.writer import ship_text
    from midship.sizing import size
    from midship.viewing.saved import fingerprint
    from midship.viewing.saving import save_assessment

    out, tell = folder / OUT, _short_of_saving(progress)
    with recorded_warnings() as warnings:
        sizing = size(folder / SHIP, only=request["only"], hold=request["hold"], report=out, progress=tell)
    text = ship_text(sizing.ship)
    files = {name: (out / name).read_bytes() for name in KEPT_FILES}
    files |= {SHIP: text.encode(), AMENDMENTS: json.dumps(sizing.amendments.summary()).encode()}
    save_assessment(sizing.assessment, fingerprint(text + request["linked"]), files, folder / SAVED, warnings)


def _mesh(folder: Path, request: dict[str, Any], progress: Progress) -> None:
    from midship.design import load_ship, prepare
    from midship.rules.lr_sda_2004.holds.model import layouts_of
    from midship.rules.lr_sda_2004.holds.scope import middle_holds
    from midship.structure.bulk_carrier.hold_model import mesh_holds
    from midship.structure.quality import check_mesh
    from midship.viewing.saving import save_meshes

    design, meshes = prepare(load_ship(folder / SHIP)), []
    holds = middle_holds(design.ship, request["hold"])
    for index, hold in enumerate(holds):
        progress(f"Meshing hold {hold}", index / len(holds))
        layouts = layouts_of(design, hold, request["full_breadth"])
        mesh = mesh_holds(layouts, folder / OUT / f"hold-{hold}")
        meshes.append((layouts[0], mesh, check_mesh(mesh)))
    save_meshes(meshes, request["fingerprint"], folder / SAVED)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
