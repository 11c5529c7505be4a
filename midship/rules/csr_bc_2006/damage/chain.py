"""From hot spot stresses to fatigue damage (CSR-BC Ch 8 Sec 2), for many details at once, keeping every step."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Bools, Floats, Ints
from midship.premises import Premise
from midship.results import detail_table
from midship.results.check import Check, Step
from midship.results.detail_table import ChainStep, DetailTable
from midship.rules.csr_bc_2006.damage import factors
from midship.sensitivity.fatigue import DAMAGE
from midship.ship.fatigue.damage import DamageConstants

OBLIQUE_SEA = "oblique sea"


_SECTION = "CSR-BC Ch 8 Sec 2"
_MEAN_FORMULAE = Premise(
    "mean stress formulae",
    "recalled",
    f"The equations of condition 1, shakedown and f_mean ({_SECTION} [2.2.1], [2.3.2]) are recalled. The rule's text "
    "shows only their symbols and branches. Their numbers can be set under fatigue.constants.",
)
_DAMAGE_FORMULAE = Premise(
    "damage formulae",
    "supported",
    f"The factors f_material and f_thick, the number of cycles N_L and the slope of 4 ({_SECTION} [3.1.1], [3.3.1]) "
    "are taken from a later rule of the same family, Korean Register Part 14, as they could not be read in CSR-BC.",
)
_MEAN_CONSTANTS = (
    *("shakedown_tension", "shakedown_compression", "reversal_limit"),
    *("reversal_mean", "mean_exponent", "least_mean_factor"),
)


class Details(NamedTuple):
    """What the damage depends on besides the stresses: a value for each detail, or one for all."""

    notch: ArrayLike  # K_f
    coating: ArrayLike  # f_coat
    yield_stress: ArrayLike  # MPa
    thickness: ArrayLike  # net, in mm; 0 for those that have no thickness effect
    residual: ArrayLike = False  # whether it has residual stress, as the welded end of a stiffener does


@dataclass(frozen=True, eq=False, kw_only=True)
class DamageChain:
    """Every step from stress to damage. Arrays are (details,) or (details, conditions), with stresses in MPa."""

    conditions: tuple[str, ...]
    pairs: tuple[str, ...]  # of load cases
    fractions: Floats  # α_j, (conditions,)
    cycles: float  # N_L
    constants: DamageConstants
    hatch_corner: bool = False

    yield_stress: Floats
    thickness: Floats
    residual_stress: Floats
    notch: Floats
    coating: Floats
    first: Ints  # which condition is "condition 1"

    ranges: Floats  # of every pair, (details, conditions, pairs)
    predominant: Ints
    mean: Floats  # structural, in the predominant pair
    local_mean: Floats
    mean_factor: Floats
    range_parts: Mapping[str, Floats] = field(default_factory=dict)  # by load; they add up to `stress_range`
    mean_parts: Mapping[str, Floats] = field(default_factory=dict)

    corrected_range: Floats = field(init=False)  # Δσ_E,j
    damages: Floats = field(init=False)  # D_j
    damage: Floats = field(init=False)

    def __post_init__(self) -> None:
        correction = self.notch * self.coating * self.material_factor * self.thickness_factor
        corrected = correction[:, None] * self.mean_factor * self.stress_range
        damages = factors.elementary_damage(corrected, self.fractions * self.cycles, self.constants)
        for name, values in (("corrected_range", corrected), ("damages", damages), ("damage", damages.sum(axis=1))):
            object.__setattr__(self, name, values)

    @property
    def stress_range(self) -> Floats:
        return np.asarray(self.ranges.max(axis=2))

    @property
    def material_factor(self) -> Floats:
        return factors.material_factor(self.yield_stress)

    @property
    def thickness_factor(self) -> Floats:
        return factors.thickness_factor(self.thickness)

    @property
    def life(self) -> Floats:
        """Fatigue life in years, which is infinite where there is no damage."""
        with np.errstate(divide="ignore", over="ignore"):
            return factors.DESIGN_LIFE / self.damage

    @property
    def in_scope(self) -> Bools:
        return self.yield_stress < factors.YIELD_BOUND


def damage_chain(
    ranges: ArrayLike,
    means: ArrayLike,
    details: Details,
    *,
    conditions: Sequence[str],
    pairs: Sequence[str],
    length: float,
    notation: str,
    constants: DamageConstants,
    range_parts: Mapping[str, ArrayLike] | None = None,
    mean_parts: Mapping[str, ArrayLike] | None = None,
) -> DamageChain:
    """The damage of details from their hot spot stress ranges and means.

    `ranges` are (details, conditions, pairs), as case 1 less case 2 or as magnitudes; the rest broadcasts to them.
    The parts say which load gives how much. They add up to `ranges`, with its sign, and to `means`.
    """
    fractions = factors.time_fractions(length, notation)
    signed = np.asarray(ranges, dtype=float)
    if sorted(conditions) != sorted(fractions) or signed.shape[1:] != (len(conditions), len(pairs)):
        raise ValueError(f"{notation} needs the stresses of each of its conditions once: {', '.join(fractions)}")
    sizes, all_means = np.abs(signed), np.broadcast_to(np.asarray(means, dtype=float), signed.shape)
    notch, coating, yield_stress, thickness, has_residual = _for_each(details, len(signed))

    # [2.1.1]. Of equal ranges, the one with the higher mean does more damage.
    predominant = np.lexsort((all_means, sizes))[..., -1]

    def chosen(values: ArrayLike) -> Floats:
        return np.take_along_axis(np.broadcast_to(values, signed.shape), predominant[..., None], axis=2)[..., 0]

    stress_range, mean = chosen(sizes), chosen(all_means)
    # [2.2.1]. Of equal peaks, the one with the higher mean sheds less stress.
    first = np.lexsort((mean, mean + stress_range / 2))[:, -1]
    at_first = np.arange(len(first)), first
    residual = constants["residual_stress"] * yield_stress * has_residual
    first_mean = factors.first_local_mean(stress_range[at_first], mean[at_first], residual, yield_stress, constants)
    locked_in = (first_mean - mean[at_first])[:, None]
    local_mean = factors.other_local_mean(stress_range, mean, locked_in, yield_stress[:, None], constants)
    local_mean[at_first] = first_mean
    sign = np.where(chosen(signed) < 0, -1.0, 1.0)
    return DamageChain(
        conditions=tuple(conditions),
        pairs=tuple(pairs),
        fractions=np.array([fractions[condition] for condition in conditions]),
        cycles=factors.life_cycles(length),
        constants=constants,
        yield_stress=yield_stress,
        thickness=thickness,
        residual_stress=residual,
        notch=notch,
        coating=coating,
        first=first,
        ranges=sizes,
        predominant=predominant,
        mean=mean,
        local_mean=local_mean,
        mean_factor=factors.mean_stress_factor(stress_range, local_mean, constants),
        range_parts={load: sign * chosen(part) for load, part in (range_parts or {}).items()},
        mean_parts={load: chosen(part) for load, part in (mean_parts or {}).items()},
    )


def hatch_corner_chain(
    ranges: Floats, yield_stress: ArrayLike, coating: ArrayLike, length: float, constants: DamageConstants
) -> DamageChain:
    """The damage of free edges, which have one range for life, no notch, no thickness effect and a fixed f_mean."""
    count = len(ranges)
    notch, coatings, yields, zeros, _ = _for_each(Details(factors.NOTCH["unwelded"], coating, yield_stress, 0), count)
    return DamageChain(
        conditions=("all conditions",),
        pairs=(OBLIQUE_SEA,),
        fractions=np.ones(1),
        cycles=factors.life_cycles(length),
        constants=constants,
        hatch_corner=True,
        yield_stress=yields,
        thickness=zeros,
        residual_stress=zeros,
        notch=notch,
        coating=coatings,
        first=np.zeros(count, dtype=np.int64),
        ranges=np.abs(ranges)[:, None, None],
        predominant=np.zeros((count, 1), dtype=np.int64),
        mean=zeros[:, None],
        local_mean=zeros[:, None],
        mean_factor=np.full((count, 1), factors.HATCH_CORNER_MEAN_FACTOR),
    )


def _for_each(details: Details, count: int) -> list[Floats]:
    return [np.broadcast_to(np.asarray(values, dtype=float), count).copy() for values in details]


def damage_check(
    chain: DamageChain,
    detail: int,
    *,
    kind: str,
    member: str,
    group: str,
    location_m: ArrayLike,
    model: str = "",
    owner: str = "",
    detail_name: str = "",
    arrangement: str = "",
    inputs: Iterable[Step] = (),
    unconfirmed: Iterable[Premise] = (),
) -> Check:
    """Damage against 1. `inputs` and `unconfirmed` are those of the stresses; the chain's own are added."""
    if not chain.in_scope[detail]:
        raise ValueError(f"{member} is out of the rule's scope, and so has no check")
    worst = int(chain.damages[detail].argmax())
    pair = chain.pairs[chain.predominant[detail, worst]]
    x, y, z = np.asarray(location_m, dtype=float).tolist()
    return Check(
        kind=kind,
        member=member,
        group=group,
        model=model,
        case=pair if chain.hatch_corner else f"{chain.conditions[worst]}, {pair}",
        arrangement=arrangement,
        clause=f"{_SECTION} [4.1.1]",
        quantity="fatigue damage",
        symbol=DAMAGE,
        owner=owner,
        detail=detail_name,
        value=float(chain.damage[detail]),
        limit=1.0,
        unit="",
        location_m=(x, y, z),
        element=-1,
        inputs=(*inputs, *damage_steps(chain, detail)),
        unconfirmed=tuple(dict.fromkeys((*unconfirmed, *damage_premises(chain, detail)))),
    )


def damage_premises(chain: DamageChain, detail: int) -> tuple[Premise, ...]:
    """The premises of the way from a detail's hot spot stresses to its damage."""
    constants = chain.constants
    found = (_DAMAGE_FORMULAE, *constants.unconfirmed("knee_stress"))
    if chain.hatch_corner:
        return found
    residual = ("residual_stress",) if chain.residual_stress[detail] else ()
    return (*found, _MEAN_FORMULAE, *constants.unconfirmed(*_MEAN_CONSTANTS, *residual))


def damage_steps(chain: DamageChain, detail: int) -> Iterator[Step]:
    yield Step("R_eH", float(chain.yield_stress[detail]), "MPa")
    if not chain.hatch_corner:
        yield Step("sigma_res", float(chain.residual_stress[detail]), "MPa", f"{_SECTION} [2.3.2]", label="σ_res")
    yield Step("K_f", float(chain.notch[detail]), "", f"{_SECTION} Table 1")
    yield Step("f_coat", float(chain.coating[detail]), "", f"{_SECTION} [3.1.1]")
    yield Step("f_material", float(chain.material_factor[detail]))
    yield Step("f_thick", float(chain.thickness_factor[detail]))
    yield Step("N_L", chain.cycles, "", f"{_SECTION} [3.3.1]")
    for index, condition in enumerate(chain.conditions):
        at = detail, index
        name, suffix = ("", "") if chain.hatch_corner else (f", {condition}", "_" + condition.replace(" ", "_"))
        pair = chain.pairs[chain.predominant[at]]
        yield Step(f"delta_sigma_W{suffix}", float(chain.ranges[at].max()), "MPa", label=f"Δσ_W{name}, {pair}")
        if not chain.hatch_corner:
            first = ", condition 1" if index == chain.first[detail] else ""
            yield Step(f"sigma_mean{suffix}", float(chain.mean[at]), "MPa", label=f"σ_mean{name}")
            yield Step(f"sigma_m{suffix}", float(chain.local_mean[at]), "MPa", label=f"σ_m{name}{first}")
        yield Step(f"f_mean{suffix}", float(chain.mean_factor[at]), label=f"f_mean{name}")
        yield Step(f"delta_sigma_E{suffix}", float(chain.corrected_range[at]), "MPa", label=f"Δσ_E{name}")
        yield Step(f"alpha{suffix}", float(chain.fractions[index]), label=f"α{name}")
        yield Step(f"D{suffix}", float(chain.damages[at]), label=f"D{name}")


def of_local_models(title: str, found: Sequence[tuple[Check, str, DamageChain, int]]) -> DetailTable:
    """The table of details that each have a check, a place in words, and a row in a chain of their own."""
    checks, places, chains, rows = zip(*found, strict=True)
    damages = np.array([chain.damages[row] for chain, row in zip(chains, rows, strict=True)])
    values: dict[tuple[str, str, str], np.ndarray] = {}
    for index, (chain, row) in enumerate(zip(chains, rows, strict=True)):
        for heading, name, own, part_of in chain_steps(chain):
            of_all = values.setdefault((heading, name, part_of), np.full(damages.shape, np.nan))
            of_all[index] = np.broadcast_to(own, chain.damages.shape)[row]
    headings = [heading for heading, *_ in values]
    order = sorted(values, key=lambda step: (headings.index(step[0]), not step[2]))
    return DetailTable(
        title=title,
        kind=checks[0].kind,
        members=[check.member for check in checks],
        places=places,
        points=np.array([check.location_m for check in checks]),
        conditions=chains[0].conditions,
        design_life=factors.DESIGN_LIFE,
        steps=[ChainStep(heading, name, values[heading, name, part_of], part_of) for heading, name, part_of in order],
        damages=damages,
    )


def chain_steps(chain: DamageChain) -> Iterator[ChainStep]:
    """The rows of a detail table that lead from the stress ranges to the damage."""
    if len(chain.pairs) > 1:
        for index, pair in enumerate(chain.pairs):
            yield ChainStep("Hot spot stress range in each pair of load cases, MPa", pair, chain.ranges[..., index])
    whole = "Predominant range Δσ_W"
    yield from (
        ChainStep(detail_table.RANGE, load.capitalize(), part, whole) for load, part in chain.range_parts.items()
    )
    yield ChainStep(detail_table.RANGE, whole, chain.stress_range)
    if not chain.hatch_corner:
        yield from (ChainStep(detail_table.MEAN, load.capitalize(), part) for load, part in chain.mean_parts.items())
        yield ChainStep(detail_table.MEAN, "Structural, σ_mean", chain.mean)
        yield ChainStep(detail_table.MEAN, "Local, after shakedown, σ_m", chain.local_mean)
    yield ChainStep(detail_table.DAMAGE, "Mean stress factor f_mean", chain.mean_factor)
    yield ChainStep(detail_table.DAMAGE, "Notch factor K_f", chain.notch[:, None])
    yield ChainStep(detail_table.DAMAGE, "Coating factor f_coat", chain.coating[:, None])
    yield ChainStep(
        detail_table.DAMAGE, "f_material × f_thick", (chain.material_factor * chain.thickness_factor)[:, None]
    )
    yield ChainStep(detail_table.DAMAGE, "Corrected range Δσ_E, MPa", chain.corrected_range)
    yield ChainStep(detail_table.DAMAGE, "Million cycles", chain.fractions * chain.cycles / 1e6)
