"""Each member's governing checks, with their clauses, formulae and inputs."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.markup import Content, Markup, heading, table, tag
from midship.report.wording import RECALLED_SIGN, case_label, criterion, number, place, rated, short
from midship.results.check import Check, Step
from midship.results.governing import governing_checks
from midship.rules.lr_sda_2004.holds.part import HoldsResult

# How each symbol of a check is printed. One that is not here is printed by its label.
_PRINTED = {
    **{symbol: symbol for symbol in ("t", "k", "w", "a", "b", "R", "c")},
    "M_t": "Mt",
    "tau_m": "τm",
    "sigma_2_next": "σ2′",
    "tau_next": "τ′",
    "sigma_o": "σo",
    "t_corroded": "t′",
    "sigma_x": "σx",
    "sigma_y": "σy",
    "sigma_bx": "σbx",
    "sigma_by": "σby",
    "sigma_c": "σc",
    "sigma_1_girder": "girder σ1",
    "sigma_2_girder": "girder σ2",
    "tau_girder": "girder τ",
}
_IN_THE_COMPARISON = ("share", "sigma_cr", "lambda")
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
            "; ".join(_input(step) for step in check.inputs if step.symbol not in _IN_THE_COMPARISON),
            class_="inputs",
        ),
        tag("p", _comparison(check), tag("span", basis, class_="inputs")),
        class_="worked",
    )


def _input(step: Step) -> str:
    value = short(step.value, {"kN·m": 0, "": 3}.get(step.unit, 1))
    return f"{_PRINTED.get(step.symbol, step.name)} = {value}".replace(" ", "\u00a0")


def _comparison(check: Check) -> str:
    # A failure must not read as two equal numbers.
    decimals = next(
        (places for places in (1, 2, 3) if check.passes or round(check.value, places) > round(check.limit, places)), 4
    )
    sides = f"{number(check.value, decimals)} {'≤' if check.passes else '>'} {number(check.limit, decimals)}"
    if check.kind == "buckling":
        return f"σa = {sides} = σcr/λ = {number(check['sigma_cr'], 1)}/{check['lambda']:.1f}"
    formulae = {
        "sigma_end": "|σ2| at the end",
        "sigma_e_end": "σe at the end",
        "tau_end": "|τ| at the end",
        "sigma_e": "σe = √(σ1² + σ2² − σ1·σ2 + 3τ²)",
        "tau": "k·|τm|" if "k" in check else "|τ|",
        "sigma": "σ = max(|σ1|, |σ2|)",
    }
    return f"{formulae[check.symbol]} = {sides} = {check['share']:.2f} × {number(check['sigma_o'])}"
