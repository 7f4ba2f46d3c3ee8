"""Weight, buoyancy, current and waves, and the load cases that they make."""

from collections.abc import Iterator

from coreengine.api import Block, Cell, Paragraph, Part, Symbol, Table, show

from ..actions import creep_share, in_two_stages
from ..hydraulics import balances, current_loads, design_waves, end_thrust, fouled_diameter, reynolds, water_pressure
from ..model import FloatingTunnel
from ..solution import Solution
from .cells import clean_cell
from .inputs import MEMBERS


def action_parts(solution: Solution) -> list[Part]:
    project = solution.response.project
    return [
        Part("actions", "Weight and buoyancy", list(_weight(project))),
        *([Part("actions", "Current and waves", flow)] if (flow := list(_flow(project))) else []),
        Part("actions", "Load cases", list(_cases(solution))),
    ]


def _weight(project: FloatingTunnel) -> Iterator[Block]:
    rows = [
        (
            name,
            *(clean_cell(q, "kN/m", 5) for q in (b.B, b.W)),
            clean_cell(b.ratio),
            *(clean_cell(q, "kN/m") for q in (b.growth, b.q_net, b.q_max, b.q_min)),
        )
        for name, b in zip(MEMBERS, balances(project), strict=False)
    ]
    heads = ("Member", "Buoyancy", "Weight", "Ratio", "Growth", "Net, nominal", "Net, light", "Net, heavy")
    yield Table("Permanent loads in kN/m; a positive net load acts upwards", heads, rows)
    sea, tube, loads = project.sea, project.tube, project.loads
    depth = sea.high - project.alignment.axis_level
    pressure = water_pressure(sea.density, depth)
    yield Paragraph(
        f"The water has a density of {show(sea.density, 'kg/m3')}. The light tunnel has {show(loads.buoyancy_variation, '%')} more "
        f"buoyancy and {show(loads.weight_variation, '%')} less weight; the heavy one has the reverse, and any marine growth. "
        f"At high water the pressure at the axis is {show(pressure, 'kPa')}, which gives a hoop stress of "
        f"{show(pressure * tube.diameter / (2 * tube.wall), 'MPa', 3)} and would thrust on a closed end with "
        f"{show(end_thrust(sea.density, depth, tube.diameter), 'MN', 3)}."
    )


def _flow(project: FloatingTunnel) -> Iterator[Block]:
    D = fouled_diameter(project)
    if current := project.loads.current:
        q, q_slack = current_loads(project)
        yield Paragraph(
            [
                f"A current of {show(current.speed, 'm/s')} on a diameter of {show(D, 'm')} has a Reynolds number of "
                f"{show(reynolds(D, current.speed) / 1e6, '', 2)} million. With ",
                Symbol("C_d"),
                f" = {show(current.C_d)} its drag ½ ρ ",
                Symbol("C_d"),
                f" D u² is {show(q, 'kN/m')}. At slack tide {show(q_slack, 'kN/m')} acts in opposite senses on the two halves.",
            ]
        )
    if waves := project.loads.waves:
        yield Paragraph(
            [
                f"The design wave is {show(waves.height_factor)} times ",
                Symbol("H_s"),
                " high. It acts at low water, with the period in its "
                "band that loads the tube most. At the depth z of the axis, u = (π H / T) exp(−2π z / L) and a = 2π u / T. Drag is ½ ρ ",
                Symbol("C_d"),
                " D u² and inertia ",
                Symbol("C_m"),
                " ρ (π D² / 4) a, with ",
                Symbol("C_d"),
                f" = {show(waves.C_d)} and ",
                Symbol("C_m"),
                f" = {show(waves.C_m)}. They are a quarter period apart.",
            ]
        )
        rows = [
            (
                sea.name,
                *(clean_cell(v, "", 3) for v in (w.H, w.T, w.L, w.D / w.L, w.u, w.KC)),
                *(clean_cell(q, "kN/m", 3) for q in (w.q_drag, w.q_inertia, w.q_peak)),
            )
            for sea, w in design_waves(project)
        ]
        heads = (
            "Sea state",
            "H [m]",
            "T [s]",
            "L [m]",
            "D / L",
            "u [m/s]",
            "KC",
            "Drag [kN/m]",
            "Inertia [kN/m]",
            "Peak [kN/m]",
        )
        yield Table("Wave load on one tube by Morison's formula", heads, rows)


def _cases(solution: Solution) -> Iterator[Block]:
    project = solution.response.project
    rows = [
        (
            load.action.name,
            load.size,
            *([clean_cell(psi) for psi in load.action.psi.model_dump().values()] if load.action.psi else ["–"] * 3),
        )
        for load in solution.loads
    ]
    heads: list[Cell] = ["Action", "Size, on one tube", *(Symbol(f"psi_{i}") for i in range(3))]
    yield Table("Actions. The variants of one variable action exclude each other.", heads, rows)
    text = "A combination's name ends in L for the light tunnel and in H for the heavy one; its factors hold the variations."
    if project.loads.shrinkage or in_two_stages(project):
        text += " A + marks late life, after shrinkage and creep."
    if in_two_stages(project):
        text += (
            f" With a creep coefficient of {show(solution.creep, '', 3)}, the locked joint has by then taken back "
            f"{show(creep_share(solution.creep), '%', 2)} of what was released."
        )
    if project.loads.traffic:
        text += (
            " Traffic is placed anew for every section: 'traffic for +Mv' loads just those spans, of either tube, that add "
            "to Mv there. The other forces of that row come from the same spans."
        )
    yield Paragraph(text)
