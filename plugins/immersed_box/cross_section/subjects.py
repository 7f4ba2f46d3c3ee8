"""What the rules judge: each member's sections, and the box as a buoyant body."""

from dataclasses import dataclass
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from coreengine.api import Floats, Labels, Subject, concrete_section, peak_moments

from .geometry import Geometry, Member
from .mesh import Stations
from .model import BoxProject
from .solution import Solution

_TOP_OF_COVER = 0.5  # m
LIFTS_OFF = "the box lifts off its bed or tips under this combination, so the frame has no forces"


@dataclass(frozen=True)
class StationForces:
    """N, V and M are (case, station)."""

    stations: Stations
    N: Floats
    V: Floats
    M: Floats


def station_forces(member: Member, solution: Solution) -> StationForces:
    stations = solution.mesh.stations(member)
    N, V, M = solution.mesh.forces_at(member, solution.frame, stations.stretches)
    M = _with_peaks(M, V, np.diff(stations.stretches)[:, 0])
    return StationForces(stations, *(force[:, stations.stretch, stations.end] for force in (N, V, M)))


def _with_peaks(M: Floats, V: Floats, lengths: Floats) -> Floats:
    """Where V passes through zero inside a stretch, the moment peaks there; the stretch's start takes that peak."""
    turns = V[..., 0] * V[..., 1] < 0
    share = np.abs(V[..., 0]) / np.where(turns, np.abs(V).sum(axis=-1), 1.0)
    peak = M[..., 0] + (M[..., 1] - M[..., 0] - lengths * V.mean(axis=-1)) * share + V[..., 0] * share * lengths / 2
    higher = turns & (peak * M[..., 0] > 0) & (np.abs(peak) > np.abs(M).max(axis=-1))
    return np.stack([np.where(higher, peak, M[..., 0]), M[..., 1]], axis=-1)


def section_subject(project: BoxProject, member: Member, solution: Solution, chosen: NDArray[np.bool_]) -> Subject:
    """The rows run over the stations of the first of the `chosen` cases, then those of the second, and so on."""
    whole, cases = station_forces(member, solution), list(compress(solution.cases, chosen))
    forces = StationForces(whole.stations, whole.N[chosen], whole.V[chosen], whole.M[chosen])
    s, inside = forces.stations.s, forces.stations.inside
    station, case = np.tile(np.arange(len(s)), len(cases)), np.repeat(np.arange(len(cases)), len(s))
    steel = [member.reinforcement(float(x)) for x in inside]
    zones = list(dict.fromkeys(steel))
    slope = (member.haunch_depth(inside + 1e-4) - member.haunch_depth(inside - 1e-4)) / 2e-4
    slope = np.where(np.abs(slope) > 1e-9, slope, 0.0)
    wet = member.role != "inner wall"
    level = {"roof": solution.mesh.geometry.top, "floor": solution.mesh.geometry.bottom}.get(
        member.role, member.point(s)[:, 1]
    )
    water = np.array([project.water.levels[c.water] for c in cases])[:, None]
    facts = {
        "M_Ed_max": peak_moments(forces.M).ravel(),
        "wet_face": wet,
        "member_type": "wall" if "wall" in member.role else "slab",
        "immersed_roof": member.role == "roof",
        "h_D": np.broadcast_to(np.maximum(water - level, 0.0), forces.M.shape).ravel(),
        "near_support": _near_support(member, whole, solution)[chosen].ravel(),
        "l_links": _length_of_links(member, inside)[station],
        "cot_theta": member.type.cot_theta,
        "taper": (slope * np.sign(forces.M * forces.V)).ravel(),
        "h_haunch": member.haunch_depth(s)[station],
        "n_haunch": (1 / np.where(slope, np.abs(slope), np.nan))[station],
    }
    if member.type.reduction_length:
        facts["V_xu"], facts["M_xu"] = (force.ravel() for force in _beyond_reduction(member, forces))
    own = f"members.{member.key}"
    origins = dict.fromkeys(("d", "A_sl", "d_2", "A_s2", "phi", "spacing", "c", "exposure", "A_sw", "s", "s_t"), own)
    origins |= dict.fromkeys(("phi_w", "has_links", "l_links", "cot_theta", "taper", "h_haunch", "n_haunch", "h"), own)
    origins |= dict.fromkeys(("N_Ed", "V_Ed", "M_Ed", "V_xu", "M_xu", "M_Ed_max", "near_support"), "frame analysis")
    origins |= {"b": "strip of 1 m", "h_D": "water", "wet_face": "place in the box", "other_face": "frame analysis"}
    origins |= dict.fromkeys(("member_type", "immersed_roof"), "place in the box")
    side = "lower" if "wall" in member.role else "left"
    return concrete_section(
        member.name, project.materials, zones, zone=np.array([zones.index(entry) for entry in steel])[station],
        b=1.0, h=member.depth(s)[station], N=forces.N.ravel(), V=forces.V.ravel(), M=forces.M.ravel(),
        situation=Labels([c.combination.situation for c in cases], case), combination=Labels([str(c) for c in cases], case),
        location=Labels([f"{x - member.faces[0]:.2f} m from {side} face" for x in s], station),
        facts=facts, origins=origins, missing=dict.fromkeys(("N_Ed", "V_Ed", "M_Ed", "M_Ed_max", "taper"), LIFTS_OFF),
    )  # fmt: skip


def _near_support(member: Member, forces: StationForces, solution: Solution) -> Floats:
    """Where the station at d from the face may stand for those nearer to it.

    The shear must press the member on to a support that is itself in compression, all the way from d to the face,
    and the links at d must run on to the face.
    """
    near, inside = np.zeros(forces.V.shape, dtype=bool), forces.stations.inside
    if member.role == "inner wall" or member.faces[1] - member.faces[0] <= 2 * member.least_d + 0.02:
        return near.astype(float)
    links = _link_ratios(member, inside)
    for end, direction in ((0, 1), (1, -1)):
        far = member.from_face(forces.stations.stretches, end).max(axis=1)[forces.stations.stretch]
        within = far <= member.least_d + 0.005
        at_d = int(np.where(within, np.inf, member.from_face(forces.stations.s, end)).argmin())
        direct = (direction * forces.V[:, at_d] > 0) & (links[within] >= links[at_d]).all()
        for support, its_end in solution.mesh.geometry.meeting(member, end):
            if abs(support.along @ member.along) < 0.5:
                direct &= solution.frame.N[:, solution.mesh.elements_of[support][-its_end], its_end] > 0
        near |= within & direct[:, None] & (direction * forces.V > 0)
    return near.astype(float)


def _link_ratios(member: Member, places: Floats) -> Floats:
    links = [member.reinforcement(float(x)).links for x in places]
    return np.array([entry.area / entry.across if entry else 0.0 for entry in links])


def _length_of_links(member: Member, inside: Floats) -> Floats:
    """Of the unbroken stretch round each station in which the links are no lighter than there."""
    breaks = member.breaks
    own = _link_ratios(member, (breaks[:-1] + breaks[1:]) / 2)
    lengths = []
    for i, value in enumerate(own):
        lighter = np.flatnonzero(own < value)
        first, last = lighter[lighter < i].max(initial=-1) + 1, lighter[lighter > i].min(initial=len(own))
        lengths.append(breaks[last] - breaks[first] if lighter.size else np.nan)
    return np.asarray(np.array(lengths)[np.searchsorted(breaks, inside) - 1])


def _beyond_reduction(member: Member, forces: StationForces) -> tuple[Floats, Floats]:
    """Stations inside the reduction length take the forces at its far end, if the moment is hogging and falls."""
    V, M, s = forces.V.copy(), forces.M.copy(), forces.stations.s
    for end, direction in ((0, 1), (1, -1)):
        far = int(np.abs(s - member.at_distance(member.type.reduction_length, end)).argmin())
        within = (member.from_face(s, end) < member.type.reduction_length) & (forces.M < 0) & (forces.M[:, [far]] < 0)
        within &= (direction * forces.V > 0) & (direction * forces.V[:, [far]] > 0)
        V, M = np.where(within, forces.V[:, [far]], V), np.where(within, forces.M[:, [far]], M)
    return V, M


def uplift_subject(project: BoxProject, geometry: Geometry) -> Subject:
    """With the true outline, at each water level."""
    levels, gamma_w = project.water.levels, project.water.unit_weight
    cover = [project.ground.effective_stress(geometry.top, level, gamma_w) for level in levels.values()]
    depth = min(project.ground.surface - geometry.top, _TOP_OF_COVER)
    top = [project.ground.effective_stress(project.ground.surface - depth, level, gamma_w) for level in levels.values()]
    ballast = sum(
        cell.width * cell.ballast.thickness * cell.ballast.unit_weight for cell in project.box.cells if cell.ballast
    )
    for member, cell in zip(geometry.of("floor"), project.box.cells, strict=True):
        if cell.ballast:  # a haunch takes the place of ballast
            s = np.linspace(*member.faces, 2001)
            ballast -= (
                float(np.trapezoid(np.minimum(member.haunch_depth(s), cell.ballast.thickness), s))
                * cell.ballast.unit_weight
            )
    facts = {
        "V": geometry.width * (np.clip(list(levels.values()), geometry.bottom, geometry.top) - geometry.bottom),
        "gamma_w": gamma_w,
        "G_structure": geometry.concrete_area * project.materials.concrete.unit_weight,
        "G_ballast": float(ballast),
        "G_cover": geometry.width * np.array(cover),
        "width": geometry.width,
        "gamma_cover": np.array(top) / depth if depth > 0 else 0.0,
    }
    origins = {"V": "box", "gamma_w": "water", "G_structure": "members", "G_ballast": "box.cells", "G_cover": "ground"}
    origins |= {"width": "box", "gamma_cover": "ground"}
    return Subject(
        "uplift",
        "Box",
        facts,
        combination=Labels(list(levels), np.arange(len(levels))),
        location="in place",
        origins=origins,
    )
