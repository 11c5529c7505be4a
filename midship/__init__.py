"""Midship: direct strength assessment of bulk carrier cargo holds."""

from pathlib import Path

from midship._version import __version__

# In a checkout or add-on folder, `solvers` and `workbench` lie beside this package; a wheel has them inside it.
if not (Path(__file__).parent / "solvers").is_dir():
    __path__.append(str(Path(__file__).parent.parent))

__all__ = ["__version__"]
