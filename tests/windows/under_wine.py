"""Assesses the small bulk carrier and tanker with Windows Python under Wine, and compares the results with Linux's.

    ./run python tests/windows/under_wine.py FOLDER [SHIP...]

It needs Wine and micromamba, and keeps all that it downloads and makes in FOLDER. The Windows side has the Python,
NumPy and SciPy of FreeCAD 1.0's bundle, whose default integer has 32 bits. Both sides use Linux's gmsh and ccx, so any
difference is Python's. The exit code is 1 if the results differ.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from midship.solvers.programs import THREAD_VARIABLES, find_program

ROOT = Path(__file__).resolve().parents[2]
PYTHON = "3.11"
WHEELS = ("numpy==1.26.*", "scipy==1.13.*", "PyYAML", "cvxopt", "openpyxl")
# Every part runs. The small ship's local models do not pass their cross-check on any system.
SHIPS = {"small": ("--hold", "3", "--no-cross-check"), "short_tanks": ()}
IN_FATIGUE_SCOPE = ("length: 95,", "length: 150, holds_start: 50,")  # CSR-BC Ch 8 applies from 150 m
TOLERANCE = 1e-6  # of a utilisation, or of 1 if that is more


def on_drive_z(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


def windows_python(folder: Path) -> Path:
    """Installs it, unless an earlier run has."""
    prefix, installed = folder / "python", folder / "python" / "installed"
    if not installed.exists():
        create = ["micromamba", "create", "-y", "-q", "-r", folder / "mamba", "-p", prefix, "--platform", "win-64"]
        subprocess.run([*create, "-c", "conda-forge", "--no-pyc", f"python={PYTHON}"], check=True)
        install = [sys.executable, "-m", "pip", "install", "-q", "--target", prefix / "Lib" / "site-packages"]
        platform = ["--platform", "win_amd64", "--python-version", PYTHON, "--only-binary", ":all:", "--no-compile"]
        subprocess.run([*install, *platform, *WHEELS], check=True)
        installed.touch()
    return prefix / "python.exe"


@contextmanager
def wine(folder: Path) -> Iterator[tuple[list[str], dict[str, str]]]:
    """The command and the environment of a Windows Python that can import Midship and start gmsh and ccx."""
    python, requests = windows_python(folder), folder / "requests"
    shutil.rmtree(requests, ignore_errors=True)
    requests.mkdir()
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("MIDSHIP_", "PYTHON"))}
    environment |= {"WINEPREFIX": str(folder / "wine"), "WINEDEBUG": "-all", "WINEDLLOVERRIDES": "mscoree,mshtml="}
    environment |= {"WINEPATH": on_drive_z(python.parent / "Library" / "bin"), "PYTHONPATH": on_drive_z(ROOT)}
    environment |= {"LC_ALL": "C.UTF-8", "PYTHONPYCACHEPREFIX": on_drive_z(folder / "compiled")}
    bridge = " ".join(f'"{on_drive_z(path)}"' for path in (python, Path(__file__).with_name("bridge.py"), requests))
    for name in ("gmsh", "ccx"):
        (folder / f"{name}.bat").write_text(f"@{bridge} {name} %*\r\n@exit /b %errorlevel%\r\n", encoding="utf-8")
        environment[f"MIDSHIP_{name.upper()}"] = on_drive_z(folder / f"{name}.bat")
    subprocess.run(["wine", "winecfg", "-v", "win10"], env=environment, check=True)
    ended = threading.Event()
    threading.Thread(target=serve, args=(requests, ended), daemon=True).start()
    try:
        yield ["wine", str(python)], environment
    finally:
        ended.set()


def serve(requests: Path, ended: threading.Event) -> None:
    while not ended.wait(0.05):
        for asked in requests.glob("*.asked"):
            threading.Thread(target=answer, args=(asked.rename(asked.with_suffix(".taken")),), daemon=True).start()


def answer(taken: Path) -> None:
    request = json.loads(taken.read_text(encoding="utf-8"))
    name, *arguments = request["command"]
    with taken.with_suffix(".output").open("wb") as output:
        code = subprocess.call(
            [find_program(name), *arguments],
            cwd=request["folder"],
            env=os.environ | dict.fromkeys(THREAD_VARIABLES, "1") | {"GMSH_HOME": "."},
            stdout=output,
            stderr=subprocess.STDOUT,
        )
    taken.write_text(str(code), encoding="ascii")
    taken.rename(taken.with_suffix(".code"))


def assessed(python: list[str], environment: dict[str, str], ship: str, out: str, options: tuple[str, ...]) -> dict:
    started = time.monotonic()
    command = [*python, "-m", "midship", "assess", ship, "--out", out, "--no-cache", "--json", *options]
    done = subprocess.run(command, env=environment, stdin=subprocess.DEVNULL, capture_output=True)
    if done.returncode not in (0, 1) or not done.stdout:
        sys.exit(f"{out}: exit code {done.returncode}\n{done.stderr.decode(errors='replace')}")
    results = json.loads(done.stdout)
    print(f"{out}: {results['verdict']}, {len(results['checks'])} checks, {time.monotonic() - started:.0f} s")
    return results


def worst(results: dict) -> dict[tuple[str, str, str], float]:
    """The highest utilisation of each member and kind in each model. Which of two equal places has it may differ."""
    rising = sorted(results["checks"], key=lambda check: check["utilisation"])
    return {(check["model"], check["member"], check["kind"]): check["utilisation"] for check in rising}


def agree(linux: dict, windows: dict) -> bool:
    here, there = worst(linux), worst(windows)
    gaps = {key: abs(here[key] - there[key]) / max(here[key], 1) for key in here.keys() & there.keys()}
    unlike = sorted((here.keys() ^ there.keys()) | {key for key, gap in gaps.items() if gap > TOLERANCE})
    print(f"  {len(gaps)} utilisations compared; the largest difference is {max(gaps.values()):.1e}")
    for key in unlike:
        print(f"  {', '.join(key)}: {here.get(key)} on Linux, {there.get(key)} on Windows")
    return not unlike and all(linux[key] == windows[key] for key in ("verdict", "not_run"))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=lambda text: Path(text).resolve())
    parser.add_argument("ships", nargs="*", default=list(SHIPS), help=f"of {', '.join(SHIPS)} (default: both)")
    options = parser.parse_args()
    if missing := [name for name in ("wine", "micromamba") if not shutil.which(name)]:
        sys.exit(f"Install {' and '.join(missing)} first.")
    options.folder.mkdir(parents=True, exist_ok=True)
    agreeing = []
    with wine(options.folder) as (python, environment):
        for name in options.ships:
            ship, out = options.folder / f"{name}.yaml", options.folder / f"résults of {name}"
            text = (ROOT / "tests" / "ships" / ship.name).read_text(encoding="utf-8")
            ship.write_text(text.replace(*IN_FATIGUE_SCOPE), encoding="utf-8")
            windows = assessed(python, environment, on_drive_z(ship), on_drive_z(out / "windows"), SHIPS[name])
            linux = assessed([sys.executable], dict(os.environ), str(ship), str(out / "linux"), SHIPS[name])
            agreeing.append(agree(linux, windows))
    return 0 if all(agreeing) else 1


if __name__ == "__main__":
    sys.exit(main())
