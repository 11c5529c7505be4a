"""Slenderness of stiffeners, and the strength of sniped ones (UR S35 Sec 2; CSR-H Ch 8 Sec 2)."""
