"""Fatigue of the end connections of longitudinals (CSR-BC Ch 8 Sec 4)."""
