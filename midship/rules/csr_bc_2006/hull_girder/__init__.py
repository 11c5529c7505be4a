"""Hull girder strength (CSR-BC Ch 5)."""
