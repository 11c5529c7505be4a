"""Meshes and results in the document and in the 3D view."""
