"""Every check of the two small test ships, as text. After a change of results that is meant, rewrite it:

    MIDSHIP_REWRITE_SNAPSHOT=1 ./run test tests/snapshot

The figures are Midship's own. They show that a result has moved, and not that it is right.
"""

import json
import math
import re
import subprocess
from collections import Counter, defaultdict
from pathlib import Path
from typing import NamedTuple

import midship
from midship.solvers.programs import find_program

HERE = Path(__file__).parent
HOLDS = {"small": 3, "short_tanks": None}  # the hold that each ship is assessed for
IN_FATIGUE_SCOPE = ("length: 95,", "length: 150, holds_start: 50,")  # CSR-BC Ch 8 applies from 150 m
TOLERANCE = 1e-5
# Another processor's rounding moves these by up to 5e-5, and all others by less than 1e-8. The buckling series is
# solved in single precision. To see it, run with OPENBLAS_CORETYPE=Nehalem and NumPy's AVX features switched off.
SENSITIVE = {("buckling", "limit"): 2e-4, ("fatigue-hot-spot", "value"): 2e-4}
NIL = 1e-9  # of the limit: a smaller value is rounding error
PLACE_TOLERANCE = 0.0015  # m; places are rounded to 1 mm
MOST_TIES = 0.1  # of the checks of one kind, and two in any case
SEPARATOR = " | "


class Row(NamedTuple):
    kind: str
    member: str
    model: str
    case: str
    quantity: str
    value: float
    limit: float
    place: tuple[float, ...]  # x, |y|, z, so that mirror images are one place

    @property
    def subject(self) -> tuple[str, ...]:
        return self.kind, self.member, self.model, self.quantity

    def __str__(self) -> str:
        place = " ".join(f"{coordinate:.3f}" for coordinate in self.place)
        return SEPARATOR.join([*self[:5], f"{self.value:.7g}", f"{self.limit:.7g}", place])

    def same_figures(self, other: "Row") -> bool:
        return all(
            math.isclose(
                getattr(self, figure),
                getattr(other, figure),
                rel_tol=SENSITIVE.get((self.kind, figure), TOLERANCE),
                abs_tol=NIL * abs(self.limit),
            )
            for figure in ("value", "limit")
        )

    def same_case_and_place(self, other: "Row") -> bool:
        gap = max(abs(here - there) for here, there in zip(self.place, other.place, strict=True))
        return self.case == other.case and gap < PLACE_TOLERANCE

    def same(self, other: "Row") -> bool:
        return self.same_figures(other) and self.same_case_and_place(other)


def assess(name: str, folder: Path) -> dict:
    """The results.json of every part."""
    text = (HERE.parent / "ships" / f"{name}.yaml").read_text(encoding="utf-8")
    (ship := folder / "ship.yaml").write_text(text.replace(*IN_FATIGUE_SCOPE), encoding="utf-8")
    midship.assess(ship, folder / "out", hold=HOLDS[name], cross_check=False, cache=False)
    return json.loads((folder / "out" / "results.json").read_text(encoding="utf-8"))


def programs() -> str:
    """The versions of gmsh and CalculiX."""
    versions = []
    for name, flag in (("gmsh", "--version"), ("ccx", "-v")):
        answer = subprocess.run([find_program(name), flag], capture_output=True, text=True, timeout=60)
        version = re.search(r"\d+(\.\d+)+", answer.stdout + answer.stderr)
        assert version, f"{name} gave no version: {answer}"
        versions.append(f"{name} {version[0]}")
    return ", ".join(versions)


def rows_of(results: dict) -> list[Row]:
    rows = []
    for check in results["checks"]:
        x, y, z = check["location_m"]
        rows.append(Row(*(check[key] for key in Row._fields[:-1]), (x + 0.0, abs(y), z + 0.0)))
    return rows


def read(path: Path) -> tuple[str, list[Row]]:
    """The programs that a snapshot was made with, and its checks."""
    made_with, _, *lines = path.read_text(encoding="utf-8").splitlines()
    rows = []
    for line in lines:
        *names, value, limit, place = line.split(SEPARATOR)
        rows.append(Row(*names, float(value), float(limit), tuple(map(float, place.split()))))
    return made_with, rows


def write(path: Path, made_with: str, rows: list[Row]) -> None:
    """Keeps the lines that still hold, so that rounding does not show in the diff."""
    kept, _, new = pair_off(read(path)[1] if path.exists() else [], rows, Row.same)
    lines = sorted(str(row) for row in (*(old for old, _ in kept), *new))
    path.write_text("\n".join([made_with, SEPARATOR.join(Row._fields), *lines, ""]), encoding="utf-8", newline="\n")


def pair_off(before: list[Row], after: list[Row], alike) -> tuple[list[tuple[Row, Row]], list[Row], list[Row]]:
    """The pairs of checks that have one subject and are alike, and the rest of each list."""
    waiting = defaultdict(list)
    for row in after:
        waiting[row.subject].append(row)
    pairs, unpaired = [], []
    for old in before:
        if new := next((row for row in waiting[old.subject] if alike(old, row)), None):
            waiting[old.subject].remove(new)
            pairs.append((old, new))
        else:
            unpaired.append(old)
    return pairs, unpaired, [row for rows in waiting.values() for row in rows]


def differences(before: list[Row], after: list[Row]) -> list[str]:
    """What has moved, with the greatest change of utilisation first.

    Rounding decides which of two equal places or cases governs, so the same figures elsewhere are a tie. Ties are few:
    if many checks of a kind have changed place, the places themselves are wrong.
    """
    _, gone, added = pair_off(before, after, Row.same)
    ties, gone, added = pair_off(gone, added, Row.same_figures)
    changed, gone, added = pair_off(gone, added, Row.same_case_and_place)
    changed_elsewhere, gone, added = pair_off(gone, added, lambda old, new: True)

    checks, tied = Counter(row.kind for row in before), Counter(old.kind for old, _ in ties)
    displaced = [(old, new) for old, new in ties if tied[old.kind] > max(2, MOST_TIES * checks[old.kind])]
    moved = [(new.value / new.limit - old.value / old.limit, old, new) for old, new in (*changed, *changed_elsewhere)]
    moved.sort(key=lambda move: -abs(move[0]))
    return [
        *(f"utilisation {change:+.2g}\n  was {old}\n  now {new}" for change, old, new in moved),
        *(f"gone {row}" for row in gone),
        *(f"new {row}" for row in added),
        *(f"case or place\n  was {old}\n  now {new}" for old, new in displaced),
    ]
