"""The frame, and its forces and movements."""

from collections.abc import Iterator

import numpy as np

from coreengine.api import (
    ULTIMATE,
    Axes,
    Block,
    Curve,
    Floats,
    Paragraph,
    Part,
    Plot,
    Table,
    in_unit,
    show,
)

from ..actions import BASIC
from ..solution import Solution, resultants, tether_balance
from ..subjects import FORCE_SYMBOLS, IN_SERVICE, along
from .cells import clean_cell

DISTANCE = "distance along the centre line [m]"


def analysis_parts(solution: Solution) -> list[Part]:
    mesh = solution.response.mesh
    parts = [Part("analysis", "Frame model", [*_model(solution), _by_action(solution)])]
    if solution.envelopes.used.any():
        parts.append(
            Part(
                "analysis",
                "Internal forces and movements",
                [*_force_plots(solution), _extremes(solution), _movement_plot(solution)],
            )
        )
    if len(mesh.stations):
        title = "Tether forces" if solution.response.project.tethers else "Pontoon forces"
        parts.append(Part("analysis", title, [_support_plot(solution)]))
    return parts


def _model(solution: Solution) -> Iterator[Block]:
    response, mesh = solution.response, solution.response.mesh
    project = response.project
    text = (
        f"The analysis is static and linear. The tunnel is a frame of {len(mesh.members)} straight Timoshenko members between "
        f"{len(mesh.nodes)} nodes, uncracked, with a modulus of {show(response.E, 'MPa', 5)}, Poisson's ratio "
        f"{show(project.tube.poisson)} and a shear area of 2A/π."
    )
    if project.tethers and project.tethers.sideways != "none":
        text += (
            f" The tethers also hold it sideways as pendulums, with their {project.tethers.sideways} over their length: "
            f"{show(response.sideways.min(), 'kN/m', 3)} to {show(response.sideways.max(), 'kN/m', 3)}."
        )
    elif project.tethers:
        text += " The tethers do not hold it sideways."
    left = 10.0 ** np.ceil(np.log10(max(response.frame.imbalance.max(), 1e-6)))
    yield Paragraph(
        f"{text} In every load case the reactions balance the loads in all six directions, to within {show(left)} of the load."
    )
    yield Paragraph(
        "Forces are in upright axes. N is positive in compression. Mv and Vv act in the vertical plane, and a positive Mv "
        "stretches the bottom; Mh and Vh act in plan. The round section is checked for the resultants M and V of concurrent "
        "values, with the torsion T apart. Of all sections and combinations, a row is passed to the rules unless two others "
        "have at least its M, V and T, one with more compression and one with less."
    )


def _by_action(solution: Solution) -> Table:
    response = solution.response
    basic = {"net buoyancy, nominal": response.nominal(np.eye(len(response.frame.forces)))}
    for load in solution.loads:
        if load.action.kind == "variable" or load.action.name in ("shrinkage", "marine growth"):
            factors = np.full(len(response.frame.forces), load.parts.get("traffic", 0.0), dtype=float)
            factors[: len(BASIC)] = [load.parts.get(name, 0.0) for name in BASIC]
            basic[load.action.name + " on all spans" * ("traffic" in load.parts)] = factors
    ends, moved, rows = response.tube(0)[:, [0, -1]], response.frame.displacements, []
    for name, factors in basic.items():
        forces, u = np.tensordot(factors, ends, 1), np.tensordot(factors, moved, 1)
        cells = [clean_cell(round(forces[end, i], -3), "MN" if i < 3 else "MNm") for end in (0, 1) for i in (0, 4, 5)]
        rows.append(
            [name, *cells, clean_cell(np.abs(u[:, 2]).max(), "mm"), clean_cell(np.hypot(u[:, 0], u[:, 1]).max(), "mm")]
        )
    heads = [
        "Action",
        *(f"{force} {name}" for name in response.project.ends.names for force in ("N", "Mv", "Mh")),
        "Vertical",
        "In plan",
    ]
    caption = f"Each action alone: forces at the ends of the {response.mesh.tubes[0]} in MN and MNm, and the largest movements in mm"
    return Table(caption, heads, rows)


def _band(label: str, x: Floats, bounds: Floats, unit: str) -> Curve:
    y = np.round(bounds * in_unit(1.0, unit), 4)
    return Curve(label, np.concatenate([x, [np.nan], x]), np.concatenate([y[0], [np.nan], y[1]]))


def _scope(solution: Solution) -> str:
    return " in which the tethers are taut" * bool(solution.slack)


def _force_plots(solution: Solution) -> list[Plot]:
    response, mesh = solution.response, solution.response.mesh
    x, panels = mesh.s[sum(mesh.cuts)], []
    forces = [response.tube(tube) for tube in range(len(mesh.tubes))]
    for name, i, unit in (
        ("Mv", 4, "MNm"),
        ("Vv", 2, "MN"),
        ("Mh", 5, "MNm"),
        ("Vh", 1, "MN"),
        ("N", 0, "MN"),
        ("T", 3, "MNm"),
    ):
        curves = [
            _band(tube, x, solution.envelopes.bounds(f[..., i], ULTIMATE), unit)
            for tube, f in zip(mesh.tubes, forces, strict=True)
        ]
        if name == "Mv" or any(np.nanmax(np.abs(curve.y)) for curve in curves):
            panels.append(Axes(DISTANCE, f"{name} [{unit}]", curves))
    caption = f"Least and greatest forces of the ultimate combinations{_scope(solution)}, without the prestress"
    if len(mesh.spans) <= 12:
        return [Plot(caption, panels, columns=2, height=40)]
    # All panels at the full width would fill a page, and leave the one before it empty.
    pairs = [panels[i : i + 2] for i in range(0, len(panels), 2)]
    return [Plot(caption + " (continued)" * bool(i), pair, height=32) for i, pair in enumerate(pairs)]


def _extremes(solution: Solution) -> Table:
    mesh, table = solution.response.mesh, []
    places = along(mesh)
    for tube, every in zip(mesh.tubes, solution.tube_rows, strict=True):
        situations = np.array([solution.envelopes.combinations[c].situation for c in every.combination])
        ultimate, service = every.take(np.isin(situations, ULTIMATE)), every.take(np.isin(situations, IN_SERVICE))
        for name, rows, which, sign in (
            ("greatest M", ultimate, 3, 1), ("greatest V", ultimate, 1, 1), ("greatest N", ultimate, 0, 1),
            ("least N", ultimate, 0, -1), ("greatest M in service", service, 3, 1),
        ):  # fmt: skip
            if len(rows):
                demand = sign * resultants(rows.values)[which]
                row = rows.take(np.flatnonzero(demand >= demand.max() - 1e-6 * np.abs(demand).max())[:1])
                values = [clean_cell(force[0], "MN") for force in resultants(row.values)]
                label = solution.envelopes.labels(row, FORCE_SYMBOLS)[1].names[0]
                table.append([f"{tube}, {name}" if len(mesh.tubes) > 1 else name, places[row.place[0]], label, *values])
    heads = ["Extreme", "Where", "Combination", "N [MN]", "V [MN]", "T [MNm]", "M [MNm]"]
    return Table("Extremes with their concurrent forces; N includes the upper or lower prestress", heads, table)


def _movement_plot(solution: Solution) -> Plot:
    response, mesh = solution.response, solution.response.mesh
    moved = response.frame.displacements[:, mesh.nodes_at(np.arange(len(mesh.s)))]
    panels = [
        Axes(
            DISTANCE,
            title,
            [
                _band(name, mesh.s, solution.envelopes.bounds(moved[:, t, :, i], IN_SERVICE), "mm")
                for t, name in enumerate(mesh.tubes)
            ],
        )
        for title, i in (("upwards [mm]", 2), ("square to the chord [mm]", 1))
    ]
    return Plot(
        f"Least and greatest movements of the characteristic combinations{_scope(solution)}",
        panels,
        columns=2,
        height=45,
    )


def _support_plot(solution: Solution) -> Plot:
    response, panels = solution.response, []
    ultimate = np.array([c.situation in ULTIMATE for c in solution.envelopes.combinations])
    for t, tube in enumerate(response.mesh.tubes):
        pull = response.pull[:, t]
        least, greatest = (
            sign * np.subtract(*tether_balance(solution.envelopes.factors[ultimate], sign * pull)).min(axis=0)
            for sign in (1, -1)
        )
        forces = {
            "greatest ultimate": greatest,
            "nominal net buoyancy": response.nominal(pull),
            "least ultimate": least,
        }
        curves = [
            Curve(name, response.mesh.s[response.mesh.stations], force / 1e6, "marked")
            for name, force in forces.items()
        ]
        if response.project.tethers:
            curves.append(Curve("slack", response.mesh.s[[0, -1]], [0, 0], "limit"))
        panels.append(Axes(DISTANCE, "upward pull [MN]", curves, tube if len(response.mesh.tubes) > 1 else ""))
    caption = "The pull of one tube on its supports at each station, over all ultimate combinations"
    return Plot(
        caption + ". Below zero the linear frame does not hold." * bool(solution.slack),
        panels,
        columns=len(panels),
        height=50,
    )
