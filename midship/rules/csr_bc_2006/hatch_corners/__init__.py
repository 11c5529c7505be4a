"""Fatigue of hatch corners (CSR-BC Ch 8 Sec 5)."""
