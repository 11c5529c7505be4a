"""What the elements of a model stand for."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass, replace
from enum import Enum
from typing import Literal, NamedTuple

from midship.premises import Premise
from midship.ship.profiles import Profile

Vector = tuple[float, float, float]
Restraint = Literal["none", "girder", "flanged", "bulb", "flat", "floor stiffener"]

X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)


class Group(Enum):
    DECK = "Upper deck and topside slope"
    BOTTOM = "Bottom shell, inner bottom and hopper slope"
    GIRDER = "Double bottom girders"
    FLOOR = "Double bottom floors"
    HOPPER_WEB = "Hopper ring webs"
    HOPPER_END = "Hopper webs at bulkheads"
    TOPSIDE_WEB = "Topside ring webs"
    TOPSIDE_END = "Topside webs at bulkheads"
    DEEP_TANK = "Deep tank bulkheads and stools"
    WATERTIGHT = "Watertight bulkheads and stools"
    CROSS_DECK = "Cross deck"
    OTHER_LONGITUDINAL = "Side, stringers, hatch girders and coamings"
    OTHER_TRANSVERSE = "Side frames, side webs and brackets"
    STIFFENER = "Longitudinals and stiffeners"


class Form(Enum):
    """What sort of piece of a member an element is."""

    PLATE = "plate"
    WEB = "web"  # of a primary member: its shear is averaged over its depth
    CORRUGATION = "corrugation"
    FACE_PLATE = "face plate"
    STIFFENER = "stiffener"
    BRACKET = "bracket"


class Role(Enum):
    """What a member does in the structure. Code asks this, and never reads a member's name."""

    STRAKE = "strake"
    STRAKE_INSERT = "strake insert"  # the strake's `near_stools`
    LONGITUDINAL = "longitudinal"
    STIFFENER = "stiffener"
    BUCKLING_STIFFENER = "buckling stiffener"
    FACE_PLATE = "face plate"
    WEB = "web"  # a floor, ring web or side web
    TANK_END = "tank end"  # such a web in line with a bulkhead
    SIDE_FRAME = "side frame"
    FRAME_BRACKET = "frame bracket"
    BACKING_BRACKET = "backing bracket"  # in the tank behind a frame bracket
    CORRUGATION = "corrugation"
    LOWER_STOOL = "lower stool"
    LOWER_SHELF = "lower stool shelf"
    UPPER_STOOL = "upper stool"
    UPPER_SHELF = "upper stool shelf"
    DIAPHRAGM = "diaphragm"
    CROSS_DECK = "cross deck"
    CROSS_DECK_BEAM = "cross deck beam"
    HATCH_END_BEAM = "hatch end beam"
    COAMING = "coaming"
    COAMING_STAY = "coaming stay"
    PLANE_BULKHEAD = "plane bulkhead"
    BULKHEAD_STRINGER = "bulkhead stringer"
    WASH_BULKHEAD = "wash bulkhead"
    TRANSVERSE = "transverse"  # a deck transverse or vertical web in a cargo tank
    CROSS_TIE = "cross tie"
    SCARFING_BRACKET = "scarfing bracket"
    KNUCKLE_BRACKET = "knuckle bracket"


STRAKE_PLATING = (Role.STRAKE, Role.STRAKE_INSERT)
ALONG_SHIP = (Group.DECK, Group.BOTTOM, Group.GIRDER, Group.OTHER_LONGITUDINAL)


class Space(NamedTuple):
    """What lies on one side of a plate. `hold_index` is 0, 1 or 2 for the aft, middle or fore hold of the model."""

    kind: Literal["void", "sea", "hold", "tank"]
    hold_index: int = 1
    tank: str = ""


VOID, SEA = Space("void"), Space("sea")


@dataclass(frozen=True)
class MemberPiece:
    """A member of the ship, or that piece of it which has one thickness and steel."""

    member: str  # its name, for people
    group: Group
    form: Form
    thickness: float
    yield_stress: float
    restraint: Restraint = "none"  # what it gives to the edge of a panel that it supports (SDA 6.8)
    radius: float | None = None  # m
    unconfirmed: tuple[Premise, ...] = ()
    flange_thickness: float = 0.0  # of what its rods stand for, where that is not `thickness`
    sniped: bool = False  # a longitudinal whose rods only mark its line
    _: KW_ONLY
    role: Role
    owner: str  # the name of its item in the ship file, such as the strake of a longitudinal or of an insert
    attached_to: Role | None = None  # for a stiffener or face plate, the role of the plate that it is welded to


@dataclass(frozen=True)
class ShellProperty:
    """What the elements of a patch have in common."""

    part: MemberPiece
    axis: Vector  # direction of σ1; along the member for a web, whose depth and stiffeners run across it
    facing: Vector  # points to the `front` side
    front: Space = VOID
    back: Space = VOID
    thickness: float | None = None  # as meshed, where that is not the part's
    cut: int = 0  # elements with the same number, and the same x if `axis` is X, lie across one section of a web
    shear_gain: float = 1.0  # intact over net shear area (SDA 5.6)
    open_gain: float = 0.0  # the same if the slots for longitudinals had no collars; 0 where there can be none
    panel_width: float = 0.0  # m along `axis`, where the real stiffeners are not on the mesh lines
    panel_length: float = 0.0  # m across `axis`; if given, each element is checked as a panel of this size
    web_depth: float = 0.0  # m across `axis`: the panel's width here, where brackets widen it elsewhere
    divisions: int = 1  # of each panel along `axis`, by buckling stiffeners that are not in the mesh
    unmeshed: float = 0.0  # their steel, as mm of plating


def restraint_of(profile: Profile) -> Restraint:
    return "flat" if profile.kind == "FB" else "bulb" if profile.kind == "HP" else "flanged"


def stiffener_part(
    plate: MemberPiece, profile: Profile, yield_stress: float, noun: str = "stiffeners", role: Role = Role.STIFFENER
) -> MemberPiece:
    """The stiffeners of one profile that stand on a plate."""
    return MemberPiece(
        f"{plate.member}: {noun}",
        Group.STIFFENER,
        Form.STIFFENER,
        profile.web_thickness,
        yield_stress,
        restraint_of(profile),
        flange_thickness=profile.flange_thickness,
        role=role,
        owner=plate.owner,
        attached_to=plate.role,
    )


def face_plate_part(web: MemberPiece, thickness: float) -> MemberPiece:
    """The face plate of a web, with its thickness in mm."""
    return replace(
        web,
        member=f"{web.member}: face plate",
        form=Form.FACE_PLATE,
        restraint="none",
        flange_thickness=thickness,
        role=Role.FACE_PLATE,
        attached_to=web.role,
    )
