"""Quantities, and the cost that follows from the project's own rates."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from .design import Design
from .model.works import Cost
from .solution import RingModel

STEEL_DENSITY = 7.85  # t/m3
# What each rate is paid for, and in which unit.
ITEMS = {
    "segment_connection": ("Boxes in segment joints", ""),
    "ring_connection": ("Bolts in ring joints", ""),
    "concrete": ("Concrete of lining and ramps", "m³"),
    "reinforcement": ("Main bars, without laps", "t"),
    "spoil": ("Spoil", "m³"),
    "grout": ("Grout in the tail void", "m³"),
    "ballast": ("Ballast", "m³"),
}


def ring_count(bored_length: float, ring_length: float) -> int:
    return math.ceil(round(bored_length / ring_length, 9))


def connections(rings: int, boxes_per_ring: int, bolts_per_ring: int) -> dict[str, float]:
    return {"segment_connection": rings * boxes_per_ring, "ring_connection": rings * bolts_per_ring}


def quantities(design: Design, model: RingModel) -> dict[str, float]:
    project, box, cage = design.project, design.box, model.cages[0]
    rings = ring_count(design.bored_length, project.ring.length)
    ramp, bored = np.linspace(design.portal, design.ramp_end, 201), np.linspace(0, design.bored_length / 2, 401)
    cast = np.linspace(design.bored_length / 2, design.ramp_end, 201)
    concrete = 2 * (
        box.concrete * design.portal + np.trapezoid(box.trough_concrete(design.cover_at(ramp) + box.H), ramp)
    )
    bars = np.array([zone.inner.area + zone.outer.area for zone in cage.zones])[cage.zone]
    ratio = np.average(bars, weights=np.diff(model.mesh.ends, axis=1)[:, 0]) / box.t
    cut = np.minimum(design.cover_at(bored) + box.H + box.overcut, box.shield_height) * box.shield_width
    void = cut - box.B * np.minimum(design.cover_at(bored) + box.H, box.H)
    return connections(rings, project.joints.boxes * len(model.joints[0]), project.joints.ring_bolts) | {
        "concrete": float(concrete),
        "reinforcement": float(concrete * ratio * STEEL_DENSITY),
        "spoil": 2 * float(np.trapezoid(cut, bored) + np.trapezoid(box.B * (design.cover_at(cast) + box.H), cast)),
        "grout": 2 * float(np.trapezoid(void, bored)),
        "ballast": 2 * design.ramp_end * box.inner_width * box.ballast,
    }


@dataclass(frozen=True)
class Estimate:
    """The two surcharges are both taken on the subtotal."""

    cost: Cost
    quantities: Mapping[str, float]

    @property
    def priced(self) -> dict[str, float]:
        return {name: amount * getattr(self.cost.rates, name) for name, amount in self.quantities.items()}

    @property
    def connections(self) -> float:
        return self.priced["segment_connection"] + self.priced["ring_connection"]

    @property
    def shield(self) -> float:
        return self.cost.shield / self.cost.projects

    @property
    def subtotal(self) -> float:
        return self.shield + sum(self.priced.values()) + sum(self.cost.sums.values()) + self.cost.finishing

    @property
    def total(self) -> float:
        return self.subtotal * (1 + self.cost.general + self.cost.profit)
