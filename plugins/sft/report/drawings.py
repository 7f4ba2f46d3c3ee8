"""Plan, elevation and section."""

import numpy as np

from coreengine.api import Arrow, DimensionLine, Drawing, Floats, Label, Mark, Shape, rectangle, show

from ..mesh import CROSS_TUBE, DIAGONAL, Mesh
from ..model import FloatingTunnel


def _circle(radius: float, centre: Floats | float = 0.0, points: int = 96) -> Floats:
    angle = np.linspace(0, 2 * np.pi, points, endpoint=False)
    return np.asarray(centre + radius * np.column_stack([np.cos(angle), np.sin(angle)]))


def _numbered(mesh: Mesh) -> range:
    """The stations that get their number in a drawing of the whole."""
    return range(0, len(mesh.stations), 1 + len(mesh.stations) // 30)


def _members(project: FloatingTunnel, mesh: Mesh, last: int) -> list[Mark]:
    """In plan, up to the place `last`."""
    marks: list[Mark] = []
    xy, count = mesh.nodes[:, :2], len(mesh.s)
    if twin := project.twin:
        for sort, ring in ((DIAGONAL, twin.diagonals), (CROSS_TUBE, twin.cross_tubes)):
            for a, b in mesh.members[(mesh.sort == sort) & (mesh.members % count <= last).all(axis=1)]:
                along = (xy[b] - xy[a]) / np.hypot(*(xy[b] - xy[a]))
                side = np.array([-along[1], along[0]]) * ring.diameter / 2
                marks.append(Shape([xy[a] + side, xy[b] + side, xy[b] - side, xy[a] - side], "fill", closed=True))
    for nodes in mesh.nodes_at(np.arange(last + 1)):
        side = mesh.axes[nodes, 1, :2] * project.tube.diameter / 2
        marks.append(Shape(np.vstack([xy[nodes] + side, (xy[nodes] - side)[::-1]]), "concrete", closed=True))
    return marks


def plan(project: FloatingTunnel, mesh: Mesh) -> Drawing:
    xy, size = mesh.nodes[:, :2], float(mesh.s[-1])
    marks = _members(project, mesh, len(mesh.s) - 1)
    marks += [Shape(_circle(size / 400, xy[n], 12), "steel", closed=True) for n in mesh.nodes_at(mesh.stations).ravel()]
    clear = np.array([0.0, project.tube.diameter / 2 + size / 400])
    marks += [Label(tuple(xy[mesh.stations[i]] + clear), str(i + 1), "above") for i in _numbered(mesh)]
    ends = xy[mesh.nodes_at(mesh.grid[[0, -1]])].mean(axis=0)
    half = (project.twin.spacing / 2 if project.twin else 0.0) + project.tube.diameter
    for which, (name, end) in enumerate(zip(project.ends.names, project.ends.both, strict=True)):
        abutment = rectangle(0.0, (2 * which - 1) * size / 80, -half, half, "soil")
        block = ends[which] + np.array(abutment.points) @ mesh.axes[mesh.grid[-which], :2, :2]
        marks += [
            Shape(block, "soil", closed=True),
            Label((ends[which, 0], ends[which, 1] - half - size / 25), f"{name}: {end.joint}", "below"),
        ]
    marks.append(DimensionLine(tuple(ends[0]), tuple(ends[1]), -half - size / 30, f"chord {show(ends[1, 0], 'm', 5)}"))
    x, y, arm = size / 2.2, -half - size / 9, size / 25
    marks += [Arrow((x, y), (x + arm, y), "outline"), Arrow((x, y), (x, y + arm), "outline")]
    marks += [Label((x + arm, y), "x", "right"), Label((x, y + arm), "y", "left")]
    radius = f", radius {show(project.alignment.radius, 'm')}" if project.alignment.radius else ""
    return Drawing(f"Plan, with the stations numbered: {show(size, 'm', 5)} along the centre line{radius}", marks, 70)


def bracing_plan(project: FloatingTunnel, mesh: Mesh) -> Drawing:
    last = int(mesh.grid[min(2, len(mesh.grid) - 1)])
    first_axes, xy = mesh.axes[0, :2, :2], mesh.nodes[:, :2] @ mesh.axes[0, :2, :2].T
    marks: list[Mark] = [
        Shape(np.asarray(mark.points) @ first_axes.T, mark.pen, closed=True)
        for mark in _members(project, mesh, last)
        if isinstance(mark, Shape)
    ]
    left, right = mesh.nodes_at(np.arange(len(mesh.s)))
    clear = project.tube.diameter
    for a, b, span in zip(mesh.grid[:2], mesh.grid[1:3], mesh.spans, strict=False):
        marks.append(
            DimensionLine(tuple(xy[left[a]]), tuple(xy[left[b]]), clear, f"{show(span, 'm')} on the centre line")
        )
    spacing = float(np.hypot(*(xy[left[0]] - xy[right[0]])))
    marks.append(DimensionLine(tuple(xy[right[0]]), tuple(xy[left[0]]), clear, show(spacing, "m")))
    marks += [
        Label((xy[tube[last], 0] + clear / 2, xy[tube[last], 1]), name, "right")
        for tube, name in zip((left, right), mesh.tubes, strict=True)
    ]
    return Drawing("The bracing in the first spans", marks, 50)


def elevation(project: FloatingTunnel, mesh: Mesh) -> Drawing:
    sea, size, s = project.sea, float(mesh.s[-1]), mesh.s[mesh.stations]
    level, r = project.alignment.axis_level, project.tube.diameter / 2
    feet = level - r - np.broadcast_to(project.tethers.lengths, s.shape) if project.tethers else np.zeros(0)
    bed = list(zip(s, feet, strict=True)) if project.tethers else [(size * x, sea.mean - sea.depth) for x in (0.1, 0.9)]
    water = [(0.0, sea.mean), (0.0, level - r), *bed, (size, level - r), (size, sea.mean)]
    ground = rectangle(-size / 60, size * 61 / 60, min(z for _, z in bed) - size / 100, sea.mean, "soil")
    marks: list[Mark] = [ground, Shape(water, "water", closed=True)]
    if pontoons := project.pontoons:
        half = min(np.sqrt(pontoons.water_plane) / 2, float(mesh.spans.min()) / 4)
        for x in s:
            hull = rectangle(x - half, x + half, sea.mean - pontoons.draught, sea.mean + pontoons.freeboard, "load")
            marks += [Shape([(x, level), (x, sea.mean)], "steel"), hull]
    marks += [Shape([(x, level), (x, z)], "steel") for x, z in zip(s, feet, strict=False)]
    marks.append(rectangle(0, size, level - r, level + r, "concrete"))
    top = sea.mean + (pontoons.freeboard if pontoons else 0.0)
    marks += [Label((s[i], top), str(i + 1), "above") for i in _numbered(mesh)]
    marks += [Label((x, top), name, "above") for x, name in zip((0.0, size), project.ends.names, strict=True)]
    text = (
        f"Developed elevation, with the axis at {show(level, 'm')}. The bed is drawn through the feet of the tethers."
    )
    return Drawing(text if project.tethers else f"Developed elevation, with the axis at {show(level, 'm')}", marks, 75)


def section(project: FloatingTunnel) -> Drawing:
    tube = project.tube
    r, bore = tube.diameter / 2, tube.diameter / 2 - tube.wall
    marks: list[Mark] = [Shape(_circle(r), "concrete", closed=True), Shape(_circle(bore), "void", closed=True)]
    radii = r - tube.outer.axis, bore + tube.inner.axis
    marks += [Shape(_circle(radius)[[*range(96), 0]], "steel") for radius in radii]
    marks += [Shape([(-1.05 * r, 0), (1.05 * r, 0)], "axis"), Shape([(0, -1.05 * r), (0, 1.05 * r)], "axis")]
    marks.append(DimensionLine((-r, 0), (r, 0), -1.2 * r, show(tube.diameter, "m")))
    marks.append(DimensionLine((-r, 0), (-bore, 0), 1.1 * r, show(tube.wall, "m")))
    for name, face, radius, angle in zip(("outer", "inner"), (tube.outer, tube.inner), radii, (0.6, 0.3), strict=True):
        x, y = radius * np.cos(angle), radius * np.sin(angle)
        marks += [
            Shape([(x, y), (1.15 * r, y)], "thin"),
            Label((1.15 * r, y), f"{name} {face}, cover {show(face.cover, 'mm')}", "right"),
        ]
    marks.append(Label((1.15 * r, -0.3 * r), f"hoops {tube.hoops} at each face" if tube.hoops else "no hoops", "right"))
    if tube.prestress:
        marks.append(Label((1.15 * r, -0.55 * r), f"prestress {show(tube.prestress.force, 'MN')}, concentric", "right"))
    return Drawing("Section of a tube, as it is checked", marks, 62)
