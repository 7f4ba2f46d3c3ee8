"""Drawings of the ring: its layout, and diagrams round it."""

import numpy as np

from coreengine.api import DimensionLine, Drawing, Floats, Label, Mark, Pen, Shape, label_towards, rectangle, show

from ..layout import OUTWARD, jack_places
from ..solution import RINGS, RingModel
from .tables import titled


def _at(point: Floats) -> tuple[float, float]:
    return float(point[0]), float(point[1])


def layout_drawing(model: RingModel) -> Drawing:
    design, line = model.design, model.line
    box, project, t = design.box, design.project, design.box.t
    marks: list[Mark] = []
    for ring, joints in enumerate(model.joints):
        shift = np.array([ring * (box.B + 1.6), 0.0])
        x, floor, shoe = float(shift[0]), t / 2 + box.ballast, project.jacks.shoe
        left, right, path = x + t / 2, x + t / 2 + box.inner_width, floor + project.section.surfacing
        marks += [
            rectangle(left - t, right + t, -t / 2, box.H - t / 2, "concrete"),
            rectangle(left, right, t / 2, box.H - 1.5 * t, "void"),
            rectangle(left, right, t / 2, path, "fill"),
        ]
        for a, b in line.point(jack_places(line, project.layout)) + shift:
            marks.append(rectangle(a - shoe / 2, a + shoe / 2, b - shoe / 2, b + shoe / 2, "load"))
        for name, place in joints.items():
            marks.append(Shape([line.point(place, way * t * 0.6) + shift for way in (-1, 1)], "steel"))
            marks.append(Label(_at(line.point(place, t / 2 + 0.28) + shift), name, pen="steel"))
        middle = floor + box.free_height / 2
        marks.append(Label((x + box.span / 2, middle), RINGS[ring].capitalize(), "above"))
        if ring == 0:
            width, height = project.clearance.width, project.clearance.height
            marks.append(rectangle((box.span - width) / 2, (box.span + width) / 2, path, path + height, "axis"))
            marks.append(Label((box.span / 2, middle), f"clear {width:.2f} × {height:.2f} m", "below"))
        elif box.ballast:
            marks.append(Label((x + box.span / 2, path), f"ballast {show(box.ballast, 'm')}", "above"))
    corner = (-t / 2, -t / 2)
    marks.append(DimensionLine(corner, (box.B - t / 2, -t / 2), -0.7, show(box.B, "m")))
    marks.append(DimensionLine(corner, (-t / 2, box.H - t / 2), 0.7, show(box.H, "m")))
    return Drawing(titled(design, "The two rings with their joints and jack shoes"), marks, 75)


def envelope_marks(
    model: RingModel, force: Floats, unit: str, title: str, shift: tuple[float, float], *, signed: bool = False
) -> list[Mark]:
    """`force` is (run, element, end); it is drawn inward where positive.

    The runs hold the one-sided loads from the left only, so their mirror image is added. That turns a `signed` shear.
    """
    mesh, line = model.mesh, model.line
    twin = np.abs(mesh.middles[None, :] - line.mirrored(mesh.middles)[:, None]).argmin(axis=1)
    force = np.concatenate([force, (-1 if signed else 1) * force[:, twin, ::-1]])
    scale = 0.28 * min(line.wall, line.span) / max(float(np.abs(force).max()), 1.0)
    marks: list[Mark] = []
    labels: list[Mark] = [Label((shift[0] + line.span / 2, shift[1] + line.wall / 2), title)]
    bounds: tuple[tuple[Floats, Pen], ...] = (
        (np.maximum(force.max(axis=0), 0), "diagram"),
        (np.minimum(force.min(axis=0), 0), "other"),
    )
    for side in range(4):
        own = mesh.side == side
        base = mesh.nodes[mesh.elements[own]].reshape(-1, 2) + shift
        for bound, pen in bounds:
            values = bound[own].ravel()
            tips = base - scale * values[:, None] * OUTWARD[side]
            marks.append(Shape(np.vstack([base[:1], tips, base[-1:]]), pen, closed=True))
            sizes = np.abs(values)
            # By symmetry one wall's figures stand for both, and a shear's outward lobes for its inward ones.
            if (pen == "other" if signed else side != 1) and sizes.max() > 0.04 * np.abs(force).max():
                peaks = np.flatnonzero(sizes >= sizes.max() * (1 - 1e-4))
                i = peaks[len(peaks) // 2]
                inward = values[i] > 0
                if inward and side % 2:  # clear of the slabs' own diagrams
                    tips[i, 1] = np.clip(tips[i, 1] - shift[1], 0.3 * line.wall, 0.7 * line.wall) + shift[1]
                towards = OUTWARD[side] * (-1 if inward else 1)
                labels.append(label_towards(tips[i], towards, show(values[i], unit, 3, bare=True), pen))
    x, y = shift
    return [*marks, rectangle(x, x + line.span, y, y + line.wall, "outline"), *labels]
