"""K_gh of CSR-BC Ch 8 Sec 5 against a plane-stress CalculiX model of the corner, meshed by gmsh.

x runs forward from the middle of the cross deck, and y outboard from the hatch side. The sizes are the Panamax's.
"""

import meshio
import numpy as np
import pytest

from midship.rules.csr_bc_2006.hatch_corners.formulae import corner_concentration, modelled_concentration
from midship.solvers.programs import Job, find_program

CROSS_DECK, STRIP, HATCH_LENGTH, HATCH_BREADTH = 7.65, 8.63, 17.85, 15.0
YOUNG, THICKNESS = 206_000.0, 0.01


def mesh_corner(folder, radii, edge, centre, outer, size, loaded_side):
    """A quarter of the deck from y = `centre`. `edge` is the x of the hatch end, and `outer` the plate's far corner."""
    (along, across), (end, side) = radii, outer
    arc = [(edge, -across), (edge + along, 0)]
    points = list(dict.fromkeys([(0, centre), (edge, centre), *arc, (end, 0), (end, side), (0, side)]))
    count, start = len(points), points.index(arc[0]) + 1
    script = [f"Point({n}) = {{{x}, {y}, 0, {size if (x, y) in arc else 1.5}}};" for n, (x, y) in enumerate(points, 1)]
    script += [f"Line({n}) = {{{n}, {n % count + 1}}};" for n in range(1, count + 1) if n != start]
    script += [
        f"Point(9) = {{{edge + along}, {-across}, 0, 1}};",
        f"Ellipse({start}) = {{{start}, 9, {start + (along < across)}, {start + 1}}};",
        f"Curve Loop(1) = {{1:{count}}}; Plane Surface(1) = {{1}}; Mesh.ElementOrder = 2; Mesh.MshFileVersion = 2.2;",
        f"Physical Surface(9) = {{1}}; Physical Curve(3) = {{{start}}};",
        f"Physical Curve(1) = {{{count - 1 if loaded_side else 1}}};\n",
    ]
    (folder / "corner.geo").write_text("\n".join(script))
    with Job([str(find_program("gmsh")), "-2", "corner.geo", "-o", "corner.msh"], folder, folder / "gmsh.log") as job:
        job.wait()
    mesh = meshio.read(folder / "corner.msh", "gmsh")
    lines, curve = mesh.cells_dict["line3"], mesh.cell_data_dict["gmsh:physical"]["line3"]
    return mesh.points[:, :2], mesh.cells_dict["triangle6"], lines[curve == 1], lines[curve == 3]


def peak_on_corner(folder, mesh, held, direction, traction):
    """The largest stress along the corner's free edge, under a `traction(x)` on the loaded edge."""
    nodes, triangles, loaded, corner = mesh
    lengths, forces = np.abs(nodes[loaded[:, 1], 0] - nodes[loaded[:, 0], 0]), np.zeros(len(nodes))
    np.add.at(forces, loaded, THICKNESS * lengths[:, None] * (1, 1, 4) / 6 * traction(nodes[loaded, 0]))
    deck = [
        *("*NODE, NSET=NALL", *(f"{n}, {x:.9f}, {y:.9f}" for n, (x, y) in enumerate(nodes, 1))),
        *(
            "*ELEMENT, TYPE=CPS6, ELSET=DECK",
            *(", ".join(map(str, (n, *row))) for n, row in enumerate(triangles + 1, 1)),
        ),
        f"*MATERIAL, NAME=STEEL\n*ELASTIC\n{YOUNG}, 0.3\n*SOLID SECTION, ELSET=DECK, MATERIAL=STEEL\n{THICKNESS}",
        *("*BOUNDARY", *(f"{node + 1}, {axis + 1}" for node, axis in np.argwhere(held))),
        *("*STEP\n*STATIC\n*CLOAD", *(f"{n + 1}, {direction + 1}, {forces[n]:.9e}" for n in np.flatnonzero(forces))),
        "*NODE PRINT, NSET=NALL\nU\n*END STEP\n",
    ]
    (folder / "corner.inp").write_text("\n".join(deck))
    with Job([str(find_program("ccx")), "corner"], folder, folder / "ccx.log") as job:
        assert "*ERROR" not in job.wait()
    moved = np.loadtxt(folder / "corner.dat", skiprows=3)[:, 1:3]
    chord, stretch = (points[corner[:, 1]] - points[corner[:, 0]] for points in (nodes, moved))
    return YOUNG * np.abs((chord * stretch).sum(axis=1) / (chord**2).sum(axis=1)).max()


def bent_cross_deck(folder, radii, size=0.1):
    """Peak stress over M/W at the hatch side, with the cross deck sheared fore and aft as torsion does it."""
    edge, end = CROSS_DECK / 2, (CROSS_DECK + HATCH_LENGTH) / 2
    mesh = mesh_corner(folder, radii, edge, -HATCH_BREADTH / 2, (end, STRIP), size, loaded_side=False)
    x, y = mesh[0].T
    # The side shell takes the shear. The middles of the cross deck and of the hatch are planes of antisymmetry.
    held = np.column_stack([np.isclose(y, STRIP), np.isclose(x, 0) | np.isclose(x, end)])
    peak = peak_on_corner(folder, mesh, held, 0, lambda x: 1.5 * (1 - (x / edge) ** 2))
    return peak / (CROSS_DECK * HATCH_BREADTH / 2 / (CROSS_DECK**2 / 6))


def test_the_model_gives_the_known_factor_of_an_elliptic_hole(tmp_path, record_property):
    """Inglis: 1 + 2a/b, where a lies across the load."""
    mesh = mesh_corner(tmp_path, (0.5, 0.75), 12, -0.75, (12.5, 12), 0.05, loaded_side=True)
    x, y = mesh[0].T
    found = peak_on_corner(
        tmp_path, mesh, np.column_stack([np.isclose(x, 12.5), np.isclose(y, -0.75)]), 1, np.ones_like
    )
    record_property("over theory", round(found / (1 + 2 * 0.5 / 0.75), 4))
    assert found == pytest.approx(1 + 2 * 0.5 / 0.75, rel=0.015)


def test_the_two_forms_of_the_factor_enclose_that_of_a_round_corner(tmp_path, record_property):
    found, finer = (bent_cross_deck(tmp_path, (0.75, 0.75), size) for size in (0.12, 0.06))
    with_b, with_2b = (corner_concentration(0.75, 0.75, CROSS_DECK, STRIP, shoulder) for shoulder in ("b", "2b"))
    record_property("CalculiX, K_gh with b and with 2b", np.round([finer, with_b, with_2b], 3).tolist())
    assert found == pytest.approx(finer, rel=0.01)
    assert with_b < finer < with_2b


@pytest.mark.parametrize("radii", [(1.5, 0.75), (0.75, 1.5)], ids=["major axis along the ship", "across it"])
def test_the_factor_of_an_ellipse_is_far_under_the_models_as_the_report_warns(tmp_path, record_property, radii):
    found, rule = bent_cross_deck(tmp_path, radii), corner_concentration(1.5, 0.75, CROSS_DECK, STRIP, "2b")
    record_property("CalculiX, K_gh", np.round([found, rule], 3).tolist())
    assert 1.5 < found / rule < 2.1


@pytest.mark.parametrize("radii", [(1.5, 0.75), (2.2, 1.1), (2.0, 0.4), (0.75, 1.5)])
def test_the_fit_is_no_lower_than_the_models(tmp_path, record_property, radii):
    """None of these shapes is among those that it was fitted to."""
    found = bent_cross_deck(tmp_path, radii, size=min(radii) ** 2 / max(radii) / 4)
    taken = modelled_concentration(max(radii), min(radii), CROSS_DECK, STRIP, "2b")
    record_property("CalculiX, fit", np.round([found, taken], 3).tolist())
    assert 1 < taken / found < (1.15 if radii[0] > radii[1] else 1.45)
