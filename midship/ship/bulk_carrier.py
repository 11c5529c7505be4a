"""The bulk carrier: its own keys, their defaults, and what can be wrong with them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Literal, get_args

from midship.ship.fatigue.stiffeners import Support
from midship.ship.idle import item_label, unused_connection, without_effect
from midship.ship.scantlings import Bulkhead, Stool
from midship.ship.schema import filled
from midship.ship.traits import ShipTraits
from midship.ship.values import at_least

if TYPE_CHECKING:
    from midship.ship.model import Ship

Notation = Literal["BC-A", "BC-B", "BC-C", "BC-A no MP", "BC-B no MP", "BC-C no MP"]

_OWN_KEYS = {
    "Ship": (
        *("ore_density", "side_frames", "bulkheads", "cross_deck", "coaming"),
        *("cases", "skipped_cases", "constants", "fine_mesh"),
    ),
    "Draughts": ("deepest_ballast", "shallowest_ballast"),
    "Strake": ("near_stools", "buckling_stiffeners"),
    "Web": ("collars",),
    "Hold": (
        *("kind", "hatch_length", "homogeneous", "full", "alternate", "block", "slack", "slack_draught"),
        *("alternate_moment", "ballast_moment", "block_moment", "slack_moment"),
    ),
    "Tank": ("flow_through",),
    "Corrosion": ("wood_ceiling",),
    "GirderConstants": ("flooded_wave", "correction_base", "correction_slope"),
    "LoadingCondition": ("cargo", "ballast_holds"),
    "SizingChoices": ("buckling_stiffener",),
    "Fatigue": ("loads", "longitudinals", "connections", "hot_spots", "hatch_corners", "constants"),
}
_TYPES_WITH_A_BRACKET_SIZE = range(2, 9)  # CSR-BC Ch 8 Sec 4 Tables 1 and 2


def _with_defaults(ship: Ship) -> Ship:
    frames = ship.side_frames
    return replace(
        ship,
        side_frames=frames and filled(frames, bracket_thickness=frames.profile.web_thickness + 2),
        bulkheads=tuple(map(_with_stool_widths, ship.bulkheads)),
        holds=tuple(filled(hold, hatch_length=0.65 * hold.length) for hold in ship.holds),
    )


def _with_stool_widths(bulkhead: Bulkhead) -> Bulkhead:
    def stool(given: Stool) -> Stool:
        return filled(given, width=bulkhead.corrugation.depth / 1000)

    return replace(bulkhead, lower_stool=stool(bulkhead.lower_stool), upper_stool=stool(bulkhead.upper_stool))


def _faults(ship: Ship) -> Iterator[str]:
    for bulkhead in ship.bulkheads:
        yield from _stool_faults(ship, bulkhead)
    yield from _hold_faults(ship)


def _stool_faults(ship: Ship, bulkhead: Bulkhead) -> Iterator[str]:
    depth = bulkhead.corrugation.depth / 1000
    for stool in (bulkhead.lower_stool, bulkhead.upper_stool):
        if stool.stiffeners and stool.stiffeners.sniped_ends:
            yield bulkhead.problem("the stiffeners on a stool's sides cannot be sniped. Remove `sniped_ends`.")
        if stool.width < depth - 1e-6:
            yield bulkhead.problem(
                f"a stool {stool.width:g} m wide is narrower than the corrugation. Use {at_least(depth, 3)} or more."
            )
    lower, upper = (
        (stool.width - depth) / (2 if stool.sloping == "both" else 1)
        for stool in (bulkhead.lower_stool, bulkhead.upper_stool)
    )
    if bulkhead.lower_stool.sloping not in ("both", bulkhead.upper_stool.sloping):
        lower = 0
    if upper > lower + ship.particulars.frame_spacing / 2000:
        yield bulkhead.problem(
            "its upper stool reaches beyond its lower one, which cannot be modelled. Narrow it.", "upper_stool"
        )


def _hold_faults(ship: Ship) -> Iterator[str]:
    bc_a = ship.notation.startswith("BC-A")
    widest_stool = max(bulkhead.lower_stool.width for bulkhead in ship.bulkheads)
    two_frames = 2 * ship.particulars.frame_spacing / 1000
    narrowest_cross_deck = max(bulkhead.upper_stool.width for bulkhead in ship.bulkheads) + two_frames
    if bc_a and not any(hold.carries_ore for hold in ship.holds):
        yield ship.problem(f"notation {ship.notation} needs holds of kind ore. Mark them, or choose BC-B.", "notation")
    for hold in ship.holds:
        if not bc_a and (hold.carries_ore or hold.block):
            remedy = "Use kind: empty or ballast, with no `alternate` or `block` mass."
            yield hold.problem(f"alternate and block loading need notation BC-A, not {ship.notation}. {remedy}", "kind")
        elif hold.kind == "empty" and hold.alternate:
            yield hold.problem("has an `alternate` mass but is of kind empty. Did you mean kind: ore?", "alternate")
        if hold.block and not any(other.block and abs(other.number - hold.number) == 1 for other in ship.holds):
            yield hold.problem("a block is two adjacent holds. Give `block` for a neighbour too.", "block")
        for key, needs in (("slack_draught", "slack"), ("slack_moment", "slack"), ("block_moment", "block")):
            if getattr(hold, key) is not None and getattr(hold, needs) is None:
                yield hold.problem(f"{key} has no effect without the `{needs}` mass. Add that, or remove this.", key)
        if hold.length < 2 * widest_stool + 2 * ship.particulars.floor_spacing:
            yield hold.problem(
                f"length {hold.length:g} m leaves no room for floors between the stools. Check both.", "length"
            )
        elif hold.hatch_length > hold.length - narrowest_cross_deck:
            message = f"hatch_length {hold.hatch_length:g} m leaves no cross deck between the stools. Shorten it."
            yield hold.problem(message, "hatch_length")


def _idle_keys(ship: Ship) -> Iterator[str]:
    if not ship.notation.startswith("BC-A"):
        for hold in ship.holds:
            yield from without_effect(
                hold, ("alternate_moment",), f"in a {ship.notation} ship, which has no alternate loading"
            )
    for corrugation in (bulkhead.corrugation for bulkhead in ship.bulkheads if not bulkhead.corrugation.lower):
        yield from without_effect(corrugation, ("lower_share",), "without `lower`", "give the plating of that part")
    inner_side = any(strake.role == "inner side" for strake in ship.strakes)
    for detail in ship.fatigue.hot_spots.details:
        if detail.name.startswith("frame") and not ship.side_frames:
            yield f"The {item_label(detail)} has no effect, as the ship has no side frames. Remove it."
        elif detail.name.startswith("inner side") and not inner_side:
            yield f"The {item_label(detail)} has no effect, as the ship has no inner side. Remove it."
    yield from _idle_connection_keys(ship)


def _idle_connection_keys(ship: Ship) -> Iterator[str]:
    general = ship.fatigue.longitudinals
    for connection in (general, *general.special):
        if connection.factors:
            yield from without_effect(
                connection, ("mirrored",), "on your own factors, which hold for both sides of the web"
            )
        elif (number := connection.type or 1) not in _TYPES_WITH_A_BRACKET_SIZE:
            yield from without_effect(connection, ("large_bracket",), f"on type {number}", "give a type from 2 to 8")
    used = [
        general.at(strake.name, support)
        for strake in ship.strakes
        if strake.longitudinals
        for support in get_args(Support)
    ]
    yield from (unused_connection(special) for special in general.special if special not in used)


def _fatigue_conditions(ship: Ship) -> tuple[str, ...]:
    loaded = ("homogeneous", "alternate") if ship.notation.startswith("BC-A") else ("homogeneous",)
    return (*loaded, "normal ballast", "heavy ballast")


BULK_CARRIER = ShipTraits(
    name="bulk carrier",
    has_hatches=True,
    carries_dry_cargo=True,
    has_cargo_tanks=False,
    holds_end_at_floors=False,
    bulkhead_key="bulkheads",
    notations=get_args(Notation),
    notation_hint="BC-A, B or C",
    own_keys=_OWN_KEYS,
    own_roles=("hatch girder",),
    with_defaults=_with_defaults,
    faults=_faults,
    idle_keys=_idle_keys,
    fatigue_conditions=_fatigue_conditions,
)
