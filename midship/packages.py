"""The packages without which Midship can do nothing, and how to install those that are missing."""

import sys
from importlib.util import find_spec
from pathlib import Path

_NEEDED = {"numpy": "NumPy", "scipy": "SciPy", "yaml": "PyYAML"}


def missing_packages() -> str:
    """A message that says what to install for this Python, or nothing if it has all."""
    missing = {module: name for module, name in _NEEDED.items() if find_spec(module) is None}
    if not missing:
        return ""
    names = " ".join(name.lower() for name in missing.values())
    if (Path(sys.prefix) / "conda-meta").is_dir():
        command = f'conda install -p "{sys.prefix}" -c conda-forge {names}'
    elif sys.prefix == "/usr" and Path("/etc/debian_version").exists():
        command = "sudo apt install " + " ".join(f"python3-{module}" for module in missing)
    else:
        command = f"python -m pip install {names}"
    return f"Midship needs {' and '.join(missing.values())}, which the Python in {sys.prefix} lacks. Run: {command}"
