"""The items that SDA Ch 1, 3.1 asks of a report, in its order."""

from midship.report.chapter import AMENDMENTS, MODEL_PLOTS, PLANS

REQUIRED_ITEMS = (
    PLANS,
    "Modelling and its assumptions",
    MODEL_PLOTS,
    "Material properties",
    "Boundary conditions",
    "Loading conditions, with shear force and bending moment",
    "Applied loads, confirmed singly and in total",
    "Evidence that the model behaves correctly",
    "Global and local deflections",
    "Von Mises, direct and shear stresses",
    "Plate panel buckling",
    "Tables of compliance",
    AMENDMENTS,
)
