"""Fatigue of the end connections of longitudinals (CSR-OT App. C 1)."""
