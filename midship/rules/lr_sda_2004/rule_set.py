"""The parts of SDA."""

from __future__ import annotations

from midship.results.check import Kind
from midship.rules.iacs_ur.pressures import wave_height
from midship.rules.lr_sda_2004.fine_mesh.part import assess_fine_mesh
from midship.rules.lr_sda_2004.hold_mass.part import assess_hold_mass
from midship.rules.lr_sda_2004.holds.part import assess_holds
from midship.rules.lr_sda_2004.holds.slots import assess_slots
from midship.rules.lr_sda_2004.report_items import REQUIRED_ITEMS
from midship.rules.rule_set import Part, RuleSet, Scope

_HOLDS = Scope(
    "the stress and buckling of the holds and bulkheads",
    "No hold or bulkhead was assessed for stress or buckling, as that part was not asked for.",
    "The strength of the tanks was not assessed: SDA's load cases are for bulk carriers, so a tanker's "
    "plating, webs and bulkheads are not checked for stress or buckling under tank and sea pressure.",
)
_FINE_MESH = Scope(
    "the stress at the hopper knuckle and the lower stool",
    "The fine meshes that SDA 2.21 requires at the hopper knuckle and the lower stool were not asked for.",
    "No fine mesh was checked for stress, as SDA's are for bulk carriers.",
)
_HOLD_MASS = Kind("hold-mass", "H", "hold mass", "other loading or limit", cured_by_steel=False)
_OF_HOLDS = Kind("stress", "S", "stress"), Kind("buckling", "B", "buckling")
_OF_FINE_MESH = Kind("fine-mesh", "M", "fine mesh", "thicker insert")

LR_SDA_2004 = RuleSet(
    "lr_sda_2004",
    "SDA",
    "SDA is Lloyd’s Register’s ShipRight Structural Design Assessment, Primary Structure of Bulk Carriers (May 2004); "
    "its clauses are those of Chapter 2 unless another is named.",
    ship_types=("bulk carrier",),
    parts=(
        Part(
            "hold-mass", assess_hold_mass, rank=15, kinds=(_HOLD_MASS,), runs_with=("hull-girder", "holds", "fine-mesh")
        ),
        Part("holds", lambda run: [assess_holds(run)], rank=20, kinds=_OF_HOLDS, scope=_HOLDS, time=40),
        Part("slots", lambda run: [assess_slots(run)], rank=35, runs_with=("holds",)),
        Part(
            "fine-mesh", lambda run: [assess_fine_mesh(run)], rank=40, kinds=(_OF_FINE_MESH,), scope=_FINE_MESH, time=15
        ),
    ),
    particulars=lambda ship: [("Wave head Hw (SDA Fig. 2.4.1)", wave_height(ship.particulars.length), "m")],
    required_clause="SDA Ch 1, 3.1",
    required_items=REQUIRED_ITEMS,
)
