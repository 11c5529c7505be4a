"""Running finite element models: pressures, supports, global and local solves, and their self-checks."""
