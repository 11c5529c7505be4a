"""For any fatigue detail, the way from load to damage, with the share of each load and condition."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from midship.arrays import Floats
from midship.report.markup import Content, Markup, table, tag
from midship.report.wording import NOTHING, number, short, significant, years
from midship.rules.csr_bc_2006.damage.chain import DamageChain


def chain_table(chain: DamageChain, detail: int) -> Markup:
    """A column for each loading condition, read from top to bottom."""
    total = float(chain.damage[detail])
    notch, coating = short(chain.notch[detail]), short(chain.coating[detail])
    material, thickness = short(chain.material_factor[detail], 3), short(chain.thickness_factor[detail], 3)
    rows: list[Sequence[Content]] = [
        *_ranges(chain, detail),
        *_means(chain, detail),
        ["Damage"],
        _row("Mean stress factor f_mean", chain.mean_factor[detail], 3),
        _row(
            f"Δσ_E (MPa), with K_f {notch}, f_coat {coating}, f_material {material}, f_thick {thickness}",
            chain.corrected_range[detail],
        ),
        _row(f"Share α of {significant(chain.cycles / 1e6)} million cycles", chain.fractions, 2),
        [
            tag("b", f"Damage {significant(total, 3)} in all; life {years(chain.life[detail])} years"),
            *(f"{significant(damage, 3)} ({_share(damage, total)})" for damage in chain.damages[detail]),
        ],
    ]
    return table(["", *(f">{condition.capitalize()}" for condition in chain.conditions)], rows)


def _ranges(chain: DamageChain, detail: int) -> Iterator[Sequence[Content]]:
    ranges = chain.ranges[detail]
    if len(chain.pairs) > 1:
        yield ["Hot spot stress range in each pair of load cases (MPa); the predominant one is bold"]
        for index, pair in enumerate(chain.pairs):
            cells = zip(ranges[:, index], chain.predominant[detail], strict=True)
            yield [pair, *(tag("b" if index == chosen else "span", number(value, 1)) for value, chosen in cells)]
    yield ["Predominant range (MPa), and each load's share of it" if chain.range_parts else "Predominant range (MPa)"]
    for load, part in chain.range_parts.items():
        if part[detail].round(1).any():
            cells = zip(part[detail], ranges.max(axis=1), strict=True)
            yield [load.capitalize(), *(f"{number(a, 1)} ({_share(a, whole)})" if a else NOTHING for a, whole in cells)]
    yield _row("Δσ_W", ranges.max(axis=1))


def _means(chain: DamageChain, detail: int) -> Iterator[Sequence[Content]]:
    if chain.hatch_corner:
        return
    yield ["Mean stress (MPa)"]
    yield from (
        _row(load.capitalize(), part[detail]) for load, part in chain.mean_parts.items() if part[detail].round(1).any()
    )
    yield _row("Structural, σ_mean", chain.mean[detail])
    yield [
        f"Local, σ_m, with residual stress {short(chain.residual_stress[detail], 1)} and shakedown at "
        f"{short(chain.yield_stress[detail])}",
        *(
            f"condition 1: {number(mean, 1)}" if index == chain.first[detail] else number(mean, 1)
            for index, mean in enumerate(chain.local_mean[detail])
        ),
    ]


def _row(name: str, values: Floats, decimals: int = 1) -> list[str]:
    return [name, *(number(value, decimals) for value in values)]


def _share(part: float, whole: float) -> str:
    return f"{number(100 * part / whole)}\u00a0%" if whole else NOTHING
