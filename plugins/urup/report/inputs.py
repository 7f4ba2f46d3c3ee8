"""What was given, and the sizes that follow from it."""

from collections.abc import Sequence

from coreengine.api import (
    Block,
    Paragraph,
    Part,
    Symbol,
    Table,
    cell,
    face_cell,
    ground_table,
    materials_table,
    show,
)

from ..analysis import Outcome
from ..layout import jack_places, pieces
from ..model.project import Underpass
from ..reinforcement import segment_of
from .ring_drawings import layout_drawing
from .tables import Row, by_situation


def input_parts(project: Underpass, outcomes: Sequence[Outcome]) -> list[Part]:
    rings = {(o.design.box, o.design.project.layout): o.solution.model for o in reversed(outcomes)}
    section: list[Block] = [layout_drawing(model) for model in reversed(rings.values())]
    if project.situations:
        changes = [f"{o.design.name} ({', '.join(sorted(o.design.own)) or 'as the project'})" for o in outcomes]
        text = f"Each situation is checked in full. They are, with the blocks that they change: {'; '.join(changes)}."
        section.insert(0, Paragraph(text))
    layers = project.ground.layers
    ground = ground_table(layers, [layer.phi for layer in layers])
    return [
        Part("inputs", "Geometry", [*section, by_situation("Sizes of the box and the shield", outcomes, _sizes)]),
        Part("inputs", "Alignment", [by_situation("Alignment on level ground", outcomes, _alignment)]),
        Part(
            "inputs", "Materials and reinforcement", [materials_table(project.materials), _segments(project, outcomes)]
        ),
        Part("inputs", "Joints", [_joints(project)]),
        Part("inputs", "Ground and water", [ground, by_situation("Water, ballast and fill", outcomes, _water)]),
    ]


def _sizes(outcome: Outcome) -> list[Row]:
    box, model, project = outcome.design.box, outcome.solution.model, outcome.design.project

    def pair(first: float, second: float) -> str:
        return f"{first:.2f} × {second:.2f}"

    return [
        ("Inner size, without ballast", pair(box.inner_width, box.H - 2 * box.t), "m"),
        (["Outer size ", Symbol("B"), " × ", Symbol("H")], pair(box.B, box.H), "m"),
        (["Centre line ", Symbol("L"), " × ", Symbol("H_c")], pair(box.span, box.wall), "m"),
        (["Shield ", Symbol("B_m"), " × ", Symbol("H_m")], pair(box.shield_width, box.shield_height), "m"),
        ("Thickness of the lining", box.t, "mm"),
        ("Concrete", box.concrete, "m3/m"),
        ("Tail void", box.tail_void, "m3/m"),
        ("Length of a ring", project.ring.length, "m"),
        ("Segments in a ring", len(model.joints[0]), ""),
        ("Jacks", len(jack_places(model.line, project.layout)), ""),
        ("Taper of a ring in the curve", project.ring.length * box.H / outcome.design.shield.radius, "mm"),
    ]


def _alignment(outcome: Outcome) -> list[Row]:
    design = outcome.design
    return [
        ("Cover at the low point", design.cover, "m"),
        ("Depth of the path at the low point", design.path_depth, "m"),
        ("Grade of the shield", design.shield.grade, "%"),
        ("Its sag radius", design.shield.radius, "m"),
        ("Its curve, each side of the low point", design.shield.curve_length, "m"),
        ("Grade of the path", design.path.grade, "%"),
        ("Its sag radius", design.path.radius, "m"),
        (
            "Length with the whole face in the ground",
            design.shield.length_below(design.cover - design.box.overcut),
            "m",
        ),
        ("Enclosed length", 2 * design.portal, "m"),
        ("Bored length", design.bored_length, "m"),
        ("Length of the box with its ramps", 2 * design.ramp_end, "m"),
        ("Length of the path below ground level", design.path.length_below(design.path_depth), "m"),
        ("Length available", design.project.alignment.length, "m"),
    ]


def _water(outcome: Outcome) -> list[Row]:
    project = outcome.design.project
    return [
        ("High groundwater", project.water.high, "m"),
        ("Low groundwater", project.water.low, "m"),
        ("Highest during the works", project.water.during_works, "m"),
        ("Head under the floor", project.water.head, "m"),
        ("Ballast", project.ballast.thickness, "m"),
        ("Its unit weight", project.ballast.unit_weight if project.ballast.thickness else None, "kN/m3"),
        ("Unit weight of the lining against uplift", outcome.design.concrete_weight, "kN/m3"),
        ("Temporary fill", project.fill.height, "m"),
        ("Depth to which the cover may be dug away", outcome.design.dug_away, "m"),
    ]


def _segments(project: Underpass, outcomes: Sequence[Outcome]) -> Table:
    models = [outcome.solution.model for outcome in outcomes]
    rows = []
    for kind in sorted({piece.kind for model in models for piece in pieces(model.line, model.joints[0])}):
        segment, reach = segment_of(project.ring, kind), project.ring.corner.links_length
        links = str(segment.links or "none")
        if segment.links and segment is project.ring.corner and reach:
            links = f"{links} over {show(reach, 'm')} from the corner" if kind == "corner" else "none"
        rows.append((kind, face_cell(segment.inner), face_cell(segment.outer), links))
    return Table("Reinforcement of the segments", ("Segment", "Inner face", "Outer face", "Links"), rows)


def _joints(project: Underpass) -> Table:
    joints, plate = project.joints, project.joints.plate
    bolt, ring_bolt = (
        f"M{cell(b.diameter, 'mm')} class {b.grade}, stress area {show(b.stress_area, 'mm2')}" for b in (joints.bolt, joints.ring_bolt)
    )  # fmt: skip
    rows = [
        ("Segment joint", f"{joints.boxes} boxes, each with two bolts {bolt}"),
        ("Bolts from the outer face", " and ".join(show(depth, "mm") for depth in joints.rows)),
        ("Plate", f"{show(plate.thickness, 'mm')} thick, tensile strength {show(plate.f_u, 'MPa')}"),
        (
            "Rotational stiffness",
            f"{show(joints.stiffness, 'kNm/rad')} per metre" if joints.stiffness else "monolithic",
        ),
        ("Ring joint", f"{joints.ring_bolts} bolts {ring_bolt}"),
    ]
    return Table("Joints", ("Item", "As given"), rows)
