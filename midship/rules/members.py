"""The structural items by which SDA gives its criteria, and those that it leaves to be screened."""

from enum import Enum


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
