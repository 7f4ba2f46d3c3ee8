"""Drawings as SVG, to scale, with labels kept clear of each other. Page units are millimetres."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from coreengine.api import Arrow, DimensionLine, Drawing, Floats, Label, Shape

PAGE_WIDTH = 170.0
_TEXT = 2.3
# fill, line, line width
_PENS = {
    "concrete": ("#d9dcdf", "#2b2f33", 0.25),
    "void": ("#ffffff", "#2b2f33", 0.25),
    "fill": ("#eceae4", "#8a8577", 0.15),
    "soil": ("#f1e7cf", "#b9a673", 0.15),
    "water": ("#e3f0f8", "#4a8db7", 0.2),
    "outline": ("none", "#2b2f33", 0.35),
    "thin": ("none", "#6b7278", 0.13),
    "axis": ("none", "#6b7278", 0.18),
    "steel": ("#b3261e", "#b3261e", 0.3),
    "links": ("none", "#1f7a4d", 0.18),
    "load": ("#fbe9d7", "#b5600f", 0.2),
    "diagram": ("#cfe0f0", "#17466f", 0.25),
    "other": ("#f6dcc3", "#b5600f", 0.25),
    "alert": ("#f7d4d1", "#b3261e", 0.3),
}
_SIDES = {"centre": (0, 0), "above": (0, -1), "below": (0, 1), "left": (-1, 0), "right": (1, 0)}


def _text_size(text: str) -> Floats:
    narrow = sum(character in " .,:;il1()-|'" for character in text)
    return np.array([_TEXT * (0.64 * len(text) - 0.24 * narrow) + 0.6, _TEXT * 1.25])


@dataclass
class _Sheet:
    scale: float
    drawn: list[Markup]
    drawn_last: list[Markup]
    taken: list[tuple[Floats, Floats]]
    corners: list[Floats]

    def at(self, points: object) -> Floats:
        return np.asarray(np.asarray(points, dtype=float) * (self.scale, -self.scale))

    def path(self, points: Floats, pen: str, *, closed: bool = False, solid: bool = False) -> None:
        points = points[np.isfinite(points).all(axis=1)]
        if not len(points):
            return
        fill, line, width = _PENS[pen]
        route = "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points) + ("Z" if closed else "")
        extra = Markup(' stroke-dasharray="2 0.6 0.4 0.6"') if pen == "axis" else ""
        extra += Markup(' fill-opacity="0.7"') if closed and not solid and pen in ("diagram", "other") else ""
        self.drawn.append(
            Markup('<path d="{}" fill="{}" stroke="{}" stroke-width="{}" stroke-linejoin="round"{}/>').format(
                route, line if solid else fill if closed else "none", line, width, extra
            )
        )
        self.corners += [points.min(axis=0), points.max(axis=0)]

    def arrow(self, start: Floats, end: Floats, pen: str) -> None:
        if (length := float(np.hypot(*(end - start)))) > 0.3:
            back = (start - end) / length * min(1.3, length)
            side = np.array([-back[1], back[0]]) * 0.3
            self.path(np.array([start, end + back]), pen)
            self.path(np.array([end, end + back + side, end + back - side]), pen, closed=True, solid=True)

    def text(self, anchor: Floats, text: str, direction: Floats, pen: str, *, upright: bool = False) -> None:
        size = _text_size(text)[:: -1 if upright else 1]
        wanted = anchor + direction * (size / 2 + 0.5)
        centre = next((c for c in _places(wanted, direction, size) if self._is_free(c, size)), wanted)
        if np.hypot(*(centre - wanted)) > 2:
            self.path(np.array([anchor, np.clip(anchor, centre - size / 2, centre + size / 2)]), "thin")
        self.taken.append((centre, size))
        self.corners += [centre - size / 2, centre + size / 2]
        x, y = centre
        # A pale patch keeps the lines of the drawing out of the letters.
        patch = '<rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" rx="0.5" fill="#fff" fill-opacity="0.75"/>'
        self.drawn_last.append(Markup(patch).format(*(centre - size / 2 + 0.3), *(size - 0.6)))
        turn = Markup(' transform="rotate(-90 {:.2f} {:.2f})"').format(x, y) if upright else ""
        self.drawn_last.append(
            Markup('<text x="{:.2f}" y="{:.2f}" fill="{}" font-size="{}" text-anchor="middle" font-family="Report Sans"{}>{}</text>')
            .format(x, y + 0.35 * _TEXT, _PENS[pen][1], _TEXT, turn, text)
        )  # fmt: skip

    def _is_free(self, centre: Floats, size: Floats) -> bool:
        return not any((np.abs(centre - other) < (size + extent) / 2).all() for other, extent in self.taken)

    def dimension(self, mark: DimensionLine) -> None:
        start, end = self.at(mark.start), self.at(mark.end)
        along = (end - start) / max(float(np.hypot(*(end - start))), 1e-9)
        left = np.array([along[1], -along[0]])
        out, shift = left * (1 if mark.offset >= 0 else -1), left * mark.offset * self.scale
        self.path(np.array([start + shift, end + shift]), "thin")
        for point in (start, end):
            self.path(np.array([point + out * 0.5 * bool(mark.offset), point + shift + out]), "thin")
            self.path(point + shift + np.outer([-0.45, 0.45], along + left), "outline")
        self.text((start + end) / 2 + shift, mark.text, out, "outline", upright=abs(along[1]) > 0.9)


def _places(wanted: Floats, direction: Floats, size: Floats) -> Iterator[Floats]:
    yield wanted
    step = np.array([0.0, direction[1] or -1.0]) if size[0] > size[1] else np.array([direction[0] or 1.0, 0.0])
    for n in range(1, 30):
        yield wanted + step * n * size.min() / 2
        if not direction @ step:
            yield wanted - step * n * size.min() / 2


def _lay_out(drawing: Drawing, scale: float) -> _Sheet:
    sheet = _Sheet(scale, [], [], [], [])
    for mark in drawing.marks:
        match mark:
            case Shape():
                sheet.path(sheet.at(mark.points), mark.pen, closed=mark.closed)
            case Arrow():
                sheet.arrow(sheet.at(mark.start), sheet.at(mark.end), mark.pen)
            case DimensionLine():
                sheet.dimension(mark)
            case Label():
                sheet.text(sheet.at(mark.at), mark.text, np.array(_SIDES[mark.side], dtype=float), mark.pen)
    return sheet


def draw(drawing: Drawing) -> Markup:
    room = np.array([PAGE_WIDTH, drawing.height]) - 1
    shapes = [np.asarray(mark.points, dtype=float) for mark in drawing.marks if isinstance(mark, Shape)]
    points = np.vstack([np.zeros((0, 2)), *shapes])
    points = points[np.isfinite(points).all(axis=1)]
    scale = float((room / np.maximum(np.ptp(points, axis=0), 1e-6)).min()) if len(points) > 1 else 1.0
    # Text keeps its size while the drawing shrinks round it, so fitting takes a few rounds.
    for _ in range(4):
        sheet = _lay_out(drawing, scale)
        corners = np.array(sheet.corners or [np.zeros(2)])
        low, size = corners.min(axis=0) - 0.5, np.ptp(corners, axis=0) + 1
        if (fit := float(((room + 1) / size).min())) >= 0.995:
            break
        scale *= fit * 0.99
    width, height = size * min(fit, 1.0)
    return Markup(
        '<svg xmlns="http://www.w3.org/2000/svg" width="{:.1f}mm" height="{:.1f}mm" viewBox="{:.2f} {:.2f} {:.2f} {:.2f}">{}</svg>'
    ).format(width, height, *low, *size, Markup().join(sheet.drawn + sheet.drawn_last))
