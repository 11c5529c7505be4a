"""Fatigue damage from hot spot stresses (CSR-BC Ch 8 Sec 2)."""
