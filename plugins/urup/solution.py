"""Solving both mirrored rings under every load case."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from coreengine.api import (
    Basis,
    Combination,
    Face,
    FieldError,
    Floats,
    Labels,
    PlaneFrame,
    Section,
    calculate,
    concrete_modulus,
    cracked_state,
    limits,
)

from . import loads
from .design import Design
from .frame import RingMesh
from .layout import CentreLine, joint_places
from .loads import Case, Traffic
from .reinforcement import Cage, cage_marks

RINGS = ("ring 1", "ring 2")
_DEFLECTS = ("characteristic", "quasi-permanent")


class RingModel:
    """Ring 2 is the mirror image of ring 1."""

    def __init__(self, design: Design, basis: Basis) -> None:
        self.design, box, layout = design, design.box, design.project.layout
        self.line = CentreLine(box.span, box.wall)
        first = joint_places(self.line, layout.roof_joints, layout.wall_joints)
        self.joints = (first, {name: float(self.line.mirrored(place)) for name, place in first.items()})
        self.mesh = RingMesh(self.line, [*first.values(), *cage_marks(design, self.line)])
        self.cages = [Cage(design, self.mesh, joints) for joints in self.joints]
        materials = design.project.materials
        self.E = concrete_modulus(materials.concrete, basis)
        given = materials.concrete.facts() | materials.reinforcement.facts()
        working = calculate(basis, "urup.compression-zone", given)
        self.E_long, self.E_s = working["E_c_eff"], working["E_s"]

    def frame(self, ring: int, EI: Floats | None = None, *, bedded: bool = True) -> PlaneFrame:
        project, t = self.design.project, self.design.box.t
        bed = (project.foundation.modulus, project.foundation.wall_modulus) if bedded else (None, None)
        EI_used = self.E * t**3 / 12 if EI is None else EI
        return self.mesh.frame(self.E * t, EI_used, self.joints[ring].values(), project.joints.stiffness, *bed)

    def cracked_EI(self, face: Face) -> float:
        return cracked_stiffness(
            1.0, self.design.box.t, self.design.box.t - face.axis, face.area, self.E_long, self.E_s
        )


def cracked_stiffness(b: float, h: float, d: float, A_s: float, E_c: float, E_s: float) -> float:
    """In pure bending, with the tension bars alone."""
    moment = 1e5
    return moment / float(cracked_state(Section.rectangle(b, h, [(A_s, d)]), E_c, E_s, 0.0, moment).curvature[0])


@dataclass(frozen=True)
class Runs:
    """Each case on ring 1, then each on ring 2."""

    cases: Sequence[Case]

    def __len__(self) -> int:
        return 2 * len(self.cases)

    @property
    def ring(self) -> np.ndarray:
        return np.repeat([0, 1], len(self.cases))

    def names(self, index: np.ndarray | None = None) -> Labels:
        names = [f"{case.name}, {ring}" for ring in RINGS for case in self.cases]
        return Labels(names, np.arange(len(self)) if index is None else index)

    def situations(self, index: np.ndarray | None = None) -> Labels:
        return Labels([case.situation for case in self.cases] * 2, np.arange(len(self)) if index is None else index)

    def within(self, situations: Sequence[str]) -> np.ndarray:
        return np.array([case.situation in situations for case in self.cases] * 2, dtype=bool)


@dataclass(frozen=True)
class Deflections:
    """Of the cracked ring: `EI` is (ring, element), and `w` is (run, side), the largest along that side."""

    runs: Runs
    EI: Floats
    w: Floats


@dataclass(frozen=True)
class Solution:
    """N, V and M are (run, element, end). They are all NaN if the ring lifts off in one of the `bedded` cases."""

    model: RingModel
    traffic: Traffic
    combinations: Sequence[Combination]
    bedded: Sequence[Case]
    runs: Runs
    lifts_off: bool
    N: Floats
    V: Floats
    M: Floats
    bed_pressure: Floats
    imbalance: Floats
    deflections: Deflections

    @property
    def solved(self) -> np.ndarray:
        return np.asarray(np.isfinite(self.M[:, 0, 0]))

    @property
    def why_missing(self) -> str:
        if self.lifts_off:
            return "the ring lifts off its bed, which is an uplift failure, so it has no forces"
        return "the ring tips on its bed under this load case, so it has no forces"


def solve(design: Design, basis: Basis) -> Solution:
    """Loads are factored first and then solved, since the springs take no tension."""
    model, traffic, given = RingModel(design, basis), loads.traffic_of(design, basis), design.project.loads
    mesh = model.mesh
    service = [] if given.only_entered else loads.service_combinations(design, basis)
    grouting = loads.grout_combinations(design, basis)
    bedded = [*loads.service_cases(design, mesh, traffic, service), *loads.unloaded_cases(design, mesh, service)]
    bedded += [loads.entered_case(design, mesh, name, entered) for name, entered in given.entered.items()]
    bedded += [
        loads.for_strength(loads.entered_case(design, mesh, name, entered))
        for name, entered in given.entered.items()
        if entered.situation not in ("persistent", "transient", "accidental")
    ]
    runs = Runs([*bedded, *loads.grout_cases(design, mesh, grouting)])
    if len(runs) * len(mesh.places) > limits.ROWS:
        raise FieldError(
            "clearance", f"{len(runs)} cases on {len(mesh.places)} elements pass the limit of {limits.ROWS} rows"
        )
    on_bed, in_grout = np.split(np.array([case.load for case in runs.cases]), [len(bedded)])
    lifts_off = bool((mesh.downward(on_bed) <= 0).any())
    parts = [
        model.frame(ring, bedded=bed).solve(load)
        for ring in (0, 1)
        for bed, load in ((True, on_bed), (False, in_grout))
    ]
    blank = np.nan if lifts_off else 1.0
    N, V, M = (blank * np.concatenate([getattr(part, name) for part in parts]) for name in "NVM")
    bed_pressure = blank * np.concatenate([part.pressure[0].max(axis=(1, 2)) for part in parts[::2]])
    imbalance = blank * np.concatenate([(part.load + part.bedding + part.holds)[:, :2] for part in parts])
    return Solution(
        model, traffic, [*service, *grouting], bedded, runs, lifts_off, N, V, M, bed_pressure, imbalance,
        _deflections(model, runs, M),
    )  # fmt: skip


def _deflections(model: RingModel, runs: Runs, M: Floats) -> Deflections:
    """Each element is wholly cracked, at the softer of the faces that a load case in service stretches."""
    mesh, own = model.mesh, Runs([case for case in runs.cases if case.situation in _DEFLECTS])
    EI, w = np.zeros((2, len(mesh.places))), np.full((len(own), 4), np.nan)
    for ring, cage in enumerate(model.cages):
        moments = M[runs.within(_DEFLECTS) & (runs.ring == ring)].mean(axis=2)
        inner, outer = np.array([[model.cracked_EI(z.inner), model.cracked_EI(z.outer)] for z in cage.zones])[
            cage.zone
        ].T
        hogs, sags = (moments < 0).any(axis=0), (moments > 0).any(axis=0)
        EI[ring] = np.where(hogs == sags, np.minimum(inner, outer), np.where(hogs, outer, inner))
        if np.isfinite(moments).any():
            solution = model.frame(ring, EI[ring]).solve([case.load for case in own.cases])
            w[own.ring == ring] = np.transpose([np.abs(mesh.deflection(solution, i)).max(axis=1) for i in range(4)])
    return Deflections(own, EI, w)
