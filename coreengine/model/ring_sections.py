"""Building a `concrete_section` subject for a circular tube that works as one beam."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..mechanics.shapes import Section
from .concrete_sections import section_origins
from .materials import Bars, Face, Materials
from .subjects import SERVICE, Labels, Situation, Subject

_BARS_PER_CIRCLE = 72  # more change no resistance by 0.05 %


def ring_section(
    member: str,
    materials: Materials,
    inner: Face,
    outer: Face,
    hoops: Bars | None,
    *,
    diameter: float,
    wall: float,
    N: ArrayLike,
    V: ArrayLike,
    M: ArrayLike,
    T: ArrayLike = 0.0,
    situation: Situation | Labels,
    combination: str | Labels = "",
    location: str | Labels = "",
    prestressed: bool = True,
    facts: Mapping[str, Any] | None = None,
    origins: Mapping[str, str] | None = None,
    missing: Mapping[str, str] | None = None,
) -> Subject:
    """N includes the prestress, and M is the resultant moment. There is a hoop at each face of the wall.

    Bending stretches both faces of the wall, so the service rows are repeated, after all the others, for the inner
    one. They keep the stress of the outermost bar.
    """
    bore = diameter - 2 * wall
    circles = [
        (face.area * 2 * math.pi * radius, radius, _BARS_PER_CIRCLE)
        for face, radius in ((outer, diameter / 2 - outer.axis), (inner, bore / 2 + inner.axis))
    ]
    A_s, A_c = sum(area for area, _, _ in circles), math.pi / 4 * (diameter**2 - bore**2)
    forces = np.broadcast_arrays(*(np.array(force, dtype=float, ndmin=1) for force in (N, V, M, T)))
    given = dict(zip(("N_Ed", "V_Ed", "M_Ed", "T_Ed"), forces, strict=True)) | dict(facts or {})
    plain = Subject("concrete_section", member, given, situation, combination, location)
    service = np.flatnonzero(np.any([plain.rows_in(name) for name in SERVICE], axis=0))
    rows = np.concatenate([np.arange(plain.rows), service])
    is_outer = np.arange(len(rows)) < plain.rows
    derived: dict[str, Any] = {
        "shape": Section.ring(diameter, wall, circles),
        "member_type": "beam",
        "prestressed": prestressed,
        "wet_face": True,
        "h": diameter,
        "b": 2 * wall,
        "t_wall": wall,
        "A_c": A_c,
        "h_0": 2 * A_c / (math.pi * diameter),
        "d": 0.9 * diameter,
        "d_2": 0.1 * diameter,
        "A_sl": A_s / 2,
        "A_s2": A_s / 2,
        "rho_l": 0.0,  # under prestress no bar need be in tension
        "t_ef": wall,
        "A_k": math.pi / 4 * (diameter - wall) ** 2,
        "u_k": math.pi * (diameter - wall),
        "outer_face": is_outer,
        "exposure_2": np.where(is_outer, inner.exposure or "", outer.exposure or ""),
        "has_links": hoops is not None,
        **{name: np.where(is_outer, value, inner.facts()[name]) for name, value in outer.facts().items()},
    }
    derived["dry"] = np.equal(plain.take(rows).get("wet_face", True), 0)
    if hoops:
        leg = hoops.area * hoops.spacing
        derived |= {"A_sw": 4 * leg, "A_sw_t": 2 * leg, "s": hoops.spacing, "phi_w": hoops.diameter}
    labels: list[Any] = [
        Labels(text.names, text.index[rows]) if isinstance(text, Labels) else text
        for text in (situation, combination, location)
    ]
    return Subject(
        "concrete_section", member, materials.facts() | derived | plain.take(rows), labels[0], labels[1], labels[2],
        section_origins(materials, derived, origins), missing or {},
    )  # fmt: skip
