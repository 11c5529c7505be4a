"""The rule load cases in the tree. Whether one is on is kept in the ship, and its object only mirrors that."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache
from typing import Any

import FreeCAD

from midship.design import prepare
from midship.errors import InputError, MidshipError
from midship.prepared import Design
from midship.rules.lr_sda_2004.holds.cases import LoadCase
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASES, RuleCase
from midship.rules.lr_sda_2004.holds.model import layouts_of, model_cases
from midship.rules.lr_sda_2004.holds.scope import middle_holds
from midship.ship.model import Ship
from midship.ship.rule_values import RuleValues, rule_values_taken
from midship.ship.values import suggestion
from midship.workbench import watching
from midship.workbench.common import HIDDEN, OUTPUT, READ_ONLY, Stateless, transaction, translatable, translate
from midship.workbench.model.document import set_ship, ship_of
from midship.workbench.recovery import restore_proxies
from midship.workbench.ships import ship_in, ship_object_in

_DESCRIPTIONS = {
    "CaseName": translatable("Its name in the rules"),
    "Clause": translatable("The table that defines it"),
    "AppliesTo": translatable("The kind of hold, or pair of holds, that it loads"),
    "Loaded": translatable("What is in that hold or pair"),
    "OtherHolds": translatable("What is in the other holds"),
    "Draught": translatable("The draught, in the rules' terms"),
    "Wave": translatable("The wave at the hull"),
}
_mirroring: list[Any] = []


class RuleCases(Stateless):
    def onDocumentRestored(self, holder: Any) -> None:
        _attach_views(holder)
        watching.changed(holder.Document)

    def execute(self, holder: Any) -> None:
        """The cases are worked out when they are looked at."""


class RuleCaseObject(Stateless):
    def onChanged(self, case: Any, name: str) -> None:
        document = case.Document
        if name != "Active" or _mirroring or document.Restoring or document.Transacting:
            return
        # Set directly, so that it joins the Undo step of the property editor.
        if ship_object := _ship_object_of(document):
            ship_object.SkippedCases = list(_skipping(ship_object.SkippedCases, case.CaseName, not case.Active))

    def execute(self, case: Any) -> None:
        """The ship holds all that there is to recompute."""


def cases_holder(document: Any) -> Any:
    restore_proxies(document)
    objects = document.Objects if document else ()
    return next((obj for obj in objects if isinstance(getattr(obj, "Proxy", None), RuleCases)), None)


def require_hold_models(ship: Ship) -> None:
    if not ship.traits.carries_dry_cargo:
        raise InputError(translate("Hold models and their load cases are for bulk carriers. Press Assess."))


def with_every_case(ship: Ship) -> Design:
    require_hold_models(ship)
    return _with_every_case(ship, rule_values_taken(ship))


@lru_cache(maxsize=2)
def _with_every_case(ship: Ship, _rule_values: RuleValues) -> Design:
    return prepare(replace(ship, skipped_cases=()))


@lru_cache(maxsize=8)
def cases_of(design: Design, hold: int, alone: bool = False) -> tuple[LoadCase, ...]:
    """The rule's and the user's cases with this hold in the middle, in a run of the whole ship or of it `alone`."""
    middle_holds(design.ship, hold)
    return model_cases(design, layouts_of(design, hold), alone)


def generate_load_cases(document: Any) -> Any:
    """Put an object in the tree for each rule case of the ship's notation and holds, and return their holder."""
    design = with_every_case(ship_in(document))
    names = {case.name for hold in design.ship.holds for case in cases_of(design, hold.number)}
    rules = [rule for rule in RULE_CASES if rule.name in names]
    with transaction(document, translate("Generate load cases")):
        holder = cases_holder(document) or _new_holder(document)
        holder.ShipName = ship_object_in(document).Name
        present = {obj.CaseName: obj for obj in holder.Cases}
        holder.Cases = [present.pop(rule.name, None) or _new_case(document, rule) for rule in rules]
        for left_over in present.values():
            document.removeObject(left_over.Name)
        _attach_views(holder)
        _mirror(document)
    return holder


def switch_case(document: Any, name: str, on: bool) -> None:
    """Switch a rule case or one of the user's on or off, in every hold. One that is off is reported as not run."""
    ship = ship_in(document)
    names = [case.name for case in (*RULE_CASES, *ship.cases)]  # type: ignore[attr-defined]
    if name not in names:
        raise InputError(translate('There is no load case "{name}".').format(name=name) + f" {suggestion(name, names)}")
    changed = replace(ship, skipped_cases=_skipping(ship.skipped_cases, name, not on))
    set_ship(ship_object_in(document), changed, translate("Switch load case"))


def _skipping(skipped: Any, name: str, skip: bool) -> tuple[str, ...]:
    return tuple(dict.fromkeys((*skipped, name))) if skip else tuple(other for other in skipped if other != name)


def _ship_object_of(document: Any) -> Any:
    holder = cases_holder(document)
    return holder and document.getObject(holder.ShipName)


def _new_holder(document: Any) -> Any:
    holder = document.addObject("App::FeaturePython", "MidshipRuleCases")
    holder.Proxy, holder.Label = RuleCases(), translate("Rule load cases")
    holder.addProperty("App::PropertyLinkList", "Cases", "Load cases", "", HIDDEN)
    holder.addProperty("App::PropertyString", "ShipName", "Load cases", "", HIDDEN | OUTPUT)
    return holder


def _new_case(document: Any, rule: RuleCase) -> Any:
    case = document.addObject("App::FeaturePython", "MidshipRuleCase")
    words = (rule.name, f"SDA Table 2.4.2({rule.table})", rule.holds, rule.loaded, rule.others, rule.draught, rule.wave)
    for (name, tip), text in zip(_DESCRIPTIONS.items(), words, strict=True):
        case.addProperty("App::PropertyString", name, "Rule", translate(tip), READ_ONLY | OUTPUT)
        setattr(case, name, text or translate("still water"))
    tip = translate("Run this case. The report lists one that is off as not run.")
    case.addProperty("App::PropertyBool", "Active", "Load case", tip, OUTPUT)
    case.Active = True
    case.Proxy = RuleCaseObject()
    return case


def _attach_views(holder: Any) -> None:
    if FreeCAD.GuiUp:
        from midship.workbench.analysis.case_view import attach_views

        attach_views(holder)


def _mirror(document: Any) -> None:
    if not (holder := cases_holder(document)):
        return
    try:
        ship_object = _ship_object_of(document)
        skipped = ship_of(ship_object).skipped_cases if ship_object else ()
    except MidshipError:
        return
    _mirroring.append(document)
    try:
        for case in holder.Cases:
            active = case.CaseName not in skipped
            label = case.CaseName if active else translate("{case} (off)").format(case=case.CaseName)
            if (case.Active, case.Label) != (active, label):
                case.Active, case.Label = active, label
            case.purgeTouched()
        holder.purgeTouched()
    finally:
        _mirroring.pop()
    if FreeCAD.GuiUp:
        holder.ViewObject.Proxy.refresh()


watching.on_change.append(_mirror)
