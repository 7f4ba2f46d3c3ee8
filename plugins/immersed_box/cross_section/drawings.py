"""Drawings of the section: its dimensions, its reinforcement, its loads and its forces."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from coreengine.api import (
    Arrow,
    DimensionLine,
    Drawing,
    Floats,
    Label,
    Mark,
    Pen,
    Shape,
    label_towards,
    rectangle,
    show,
)

from .geometry import Geometry, Member
from .mesh import Mesh
from .model import BoxProject


def _point(xy: Floats) -> tuple[float, float]:
    return float(xy[0]), float(xy[1])


def _face(member: Member, s: Floats, towards: float, inset: float = 0.0) -> Floats:
    """Points on the inner (+1) or outer (−1) face, or `inset` below it."""
    return member.point(s, member.eccentricity(s) + towards * (member.depth(s) / 2 - inset))


def _roomy_side(geometry: Geometry, member: Member) -> float:
    """The inner face (+1), or for an inner wall the face in the wider cell."""
    spans = np.diff(geometry.axes)
    return -1.0 if member.role == "inner wall" and spans[member.index - 1] > spans[member.index] else 1.0


def _concrete(project: BoxProject, geometry: Geometry) -> Iterator[Mark]:
    yield rectangle(0, geometry.width, geometry.bottom, geometry.top, "concrete")
    for roof, floor, cell in zip(geometry.of("roof"), geometry.of("floor"), project.box.cells, strict=True):
        below = _face(floor, floor.breaks, 1)
        yield Shape(np.vstack([below, _face(roof, roof.breaks, 1)[::-1]]), "void", closed=True)
        if cell.ballast:
            level = geometry.bottom + floor.type.thickness + cell.ballast.thickness
            s = np.linspace(*floor.faces, 120)
            below = _face(floor, s, 1)
            yield Shape(np.vstack([below, np.maximum(below, (-np.inf, level))[::-1]]), "fill", closed=True)
    for wall in geometry.of("outer wall"):
        if wall.type.haunches:
            flat = wall.point(wall.breaks[::-1], wall.type.thickness / 2)
            yield Shape(np.vstack([_face(wall, wall.breaks, 1), flat]), "concrete", closed=True)


def section_drawing(project: BoxProject, geometry: Geometry) -> Drawing:
    g, unit = geometry, max(geometry.width, 2 * project.box.height) / 30
    left, right, foot = -5 * unit, g.width + 5 * unit, g.bottom - 0.6 * unit
    surface = max(project.ground.surface, g.bottom)
    marks: list[Mark] = [
        rectangle(left, right, foot, max(project.water.high, foot), "water"),
        rectangle(left, right, foot, surface, "soil"),
    ]
    tops = [(layer.top, f"{layer.name} {show(layer.top, 'm')}") for layer in project.ground.layers if layer.top > foot]
    marks += [Shape([(left, top), (right, top)], "soil") for top, _ in tops]
    marks += _concrete(project, geometry)
    for name, level in project.water.levels.items():
        marks += [
            Shape([(left, level), (right, level)], "water"),
            Label((g.width / 2, level), f"{name} {show(level, 'm')}", "above" if name == "high water" else "below"),
        ]
    marks += [
        Label((right, top), text, "right")
        for top, text in [*tops, (g.top, f"roof {show(g.top, 'm')}"), (g.bottom, f"base {show(g.bottom, 'm')}")]
    ]
    edges = [x + way * wall.type.thickness / 2 for x, wall in zip(g.axes, g.of("wall"), strict=True) for way in (-1, 1)]
    marks += [
        DimensionLine((a, g.bottom), (b, g.bottom), -1.4 * unit, show(b - a, "mm", 5, bare=True))
        for a, b in pairwise(edges)
    ]
    marks.append(DimensionLine((0, g.bottom), (g.width, g.bottom), -4.2 * unit, show(g.width, "mm", 5, bare=True)))
    levels = [g.bottom, g.bottom + g.of("floor")[0].type.thickness, g.top - g.of("roof")[0].type.thickness, g.top]
    marks += [DimensionLine((0, a), (0, b), 1.0 * unit, show(b - a, "mm", bare=True)) for a, b in pairwise(levels)]
    marks.append(DimensionLine((0, g.bottom), (0, g.top), 3.4 * unit, show(project.box.height, "mm", bare=True)))
    for cell, (a, b) in zip(project.box.cells, pairwise(g.axes), strict=True):
        if cell.width > 0.5 * unit * len(cell.name):
            marks.append(Label(((a + b) / 2, (g.top + g.bottom) / 2), cell.name))
    return Drawing("Cross-section, ground and water. Dimensions in mm.", marks, 125)


def stretches(member: Member, pick: Callable[[float], object]) -> list[tuple[float, float, object]]:
    """(from, to, value) over which something stays the same."""
    found: list[tuple[float, float, object]] = []
    for a, b in pairwise(member.breaks):
        value = pick((a + b) / 2)
        found.append((found.pop()[0] if found and found[-1][2] == value else a, b, value))
    return found


def reinforcement_drawing(project: BoxProject, geometry: Geometry) -> Drawing:
    marks = list(_concrete(project, geometry))
    labels: list[Mark] = []
    for member in geometry.members:
        roomy = member.faces[1] - member.faces[0] > geometry.width / 10
        for towards, name in ((1.0, "inner"), (-1.0, "outer")):
            for a, b, _ in stretches(member, lambda s, m=member, n=name: getattr(m.reinforcement(s), n)):  # type: ignore[misc]
                face = getattr(member.reinforcement((a + b) / 2), name)
                s = member.breaks[(member.breaks >= a) & (member.breaks <= b)]
                marks.append(Shape(_face(member, s, towards, max(face.axis, geometry.width / 250)), "steel"))
                at = _face(member, np.array([(a + b) / 2]), towards)[0]
                facing = member.index - (towards < 0) if member.role == "inner wall" else None
                if facing is not None and project.box.cells[facing].width < geometry.width / 8:
                    continue
                if roomy or towards < 0:
                    labels.append(label_towards(at, towards * member.inward, str(face), "steel"))
        for a, b, links in stretches(member, lambda s, m=member: m.reinforcement(s).links):  # type: ignore[misc]
            if links:
                s = np.linspace(a, b, max(round((b - a) / max(getattr(links, "spacing"), geometry.width / 150)), 1) + 1)  # noqa: B009
                marks += [
                    Shape(pair, "links")
                    for pair in zip(_face(member, s, 1, 0.08), _face(member, s, -1, 0.08), strict=True)
                ]
                towards = _roomy_side(geometry, member) if "wall" in member.role else -1.0
                at = _face(member, np.array([(a + 2 * b) / 3 if "wall" in member.role else (a + b) / 2]), towards)[0]
                labels.append(label_towards(at, towards * member.inward, str(links), "links"))
    return Drawing(
        "Main bars (red) and links (green), as diameter and spacing in mm. Anchorage is not shown.", marks + labels, 80
    )


def _axes(geometry: Geometry) -> list[Mark]:
    return [Shape([member.start, member.end]) for member in geometry.members]


def model_drawing(project: BoxProject, mesh: Mesh) -> Drawing:
    g, marks = mesh.geometry, _axes(mesh.geometry)
    unit = max(g.width, 2 * project.box.height) / 40
    zigzag = np.array(
        [(0, 0), (0, -0.2), (0.2, -0.3), (-0.2, -0.5), (0.2, -0.7), (0, -0.8), (0, -1), (-0.25, -1), (0.25, -1)]
    )
    marks += [Shape((x, g.floor_axis) + unit * zigzag, "thin") for x in np.linspace(g.axes[0], g.axes[-1], 31)]
    x, y = _point(mesh.nodes[mesh.hold])
    marks += [
        Shape([(x, y), (x + 0.7 * unit, y + 0.35 * unit), (x + 0.7 * unit, y - 0.35 * unit)], "alert", closed=True)
    ]
    circle = 0.2 * unit * np.column_stack([np.cos(np.linspace(0, 6.283, 17)), np.sin(np.linspace(0, 6.283, 17))])
    if project.box.inner_walls == "hinged":
        marks += [
            Shape(circle + w.point(s), "void", closed=True)
            for w in g.of("inner wall")
            for s in (0.2 * unit, w.length - 0.2 * unit)
        ]
    marks += [
        DimensionLine((a, g.roof_axis), (b, g.roof_axis), unit, show(b - a, "mm", 5, bare=True))
        for a, b in pairwise(g.axes)
    ]
    marks.append(
        DimensionLine(
            (g.axes[0], g.floor_axis), (g.axes[0], g.roof_axis), unit, show(g.roof_axis - g.floor_axis, "mm", bare=True)
        )
    )
    marks.append(
        Label(
            (x, y - 1.1 * unit),
            f"{project.foundation.springs} springs, {show(project.foundation.modulus, 'kN/m3')}; held horizontally in the middle",
            "below",
        )
    )
    for wall in g.of("wall"):
        marks.append(label_towards(wall.point(wall.length / 2), _roomy_side(g, wall) * wall.inward, wall.name))
    return Drawing("The frame on its centre lines. Dimensions in mm.", marks, 65)


def load_drawing(mesh: Mesh, load: Floats, caption: str) -> Drawing:
    """The pressure across each member, drawn on the side from which it comes."""
    g, marks = mesh.geometry, _axes(mesh.geometry)
    pressures = {member: (load[mesh.elements_of[member]] @ member.inward).ravel() for member in g.members}
    scale = 0.33 * (g.top - g.bottom) / max(max(np.abs(p).max() for p in pressures.values()), 1.0)
    if any(p.min() < -1 for member, p in pressures.items() if member.role != "floor"):
        scale /= 2.5  # a load from inside has to fit in its cell
    labels: list[Mark] = []
    for member, p in pressures.items():
        s = mesh.s_of(member).ravel()
        if np.abs(p).max() < 1:
            continue
        marks.insert(0, Shape(np.vstack([member.start, member.point(s, -p * scale), member.end]), "load", closed=True))
        for x in np.linspace(0, member.length, max(round(member.length / g.width * 28), 1) + 1):
            marks.append(Arrow(_point(member.point(x, -np.interp(x, s, p) * scale)), _point(member.point(x))))
        quoted = [0, -1] if "wall" in member.role and abs(p[0] - p[-1]) > 500 else [len(p) // 2]
        if "wall" not in member.role and np.ptp(p) > 0.2 * np.abs(p).max():
            quoted = [len(p) // 8, 7 * len(p) // 8]
        for i in quoted:
            if abs(p[i]) >= 1:
                at, text = member.point(s[i], -p[i] * scale), show(abs(p[i]), "kPa", bare=True)
                labels.append(label_towards(at, -p[i] * member.inward, text, "load"))
    return Drawing(caption, marks + labels, 58)


def force_drawing(
    geometry: Geometry, diagrams: Sequence[tuple[Member, Floats, Floats]], unit: str, caption: str
) -> Drawing:
    """Envelopes of (member, s, force by case and station). Positive values stand on the inner face."""
    peak = max(float(np.abs(force).max()) for _, _, force in diagrams)
    scale = 0.3 * (geometry.roof_axis - geometry.floor_axis) / max(peak, 1.0)
    marks: list[Mark] = []
    labels: list[tuple[float, Mark]] = []
    for member, s, force in diagrams:
        bounds: tuple[tuple[Floats, Pen], ...] = (
            (np.maximum(force.max(axis=0), 0), "diagram"),
            (np.minimum(force.min(axis=0), 0), "other"),
        )
        for values, pen in bounds:
            if (size := np.abs(values)).max() < 0.002 * peak:
                continue
            marks.append(
                Shape(
                    np.vstack([member.point(s[0]), member.point(s, values * scale), member.point(s[-1])]),
                    pen,
                    closed=True,
                )
            )
            highest = np.flatnonzero(size >= size.max() * 0.9999)
            quoted = {int(highest[len(highest) // 2])}
            if member.length > geometry.width / 4 and np.ptp(size) > 0.3 * size.max():
                quoted |= {
                    i
                    for i in (0, len(s) - 1)
                    if size[i] > 0.3 * size.max() and abs(s[i] - s[size.argmax()]) > member.length / 2
                }
            for i in quoted:
                if size[i] > 0.04 * peak and (member.length > geometry.width / 10 or values[i] < 0 or force.min() >= 0):
                    towards = _roomy_side(geometry, member) if member.role == "inner wall" else np.sign(values[i])
                    at = member.point(
                        s[i], towards * max(towards * values[i], 0) * scale
                    )  # a gallery has no room for text
                    text = show(values[i], unit, 3, bare=True)
                    labels.append((size[i], label_towards(at, towards * member.inward, text, pen)))
    return Drawing(
        caption, marks + _axes(geometry) + [label for _, label in sorted(labels, key=lambda pair: -pair[0])], 66
    )
