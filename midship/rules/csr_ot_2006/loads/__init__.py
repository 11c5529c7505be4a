"""Loads for fatigue (CSR-OT Sec 7)."""
