"""How the structure is modelled and checked, and where the model departs from the ship file."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.markup import Content, Markup, bullets, heading, paragraph, table
from midship.report.wording import NOTHING, number, short
from midship.rules.lr_sda_2004.holds.buckling import LONGEST_AVERAGE
from midship.rules.lr_sda_2004.holds.contents import ANGLE_OF_REPOSE
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.ship.model import Ship
from midship.structure.builder import chain_length
from midship.structure.bulk_carrier.frames import SOFT_TOES, frame_ends

_STRUCTURE = (
    "Each model is half a hold, one hold and half a hold, to the full depth. An end hold has its only neighbour on "
    "both sides. The hull is prismatic: every hold has the midship section.",
    "Plating, girders, floors, webs, stools, corrugations and the webs of side frames are CalculiX shell elements "
    "on the moulded lines, with the thickness as built. Face plates are rods. What lies in a plane of symmetry has "
    "half its thickness or area.",
    "A stiffener that carries pressure is a web strip with a rod on its free edge, which together have the profile’s "
    "area, first moment and second moment (SDA 2.16). Other stiffeners are rods. All lie on mesh lines, and are "
    "grouped where their spacing is not that of the mesh; on a stool they lean with those lines. Sniped stiffeners and "
    "curved face plates have the effective areas of SDA Table 2.2.1.",
    "Floors stand at their spacing about mid-hold, and the bays by the stools take up the remainder. Webs at a wider "
    "spacing keep it, but for one short bay in a hold. Hatch ends lie at the nearest frame, with a topside web in "
    "line, and stool shelves at the nearest mesh line. The webs in the tanks stand in line with the stool sides, and "
    "stool diaphragms in line with the girders.",
    "An element across a seam takes the thinner strake and the lower yield stress.",
    "The opening of a ring web is meshed, at the ring’s depth from the plating all round. Manholes and slots are not: "
    "shear stress is raised by the intact over the net shear area (SDA 5.6), also where it enters a buckling check.",
    "A corrugation has one element across each flange and web. Its corners lean by up to half a stiffener spacing to "
    "meet the nodes of the hopper and topside slopes; the stress in an element that is widened so is scaled up.",
    "These are modelled as usual practice, though the ship file has no keys for them: a bracket in each tank behind "
    "every side frame, a frame across the corrugation’s last trough, and a stay on the coaming over every topside "
    "web. The ship has to have them. They are checked for stress and not for buckling.",
    "Hatch covers, shedder and gusset plates and tripping brackets are not modelled. The end brackets of hatch "
    "coamings are outside SDA, and are neither modelled nor checked.",
)
_LOADS = (
    "The steel’s own weight is not applied. Sea, cargo and tank pressures are integrated over each element’s face.",
    f"Ore is heaped at {short(ANGLE_OF_REPOSE)}° with a parabolic surface (SDA 7.8) that runs the length of the hold. "
    "Light cargo is level. Cargo presses on nothing above it (SDA 7.6).",
    "The cases are those of SDA Table 2.4.1 for the notation and the middle hold, with those that the table lets one "
    "dispense with (Y1). A case for two adjacent holds is run with each neighbour to which it applies. Bal.1 is run "
    "with the other holds empty and with the neighbours ballasted.",
    "Hull girder bending is uniform along the model, with the full midship wave moment for every hold. The rule’s "
    "moment is met at mid-hold (SDA 4.11); elsewhere the local loads add to it or take from it. The model has the "
    "shear force of its local loads only.",
)
_CHECKS = (
    "Stresses are membrane stresses at the centres of the elements. Shear in a web is its mean over the depth "
    "(SDA 5.6), and a corrugation’s stress is extrapolated to its ends (SDA 5.7).",
    "Plate panels are found between stiffeners, plates and knuckles. Each is simply supported, with the corroded "
    "thickness of SDA Table 2.6.1 and the edge restraint of SDA 6.8. Its elastic buckling stress under direct "
    "stresses, in-plane bending and shear together is a double sine series solution, corrected for plasticity by "
    "Johnson-Ostenfeld (SDA 6.9).",
    f"Stress is averaged over a panel, but over no more than {short(LONGEST_AVERAGE)} panel widths. Corrugations and "
    "the corners of ring webs are checked element by element. A panel with a manhole is taken as intact.",
    "Members for which SDA’s tables give no criterion are screened against those for like members (SDA 5.4, 6.1).",
)


def write(holds: HoldsResult) -> Iterator[Content]:
    spacing = short(holds.design.ship.particulars.floor_spacing, 3)
    extent = (
        "The verdict covers each model’s middle hold, with both its bulkheads and their stools, and one floor space of "
        f"{spacing} m beyond them. The outer half holds are shown, and judged by their own models."
    )
    yield heading("Structure"), bullets(_STRUCTURE)
    yield heading("Loads"), bullets(_LOADS)
    yield heading("Checks"), bullets((*_CHECKS, extent))
    yield heading("As given and as modelled")
    yield paragraph("Where a difference matters, change the ship file so that the dimension falls on a mesh line.")
    yield _as_modelled(holds)
    if brackets := list(dict.fromkeys(_frame_brackets(holds))):
        yield heading("Frame brackets to be built")
        yield paragraph(
            "Every side frame is modelled with these brackets, each of which ends on a longitudinal or another "
            "support. Those in the tanks have to be stiffened against buckling. The frames’ brackets are to have "
            f"soft toes ({SOFT_TOES}), which only the models for fatigue include. Lengths are along the plating, from "
            "where the slope meets the side."
        )
        headings = ">Toe (m)", ">Soft toe (m)", ">In the tank, on the slope (m)", ">In the tank, on the shell (m)"
        yield table(("End", *headings), brackets, "frame-brackets")


def _frame_brackets(holds: HoldsResult) -> Iterator[tuple[str, ...]]:
    ship = holds.design.ship
    for section in (section for section in holds.design.sections if section.single_side):
        side = "" if ship.symmetrical else f", {section.ship_side}"
        for name, end in zip(("Lower", "Upper"), frame_ends(ship, section), strict=True):
            chains = end.foot, end.soft_foot, *(end.backing or ((), ()))
            lengths = (number(chain_length(section.nodes[list(chain)]), 2) if chain else NOTHING for chain in chains)
            yield name + side, *lengths


def _as_modelled(holds: HoldsResult) -> Markup:
    ship = holds.design.ship
    rows = dict.fromkeys(sorted(_dimensions(holds, ship)))
    return table(
        ("Dimension", ">Given (m)", ">Modelled (m)", ">Difference (m)"),
        ((name, number(given, 2), number(found, 2), number(found - given, 2)) for name, given, found in rows),
        "as-modelled",
    )


def _dimensions(holds: HoldsResult, ship: Ship) -> Iterator[tuple[str, float, float]]:
    for layout in (hull_layout for result in holds.models for hull_layout in result.model.layouts):
        side = "" if ship.symmetrical else f", {layout.section.ship_side}"
        for span in layout.spans:
            length = round(span.hatch[1] - span.hatch[0], 3)
            yield f"Length of hatch {span.hold.number}", span.hold.hatch_length, length
        for shape in layout.shapes:
            given, (floor, lower, upper, deck) = shape.bulkhead, shape.levels.tolist()
            yield f"Height of the lower stool, {given.name}{side}", given.lower_stool.height, lower - floor
            yield f"Height of the upper stool, {given.name}{side}", given.upper_stool.height, deck - upper
