"""The long section, with ground, water and the places where the box floats."""

import numpy as np

from coreengine.api import DimensionLine, Drawing, Floats, Label, Mark, Pen, Shape, show

from ..design import Design
from .tables import titled


def long_section(design: Design, s: Floats, utilisation: Floats) -> Drawing:
    """`utilisation` is that of uplift in service at `s`, from the low point outward."""
    project, box, half = design.project, design.box, design.half_length
    deepest = design.cover + box.H + 1.0
    stretch = max(round(0.45 * half / deepest), 1)

    def line(x: Floats, depth: Floats | float) -> Floats:
        return np.column_stack([x, -stretch * np.broadcast_to(depth, np.shape(x))])

    def band(start: float, end: float, top: float, bottom: float, pen: Pen) -> Shape:
        """Between two depths below the top of the roof, and no higher than the ground."""
        x = np.linspace(start, end, 121)
        upper, lower = (line(x, np.maximum(design.cover_at(x) + depth, 0.0)) for depth in (top, bottom))
        return Shape(np.vstack([upper, lower[::-1]]), pen, closed=True)

    edges = np.array([-1.03 * half, 1.03 * half])
    z_w = project.ground.surface - project.water.high
    marks: list[Mark] = [Shape(np.vstack([line(edges, 0.0), line(edges, deepest)[::-1]]), "soil", closed=True)]
    if z_w < deepest:
        marks.append(Shape(np.vstack([line(edges, z_w), line(edges, deepest)[::-1]]), "water", closed=True))
        marks.append(Label((edges[1], -stretch * z_w), f"water {show(project.water.high, 'm')}", "right", "water"))
    tops = [min(project.ground.surface - layer.top, deepest) for layer in project.ground.layers]
    for layer, top, bottom in zip(project.ground.layers, tops, [*tops[1:], deepest], strict=True):
        if top < deepest:
            marks.append(Shape(line(edges, top), "thin"))
            marks.append(Label((edges[0], -stretch * (top + bottom) / 2), layer.name, "left"))
    end, portal, floor = design.ramp_end, design.portal, box.H - box.t
    marks += [band(-end, end, 0.0, floor, "void"), band(-end, end, floor, box.H, "concrete")]
    marks += [band(-end, end, floor - box.ballast, floor, "fill"), band(-portal, portal, 0.0, box.t, "concrete")]
    x = np.linspace(-half, half, 161)
    marks.append(Shape(line(x, np.maximum(design.path_depth - design.path.rise(x), 0.0)), "axis"))
    route = np.array([-design.route_edge, design.route_edge])
    marks.append(Shape(np.vstack([line(route, 0.0), line(route, -0.2)[::-1]]), "load", closed=True))
    marks.append(Label((0.0, 0.2 * stretch), project.crossing.kind, "above"))
    below = -stretch * deepest
    for reach, offset, text in ((portal, 0.07, "enclosed"), (half, 0.15, "needed")):
        marks.append(DimensionLine((-reach, below), (reach, below), -offset * half, f"{text} {show(2 * reach, 'm')}"))
    marks += _utilisation_marks(s, utilisation, half)
    caption = (
        f"Long section, heights × {stretch}, with the path dash-dotted; above it the uplift utilisation in service"
    )
    return Drawing(titled(design, caption), marks, 85)


def _utilisation_marks(s: Floats, utilisation: Floats, half: float) -> list[Mark]:
    base, unit = 0.13 * half, 0.18 * half / max(min(float(utilisation.max()), 3.0), 1.0)
    x, u = np.concatenate([-s[::-1], s]), np.minimum(np.concatenate([utilisation[::-1], utilisation]), 3.0)

    def area(top: Floats, bottom: float, pen: Pen) -> Shape:
        return Shape(
            np.column_stack([[x[0], *x, x[-1]], base + unit * np.array([bottom, *top, bottom])]), pen, closed=True
        )

    worst = int(utilisation.argmax())
    return [
        area(np.minimum(u, 1.0), 0.0, "diagram"),
        area(np.maximum(u, 1.0), 1.0, "alert"),
        Label((float(x[0]), base + unit), "limit 1", "left", "alert"),
        Label((float(s[worst]), base + unit * max(float(u.max()), 1.0)), f"highest {utilisation[worst]:.2f}", "above"),
    ]
