"""Picks the checks that govern."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from midship.results.check import Check

_Key = TypeVar("_Key", bound=Hashable)
Subject = tuple[str, str]


def subject(check: Check) -> Subject:
    return check.member, check.kind


def worst_by(checks: Iterable[Check], key: Callable[[Check], _Key]) -> dict[_Key, Check]:
    """The worst check for each key, worst first."""
    found: dict[_Key, Check] = {}
    for check in sorted(checks, key=lambda candidate: -candidate.utilisation):
        found.setdefault(key(check), check)
    return found


def failures_by(checks: Iterable[Check], key: Callable[[Check], Hashable]) -> list[tuple[Check, ...]]:
    """The failing checks of each key, worst first."""
    found: dict[Hashable, list[Check]] = {}
    for check in sorted((check for check in checks if not check.passes), key=lambda check: -check.utilisation):
        found.setdefault(key(check), []).append(check)
    return list(map(tuple, found.values()))


def governing_checks(checks: Iterable[Check]) -> list[Check]:
    """Each member's worst check of each kind, worst first."""
    return list(worst_by(checks, subject).values())
