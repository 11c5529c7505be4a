"""The scantling table: strakes as rows of text, and back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from midship.editing.items import spec_of
from midship.editing.texts import from_text, to_text
from midship.errors import InputError
from midship.ship.scantlings import Longitudinals, Strake

OF_STRAKE = tuple(spec_of(Strake, key) for key in ("name", "role", "thickness", "grade"))
OF_LONGITUDINALS = tuple(spec_of(Longitudinals, key) for key in ("profile", "spacing"))
COLUMNS = OF_STRAKE + OF_LONGITUDINALS


class ScantlingTable:
    """A row for each set of longitudinals, and one for a strake without any. Only its first row spells the strake."""

    def __init__(self, strakes: Sequence[Strake]) -> None:
        self._strakes = tuple(strakes)
        self.rows = [
            (index, group) for index, strake in enumerate(strakes) for group in range(len(strake.longitudinals) or 1)
        ]
        self.texts = [self._texts(*row) for row in self.rows]

    def _texts(self, index: int, group: int) -> list[str]:
        strake = self._strakes[index]
        items = [None if group else strake] * len(OF_STRAKE) + [self._group(index, group)] * len(OF_LONGITUDINALS)
        return [
            to_text(getattr(item, spec.name), spec) if item else "" for item, spec in zip(items, COLUMNS, strict=True)
        ]

    def _group(self, index: int, group: int) -> Longitudinals | None:
        return next(iter(self._strakes[index].longitudinals[group:]), None)

    def is_editable(self, row: int, column: int) -> bool:
        return column >= len(OF_STRAKE) or self.rows[row][1] == 0

    def read(self) -> tuple[tuple[Strake, ...], dict[tuple[int, int], str]]:
        """The strakes, which are whole only if there are no faults, and the fault of each cell that has one."""
        strakes = [replace(strake, longitudinals=()) for strake in self._strakes]
        faults: dict[tuple[int, int], str] = {}
        for row, (index, group) in enumerate(self.rows):
            if group == 0:
                strakes[index] = replace(strakes[index], **self._values(row, range(len(OF_STRAKE)), faults))
            # An empty profile takes the set away.
            if self.texts[row][len(OF_STRAKE)].strip():
                values = self._values(row, range(len(OF_STRAKE), len(COLUMNS)), faults)
                if len(values) == len(OF_LONGITUDINALS):
                    old = self._group(index, group)
                    new = replace(old, **values) if old else Longitudinals(**values)
                    strakes[index] = replace(strakes[index], longitudinals=(*strakes[index].longitudinals, new))
        return tuple(strakes), faults

    def _values(self, row: int, columns: range, faults: dict[tuple[int, int], str]) -> dict:
        found = {}
        for column in columns:
            try:
                found[COLUMNS[column].name] = from_text(self.texts[row][column], COLUMNS[column])
            except InputError as error:
                faults[row, column] = f'strake "{self._strakes[self.rows[row][0]].name}": {error}'
        return found
