"""The files that come with Midship."""

from __future__ import annotations

from pathlib import Path

from midship.errors import InputError

_PACKAGE = Path(__file__).parent
RESOURCES = _PACKAGE / "resources" if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent / "resources"


def example_ships() -> dict[str, Path]:
    return {path.stem: path for path in sorted((RESOURCES / "ships").glob("*.yaml"))}


def copy_example(kind: str, target: Path) -> None:
    """Write an example ship file, never over an existing file."""
    examples = example_ships()
    if kind not in examples:
        raise InputError(f'there is no example "{kind}". The examples are {", ".join(examples)}.')
    try:
        with target.open("xb") as file:
            file.write(examples[kind].read_bytes())
    except FileExistsError:
        raise InputError(f"{target}: exists already. Choose another name.") from None
    except OSError as error:
        raise InputError(f"{target}: cannot be written: {error.strerror}.") from None
