"""The element afloat and in place, for the report."""

from collections.abc import Sequence

from coreengine.api import Block, Drawing, Label, Mark, Paragraph, Part, Shape, Table, Working, rectangle, show

from ..cross_section.geometry import Geometry
from ..sketches import box_outline
from .analysis import Rectangle


def describe_floating(geometry: Geometry, tanks: Sequence[Rectangle], afloat: Working, in_place: Working) -> list[Part]:
    def entry(working: Working, name: str, unit: str) -> str:
        return "–" if working[name] is None else show(working[name], unit)

    rows = [
        ("Weight", entry(afloat, "W_afloat", "kN/m"), "Weight with ballast", entry(in_place, "W_ballasted", "kN/m")),
        ("Draught", entry(afloat, "D_afloat", "m"), "Buoyancy", entry(in_place, "U_submerged", "kN/m")),
        ("Mean freeboard", entry(afloat, "f_afloat", "m"), "Safety against uplift", entry(in_place, "S_uplift", "")),
        ("Heel, to the right", entry(afloat, "phi_heel", "deg"), "Ballast present", entry(in_place, "A_b", "m2")),
        ("Freeboard at the low edge", entry(afloat, "f_low_edge", "m"), "Ballast required", entry(in_place, "A_b_required", "m2")),
    ]  # fmt: skip
    blocks: list[Block] = [Table("The element afloat and in place, per metre", ("Afloat", "", "In place", ""), rows)]
    if abs(afloat["M_heel"]) > 1.0:
        blocks.append(Paragraph(_levelling(geometry, afloat)))
    if afloat["f_low_edge"] is not None and abs(afloat["f_low_edge"]) < afloat["H"]:
        blocks.append(_drawing(geometry, tanks, afloat))
    return [Part("analysis", "Floating and uplift", blocks)]


def _levelling(geometry: Geometry, afloat: Working) -> str:
    """More water in the tanks if they stand on the light side, and else at the outer wall of that side."""
    moment, middle, floors = afloat["M_heel"], geometry.width / 2, geometry.of("floor")
    x, place = afloat["x_w"], "in the tanks"
    if not afloat["A_w"] or (x - middle) * moment >= 0:
        x = floors[0].start[0] + floors[0].faces[0] + 1 if moment > 0 else floors[-1].start[0] + floors[-1].faces[1] - 1
        place = f"centred 1 m from the {'left' if moment > 0 else 'right'} outer wall"
    if (x - middle) * moment >= 0:
        return "The box is too narrow to be levelled with trim water."
    area = moment / (afloat["gamma_w"] * (middle - x))
    left = afloat["f_afloat"] - area / geometry.width
    return f"A further {show(area, 'm2', 3)} of trim water {place} would level the element, and leave {show(left, 'm', 3)} of freeboard."


def _drawing(geometry: Geometry, tanks: Sequence[Rectangle], afloat: Working) -> Drawing:
    B, keel, D = geometry.width, geometry.bottom, afloat["D_afloat"]
    x = [-0.08 * B, 1.08 * B]
    surface = [(side, keel + D + (side - B / 2) * afloat["tan_heel"]) for side in x]
    marks: list[Mark] = [Shape([*surface, (x[1], keel - 1), (x[0], keel - 1)], "water", closed=True)]
    marks += box_outline(geometry)
    marks += [rectangle(left, left + b, keel + z, keel + z + h, "water") for left, z, b, h in tanks]
    marks += [
        Shape(surface, "axis"),
        Label((B / 2, geometry.top), f"mean freeboard {show(afloat['f_afloat'], 'm', 3)}", "above"),
    ]
    return Drawing("The element afloat with its trim water. The heel is drawn as a slope of the water.", marks, 42)
