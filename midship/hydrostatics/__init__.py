"""Still-water loads: how the ship floats in each loading condition, and its shear force and bending moment."""

from midship.hydrostatics.calculation import still_water
from midship.hydrostatics.hull import Hull
from midship.hydrostatics.offsets import offsets_from_mesh, read_offsets
from midship.hydrostatics.results import Condition, HoldLoad, Masses, StillWater, Sunk

__all__ = [
    "Condition",
    "HoldLoad",
    "Hull",
    "Masses",
    "StillWater",
    "Sunk",
    "offsets_from_mesh",
    "read_offsets",
    "still_water",
]
