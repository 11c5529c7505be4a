"""What a tanker's file may say, but which lowers the damage a long way if it is a slip."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from midship.checks.tanker.chain import TankerDetails
from midship.design import Design
from midship.section.contents import tank_claims
from midship.ship.model import Hold

_SHORT_SPAN = 0.75  # of the web spacing; end brackets seldom take off more


def doubts(design: Design, holds: Sequence[Hold], details: TankerDetails) -> list[str]:
    """Sentences for `not_run`, which the report gives beside the verdict."""
    return [*_voids(design, holds), *_short_spans(details)]


def _voids(design: Design, holds: Sequence[Hold]) -> Iterator[str]:
    empty: dict[str, dict[str, None]] = {}
    for half in design.sections:
        for cell in range(len(half.cells)):
            for hold in (
                cargo_hold for cargo_hold in holds if not tank_claims(design.ship, half, cell, cargo_hold.number)
            ):
                empty.setdefault(half.cell_name(cell), {})[hold.name] = None
    if empty:
        places = "; ".join(f"{cell} in way of hold {', '.join(numbers)}" for cell, numbers in empty.items())
        yield f"No tank fills {places}. The longitudinals there are assessed for a void space, with no pressure in it."


def _short_spans(details: TankerDetails) -> Iterator[str]:
    short = (spot for spot in details.spots if spot.span < _SHORT_SPAN * spot.longitudinal.web_spacing)
    for name, span, spacing in dict.fromkeys(
        (spot.connection.name, spot.span, spot.longitudinal.web_spacing) for spot in short
    ):
        yield (
            f'"{name}" has a span of {span:g} m between webs {spacing:g} m apart. Whether brackets give that support '
            "is not checked (IACS KC 85)."
        )
