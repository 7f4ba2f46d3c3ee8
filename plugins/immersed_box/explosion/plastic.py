"""The elasto-plastic response of each member round a tube, with its permanent load and the pull of its neighbours.

The pull depends on what the neighbours resist, and that on the pull. So there are two passes: members at their
strongest give the loads on the frame, and the frame's axial forces then give the resistances that are rated.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from coreengine.api import Basis, Floats, Labels, Oscillator, Pulse, Response, Subject

from ..cross_section.geometry import Geometry, Member
from ..cross_section.loads import Accident, Inside
from ..cross_section.solution import Solution, solve_alone
from ..cross_section.subjects import station_forces
from .beams import Beam, support_in_frame
from .elastic import Event, Swing, water_note
from .hinges import Mechanism, joint_limit, mechanism, strengths_of, upper_bound
from .model import Explosion, ExplosionProject

NO_RESISTANCE = (
    "the member has no resistance left: the axial force of the blast, or the permanent load, exhausts it, "
    "or the box lifts off its bed"
)
_DISTANCES = (10, 20, 30, 40, 50, 60, 70, 80, 90, 105, 120, 140, 170, 200, 250, 350, 700)


@dataclass(frozen=True)
class Rating:
    """One beam under one permanent load. Without resistance there is no response."""

    beam: Beam
    outward: Mechanism
    inward: Mechanism
    oscillator: Oscillator
    pulse: Pulse
    response: Response | None
    R_max: float = np.nan
    R_min: float = np.nan

    @property
    def u_max(self) -> float:
        return float(self.response.u.max()) if self.response else np.nan

    @property
    def u_min(self) -> float:
        return float(self.response.u.min()) if self.response else np.nan

    @property
    def ductility(self) -> float:
        """Negative if the member never swings past its unloaded axis."""
        return self.u_max * self.oscillator.stiffness / self.oscillator.R_out if self.response else np.nan

    @property
    def stays_elastic(self) -> bool:
        return self.R_max < self.outward.first_yield and -self.R_min < self.inward.first_yield

    @property
    def x_d(self) -> float:
        reached = ((self.outward, self.R_max), (self.inward, -self.R_min))
        return float(np.max([0.0 if own.first_yield > R else own.x_d for own, R in reached]))


@dataclass(frozen=True)
class Yielding:
    """`accidents` hold the resistances that the members reach; there are none if that could not be found."""

    event: Event
    accidents: Sequence[Accident]
    ratings: dict[Member, list[Rating]]


def as_accidents(
    name: str, cell: int, outward: Sequence[float], inward: Sequence[float], yielding: bool = False
) -> list[Accident]:
    """Each list has the pressure on the roof, the floor, the left wall and the right wall."""
    roof, floor, left, right = outward
    found = [
        Accident(f"{name}, outward", inside=Inside(cell, roof, floor, left, right, yielding), also_without_cover=True)
    ]
    if any(inward):
        roof, floor, left, right = (-p for p in inward)
        found.append(Accident(f"{name}, inward", inside=Inside(cell, roof, floor, left, right, yielding)))
    return found


def rate(beam: Beam, out: Mechanism, back: Mechanism, oscillator: Oscillator, pulses: Sequence[Pulse]) -> Rating:
    """Under the pulse that bends it most, with the extreme spring forces of them all."""
    if not oscillator.stands:
        return Rating(beam, out, back, oscillator, pulses[0], None)
    responses = [oscillator.respond(pulse) for pulse in pulses]
    worst = int(np.argmax([np.abs(response.u).max() for response in responses]))
    R = np.concatenate([response.R for response in responses])
    return Rating(beam, out, back, oscillator, pulses[worst], responses[worst], float(R.max()), float(R.min()))


def _pulses(event: Event, own: Swing) -> list[Pulse]:
    if isinstance(event.history, Pulse):
        return [event.history]
    return [event.history.at(x) for x in (*(own.distances or ()), *_DISTANCES)]


class _Rater:
    def __init__(self, project: ExplosionProject, block: Explosion, basis: Basis, geometry: Geometry) -> None:
        self.project, self.block, self.basis, self.geometry = project, block, basis, geometry
        self.at_rest = solve_alone(project, basis, geometry, [Accident("at rest", also_without_cover=True)])
        self.mesh, every = self.at_rest.mesh, self.at_rest.under("at rest")
        self.thrust = {member: self._axial(member, self.at_rest, every) for member in geometry.members}

    @staticmethod
    def _axial(member: Member, solution: Solution, cases: NDArray[np.bool_]) -> list[Floats]:
        N = station_forces(member, solution).N[cases]
        return [N.min(axis=0), N.max(axis=0)]

    def _preloads(self, member: Member, side: float) -> list[float]:
        """The least and the largest permanent pressure towards the tube; under the floor that includes the bed."""
        forces = station_forces(member, self.at_rest)
        q = side * (forces.V[:, 0] - forces.V[:, -1]) / (member.faces[1] - member.faces[0])
        q = np.round(q) + 0.0
        return list(dict.fromkeys([float(q.min()), float(q.max())]))

    def _ratings(self, event: Event, member: Member, beam: Beam, own: Swing, ways: Sequence[Mechanism]) -> list[Rating]:
        block, (out, back) = self.block, ways
        springs = [
            beam.oscillator(out.R_u, back.R_u, preload, block.stiffness_factor, block.load_mass_factor)
            for preload in self._preloads(member, self.geometry.round_cell(event.cell)[member])
        ]
        return [rate(beam, out, back, spring, _pulses(event, own)) for spring in springs]

    def reached(self, event: Event) -> list[Accident]:
        """The first pass. Outward there is no pull yet; inward the thrust is at most that of the elastic rebound."""
        inward = dict(zip(event.swings, event.equivalents()[1], strict=True))
        rebound = {}
        for member in event.swings:
            more = max(q * other.length / 2 for other, q in inward.items() if abs(other.along @ member.along) < 0.5)
            rebound[member] = [self.thrust[member][1] + share * more for share in (0, 0.25, 0.5, 0.75, 1)]
        strongest = [
            strengths_of(self.project, self.basis, self.mesh, N, upper=True)
            for N in ({member: self.thrust[member] for member in event.swings}, rebound)
        ]
        pressures = []
        for member, side in self.geometry.round_cell(event.cell).items():
            ratings = []
            # The frame's joints hold the member, whatever support the project gives its beam.
            for own in event.swings[member]:
                for beam in dict.fromkeys(
                    [own.beam, replace(own.beam, support=support_in_frame(self.project, member))]
                ):
                    ways = [
                        upper_bound(beam, found[member], way)
                        for found, way in zip(strongest, (side < 0, side > 0), strict=True)
                    ]
                    ratings += self._ratings(event, member, beam, own, ways)
            pairs = [(r.R_max + r.oscillator.preload, -r.R_min - r.oscillator.preload) for r in ratings]
            pressures.append(np.max([(0.0, 0.0), *pairs], axis=0))
        if np.isnan(pressures).any():
            return []
        outward, back = np.array(pressures).T.tolist()
        return as_accidents(event.name, event.cell, outward, back, yielding=True)

    def rated(self, event: Event, accidents: Sequence[Accident]) -> Yielding:
        """The second pass."""
        sides = self.geometry.round_cell(event.cell)
        near = dict.fromkeys(other for m in sides for end in (0, 1) for other, _ in self.geometry.meeting(m, end))
        forces = [{member: [np.nan * self.thrust[member][0]] for member in near}] * 2
        if accidents:
            frame = solve_alone(self.project, self.basis, self.geometry, accidents)
            forces = [{m: self._axial(m, frame, frame.under(a.name)) for m in near} for a in accidents]
            # A member may swing back before its neighbours do, and then has only the permanent thrust.
            forces[1:] = [{m: [*self.thrust[m], *(forces[1][m] if forces[1:] else [])] for m in near}]
        strengths = [strengths_of(self.project, self.basis, self.mesh, own) for own in forces]
        ratings: dict[Member, list[Rating]] = {member: [] for member in sides}
        for member, side in sides.items():
            for own in event.swings[member]:
                ways = []
                for outward, found in zip((True, False), strengths, strict=True):
                    joint = joint_limit(self.project, self.mesh, event.cell, member, outward, found)
                    ways.append(mechanism(own.beam, found[member], (side > 0) != outward, joint))
                ratings[member] += self._ratings(event, member, own.beam, own, ways)
        return Yielding(event, accidents, ratings)


def rate_events(
    project: ExplosionProject, block: Explosion, basis: Basis, geometry: Geometry, events: Sequence[Event]
) -> list[Yielding]:
    rater = _Rater(project, block, basis, geometry)
    return [rater.rated(event, rater.reached(event)) for event in events]


def rotation_subject(member: Member, yieldings: Sequence[Yielding]) -> Subject:
    rows = [(own.event, rating) for own in yieldings for rating in own.ratings.get(member, ())]
    facts = {name: np.array([getattr(rating, name) for _, rating in rows]) for name in ("u_max", "u_min", "x_d")}
    facts["L"] = np.array([rating.beam.span for _, rating in rows])
    facts["for_information"] = np.array([event.load.design != "plastic" for event, _ in rows])
    names = [f"{e.name}{water_note(r.beam)}, permanent load {r.oscillator.preload / 1e3:.0f} kPa" for e, r in rows]
    return Subject(
        "yielding_member", member.name, facts, "accidental", Labels(names, np.arange(len(rows))), "whole span",
        dict.fromkeys(facts, "elasto-plastic response") | {"L": "box", "for_information": "explosion.loads"},
        dict.fromkeys(("u_max", "u_min", "x_d"), NO_RESISTANCE),
    )  # fmt: skip
