"""The section drawing, and the scantlings as given."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from midship.report.figures.section_drawing import section_drawing
from midship.report.markup import Content, figure, heading, paragraph, table
from midship.report.wording import counted, short
from midship.results.assessment import Assessment
from midship.section.half import HalfSection
from midship.section.plating import curve_of, longitudinal_positions
from midship.sentences import holds_named
from midship.ship.model import Ship
from midship.ship.scantlings import Bulkhead, Longitudinals, Opening, Plate, Stiffeners, Strake, Web
from midship.ship.tanker import BulkheadStringer, CrossTie, Transverse
from midship.structure.bulk_carrier.frames import SOFT_TOES
from midship.structure.spans import beam_span, stay_spacing

_Row = tuple[str, str, str]


def write(assessment: Assessment) -> Iterator[Content]:
    design = assessment.design
    ship = design.ship
    for section in design.sections[: 1 if ship.symmetrical else 2]:
        side = "" if ship.symmetrical else f", {section.ship_side} side"
        caption = f"Midship section{side}, in m. Each strake has its number, thickness in mm and grade; T are tanks."
        yield figure(section_drawing(ship, section), caption)
    strakes = (_strake(number, strake) for number, strake in enumerate(ship.strakes, start=1))
    yield heading("Strakes")
    yield table(
        (">No.", "Strake", "Role", "From – to (m)", "Plate\u00a0(mm)", "Longitudinals and details (mm)"), strakes
    )
    rows = [*(row for web in ship.webs for row in _web(web, ship)), *_frames(ship)]
    rows += [row for bulkhead in ship.bulkheads for row in _bulkhead(bulkhead)]
    rows += _cargo_tanks(ship) if ship.traits.has_cargo_tanks else _hatches(ship, design.sections[0])
    yield heading("Transverse structure" if ship.traits.has_cargo_tanks else "Transverse and hatch structure")
    yield table(("Member", "Plate\u00a0(mm)", "Details (mm, unless in m)"), rows)
    yield heading("Local details to be built")
    yield paragraph("The fatigue checks hold only if the ship has these.")
    yield table(
        ("Place", "Details (mm, unless in m)"),
        _knuckle(ship) if ship.traits.has_cargo_tanks else _details(ship),
        "details",
    )


def _plate(plate: Plate) -> str:
    return f"{short(plate.thickness)}\u00a0{plate.grade}"


def _listed(details: Iterable[str | None]) -> str:
    return "; ".join(filter(None, details))


def _opening(name: str, opening: Opening | None) -> str | None:
    return f"{name} {short(opening.width)} × {short(opening.height)}" if opening else None


def _stiffeners(given: Stiffeners | None) -> str:
    if given is None:
        return "no stiffeners"
    spacing = short(given.spacing) if given.spacing else "the longitudinals’ spacing"
    return f"stiffeners {given.profile} at {spacing}" + ("", ", one end sniped", ", sniped")[given.sniped_ends]


def _longitudinals(bars: Longitudinals, strake: Strake) -> str:
    count = len(longitudinal_positions(curve_of(strake).length, bars))
    text = f"{count} × {bars.profile} {bars.grade or strake.grade} at {short(bars.spacing)}"
    return f"{text}, sniped" if bars.sniped else text


def _strake(number: int, strake: Strake) -> tuple[str, ...]:
    details = [_longitudinals(bars, strake) for bars in strake.longitudinals]
    if carlings := strake.buckling_stiffeners:
        details.append(f"{counted(carlings.count, 'buckling stiffener')} {carlings.profile} in each panel")
    if strake.radius:
        details.append(f"radius {short(strake.radius)} m")
    if insert := strake.near_stools:
        plate = f"{short(insert.thickness or strake.thickness)} {insert.grade or strake.grade}"
        details.append(f"insert {plate} for {counted(insert.bays, 'bay')} by the stools")
    ends = " – ".join(f"{short(y)},\u00a0{short(z)}" for y, z in (strake.start, strake.end))
    role = strake.role if strake.side == "both" else f"{strake.role}, {strake.side}"
    return (
        str(number),
        strake.name,
        role,
        ends,
        _plate(strake),
        _listed([*details, _opening("manhole", strake.manhole)]),
    )


def _collars(web: Web, ship: Ship) -> str | None:
    if ship.traits.has_cargo_tanks:  # no check of its webs relies on them
        return None
    return {True: "collars on all slots", False: "open slots", None: "collars on all slots (assumed)"}[web.collars]


def _web(web: Web, ship: Ship) -> Iterator[_Row]:
    ring = web.ring
    details = (
        f"{web.zone} zone" + ("" if web.side == "both" else f", {web.side}"),
        f"every {short(web.spacing)} m",
        f"ring {short(ring.depth)} deep, radius {short(ring.radius)}, face plate {ring.face_plate}" if ring else None,
        _stiffeners(web.stiffeners),
        _opening("manhole", web.manhole),
        _opening("open slots", web.slots) or _collars(web, ship),
    )
    yield web.name, _plate(web), _listed(details)
    if end := web.at_bulkhead:
        yield f"{web.name} at bulkheads", _plate(end), _stiffeners(end.stiffeners or web.stiffeners)


def _frames(ship: Ship) -> Iterator[_Row]:
    if frames := ship.side_frames:
        length = f"{short(frames.bracket_length)} m" if frames.bracket_length else "an eighth of the span"
        yield "side frames", frames.grade, f"{frames.profile}; brackets {short(frames.bracket_thickness)} × {length}"


def _bulkhead(bulkhead: Bulkhead) -> Iterator[_Row]:
    given = bulkhead.corrugation
    details = (
        f"flange {short(given.flange)}, depth {short(given.depth)}, {short(given.angle)}°",
        f"{_plate(given.lower)} over the lowest {given.lower_share:.0%} of the span" if given.lower else None,
        _between(bulkhead.between),
    )
    yield f"{bulkhead.name}: corrugation", _plate(given), _listed(details)
    for name, stool in (("lower stool", bulkhead.lower_stool), ("upper stool", bulkhead.upper_stool)):
        inner = stool.diaphragm.stiffeners if stool.diaphragm else None
        pieces = (
            f"{short(stool.height)} m high, {short(stool.width)} m wide",
            _stiffeners(stool.stiffeners),
            f"shelf {_plate(stool.shelf or stool)}",
            f"diaphragms {_plate(stool.diaphragm or stool)}, {_stiffeners(inner)}",
        )
        yield f"{bulkhead.name}: {name}", _plate(stool), _listed(pieces)


def _between(pairs: Iterable[tuple[int, int]]) -> str:
    return ", ".join(f"between holds {first} and {second}" for first, second in pairs)


def _cargo_tanks(ship: Ship) -> Iterator[_Row]:
    def flanged(web: Transverse | CrossTie | BulkheadStringer) -> str:
        return f"{short(web.depth)} deep, face plate {web.face_plate}"

    for web in ship.transverses:
        bracket = f"bracket {short(web.bracket)} m" if web.bracket else None
        yield (
            web.name,
            _plate(web),
            _listed((f"on the {web.along}", flanged(web), bracket, _stiffeners(web.stiffeners))),
        )
    for tie in ship.cross_ties:
        yield tie.name, _plate(tie), f"{short(tie.height)} m above base; {flanged(tie)} on each edge"
    for bulkhead in ship.plane_bulkheads:
        details = (
            f"{_plate(bulkhead.lower)} below the lowest stringer" if bulkhead.lower else None,
            f"{_stiffeners(bulkhead.stiffeners)} on the {bulkhead.stiffened_side} side",
            _between(bulkhead.between),
        )
        yield f"{bulkhead.name}: plating", _plate(bulkhead), _listed(details)
        for stringer in bulkhead.stringers:
            yield (
                f"{bulkhead.name}: stringer",
                _plate(stringer),
                f"{short(stringer.height)} m above base; {flanged(stringer)}",
            )


def _hatches(ship: Ship, half: HalfSection) -> Iterator[_Row]:
    deck, coaming = ship.cross_deck, ship.coaming
    beams = f"beams {deck.beams} at every frame, held by carlings or brackets at most {short(beam_span(half))} m apart"
    yield "cross deck", _plate(deck), beams
    yield "hatch end beam", _plate(deck.hatch_end_beam or deck), f"face plate {deck.face_plate}"
    stays = f"stays at most {short(stay_spacing(ship, half))} m apart"
    run = "continuous" if coaming.continuous else "not continuous"
    yield (
        "hatch coaming",
        _plate(coaming),
        f"{short(coaming.height)} m high; top stiffener {coaming.top}; {stays}; {run}",
    )


def _details(ship: Ship) -> Iterator[tuple[str, str]]:
    spots, corners = ship.fatigue.hot_spots, ship.fatigue.hatch_corners
    if spots.ground:
        yield "all hot spots but the frames' ends", "deep or full penetration welds with ground toes"
    if ship.side_frames:
        yield "side frames' brackets", f"soft toes that run on to the next longitudinal ({SOFT_TOES})"
    for detail in spots.details:
        details = (
            f"inserts of {short(detail.insert)} in the welded plates" if detail.insert else None,
            f"inserts of {short(detail.web_insert)} in the webs and brackets" if detail.web_insert else None,
            {True: "ground toes", False: "as welded", None: None}[detail.ground],
            "no soft toe" if detail.soft_toe is False and detail.name.startswith("frame") else None,
        )
        if any(details):
            yield _in_holds(detail.name, detail.holds), _listed(details)
    knuckle = spots.knuckle
    ribs = (
        f"bent to {short(knuckle.radius)}" if knuckle.radius else None,
        "a horizontal gusset or longitudinal rib" if knuckle.longitudinal_rib else None,
        "transverse ribs" if knuckle.transverse_rib else None,
    )
    if any(ribs):
        yield "hopper knuckle", _listed(ribs)
    for holds, corner in (((), corners), *((special.holds, special) for special in corners.special)):
        radius = f"{short(corner.radius)} m" if corner.radius else "a twentieth of the hatch's breadth"
        shape = f"elliptic, {short(corner.major_radius)} m by {radius}" if corner.major_radius else f"radius {radius}"
        yield _in_holds("hatch corners", holds), _listed((shape, corner.grade))


def _in_holds(name: str, holds: tuple[int, ...]) -> str:
    return f"{name}, {holds_named(holds)}" if holds else name


def _knuckle(ship: Ship) -> Iterator[tuple[str, str]]:
    knuckle, scarfing = ship.fatigue.knuckle, ship.fatigue.knuckle.scarfing_bracket
    for insert in knuckle.inserts:
        yield f"hopper knuckle: {insert.plate}", f"insert of {short(insert.thickness)}, reaching {short(insert.reach)}"
    thickness = short(scarfing.thickness) if scarfing.thickness else "as thick as the inner bottom"
    details = (
        f"scarfing bracket {short(scarfing.length)} × {short(scarfing.width)}, {thickness}",
        f"soft-toed bracket of {short(knuckle.bracket)} in the cargo tank" if knuckle.bracket else None,
        "ground toes" if knuckle.ground else None,
    )
    yield "hopper knuckle, if the ship has a hopper", _listed(details)
