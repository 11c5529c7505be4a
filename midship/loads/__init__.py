"""Load cases, their nodal forces, and the supports of a hold model."""
