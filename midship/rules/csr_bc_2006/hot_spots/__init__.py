"""Fatigue of primary members (CSR-BC Ch 8 Sec 3)."""
