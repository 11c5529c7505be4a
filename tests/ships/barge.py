"""The small ship's section inside a box, 95 m by 14 m by 10 m, whose holds run from x = 17.5 to 77.5 m."""

from dataclasses import replace

from midship.design import prepare
from midship.hydrostatics import still_water
from midship.ship.loading import Compartment, Loading, LoadingCondition, Offsets, Parcel, Weight

LENGTH, BREADTH, DEPTH, LIGHTSHIP = 95.0, 14.0, 10.0, 1900.0
BOX = Offsets(stations=(0.0, LENGTH), waterlines=(0.0, DEPTH), half_breadths=((7.0, 7.0), (7.0, 7.0)))


def barge(ship, *conditions, **changes):
    loading = Loading(
        hull=BOX,
        weights=(Weight(name="hull", aft=0, fore=LENGTH, mass=LIGHTSHIP, vcg=5),),
        compartments=(Compartment(name="peak", aft=0, fore=5, mass=100),),
        standard_conditions=not conditions,
        conditions=conditions,
    )
    particulars = replace(ship.particulars, block_coefficient=1.0, holds_start=17.5)
    return replace(ship, particulars=particulars, loading=replace(loading, **changes))


def cargo(masses, name="own", **keys):
    return LoadingCondition(name=name, cargo=tuple(Parcel(hold=n, mass=mass) for n, mass in masses.items()), **keys)


def loads_of(ship):
    return still_water(prepare(ship))
