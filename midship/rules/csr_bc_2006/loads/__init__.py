"""Loads for fatigue, and the three-hold model (CSR-BC Ch 4 and Ch 7 Sec 4)."""
