"""Lists as they read in a sentence, and the choice of sentences where there is room for only some."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence


def listed(names: Iterable[object]) -> str:
    """The names as "1, 2 and 5"."""
    *first, last = map(str, names)
    return f"{', '.join(first)} and {last}" if first else last


def holds_named(holds: Iterable[object]) -> str:
    """The holds as "hold 3" or "holds 1, 2 and 5"."""
    names = list(holds)
    return f"{'hold' if len(names) == 1 else 'holds'} {listed(names)}"


def fitting(reasons: Sequence[tuple[str, str]], letters: int) -> list[str]:
    """The sentences of (kind, sentence) pairs that fit in so many letters, in their own order; one at least.

    Every kind gets its first sentence in before any gets a second, so that a long list of one hides no other.
    """
    seen: Counter[str] = Counter()
    turns = []
    for index, (kind, _) in enumerate(reasons):
        turns.append((seen[kind], index))
        seen[kind] += 1
    chosen: list[int] = []
    for _, index in sorted(turns):
        letters -= len(reasons[index][1]) + 1
        if letters < 0 and chosen:
            break
        chosen.append(index)
    return [reasons[index][1] for index in sorted(chosen)]
