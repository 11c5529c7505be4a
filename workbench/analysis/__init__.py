"""Load cases, meshing and assessing from a document."""
