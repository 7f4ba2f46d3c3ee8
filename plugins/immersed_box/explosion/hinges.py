"""The moments that a member's hinges can take, with its own bars and the axial force that acts with them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from coreengine.api import Basis, Floats, concrete_section, step_values

from ..cross_section.geometry import Member
from ..cross_section.mesh import Mesh
from ..cross_section.model import BoxProject
from .beams import Beam

SECTION_RULE = "explosion.axial-force-at-yield"


@dataclass(frozen=True)
class Strength:
    """M_Rd and x/d as (face in tension: inner or outer, station). M_Rd is 0 where N alone exhausts the section."""

    s: Floats
    M: Floats
    x_d: Floats


@dataclass(frozen=True)
class Mechanism:
    """In one direction. `first_yield` is the pressure at which the first hinge forms."""

    M_support: float
    M_span: float
    R_u: float
    first_yield: float
    x_d: float


def strengths_of(
    project: BoxProject, basis: Basis, mesh: Mesh, thrusts: Mapping[Member, Sequence[Floats]], *, upper: bool = False
) -> dict[Member, Strength]:
    """The lowest, or the highest, under any of several axial forces, each given for all stations of its member."""
    stations = {member: mesh.stations(member) for member in thrusts}
    steel = [member.reinforcement(float(x)) for member, own in stations.items() for x in own.inside]
    zones = {entry: i for i, entry in enumerate(dict.fromkeys(steel))}
    N = np.hstack([np.array(own) for own in thrusts.values()])
    h = np.concatenate([member.depth(own.s) for member, own in stations.items()])
    shape = (len(N), 2, len(steel))

    def rows(values: object) -> Floats:
        return np.broadcast_to(np.asarray(values), shape).ravel()

    subject = concrete_section(
        "Hinges", project.materials, list(zones), zone=rows([zones[entry] for entry in steel]), b=1.0, h=rows(h),
        N=rows(N[:, None]), V=0.0, M=rows([[1.0], [-1.0]]), situation="accidental",
    )  # fmt: skip
    M, x_d = (values.reshape(shape) for values in step_values(subject, SECTION_RULE, basis, "M_hinge", "x_d_hinge"))
    M = np.maximum(np.nan_to_num(M), 0.0)
    ends = np.cumsum([len(own.s) for own in stations.values()])[:-1]
    parts = (np.split(values, ends, axis=1) for values in (M.max(axis=0) if upper else M.min(axis=0), x_d.max(axis=0)))
    return {member: Strength(own.s, M, x_d) for (member, own), M, x_d in zip(stations.items(), *parts, strict=True)}


def joint_limit(
    project: BoxProject, mesh: Mesh, cell: int, member: Member, outward: bool, strengths: Mapping[Member, Strength]
) -> float:
    """The most that the other members at either end can hold against this one; the hinge may form in them."""
    sides, limits = mesh.geometry.round_cell(cell), []
    for end in (0, 1):
        held = 0.0
        for other, its_end in mesh.geometry.meeting(member, end):
            if other.role == "inner wall" and project.box.inner_walls == "hinged":
                continue
            faces = strengths[other].M[:, -its_end]
            if other in sides:
                held += faces[int((sides[other] > 0) != outward)]
            else:
                held += faces[int(not outward)] if other.role == member.role else faces.min()
        limits.append(held)
    return float(min(limits))


def upper_bound(beam: Beam, own: Strength, towards_inner: bool) -> Mechanism:
    """Hinges at both faces and at mid-span. No mechanism that really forms is stronger."""
    sagging, hogging = own.M[int(not towards_inner)], own.M[int(towards_inner)]
    M_s = 0.0 if beam.support == "simple" else float(hogging[[0, -1]].mean())
    M_m = float(np.interp(own.s[[0, -1]].mean(), own.s, sagging))
    return Mechanism(M_s, M_m, beam.resistance(M_s, M_m), 0.0, np.nan)


def mechanism(beam: Beam, own: Strength, towards_inner: bool, joint: float = np.inf) -> Mechanism:
    """The strongest parabola of moments, with equal ends, that fits the resistance at every station.

    So a hinge may form where bars stop or a haunch ends. `towards_inner` is the direction of the load.
    """
    if own.M.min() <= 0:
        return Mechanism(0.0, 0.0, 0.0, 0.0, np.nan)
    span_face = int(not towards_inner)
    sagging, hogging = own.M[span_face], own.M[1 - span_face]
    x = (own.s - own.s[0]) / (own.s[-1] - own.s[0])
    parabola = np.maximum(4 * x * (1 - x), 1e-9)
    most = 0.0 if beam.support == "simple" else min(hogging[0], hogging[-1], joint)
    M_support = np.linspace(0, most, 801)[:, None]
    free = np.minimum(((sagging + M_support) / parabola).min(axis=1), sagging.max() + M_support[:, 0])
    fits = (M_support - free[:, None] * parabola <= hogging * (1 + 1e-9)).all(axis=1)
    best = int(np.where(fits, free, -1.0).argmax())
    M_s = float(M_support[best, 0])
    M_m = float(free[best]) - M_s
    R_u = beam.resistance(M_s, M_m)
    elastic = {"simple": 8 * M_m, "propped": min(8 * M_s, 128 / 9 * M_m), "clamped": min(12 * M_s, 24 * M_m)}
    moment = float(free[best]) * parabola - M_s
    x_d = max(
        own.x_d[span_face][(moment >= 0.95 * sagging) | (np.arange(len(x)) == np.abs(x - 0.5).argmin())].max(),
        own.x_d[1 - span_face][(-moment >= 0.95 * hogging) | ((parabola <= 1e-9) & (M_s > 0))].max(initial=0.0),
    )
    return Mechanism(M_s, M_m, R_u, min(elastic[beam.support] / beam.span**2, R_u), float(x_d))
