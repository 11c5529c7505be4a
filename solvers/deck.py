"""CalculiX input decks. Nodes and elements are numbered from 1, shells before rods."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from midship.arrays import Bools, Floats, Ints
from midship.solvers.knots import knuckle_normals
from midship.solvers.locking import shear_shares
from midship.solvers.model import ShellModel
from midship.solvers.stress import rod_stiffness

# ccx silently drops what follows the 20th character of a number. This is 20 with a sign and a three-digit exponent.
_REAL = "%.12e"
_TITLE_BYTES = 120


def write_deck(
    path: Path, model: ShellModel, fixed: Bools, forces: Floats, settlements: Floats, title: str, *, frd: bool = True
) -> None:
    """The deck of one static run, which prints mid-surface displacements and nodal forces to the .dat file.

    `fixed`, `forces` and `settlements` are (nodes, 3). With `frd`, the run also gives results to look at.
    """
    held_node, held_direction = np.argwhere(fixed).T + 1
    loaded_node, loaded_direction = np.argwhere(forces).T + 1
    parts = [
        _comment(title),
        _table("*NODE,NSET=NALL", f"%d,{_REAL},{_REAL},{_REAL}", np.arange(len(model.nodes)) + 1, model.nodes),
        *_shells(model),
        *_rods(model),
        _table("*BOUNDARY", "%d,4,4\n%d,6,6", model.on_mirror + 1, model.on_mirror + 1),
        "*STEP\n*STATIC\n",
        _table("*BOUNDARY", f"%d,%d,%d,{_REAL}", held_node, held_direction, held_direction, settlements[fixed]),
        _table("*CLOAD", f"%d,%d,{_REAL}", loaded_node, loaded_direction, forces[forces != 0]),
        "*NODE PRINT,NSET=NALL\nU,RF\n",
        "*NODE FILE\nU\n*EL FILE\nS\n" if frd else "",
        "*END STEP\n",
    ]
    path.write_bytes("".join(parts).encode("utf-8"))


def write_solids_deck(path: Path, corners: Floats, young: float, poisson: float, shares: Floats) -> None:
    """A deck that stores the stiffness of separate bricks (solids, 8, 3) or wedges (solids, 6, 3).

    Each has its share of the material's stiffness in shear across the plane of x and y.
    """
    count, size, _ = corners.shape
    numbers = np.arange(count * size).reshape(count, size) + 1
    parts = [_table("*NODE", f"%d,{_REAL},{_REAL},{_REAL}", numbers.ravel(), corners.reshape(-1, 3))]
    for number, (share, members) in enumerate(_groups(shares), 1):
        keyword = f"*ELEMENT,TYPE={'C3D8I' if size == 8 else 'C3D6'},ELSET=SOLID{number}"
        parts += [
            _table(keyword, "%d" + ",%d" * size, members + 1, numbers[members]),
            _soft_in_shear(f"STEEL{number}", young, poisson, share),
            "*DENSITY\n7.85e-9\n",  # Matrix storage insists on one; no result depends on it.
            f"*SOLID SECTION,ELSET=SOLID{number},MATERIAL=STEEL{number}\n",
        ]
    path.write_bytes("".join([*parts, "*STEP\n*FREQUENCY,SOLVER=MATRIXSTORAGE\n*END STEP\n"]).encode("ascii"))


def _comment(text: str) -> str:
    """One short line: ccx would read whatever follows a line break, or overflows its buffer, as input."""
    printable = "".join(character if character.isprintable() else " " for character in text)
    return f"** {printable.encode('utf-8')[:_TITLE_BYTES].decode('utf-8', errors='ignore')}\n"


def _shells(model: ShellModel) -> Iterator[str]:
    triangle, number = model.is_triangle, 0
    for kind, (share, alike) in enumerate(_groups(shear_shares(model)), 1):
        material = f"STEEL{kind}"
        if model.unlocked:
            yield _soft_in_shear(material, model.young, model.poisson, share)
        else:
            yield f"*MATERIAL,NAME={material}\n*ELASTIC\n{_REAL % model.young},{_REAL % model.poisson}\n"
        for thickness, among in _groups(model.thickness[alike]):
            number, members = number + 1, alike[among]
            for corners, chosen in ((4, members[~triangle[members]]), (3, members[triangle[members]])):
                keyword = f"*ELEMENT,TYPE=S{corners},ELSET=PLATE{number}"
                yield _table(keyword, "%d" + ",%d" * corners, chosen + 1, model.shells[chosen, :corners] + 1)
            yield f"*SHELL SECTION,ELSET=PLATE{number},MATERIAL={material}\n{_REAL % thickness}\n"
    shell, node, normal = knuckle_normals(model)
    yield _table("*NORMAL", f"%d,%d,{_REAL},{_REAL},{_REAL}", shell + 1, node + 1, normal)


def _soft_in_shear(name: str, young: float, poisson: float, share: float) -> str:
    """Steel with a share of its stiffness in shear across its first two axes, which in a shell lie in the plate."""
    shear = young / (2 + 2 * poisson)
    constants = ",".join(f"{constant:.7e}" for constant in (*[young] * 3, *[poisson] * 3, shear, share * shear))
    elastic = f"*ELASTIC,TYPE=ENGINEERING CONSTANTS\n{constants}\n{share * shear:.7e}\n"
    return f"*MATERIAL,NAME={name}\n{elastic}"


def _rods(model: ShellModel) -> Iterator[str]:
    for number, (stiffness, members) in enumerate(_groups(rod_stiffness(model)), 1):
        keyword = f"*ELEMENT,TYPE=SPRINGA,ELSET=ROD{number}"
        yield _table(keyword, "%d,%d,%d", len(model.shells) + members + 1, model.rods[members] + 1)
        yield f"*SPRING,ELSET=ROD{number}\n\n{_REAL % stiffness}\n"


def _groups(values: Floats) -> Iterator[tuple[float, Ints]]:
    """Each distinct positive value with the indices that have it. Differences of round-off do not count."""
    key = np.log(values).round(9)
    order = np.argsort(key, kind="stable")
    for members in np.split(order, np.flatnonzero(np.diff(key[order])) + 1):
        if len(members):
            yield float(values[members[0]]), members


def _table(keyword: str, row_format: str, *columns: Floats | Ints) -> str:
    rows = np.column_stack(columns)
    if not len(rows):
        return ""
    return f"{keyword}\n" + (f"{row_format}\n" * len(rows)) % tuple(rows.ravel().tolist())
