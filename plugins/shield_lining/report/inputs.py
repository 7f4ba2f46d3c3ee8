"""The lining, its ground and its pressures, as given and as derived."""

from collections.abc import Sequence

from coreengine.api import (
    Block,
    Cell,
    Paragraph,
    Part,
    Symbol,
    Table,
    cell,
    column_head,
    face_cell,
    ground_table,
    materials_table,
    show,
)

from ..mechanics.ring import harmonics
from ..model import ShieldLining
from ..solution import Solution


def input_parts(project: ShieldLining, solution: Solution) -> list[Part]:
    parts = [
        Part("inputs", "Lining", [_lining(project, solution)]),
        Part("inputs", "Materials", [materials_table(project.materials)]),
        Part("inputs", "Ground and water", _ground(project, solution)),
        Part("actions", "Loads on the ring", _pressures(project, solution)),
    ]
    if rows := _equipment(project):
        parts.insert(3, Part("inputs", "Building and sealing", [Table("As given", ("Item", "Values"), rows)]))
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
        rows.append((f"{name} bars", Symbol("A_s"), f"{show(face.area, 'mm2/m')}: {face_cell(face)}"))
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
        blocks += [Paragraph(levels), ground_table(ground.layers)]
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
            *(cell(value, "kPa") for value in (*stresses, *harmonics(*stresses))),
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
    heads = ("State", "Action", *(column_head(f"sigma_{index}", "kPa") for index in "vh02"))
    return [Paragraph(text), Table("Characteristic pressures", heads, rows)]
