"""The transverse and hatch structure of a bulk carrier's holds."""
