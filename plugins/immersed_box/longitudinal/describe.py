"""The long section and its envelopes, for the report."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from coreengine.api import (
    Axes,
    Block,
    Cell,
    Curve,
    DimensionLine,
    Drawing,
    Floats,
    Label,
    Mark,
    Paragraph,
    Part,
    Plot,
    Results,
    Shape,
    Symbol,
    Table,
    calculate,
    characteristic_length,
    rectangle,
    show,
)

from .envelopes import Sweep, contact_factors, largest
from .subjects import rotation_opening
from .tunnel import Loading, Tunnel

_MOST_CURVES = 8
Range = tuple[float, float]


def describe_longitudinal(
    tunnel: Tunnel,
    loadings: Sequence[Loading],
    elevation: Sweep,
    plan: Sweep,
    weights: tuple[Range, Range],
    results: Results,
) -> list[Part]:
    blocks: list[Block] = [
        Paragraph(_model(tunnel, elevation, weights)),
        _long_section(tunnel),
        _extremes(tunnel, loadings),
    ]
    blocks.append(_envelopes(tunnel, loadings, elevation, plan))
    for subject in results.analysis.subjects:
        if subject.kind == "flooded_tube":
            leak = calculate(results.basis, "immersed.escape", subject.facts)
            if leak["t_fill"] is not None:
                text = f"A failed joint would let in {show(leak['Q_in'], 'm3/s', 3)} and fill the tube in {show(leak['t_fill'], 'h', 3)}."
                blocks.append(Paragraph(text))
    return [Part("analysis", "Along the tunnel", blocks)]


def _model(tunnel: Tunnel, elevation: Sweep, weights: tuple[Range, Range]) -> Cell:
    section, block, k = tunnel.section, tunnel.block, tunnel.moduli[0]
    factored, in_service = (" to ".join(show(q, "kN/m", 3, bare=True) for q in bounds) for bounds in weights)
    length = characteristic_length(tunnel.E * tunnel.I_vertical, k * section.width)
    ends = (
        "The ends are free."
        if block.pinned == "neither end"
        else f"It is pinned at {block.pinned.replace('start', 'the start')}."
    )
    text: list[str | Symbol] = [
        f"The tunnel is a beam of {len(tunnel.edges) - 1} units on springs, joined by hinges that carry shear, with ",
        Symbol("I"),
        f" = {show(tunnel.I_vertical, 'm4')} in elevation and {show(tunnel.I_plan, 'm4')} in plan. {ends} "
        f"The modulus of {' or '.join(show(k, 'kN/m3') for k in tunnel.moduli)} acts over the width of {show(section.width, 'm')}"
        + "".join(f", but {show(b.modulus, 'kN/m3')} from {b.start:g} to {b.end:g} m" for b in block.beds)
        + f"; in plan {show(block.plan_modulus, 'kN/m3') if block.plan_modulus else 'the same'} acts over the height. "
        f"The characteristic length is {show(length, 'm', 3)}. The net weight is {factored} kN/m when factored, and "
        f"{in_service} kN/m beside an accidental load. Each such load is moved over the waterway in steps of "
        f"{show(block.step, 'm')}, and also set with an edge or its middle on each joint.",
    ]
    if tunnel.alpha != 1:
        high, low = contact_factors(tunnel.alpha)
        text.append(
            f" The envelopes cover {len(elevation.patterns)} bedding patterns, whose soft parts have {tunnel.alpha:g} times the "
            f"modulus; at equal settlement, stiff and soft parts carry {high:.2f} and {low:.2f} times the mean stress."
        )
    return text


def _long_section(tunnel: Tunnel) -> Drawing:
    edges, (first, last) = tunnel.edges, tunnel.waterway
    h = float(edges[-1]) / 36
    marks: list[Mark] = [rectangle(0, edges[-1], -0.5 * h, 0, "soil"), rectangle(first, last, h, 2.3 * h, "water")]
    marks += [
        rectangle(0, edges[-1], 0, h, "concrete"),
        Label(((first + last) / 2, 1.65 * h), f"waterway, {first:g} to {last:g} m"),
    ]
    marks += [Shape([(x, 0), (x, h)], "alert" if tunnel.immersion[i] else "thin") for i, x in enumerate(edges)]
    ends = np.flatnonzero(tunnel.immersion)
    if len(ends) <= 16:
        marks += [
            DimensionLine((edges[a], 0), (edges[b], 0), -1.3 * h, f"{b - a} × {(edges[b] - edges[a]) / (b - a):.4g}")
            for a, b in pairwise(ends)
        ]
    marks += [
        Shape([(x, 0), (x - 0.3 * h, -0.5 * h), (x + 0.3 * h, -0.5 * h)], "alert", closed=True)
        for x, pinned in zip(edges[[0, -1]], tunnel.pinned, strict=True)
        if pinned
    ]
    return Drawing("Long section, with the immersion joints in red. Lengths in m; heights are not to scale.", marks, 30)


def _shear(V: Floats) -> str:
    if not V.size:
        return "–"
    worst, even = (f"{value / 1e6:.2f}" for value in (V.max(), V[0].max()))
    return worst if worst == even else f"{worst} ({even})"


def _extremes(tunnel: Tunnel, loadings: Sequence[Loading]) -> Table:
    rows, immersion = [], tunnel.immersion[tunnel.joints]
    for one in loadings:
        own = one.plan if one.load and one.load.direction == "plan" else one.vertical
        V, kinks = largest(own, "V"), [largest(bounds, "kink").max(axis=0) for bounds in (one.vertical, one.plan)]
        rows.append(
            (
                one.name + (" (in plan)" if own is one.plan else ""),
                *(
                    (show(one.load.q, "kN/m", bare=True), show(one.load.length, "m", bare=True))
                    if one.load
                    else ("–", "–")
                ),
                *(_shear(V[:, kind]) for kind in (immersion, ~immersion)),
                show(largest(own, "kink").max(initial=0.0), "mrad", 3, bare=True),
                show(rotation_opening(tunnel, *kinks).max(initial=0.0), "mm", 3, bare=True),
                show(largest(own, "M").max(), "MNm", 3, bare=True),
            )
        )
    heads = (
        "Load",
        "Line load [kN/m]",
        "Length [m]",
        "Immersion joint [MN]",
        "Segment joint [MN]",
        "Kink [mrad]",
        "Opening [mm]",
        "Moment [MNm]",
    )
    return Table(
        "Largest joint shear, kink, opening by rotation and moment. In brackets: the shear on the foundation's even bed.",
        heads,
        rows,
    )


def _envelopes(tunnel: Tunnel, loadings: Sequence[Loading], elevation: Sweep, plan: Sweep) -> Plot:
    shown = sorted(loadings, key=lambda one: -(one.load.q if one.load else np.inf))[:_MOST_CURVES]
    curves: dict[str, list[Curve]] = {"V": [], "kink": [], "M": []}
    for one in (one for one in loadings if any(one is other for other in shown)):
        sideways = bool(one.load and one.load.direction == "plan")
        bounds, x = (one.plan, plan.beam.x) if sideways else (one.vertical, elevation.beam.x)
        name = one.name + (" (in plan)" if sideways else "")
        for key, scale in (("V", 1e-6), ("kink", 1e3)):
            curves[key].append(
                Curve(name, tunnel.edges[tunnel.joints], scale * largest(bounds, key).max(axis=0), "marked")
            )
        curves["M"].append(Curve(name, x, 1e-6 * largest(bounds, "M").max(axis=0)))
    titles = {"V": "joint shear [MN]", "kink": "joint rotation [mrad]", "M": "moment [MNm]"}
    panels = [
        Axes(
            "distance along the tunnel [m]" if key == "M" else "",
            title,
            [*curves[key], Curve("", tunnel.edges[[0, -1]], [0, 0], "limit")],
        )
        for key, title in titles.items()
        if key == "M" or tunnel.joints.size
    ]
    return Plot("Envelopes along the tunnel, of either sign.", panels, height=36)
