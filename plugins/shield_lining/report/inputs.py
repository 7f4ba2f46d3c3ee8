"""The lining, its ground and its pressures, as given and as derived."""

from collections.abc import Sequence

from coreengine.api import Block, Cell, Paragraph, Part, Symbol, Table, materials_table, show

from ..mechanics.ring import harmonics
from ..model import ShieldLining
from ..solution import Solution
from .cells import head, number
from .drawings import ring_drawing


def input_parts(project: ShieldLining, solution: Solution) -> list[Part]:
    case = solution.weakest.case
    parts = [
        Part("inputs", "Lining", [_lining(project, solution), materials_table(project.materials)]),
        Part("inputs", "Ground and bedding", _ground(project, solution)),
        Part("actions", "Pressures on the ring", _pressures(project, solution)),
        Part("analysis", "Ring model", [*_model(project, solution), ring_drawing(case.ring, case.load.sigma_2)]),
    ]
    if rows := _equipment(project):
        parts.insert(2, Part("inputs", "Building and sealing", [Table("As given", ("Item", "Values"), rows)]))
    return parts


def _lining(project: ShieldLining, solution: Solution) -> Table:
    lining, joints, ring = project.lining, project.joints, solution.loaded[0].case.ring
    bars = lining.reinforcement
    rows: list[Sequence[Cell]] = [
        ("Inner diameter", Symbol("D_i"), show(ring.D_i, "m")),
        ("Thickness", Symbol("d"), show(lining.thickness, "mm")),
        ("Radius of the centroid", Symbol("r"), show(lining.r, "m")),
        ("Segments", "", f"{lining.segments} equal, {show(lining.ring_width, 'm')} wide"),
        (
            "Positions of the first joint",
            "",
            ", ".join(show(at, "deg", 3) for at in lining.positions) + " from the crown",
        ),
    ]
    for name, face in (("Inner", bars.inner), ("Outer", bars.outer)):
        text = f"{face} ({show(face.area, 'mm2/m')}), cover {show(face.cover, 'mm')}, {face.exposure or 'no exposure class'}"
        rows.append((f"{name} bars", Symbol("A_s"), text))
    splitting = "not given" if joints.splitting_steel is None else show(joints.splitting_steel, "mm2/m")
    rows += [
        ("Links", "", str(bars.links or "none")),
        ("Height of the joint contact", Symbol("l_t"), show(project.l_t, "mm")),
        ("Its width over that of the ring", Symbol("b_j"), show(project.b_j)),
        ("Its friction", Symbol("mu"), show(joints.friction)),
        ("Its misalignment", Symbol("e_a"), show(joints.misalignment, "mm")),
        ("Splitting steel behind it", "", splitting),
        ("Axial stiffness", Symbol("EA"), show(ring.segment.EA, "MN/m")),
        ("Bending stiffness, uncracked", Symbol("EI"), show(ring.segment.EI, "MNm2/m")),
        ("Stiffness of a closed joint", Symbol("c_0"), show(ring.joint.c_0, "MNm/rad/m")),
    ]
    return Table("The lining, with its stiffnesses per metre of tunnel", ("Quantity", "", "Value"), rows)


def _ground(project: ShieldLining, solution: Solution) -> list[Block]:
    soil, ground, water, axis = project.soil, project.ground, project.water, project.lining.axis_level
    moduli = {entry.case.E_oed: entry.case.ring.k_r for entry in solution.loaded}
    springs = " and ".join(f"{show(k, 'MN/m3')} for {show(E, 'MPa')}" for E, k in moduli.items())
    text: list[str | Symbol] = ["The radial springs are ", Symbol("alpha_s"), " ", Symbol("E_oed"), "/", Symbol("r")]
    text += [" with ", Symbol("alpha_s"), f" = {show(soil.alpha_s)}, which gives {springs}. "]
    text.append(f"They cover {show(soil.bedded_arc, 'deg')} at each side and act ")
    text.append("in compression only. " if soil.no_tension else "both ways. ")
    text.append(f"The lining takes {show(soil.tangential_load, '%')} of the ground's shear stress")
    share = show(soil.tangential_springs, "%")
    text.append(f", and tangential springs have {share} of the radial stiffness." if soil.tangential_springs else ".")
    blocks: list[Block] = [Paragraph(text)]
    if ground and water and axis is not None:
        span = f"between {show(water.low, 'm')} and" if water.low < water.high else "at"
        levels = f"The axis lies at {show(axis, 'm')}. The water stands {span} "
        levels += f"{show(water.high, 'm')} and weighs {show(water.unit_weight, 'kN/m3')}."
        if soil.K0_lower and soil.K0_upper:
            levels += (
                f" At the axis the earth pressure coefficient runs from {show(soil.K0_lower)} to {show(soil.K0_upper)}."
            )
        rows = [
            (x.name, number(x.top, "m"), number(x.unit_weight, "kN/m3"), number(x.dry_unit_weight, "kN/m3"), show(x.K0))
            for x in ground.layers
        ]
        heads = ("Layer", "Top [m]", "Saturated [kN/m³]", "Above water [kN/m³]", Symbol("K_0"))
        blocks += [Paragraph(levels), Table("Ground layers", heads, rows)]
    return blocks


def _equipment(project: ShieldLining) -> list[tuple[str, str]]:
    rows, loads = [], project.loads
    if jacks := project.jacks:
        text = (
            f"{show(jacks.thrust, 'kN')} on {jacks.shoes} shoes of {show(jacks.shoe_length, 'mm', bare=True)} × "
            f"{show(jacks.shoe_height, 'mm')}, {show(jacks.eccentricity, 'mm')} off centre; splitting steel "
            f"{show(jacks.radial_steel, 'mm2')} radial and {show(jacks.hoop_steel, 'mm2')} round the ring"
        )
        rows.append(("Jacks", text + (f"; concrete of {show(jacks.f_ck, 'MPa')} at erection" if jacks.f_ck else "")))
    if gasket := project.gasket:
        text = (
            f"{show(gasket.depth, 'mm')} from the outer face; built with a gap of {show(gasket.gap_tolerance, 'mm')} and "
            f"an offset of {show(gasket.offset, 'mm')}; rated for {show(gasket.rated_pressure, 'kPa')} at a gap of "
            f"{show(gasket.rated_gap, 'mm')} and an offset of {show(gasket.rated_offset, 'mm')}"
        )
        more = f"; must hold at least {show(gasket.water_pressure, 'kPa')}" if gasket.water_pressure else ""
        rows.append(("Gasket", text + more))
    if limits := project.ovalisation:
        rows.append(("Ovalisation", f"{show(limits.as_built, 'mm')} as built, {show(limits.allowed, 'mm')} allowed"))
    if loads.grout_unit_weight:
        rows.append(("Fresh grout", show(loads.grout_unit_weight, "kN/m3")))
    if project.lining.ballast or loads.scour:
        rows.append(("Uplift", f"ballast {show(project.lining.ballast, 'kN/m')}, scour {show(loads.scour, 'm')}"))
    return rows


def _pressures(project: ShieldLining, solution: Solution) -> list[Block]:
    loadings = {entry.case.load.loading.name: entry.case.load.loading for entry in solution.loaded}
    rows = [
        (
            "" if i else loading.name, action,
            *(number(value, "kPa") for value in (*stresses, *harmonics(*stresses))),
        )
        for loading in loadings.values()
        for i, (action, stresses) in enumerate([*loading.parts.items(), ("together", loading.stresses())])
    ]  # fmt: skip
    sigma_0, sigma_2 = Symbol("sigma_0"), Symbol("sigma_2")
    text: list[str | Symbol] = ["The vertical and horizontal stress at the level of the axis give a uniform pressure "]
    text += [sigma_0, ", their mean, and an ovalising pressure ", sigma_2, ", half their difference. At an angle φ "]
    text += [
        "from the crown the radial pressure is ",
        sigma_0,
        " + ",
        sigma_2,
        " cos 2φ and the tangential pressure η ",
    ]
    text += [sigma_2, f" sin 2φ, with η = {show(project.soil.tangential_load)}. The ground does not arch. "]
    if project.loads.acting_on == "outer face":
        factor = show(project.lining.D_e / (2 * project.lining.r))
        text.append(f"These pressures act on the outer face, so the centroid circle takes {factor} times as much.")
    heads = ("State", "Action", *(head(f"sigma_{index}", "kPa") for index in "vh02"))
    return [Paragraph(text), Table("Characteristic pressures", heads, rows)]


_LEVELS = {
    "FL+GL": "linear, with uncracked segments and closed joints",
    "SL+JNL+GL": "of first order, with uncracked segments and Janssen joints",
    "FL+GNL": "of second order, with uncracked segments and closed joints",
    "FNL+GL": "of first order, with the M-N-κ law and Janssen joints",
    "FNL+GNL": "fully non-linear, with the M-N-κ law, Janssen joints and large rotations",
}
_HOOP_FORCES = {
    "uniform": "The laws of segments and joints are made for the hoop force of the uniform pressure.",
    "bracketed": "The laws of segments and joints are made for the hoop force of the uniform pressure, and again for "
    "the largest hoop force; both results are checked.",
    "acting": "The laws of segments and joints follow the hoop force that acts at each node.",
}


def _model(project: ShieldLining, solution: Solution) -> list[Block]:
    method, ring = project.analysis, solution.loaded[0].case.ring
    held = (
        "It floats: only its springs hold it vertically."
        if method.restraint == "floating"
        else "It is held vertically at both springlines, by supports that do not exist."
    )
    return [
        Paragraph(
            f"One ring, not coupled to its neighbours, is a chain of {ring.nodes} straight bars on the centroid circle. "
            "The bars stretch; their bending is gathered in a rotational spring at each node, in series with the joint "
            f"where there is one. {held} Crown and invert share their sideways movement, so that it cannot spin. "
            "The pressures keep their direction; the uniform one is applied first."
        ),
        Paragraph(
            f"The analysis for the forces is {_LEVELS[method.level]} ({method.level}). {_HOOP_FORCES[method.hoop_force]} "
            f"Each of the {len(solution.loaded)} cases is factored first and then solved. Angles run clockwise from the crown."
        ),
    ]
