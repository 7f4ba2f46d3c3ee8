"""The ring with its joints and bedding, its polar diagrams and its deformed shape."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import Arrow, DimensionLine, Drawing, Floats, Label, Mark, Shape, in_unit, label_towards, show

from ..mechanics.chain import Vectors
from ..mechanics.forces import RingForces
from ..mechanics.ring import Ring, pressures

_ROUND = np.linspace(0, math.tau, 181)


def _polar(radius: Floats | float, phi: ArrayLike, centre: float = 0.0) -> Floats:
    return np.stack(np.broadcast_arrays(centre + radius * np.sin(phi), radius * np.cos(phi)), axis=-1)


def _point(radius: float, phi: float, centre: float = 0.0) -> tuple[float, float]:
    return centre + radius * math.sin(phi), radius * math.cos(phi)


def _outside(radius: float, phi: float, text: str, centre: float = 0.0, *, inward: bool = False) -> Label:
    return label_towards(_point(radius, phi, centre), _point(-1.0 if inward else 1.0, phi), text)


def ring_drawing(ring: Ring, sigma_2: float) -> Drawing:
    r, d, joints = ring.r, ring.segment.d, ring.phi[ring.joints]
    marks: list[Mark] = []
    for start in joints:
        arc = start + np.linspace(0, math.tau / ring.n, 25)
        marks.append(Shape(np.vstack([_polar(r + d / 2, arc), _polar(r - d / 2, arc[::-1])]), "concrete", True))
    for phi in joints:
        marks.append(Shape(_polar(r + np.array([-0.5, 0.5]) * ring.joint.l_t, phi), "steel"))
        marks.append(Label(_point(0.86 * r - d / 2, phi), f"{math.degrees(phi) % 360:.0f}°"))
    coil, sway = r + d / 2 + np.linspace(0, 0.18 * r, 11), 0.016 * np.array([0, 0, 1, -1, 1, -1, 1, -1, 1, 0, 0])
    for phi in ring.phi[ring.bedded > 0]:
        marks.append(Shape(_polar(coil, phi + sway * min(1, 84 / ring.nodes)), "links"))
        marks.append(Shape(_polar(coil[-1], phi + np.array([-0.3, 0.3]) * ring.pitch), "outline"))
    if ring.restraint == "springline":
        for side in (-1, 1):
            foot = np.array([[0, 0], [-0.05, -0.09], [0.05, -0.09]]) * r + (side * r, 0)
            marks.append(Shape(foot, "alert", True))
    across = joints[0] + math.pi * (1 + (0.5 if ring.n % 2 else 1) / ring.n) + math.tau / ring.n  # clear of the joints
    base = coil[-1] + 0.05 * r

    def reach(phi: ArrayLike) -> Floats:
        return np.asarray(base + 0.22 * r * pressures(ring.sigma_0, sigma_2, 0.0, phi)[0] / ring.sigma_0)

    marks.append(Shape(_polar(reach(_ROUND), _ROUND), "load"))
    marks += [Arrow(_point(float(reach(phi)), phi), _point(base, phi)) for phi in _ROUND[:-1:5]]
    marks += [
        _outside(float(reach(phi)), phi, show(ring.sigma_0 + sign * sigma_2, "kPa"))
        for phi, sign in ((0.0, 1), (math.pi / 2, -1))
    ]
    marks.append(
        DimensionLine(_point(r - d / 2, across), _point(r - d / 2, across + math.pi), 0.0, f"Ø {show(ring.D_i, 'm')}")
    )
    held = " The triangles are the fictitious supports." if ring.restraint == "springline" else ""
    caption = f"The ring with its joints, its bedding and the radial pressure of the case with the least margin.{held}"
    return Drawing(caption, marks, 100)


def force_drawing(caption: str, forces: RingForces) -> Drawing:
    ring = forces.ring
    r, phi = ring.r, np.append(ring.phi, ring.phi[0] + math.tau)
    marks: list[Mark] = []
    for i, (name, values, unit, outward) in enumerate(
        (("N", forces.N, "kN/m", 1), ("V", forces.V, "kN/m", 1), ("M", forces.M, "kNm/m", -1))
    ):
        centre = 3.7 * r * i
        radius = r + outward * 0.32 * r * values / max(float(np.abs(values).max()), 1e3)
        edge, axis = _polar(np.append(radius, radius[0]), phi, centre), _polar(r, phi, centre)
        marks += [Shape(np.vstack([edge, axis[::-1]]), "diagram", True), Shape(axis)]
        marks += [Shape(_polar(r * np.array([0.94, 1.06]), at, centre), "steel") for at in ring.phi[ring.joints]]
        marks.append(Label((centre, 0.0), f"{name} [{unit}]"))
        for node in dict.fromkeys((int(values.round().argmax()), int(values.round().argmin()))):
            text = f"{in_unit(float(values[node]), unit):.0f}".replace("-", "−")
            marks.append(_outside(float(radius[node]), float(phi[node]), text, centre, inward=bool(radius[node] < r)))
    return Drawing(caption, marks, 56)


def deformed_drawing(caption: str, shapes: Sequence[tuple[str, Ring, Vectors]]) -> Drawing:
    """Side by side, each magnified by a round number."""
    marks: list[Mark] = []
    for i, (title, ring, u) in enumerate(shapes):
        r, centre = ring.r, 2.7 * ring.r * i
        room = 0.2 * r / max(float(np.abs(u).max()), 1e-9)
        scale = max((s for s in (2, 5, 10, 20, 50, 100, 200, 500) if s <= room), default=1)
        moved = _polar(r, ring.phi, centre) + scale * np.stack([u.real, u.imag], axis=1)
        marks += [Shape(_polar(r, _ROUND, centre), "axis"), Shape(np.vstack([moved, moved[:1]]))]
        marks += [Shape(at + _polar(0.025 * r, _ROUND[::15]), "steel", True) for at in moved[ring.joints]]
        marks.append(Label((centre, 0.0), title, "above"))
        marks.append(Label((centre, 0.0), f"largest {show(float(np.abs(u).max()), 'mm', 3)}, drawn × {scale}", "below"))
    return Drawing(caption, marks, 58)
