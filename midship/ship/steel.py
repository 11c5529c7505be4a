"""Hull steel."""

YOUNG = 206_000.0  # MPa
POISSON = 0.3
DENSITY = 7.85  # t/m³

# Specified minimum yield stress in MPa (IACS UR W11).
YIELD_STRESS = dict.fromkeys("ABDE", 235.0) | {
    f"{toughness}H{strength}": stress
    for strength, stress in ((32, 315.0), (36, 355.0), (40, 390.0))
    for toughness in "ADEF"
}
