"""Fatigue of the lower hopper knuckle (CSR-OT App. B 4 and App. C 2)."""
