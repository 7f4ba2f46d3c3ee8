"""The project's tunnel as two beams on springs: in elevation and in plan."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from coreengine.api import Basis, BeamOnSprings, FieldError, Floats, concrete_modulus, show

from ..cross_section.geometry import Geometry
from ..cross_section.model import BoxProject
from ..section_values import section_values
from .envelopes import Bounds, MovingLoad, Sweep, hinged_beam, node_counts, soft_parts, starts_over, sweep, unit_of
from .model import Longitudinal

_MOST_NODES = 6_000  # the influence lines grow with its square
_MOST_VALUES = 2e10  # patterns × places × nodes; a few minutes


@dataclass(frozen=True)
class Loading:
    """The bounds under one load: in elevation for each bedding pattern, and in plan for each modulus."""

    name: str
    load: MovingLoad | None
    vertical: Bounds
    plan: Bounds


class Tunnel:
    """`edges` are the ends of the units, and `immersion` says which of them end an element."""

    def __init__(self, project: BoxProject, block: Longitudinal, geometry: Geometry, basis: Basis) -> None:
        self.block, self.section = block, section_values(geometry)
        rows = [row for row in block.elements for _ in range(row.count)]
        self.edges: Floats = np.cumsum([0.0, *(row.length / row.segments for row in rows for _ in range(row.segments))])
        self.immersion = np.isin(np.arange(len(self.edges)), np.cumsum([0, *(row.segments for row in rows)]))
        self.segmented = all(row.segments > 1 for row in rows)
        self.pinned = (block.pinned in ("start", "both ends"), block.pinned in ("end", "both ends"))
        self.joints = np.flatnonzero([self.pinned[0], *[True] * (len(self.edges) - 2), self.pinned[1]])
        self.waterway = (block.waterway.start, block.waterway.end) if block.waterway else (0.0, float(self.edges[-1]))
        self.E = concrete_modulus(project.materials.concrete, basis)
        self.I_vertical, self.I_plan = block.I_vertical or self.section.I_vertical, block.I_plan or self.section.I_plan
        self.moduli = list(dict.fromkeys([project.foundation.modulus, *block.other_moduli]))
        self.alpha = float(basis.value("alpha_bedding")) if basis.offers("alpha_bedding") else 1.0

    def _beam(self, I: float, K: float, lengths: Sequence[float]) -> BeamOnSprings:
        counts = node_counts(self.edges, self.E * I, K, min(lengths, default=np.inf))
        if sum(counts) > _MOST_NODES:
            raise FieldError("longitudinal.elements", f"need more than the limit of {_MOST_NODES} nodes; model a part")
        return hinged_beam(self.edges, counts, self.E * I, self.pinned)

    def _moduli(self, beam: BeamOnSprings) -> dict[float, Floats]:
        """Under each element, for each modulus of the foundation; an element across two stretches takes their mean."""
        found = {k: np.full(len(beam.x) - 1, k) for k in self.moduli}
        for bed in self.block.beds:
            share = np.diff(np.clip(beam.x, bed.start, bed.end)) / np.diff(beam.x)
            found = {k: own + share * (bed.modulus - k) for k, own in found.items()}
        return found

    def _starts(self, lengths: Sequence[float]) -> dict[float, Floats]:
        return {length: starts_over(*self.waterway, self.block.step, length, self.edges) for length in lengths}

    @property
    def _stiffest(self) -> float:
        return max([*self.moduli, *(bed.modulus for bed in self.block.beds)])

    def in_elevation(self, lengths: Sequence[float]) -> Sweep:
        beam, starts = self._beam(self.I_vertical, self._stiffest * self.section.width, lengths), self._starts(lengths)
        beddings = {
            name + (f", {show(k, 'kN/m3')}" if len(self.moduli) > 1 else ""): factor * own * self.section.width
            for k, own in self._moduli(beam).items()
            for name, factor in soft_parts(unit_of(beam, self.edges), self.alpha).items()
        }
        if len(beddings) * len(beam.x) * (len(beam.x) + sum(map(len, starts.values()))) > _MOST_VALUES:
            raise FieldError("longitudinal", "is too large to envelope; model fewer elements, or take a longer 'step'")
        return sweep(beam, beddings, starts)

    def in_plan(self, lengths: Sequence[float]) -> Sweep:
        own, height = self.block.plan_modulus, self.section.height
        beam = self._beam(self.I_plan, (own or self._stiffest) * height, lengths)
        moduli = {own: np.full(len(beam.x) - 1, own)} if own else self._moduli(beam)
        return sweep(beam, {str(k): values * height for k, values in moduli.items()}, self._starts(lengths))

    def least_settlement(self, length: float) -> float:
        """The greatest settlement under a unit pressure over `length`, where on the waterway that is least."""
        beam = self._beam(self.I_vertical, self._stiffest * self.section.width, [length])
        influence = beam.on(self._moduli(beam)[max(self.moduli)] * self.section.width, displacements=True)
        starts = starts_over(*self.waterway, 2.0, length, self.edges)
        starts = np.clip(starts, 0.0, max(self.edges[-1] - length, 0.0))
        return float(influence.under(beam.patches(starts, starts + length)).w.max(axis=1).min() * self.section.width)
