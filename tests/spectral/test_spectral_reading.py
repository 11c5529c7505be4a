import logging
import math
import random
from dataclasses import replace

import numpy as np
import pytest

from midship.errors import InputError
from midship.fatigue.spectral.reading.files import STRESS, read_curves, read_stresses
from midship.fatigue.spectral.reading.scatter import north_atlantic, read_scatter
from midship.fatigue.spectral.study import Method, Study
from tests.ships.variants import SHARED
from tests.spectral.responses import HEADINGS, OMEGA, rao_text, ship_like, table_file

FEW = OMEGA[::2]
HALF = HEADINGS[:7]
HEADER = "component,heading,frequency,amplitude,phase"


def only(transfer, *chosen):
    return replace(
        transfer, names=tuple(transfer.names[index] for index in chosen), values=transfer.values[list(chosen)]
    )


TWO = only(ship_like(omega=FEW), 0, 1)


def results(transfer):
    found = Study(transfer, Method(north_atlantic())).long
    return [float(found.total), *found.amplitudes, *found.factors]


def read(*paths, speed=None):
    return read_stresses(paths, north_atlantic(), speed)[0]


def rao_file(path, transfer=TWO, index=0, edit=lambda text: text, **header):
    path.write_text(edit(rao_text(transfer.headings, transfer.frequencies, transfer.values[index], **header)))
    return path


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (HEADER, lambda n, h, w, a, p: (n, h, w, a, p)),
        (HEADER.replace("frequency", "frequency (Hz)"), lambda n, h, w, a, p: (n, h, w / 2 / math.pi, a, p)),
        (HEADER.replace("frequency", "period"), lambda n, h, w, a, p: (n, h, 2 * math.pi / w, a, p)),
        (HEADER.replace("phase", "phase lag"), lambda n, h, w, a, p: (n, h, w, a, -p)),
        (HEADER.replace("phase", "phase [rad]"), lambda n, h, w, a, p: (n, h, w, a, math.radians(p))),
        (HEADER.replace("amplitude", "amplitude (kPa/m)"), lambda n, h, w, a, p: (n, h, w, 1000 * a, p)),
        (HEADER, lambda n, h, w, a, p: (n, h - 360 * (h > 180), w, a, p)),
    ],
    ids=["plain", "Hz", "periods", "lags", "radians", "kPa", "signed headings"],
)
def test_what_a_table_makes_plain_is_converted_without_a_word(tmp_path, caplog, header, row):
    found = read(table_file(tmp_path / "a.csv", TWO, header, row))
    assert found.frequencies == pytest.approx(FEW)
    assert found.values == pytest.approx(TWO.values, abs=1e-7)
    assert not caplog.text


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (lambda n, h, w, a, p: (n, h, w / 2 / math.pi, a, p), "look like Hz"),
        (lambda n, h, w, a, p: (n, h, 2 * math.pi / w, a, p), "look like periods"),
        (lambda n, h, w, a, p: (n, h, 2 * math.pi / w - 2, a, p), "look like periods"),
        (lambda n, h, w, a, p: w > 0.65 and (n, h, w / 2 / math.pi, a, p), "responds only below .* look like Hz"),
        (lambda n, h, w, a, p: (n, h, w, a, math.radians(p % 360)), "greatest phase is 6.2.* in radians"),
        (lambda n, h, w, a, p: (n, h, w, "NaN" if 0.3 < w < 0.8 else a, p), "NaN or missing from 0.3 to 0.8 rad/s"),
        (lambda n, h, w, a, p: (h != 180 or not 0.3 < w < 0.8) and (n, h, w, a, p), "0.3 to 0.8 rad/s at 180°"),
        (lambda n, h, w, a, p: (n, math.radians(h), w, a, p), "in radians"),
        (lambda n, h, w, a, p: h == 180 and (n, h, w, a, p), "no heading between 180° and 180°"),
        (lambda n, h, w, a, p: h <= 90 and (n, h, w, a, p), "no heading between 90° and 270°"),
        (lambda n, h, w, a, p: (n, h, w, "NaN" if (h, w) == (30, 0.5) else a, p), r"a.csv:41: is NaN, though"),
        (lambda n, h, w, a, p: (n, h, w, a, ""), "a.csv:2: needs a phase"),
        (lambda n, h, w, a, p: (n, h, w, -a, p), "amplitude: .* is outside"),
        (lambda n, h, w, a, p: ("one", h, w, a, p), "two different values at 0° and"),
        (lambda n, h, w, a, p: (h < 330 or w < 1) and (n, h, w, a, p), "at 330°.* Are rows missing"),
        (lambda n, h, w, a, p: w == 0.5 and (n, h, w, a, p), "fewer than two frequencies"),
        (lambda n, h, w, a, p: (n, h, w, "NaN", "NaN"), "fewer than two frequencies"),
    ],
)
def test_what_a_table_leaves_open_is_refused_with_the_cause(tmp_path, row, cause):
    with pytest.raises(InputError, match=cause):
        read(table_file(tmp_path / "a.csv", TWO, row=row))


def test_phases_that_look_like_radians_are_warned_of(tmp_path, caplog):
    read(table_file(tmp_path / "a.csv", TWO, row=lambda n, h, w, a, p: (n, h, w, a, math.radians(p) / 2)))
    assert 'write "phase (rad)"' in caplog.text


def test_a_frequency_that_is_nan_throughout_is_left_out_with_a_warning(tmp_path, caplog):
    found = read(table_file(tmp_path / "a.csv", TWO, row=lambda n, h, w, a, p: (n, h, w, "NaN" if w == 1 else a, p)))
    assert list(found.frequencies) == [frequency for frequency in FEW if frequency != 1]
    assert "in 12 rows, left out" in caplog.text


def test_a_row_that_is_missing_is_interpolated_with_a_warning(tmp_path, caplog):
    path = table_file(tmp_path / "a.csv", TWO, row=lambda n, h, w, a, p: (h, w) != (30, 1) and (n, h, w, a, p))
    assert results(read(path)) == pytest.approx(results(TWO), rel=1e-3)
    assert "The gaps are interpolated" in caplog.text


def test_half_a_circle_keeps_the_sign_of_an_antisymmetric_response(tmp_path, caplog):
    found = read(table_file(tmp_path / "a.csv", only(ship_like(HALF, FEW), 0, 1)))
    assert found.values == pytest.approx(TWO.values, abs=1e-7)
    assert "mirrored as antisymmetric" in caplog.text


@pytest.mark.parametrize(
    ("index", "name", "mirrored"),
    [
        (0, "σ_VBM", True),
        (0, "Vertical bending moment", True),
        (1, "anything", True),
        (0, "stress", False),
        (2, "sea pressure", False),
        (2, "vertical tank pressure", False),
        (2, "HBM", False),
    ],
)
def test_half_a_circle_is_mirrored_only_where_the_name_or_the_values_make_it_plain(tmp_path, index, name, mirrored):
    path = table_file(tmp_path / "a.csv", replace(only(ship_like(HALF, FEW), index), names=(name,)))
    if mirrored:
        assert read(path).values == pytest.approx(only(TWO, index).values, abs=1e-7)
    else:
        with pytest.raises(InputError, match="half a circle of headings, and nothing tells"):
            read(path)


def test_half_a_circle_that_is_the_same_at_every_heading_is_the_same_all_round(tmp_path):
    half = replace(ship_like(HALF, FEW), names=("a",), values=np.tile(TWO.values[0, 0], (1, 7, 1)))
    assert read(table_file(tmp_path / "a.csv", half)).values == pytest.approx(np.tile(TWO.values[0, 0], (1, 12, 1)))


def test_a_stated_symmetry_settles_half_a_circle(tmp_path, caplog):
    def stated(*kinds):
        half = only(ship_like(HALF, FEW), 0, 1)
        by_name = dict(zip(half.names, kinds, strict=True))
        return table_file(tmp_path / "a.csv", half, f"{HEADER},symmetry", lambda *row: (*row, by_name[row[0]]))

    assert read(stated("symmetric", "antisymmetric")).values == pytest.approx(TWO.values, abs=1e-7)
    assert not caplog.text
    read(stated("antisymmetric", "antisymmetric"))
    assert '"vertical" is taken as antisymmetric, but is not nil' in caplog.text
    with pytest.raises(InputError, match='"horizontal" is one-sided'):
        read(stated("symmetric", "one-sided"))


def test_components_on_unequal_grids_are_brought_to_one(tmp_path):
    other = only(ship_like(np.arange(0.0, 360, 20), np.geomspace(0.15, 2, 70)), 2)
    found = read(table_file(tmp_path / "a.csv", only(ship_like(), 0)), table_file(tmp_path / "b.csv", other))
    assert results(found) == pytest.approx(results(only(ship_like(), 0, 2)), rel=0.03, abs=0.01)


def test_a_range_that_cuts_off_the_response_is_warned_of(tmp_path, caplog):
    read(table_file(tmp_path / "a.csv", only(ship_like(omega=FEW[FEW < 0.7]), 1)))
    assert "is cut off above 0.65 rad/s" in caplog.text


def test_rao_files_give_what_the_table_gives(tmp_path, caplog):
    half = only(ship_like(HALF, FEW), 0, 1)
    paths = [rao_file(tmp_path / f"{i}.rao", half, i, kind="INTERNALLOAD", component=5 + i, speed=5) for i in (0, 1)]
    found, speed = read_stresses(paths, north_atlantic())
    assert found.values == pytest.approx(TWO.values, abs=1e-7)
    assert speed == pytest.approx(9.719, abs=1e-3)
    assert not caplog.text
    assert read_stresses(paths, north_atlantic(), 12)[1] == 12
    assert "is for 9.72 knots" in caplog.text


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("#NBHEADING  12", "#NBHEADING  13", "b.rao:10: lists 12 headings"),
        ("#HEADING ", "#", "has no line #HEADING"),
        ("w(r/s)", "we(r/s)", "b.rao:11: the first column is"),
        ("\n0.250000 ", "\n0.250000 1 ", "b.rao:13: has 25 values"),
        ("\n0.250000 ", "\n0.25x ", 'b.rao:13: "0.25x" is not a number'),
        ("\n0.250000 ", "\n0.500000 ", "two different values"),
        ("\n0.250000 ", "\n0.250000 -", "amplitudes must be from 0"),
        ("\n0.250000 ", "\n#LINPARVALUE 2\n0.250000 ", "a second block"),
        (":   0.0  m/s", ":   4.0  m/s", "is for 7.78 knots"),
        ("wave : (   0.0000", "wave : (   90.0", "another point of the wave"),
        ("MPa/m", "N.m/m", "not a stress and cannot be added"),
    ],
)
def test_a_faulty_rao_file_is_refused_with_the_cause(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        read(rao_file(tmp_path / "a.rao", index=1), rao_file(tmp_path / "b.rao", edit=lambda t: t.replace(old, new)))


def test_nan_rows_of_a_rao_file_are_bridged_only_if_the_gap_is_short(tmp_path):
    def without(low, high):
        return rao_file(
            tmp_path / "a.rao", replace(TWO, values=np.where((low < FEW) & (high > FEW), np.nan, TWO.values))
        )

    assert results(read(without(0.62, 0.68))) == pytest.approx(results(only(TWO, 0)), rel=0.02)
    with pytest.raises(InputError, match=r"NaN or missing from 0\.3 to 0\.8"):
        read(without(0.3, 0.8))


def test_a_file_given_twice_is_refused(tmp_path):
    with pytest.raises(InputError, match="would count twice"):
        read(*[rao_file(tmp_path / "a.rao")] * 2)


def test_half_a_circle_of_pressure_is_refused(tmp_path):
    with pytest.raises(InputError, match="one-sided"):
        read(rao_file(tmp_path / "a.rao", ship_like(HALF, FEW), 2, kind="PRESSURE", component=1))


@pytest.mark.skipif(not SHARED.is_dir(), reason="needs the reference data")
def test_the_cylinder_of_hams_is_read_without_its_limits(caplog):
    found = read(SHARED / "reference" / "waves" / "cylinder-heave.rao")
    assert (len(found.headings), *found.frequencies[[0, -1]]) == (36, 0.9903, 5.424)
    assert abs(found.values[0, 1, 0]) == pytest.approx(1.005533)
    for warning in ("2 of its rows are left out", "is in m/m", "is cut off below 0.99"):
        assert warning in caplog.text


def test_damaged_rao_files_give_numbers_or_a_message(tmp_path, caplog):
    caplog.set_level(logging.ERROR)
    rng, small = random.Random(6), ship_like(HEADINGS[:7:2], OMEGA[:40:10])
    sound = rao_text(small.headings, small.frequencies, small.values[0], "INTERNALLOAD", 5).encode()
    words = [b"NaN", b"1e999", b"-1", b"0", b"1e-300", b"\n", b"#", b"(", b"\xff", b"\0", b"#HEADING", b"", b"9e14"]
    refused = 0
    for _ in range(300):
        pieces = sound.split(b" ")
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(pieces))
            pieces[at : at + rng.choice((0, 1, 1, 1, 9))] = [rng.choice(words)]
        (path := tmp_path / "a.rao").write_bytes(b" ".join(pieces)[: rng.choice((None, None, rng.randrange(999)))])
        try:
            assert np.isfinite(results(read(path))).all()
        except InputError as error:
            assert str(error).startswith(str(path))
            refused += 1
    assert 100 < refused < 290


def test_a_rao_file_is_told_by_its_content_in_any_encoding(tmp_path):
    (path := tmp_path / "a.txt").write_bytes(
        rao_file(tmp_path / "a.rao").read_text().replace("\n", "\r\n").encode("utf-16")
    )
    assert read_curves(path, STRESS)[0].values == pytest.approx(TWO.values[0], abs=1e-7)


@pytest.mark.parametrize(
    "text",
    [
        "Hs/Tz,6,8\n1,10,30\n3,,60\n",
        "A title\nHs_m/Tz_s;6;8;Sum\n1;0,1;0,3;0,4\n3;0;0,6;0,6\nSum;0,1;0,9;1\n",
        "Tz \\ Hs,1,3\n6,1,0\n8,3,6\n",
        "Hs/Tp,8.4463,11.2617\n1,10,30\n3,-,60\n",
        # In a Pierson-Moskowitz spectrum, T01 is 1.0864 Tz and T0m1 is 1.2067 Tz.
        *(f"Hs/{name},7.2403,9.6537\n1,10,30\n3,,60\n" for name in ("T0m1", "Te", "Tm-10", "T_{m-10} (s)")),
        "Hs/Tm-1,0;7,2403;9,6537\n1;10;30\n3;;60\n",
        "Hs/Tm01,6.5186,8.6915\n1,10,30\n3,,60\n",
        "Wave height \\ Peak period,8.4463,11.2617\n1,10,30\n3,,60\n",
        ",Tp (s)\nHs (m),8.4463,11.2617\n1,10,30\n3,,60\nSource: hindcast\n",
        "Tp (s),8.4463,11.2617\nHs (m)\n1,10,30\n3,,60\n",
        ",Hs (m)\nTz (s),1,3\n6,1,0\n8,3,6\n",
        "Hs/Tz,5-7,7-9\n0-2,10%,30%\n2-4,,60%\nTotal (%),10,90\n",
        "Hs/Tz;0-2;5 to 7;7 – 9 s\n0,5-1,5;;10;30\n[2, 4);;;60\n",
        "Area,9\nHs/Tz,6,8,Sum,Remarks\n1,10,30,40,calm\n3,,60,60\n",
        "Hs/Tz,<7,7-9,>9\n<2,10,30,0\n2-4,,60\n",
        "Hs,T0m1,count\n1,7.2403,1\n3,9.6537,6\n1,9.6537,3\n",
        "Hs,Tz,count\n0-2,5-7,1\n2-4,7-9,6\n0-2,7-9,3\n",
        "Hs (m),Tz (s),probability\n1,6,0.1\n3,8,0.6\n1,8,0.3\n",
    ],
)
def test_scatter_diagrams_of_each_layout(tmp_path, caplog, text):
    (path := tmp_path / "sea.csv").write_text(text)
    found = read_scatter(path)
    assert [*found.heights, *found.periods, *found.shares.ravel()] == pytest.approx(
        [1, 3, 6, 8, 0.1, 0.3, 0, 0.6], 1e-4
    )
    assert not caplog.text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Hs/Tz,6,8\n1,10,-3\n", "sea.csv:2: occurrences: -3 is outside"),
        ("Hs/Tz,6,8\n2-1,10,3\n", "sea.csv:2: height: .* must rise"),
        ("Hs/Tz,6-8,7-9\n1,10,3\n", "two classes overlap"),
        ("Hs/Tz,6,8\n<1,10,3\n<2,20,9\n", "two classes overlap"),
        ("Hs/Tz,6,8\nn/a,7,9\n3,1,1\n", 'sea.csv:2: height: "n/a"'),
        ("Hs/Tz,6,>8\n1,10,3\n", "an open class needs"),
        ("Hs/Tz,06-Jul,07-Aug\n1,10,3\n", "sea.csv:1: period: .* is a date"),
        ("Hs/Tz,1,3\n6,1,0\n8,3,6\n", "swapped"),
        ("Hs/mean period,6,8\n1,1,1\n", "names no period that is known"),
        ("Tp from Tz\nHs,6,8\n1,1,1\n", "names no period that is known"),
        ("Hs/Tz,6,8\n1,0,0\n", "no sea state that occurs"),
        ("Hs/Tm,6,8\n1,1,1\n", "names no period that is known"),
        ("Hs/Tz,6,8\n1,1,1\n1,2,2\n", "has a row already"),
        ("Hs/Tz 6 8\n1 1 1\n2 1\n", "too few cells"),
        ("Hs/Tz,n/a,8\n1,1,1\n", 'period: "n/a" is not a number'),
        ("0,6,8\n1,1,1\n", "A diagram starts with"),
        ("Hs,count\n1,1\n", "needs a period"),
        ("Hs/Tz,6,8\n1,10,30\n#REF!,5,5\n3,0,60\n", r'sea.csv:3: height: "#REF!" is not a number'),
    ],
)
def test_a_faulty_scatter_diagram_is_refused_with_the_cause(tmp_path, text, cause):
    (path := tmp_path / "sea.csv").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_scatter(path)


def test_an_open_top_class_that_occurs_is_as_wide_as_the_last_and_is_warned_of(tmp_path, caplog):
    (path := tmp_path / "sea.csv").write_text("Hs/Tz,8,10\n2-4,5,5\n>4,1,1\n")
    assert read_scatter(path).heights.tolist() == [3, 5]
    assert "sea.csv:3: height: the open class is taken to end at 6" in caplog.text


def rao_in_form(tmp_path, form, first, second, abscissa="#---w(r/s)---"):
    rows = [f"{omega} {first} {first} {second} {second}" for omega in (0.5, 1)]
    (path := tmp_path / "a.rao").write_text(
        "\n".join([form, "#NBHEADING 2", "#HEADING 0 180", abscissa, *rows, "#END"])
    )
    return path


@pytest.mark.parametrize(
    ("form", "first", "second"),
    [
        ("#   AMP/PHASE", 5, 126.869898),
        ("# Amplitude / phase (deg)", 5, 126.869898),
        ("# port/starboard\n# MOD/PHASE [rad]", 5, 2.21429744),
        *((form, -3, 4) for form in ("#   COS/SIN", "# RE/IM", "# Real / Imaginary", "# FORMAT: cos/sin")),
    ],
)
def test_each_form_of_a_rao_file_gives_the_same_response(tmp_path, caplog, form, first, second):
    assert read_curves(rao_in_form(tmp_path, form, first, second), STRESS)[0].values == pytest.approx(-3 + 4j)
    assert not caplog.text


@pytest.mark.parametrize("form", ["# SIN/COS", "# PHASE/AMP", "# DB/PHASE", "# AMP/PHASE (lag)", "# cos and sin parts"])
def test_an_unknown_form_of_a_rao_file_is_refused(tmp_path, form):
    with pytest.raises(InputError, match=r"a.rao:1: .* is no form of values that is known"):
        read_curves(rao_in_form(tmp_path, form, 3, 4), STRESS)


def test_a_rao_file_with_two_forms_is_refused_and_one_with_none_is_warned_of(tmp_path, caplog):
    with pytest.raises(InputError, match=r'a.rao:2: says "COS/SIN"'):
        read_curves(rao_in_form(tmp_path, "# AMP/PHASE\n# COS/SIN", 3, 4), STRESS)
    assert read_curves(rao_in_form(tmp_path, "#", 3, 90), STRESS)[0].values == pytest.approx(3j)
    assert "taken as amplitudes, then phases" in caplog.text


def test_periods_in_a_rao_file_are_not_taken_for_frequencies(tmp_path):
    found = read_curves(rao_in_form(tmp_path, "# AMP/PHASE", 3, 0, "# Period [s]"), STRESS)[0]
    assert found.frequencies == pytest.approx([2 * np.pi, 4 * np.pi])
    with pytest.raises(InputError, match='the first column is "period"'):
        read_curves(rao_in_form(tmp_path, "# AMP/PHASE", 3, 0, "#---period---"), STRESS)
