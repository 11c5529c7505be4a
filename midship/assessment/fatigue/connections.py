"""The end connections that the ship file picks for local models (CSR-BC Ch 8 Sec 4 [2.1], [2.2])."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar

import numpy as np

from midship.assessment.fatigue.connection_model import Site, SolvedConnection, solve_connection
from midship.assessment.fatigue.end_connections import AT_WEB
from midship.assessment.fatigue.longitudinals import assess_longitudinals
from midship.assessment.fatigue.model import FatigueModel
from midship.assessment.fatigue.stiffener_details import KIND, StiffenerDetails
from midship.assessment.fatigue.stiffener_list import named_longitudinals
from midship.assessment.part import NotRun, PartResult, Run
from midship.checks.check import Check, Step
from midship.checks.fatigue import damage_basis, damage_check
from midship.design import Design
from midship.errors import InputError
from midship.loads.fatigue.conditions import loads_basis, unconfirmed_loads
from midship.rules.fatigue.factors import out_of_scope
from midship.section.contents import web_claims
from midship.section.girder import girder_section
from midship.section.half import HANDS
from midship.section.volumes import AFT, FORE
from midship.ship.fatigue.connections import PickedConnection
from midship.structure.connection.attachment import NoAttachment

_SUPPORTS = {"aft bulkhead": 0, "fore bulkhead": 1, "web": AT_WEB}


@dataclass(frozen=True, eq=False, kw_only=True)
class ConnectionsResult(PartResult):
    key: ClassVar[str] = "fatigue_connections"

    connections: tuple[SolvedConnection, ...]  # in the order of `checks`

    @classmethod
    def joined(cls, results: Sequence[ConnectionsResult]) -> ConnectionsResult:
        """Those of several holds as one."""
        return replace(
            results[0],
            checks=sum((result.checks for result in results), ()),
            not_run=sum((result.not_run for result in results), ()),
            connections=sum((result.connections for result in results), ()),
        )

    def summary(self) -> dict[str, Any]:
        return {
            "connections": [
                {
                    "name": connection.site.name,
                    "damage": {method: float(chain.damage.max()) for method, chain in connection.chains.items()}
                    | {"simplified": float(connection.site.simplified.chain.damage[connection.site.row])},
                    "hot_spot": connection.spots[connection.worst[1]],
                    "model": connection.record.summary(),
                }
                for connection in self.connections
            ]
        }

    def write_files(self, folder: Path) -> None:
        for connection in self.connections:
            connection.record.write_files(folder, self.design.ship.name)


def check_picked_connections(design: Design) -> None:
    """Refuse a longitudinal that does not exist. Quick, so that it can be done before anything is solved."""
    if design.ship.fatigue.connections:
        known = named_longitudinals(design, girder_section(design.ship))
        for picked in design.ship.fatigue.connections:
            count = sum(
                longitudinal.strake.name == picked.strake and longitudinal.hand == picked.hand for longitudinal in known
            )
            if picked.longitudinal > count:
                message = f'strake "{picked.strake}" has {count} longitudinals to {picked.hand}.'
                raise InputError(picked.problem(message, "longitudinal"))


def assess_picked_connections(run: Run, model: FatigueModel) -> ConnectionsResult:
    """Those in way of the model's middle hold. Each check has the greater damage of the two methods."""
    design, solved, not_run = run.design, [], []
    check_picked_connections(design)
    picks = [
        (number, connection)
        for number, connection in enumerate(design.ship.fatigue.connections, 1)
        if connection.hold == model.hold
    ]
    moved = {model.hold: [model.relative_displacements(hand) for hand in HANDS]} if picks else {}
    simplified = assess_longitudinals(design, [model.hold], moved, model.conditions).details if picks else None
    for index, (number, picked) in enumerate(picks):
        run.progress(f"Solving the connection of {picked.name}", index / len(picks))
        folder = run.folder / f"connection-{number}"
        try:
            found = solve_connection(model, _site(model, picked, simplified), folder)
        except NoAttachment as error:
            reason = f"The connection {picked.name} in hold {model.hold} has no local model: {error}."
            not_run.append(NotRun(KIND, reason))
            continue
        if run.cross_check:
            found = replace(
                found, record=replace(found.record, cross_check=found.record.deck.cross_check(found.site.name, folder))
            )
        solved.append(found)
    return ConnectionsResult(
        design=design,
        checks=tuple(_check(design, connection) for connection in solved),
        not_run=tuple(not_run),
        basis=loads_basis(design) | damage_basis(design.ship.fatigue.constants),
        connections=tuple(solved),
    )


def _site(model: FatigueModel, picked: PickedConnection, simplified: StiffenerDetails | None) -> Site:
    layout, support = model.layouts[HANDS.index(picked.hand)], _SUPPORTS[picked.at]
    rows = [] if simplified is None else simplified.of(picked.name).tolist()
    rows = [row for row in rows if simplified and simplified.longitudinal(row).hand == picked.hand]
    if not (simplified and (rows := [row for row in rows if simplified.ends.support[row] == support])):
        reason = out_of_scope(layout.ship.particulars.length) or "CSR-BC Ch 8 Sec 4 does not cover that longitudinal"
        raise NoAttachment(reason.rstrip("."))
    longitudinal, middle = simplified.longitudinal(rows[0]), layout.offset + sum(layout.bulkheads) / 2
    if not longitudinal.foot[0]:
        raise NoAttachment("it lies on the centreline, where the hold model shares it between the two sides")
    if support == AT_WEB:
        web = web_claims(layout.ship, layout.section, longitudinal.own_cell)[0]
        webs = layout.web_positions(layout.spans[1], web) + layout.offset
        x, tight = float(webs[np.abs(webs - (middle if picked.x is None else picked.x)).argmin()]), False
    else:
        face = (FORE, AFT)[support]
        x = float(layout.on_face(support, face, np.abs(longitudinal.foot))[0] + layout.offset)
        tight = face in layout.tight_faces(support)
    way = {"aft": -1, "fore": 1, None: 1 if x <= middle + 1e-6 else -1}[picked.stands]
    # The worst of the simplified method's hot spots at the nearest web that it has.
    distances = np.abs(simplified.ends.x[rows] - x).round(3)
    name = f"{picked.name}, {picked.hand}, {picked.at} at x = {x:.2f} m"
    return Site(picked, name, x, way, tight, simplified, rows[int(distances.argmin())])


def _check(design: Design, solved: SolvedConnection) -> Check:
    (method, detail), site = solved.worst, solved.site
    inputs = [
        Step("element size", solved.record.element_size, "mm", "CSR-BC Ch 7 Sec 4 [2.1.2]"),
        Step("gain on the local model's stresses", solved.record.gain),
        *(Step(f"D, {name} method", float(chain.damage.max())) for name, chain in solved.chains.items()),
        Step("D, simplified method", float(site.simplified.chain.damage[site.row])),
        Step("K_gh of the superimposition method", float(site.simplified.ends.hull_girder[site.row])),
    ]
    return damage_check(
        solved.chains[method],
        detail,
        kind=KIND,
        member=f"{site.picked.name}, local model",
        group="End connections of longitudinals",
        model=f"hold {site.picked.hold}",
        arrangement=f"{site.picked.hand}, {site.picked.at}, {solved.spots[detail]}, {method} method",
        location_m=solved.places[detail],
        inputs=inputs,
        unconfirmed=unconfirmed_loads(design),
    )
