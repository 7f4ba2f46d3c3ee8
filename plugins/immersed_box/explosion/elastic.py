"""The elastic response of each member round a tube, and its static equivalents."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from coreengine.api import Floats, Labels, Pulse, Subject, elastic_extremes

from ..cross_section.geometry import Member
from .beams import Beam
from .loads import Detonation
from .model import BlastLoad, ExplosionProject


@dataclass(frozen=True)
class Swing:
    """Both extremes of one beam. For an open detonation, `distances` are those at which each is largest."""

    beam: Beam
    pulse: Pulse
    q_out: float
    q_in: float
    distances: tuple[float, float] | None = None

    @property
    def u_out(self) -> float:
        return self.q_out / self.beam.stiffness

    @property
    def u_in(self) -> float:
        return self.q_in / self.beam.stiffness

    @property
    def DLF_out(self) -> float:
        return self.q_out / self.pulse.peak

    @property
    def DLF_in(self) -> float:
        return self.q_in / self.pulse.peak


@dataclass(frozen=True, eq=False)
class Event:
    """One pulse in one tube, with the swings of its roof, floor, left wall and right wall."""

    load: BlastLoad
    history: Pulse | Detonation
    cell: int
    tube: str
    swings: dict[Member, list[Swing]]

    @property
    def name(self) -> str:
        return f"{self.load.name} in {self.tube}"

    def equivalents(self) -> tuple[list[float], list[float]]:
        """Outward and inward, for each member."""
        swings = self.swings.values()
        return [max(s.q_out for s in own) for own in swings], [max(s.q_in for s in own) for own in swings]


@lru_cache(maxsize=256)
def over_distance(detonation: Detonation, omega: float) -> tuple[Floats, Floats]:
    """The distances, and (q_out, q_in) at each."""
    distances = detonation.distances(2 * np.pi / omega)
    return distances, np.array([elastic_extremes(detonation.at(x), omega) for x in distances])


def swing(beam: Beam, history: Pulse | Detonation) -> Swing:
    if isinstance(history, Pulse):
        return Swing(beam, history, *elastic_extremes(history, beam.omega))
    distances, q = over_distance(history, beam.omega)
    # Of the distances that tie, as they do once a stiff member peaks before the plateau, name the nearest.
    x_out, x_in = distances[(q >= q.max(axis=0) * (1 - 1e-6)).argmax(axis=0)].tolist()
    return Swing(beam, history.at(x_out), float(q[:, 0].max()), float(q[:, 1].max()), (x_out, x_in))


def water_note(beam: Beam) -> str:
    return f", with {beam.added_mass / 1e3:.1f} t/m² of water" if beam.added_mass else ""


def screening_subject(
    project: ExplosionProject, member: Member, events: Sequence[Event], static: dict[int, tuple[float, float]]
) -> Subject:
    """`static` has the largest static pressure and suction of each cell that has any."""
    rows = [(event, own) for event in events for own in event.swings.get(member, ())]
    required = np.array([static.get(event.cell, (np.nan, np.nan)) for event, _ in rows])
    facts = {
        "support": rows[0][1].beam.support,
        "b": 1.0,
        "h": member.type.thickness,
        "L": np.array([own.beam.span for _, own in rows]),
        "q_out": np.array([own.q_out for _, own in rows]),
        "q_in": np.array([own.q_in for _, own in rows]),
        "p_static": required[:, 0],
        "p_suction": required[:, 1],
        **project.materials.concrete.facts(),
    }
    origins = dict.fromkeys(("q_out", "q_in"), "elastic response") | {"h": f"members.{member.key}", "L": "box"}
    origins |= dict.fromkeys(("p_static", "p_suction", "support"), "explosion")
    origins |= {"b": "strip of 1 m", "f_ck": "materials.concrete"}
    names = Labels([event.name + water_note(own.beam) for event, own in rows], np.arange(len(rows)))
    return Subject("blast_member", member.name, facts, "accidental", names, "whole span", origins)
