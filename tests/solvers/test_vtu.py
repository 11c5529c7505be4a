import meshio
import numpy as np
import pytest

from midship.solvers.vtu import write_vtu
from tests.solvers.specimens import double_bottom


def test_meshio_reads_back_cells_and_arrays_in_order(tmp_path):
    model, fixed = double_bottom()
    random = np.random.default_rng(0)
    cells = len(model.shells) + len(model.rods)
    point_data = {"u": np.asfortranarray(random.normal(size=fixed.shape)), "held": fixed[:, 0]}
    cell_data = {
        "σ <\"a\" & 'b'>\n]]>": random.normal(size=(cells, 2)).astype(np.float32),
        "member": np.arange(cells, dtype=">i4"),
        "utilisation": np.where(np.arange(cells) % 2, np.nan, 0.5),
    }
    write_vtu(tmp_path / "model.vtu", model, point_data, cell_data)

    mesh = meshio.read(tmp_path / "model.vtu")
    np.testing.assert_array_equal(mesh.points, model.nodes)
    expected = [list(dict.fromkeys(nodes)) for nodes in model.shells.tolist() + model.rods.tolist()]
    assert [nodes for block in mesh.cells for nodes in block.data.tolist()] == expected
    assert {(block.type, block.data.shape[1]) for block in mesh.cells} == {("quad", 4), ("triangle", 3), ("line", 2)}
    for name, values in point_data.items():
        np.testing.assert_array_equal(mesh.point_data[name], values)
    for name, values in cell_data.items():
        np.testing.assert_array_equal(np.concatenate(mesh.cell_data[name]), values)


def test_characters_that_xml_forbids_are_replaced(tmp_path):
    model, _ = double_bottom(1, 1)
    write_vtu(tmp_path / "model.vtu", model, {"a\x00b\udcff": model.nodes}, {})
    assert list(meshio.read(tmp_path / "model.vtu").point_data) == ["a\ufffdb\ufffd"]


def test_a_cell_array_without_the_rods_is_refused(tmp_path):
    model, _ = double_bottom(1, 1)
    with pytest.raises(ValueError, match="thickness"):
        write_vtu(tmp_path / "model.vtu", model, {}, {"thickness": model.thickness})
