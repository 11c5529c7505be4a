"""Stress and buckling of the cargo holds (SDA Ch 2, Sections 2 to 7)."""
