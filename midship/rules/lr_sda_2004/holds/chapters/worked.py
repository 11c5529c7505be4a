"""Each member's governing checks, with their clauses, formulae and inputs."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.markup import Content, Markup, heading, table, tag
from midship.report.wording import RECALLED_SIGN, case_label, criterion, number, place, rated, short
from midship.results.check import Check, Step
from midship.results.governing import governing_checks, inputs
from midship.rules.lr_sda_2004.holds.part import HoldsResult

# The symbol for each input of a check. One that is not here is printed by its name.
_SYMBOLS = {
    "thickness": "t",
    "corrected hull girder moment Mt": "Mt",
    "mean τ over the web's depth": "τm",
    "intact over net shear area": "k",
    "meshed over true width of the corrugation, applied to σ2": "w",
    "σ2 of the next element, at this thickness": "σ2′",
    "τ of the next element, at this thickness": "τ′",
    "yield stress σo": "σo",
    "panel length": "a",
    "panel width": "b",
    "radius": "R",
    "corroded thickness": "t′",
    "edge restraint c": "c",
    "σx along the panel": "σx",
    "σy across it": "σy",
    "in-plane bending in σx": "σbx",
    "in-plane bending in σy": "σby",
    "elastic critical stress σc": "σc",
    "hull girder σ1": "girder σ1",
    "hull girder σ2": "girder σ2",
    "hull girder τ": "girder τ",
}
_IN_THE_COMPARISON = ("permissible share of σo", "critical stress σcr", "required factor λ")
_STRESS_FORMULAE = (
    (
        "σ1, σ2, τ",
        "local stress, plus the girder stress of the hull girder moment Mt in a combined check",
        "SDA 4.11, 5.5",
    ),
    ("τm, k", "mean shear stress over a web’s depth (elsewhere τ); intact over net shear area", "SDA 5.6"),
    ("w", "meshed over true width of a corrugation’s element; σ2 is multiplied by it", ""),
    ("direct", "σ = max(|σ1|, |σ2|)", "SDA Table 2.5.1"),
    ("von Mises", "σe = √(σ1² + σ2² − σ1·σ2 + 3τ²), where τ is no less than k·|τm|", "SDA Table 2.5.1"),
    ("at the end", "each stress s goes to s + (s − s′)·h/(h + h′); h is a height, ′ the next element", "SDA 5.7"),
)
_BUCKLING_FORMULAE = (
    ("a, b, R, t′", "length, width and any radius of the panel; its corroded thickness", "SDA 6.5"),
    ("σx, σy, τ", "mean stresses along and across the panel, the local part multiplied by t/t′", "SDA 6.6, 6.7"),
    ("σbx, σby", "in-plane bending stresses at the panel’s edges", "SDA 6.3"),
    ("σa", "applied stress: √(σx² + σy² − σx·σy + 3τ²), and no less than |σbx| or |σby|", "SDA 6.3"),
    ("σc", "σa at which the panel buckles elastically, with a compressive σy divided by c", "SDA 6.3, 6.8"),
    ("σcr", "σc up to σo/2, and σo·(1 − σo/(4σc)) above", "SDA 6.9"),
)


def write(holds: HoldsResult) -> Iterator[Content]:
    governing = governing_checks(holds.checks)
    for kind, formulae in (("stress", _STRESS_FORMULAE), ("buckling", _BUCKLING_FORMULAE)):
        yield heading(f"{kind.capitalize()}, worst first (MPa, mm and kN·m)")
        yield table(("Symbol", "Meaning", "Clause"), formulae, f"{kind}-formulae")
        yield (_worked_out(check) for check in governing if check.kind == kind)


def _worked_out(check: Check) -> Markup:
    where = f" · {criterion(check)} · {check.clause} · {check.model}, {case_label(check)} · at {place(check)}"
    basis = f" {RECALLED_SIGN}\u00a0{', '.join(check.unconfirmed)}" if check.unconfirmed else ""
    return tag(
        "div",
        tag("p", rated(check.utilisation), tag("b", check.member), where),
        tag(
            "p",
            "; ".join(_input(step) for step in check.inputs if step.name not in _IN_THE_COMPARISON),
            class_="inputs",
        ),
        tag("p", _comparison(check), tag("span", basis, class_="inputs")),
        class_="worked",
    )


def _input(step: Step) -> str:
    value = short(step.value, {"kN·m": 0, "": 3}.get(step.unit, 1))
    return f"{_SYMBOLS.get(step.name, step.name)} = {value}".replace(" ", "\u00a0")


def _comparison(check: Check) -> str:
    given = inputs(check)
    # A failure must not read as two equal numbers.
    decimals = next(
        (places for places in (1, 2, 3) if check.passes or round(check.value, places) > round(check.limit, places)), 4
    )
    sides = f"{number(check.value, decimals)} {'≤' if check.passes else '>'} {number(check.limit, decimals)}"
    if check.kind == "buckling":
        return f"σa = {sides} = σcr/λ = {number(given['critical stress σcr'], 1)}/{given['required factor λ']:.1f}"
    formulae = {
        "end stress (von Mises)": "σe at the end",
        "end stress (shear)": "|τ| at the end",
        "von Mises": "σe = √(σ1² + σ2² − σ1·σ2 + 3τ²)",
        "shear": "k·|τm|" if "intact over net shear area" in given else "|τ|",
        "direct": "σ = max(|σ1|, |σ2|)",
    }
    formula = next((expression for name, expression in formulae.items() if name in check.quantity), "|σ2| at the end")
    return f"{formula} = {sides} = {given['permissible share of σo']:.2f} × {number(given['yield stress σo'])}"
