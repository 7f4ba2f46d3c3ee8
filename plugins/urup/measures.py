"""Sizing a measure against uplift: the least amount at which a rule is just met."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from coreengine.api import Basis, Floats, Subject, run_rules

from .design import Design
from .uplift import Body, Stretch

EUROCODE, THESIS = "ec7.uplift", "urup.uplift-safety"
Measure = Literal["ballast", "concrete", "fill", "hold-down"]
# The search stops at 20 m of ballast, 200 kN/m3, 400 kPa of fill and 1000 MN/m.
_RANGE = {"ballast": (0.0, 20.0), "concrete": (1.0, 200e3), "fill": (0.0, 400e3), "hold-down": (0.0, 1e9)}


def utilisation(basis: Basis, rule: str, stretch: Stretch) -> Floats:
    linked = basis.rules[rule]
    facts = stretch.body.facts(stretch.cover, closed=stretch.closed)[linked.kind.name]
    return run_rules(Subject(linked.kind.name, "", facts, stretch.situation), [linked], basis)[rule].utilisation


def _with(body: Body, measure: Measure, amount: float) -> Body:
    if measure == "ballast":  # the roof keeps its level, so the floor sinks
        return replace(body, box=replace(body.box, ballast=amount))
    if measure == "hold-down":
        return replace(body, hold_down=amount)
    return replace(body, gamma_c=amount) if measure == "concrete" else replace(body, fill=amount)


def least(basis: Basis, rule: str, measure: Measure, stretches: Sequence[Stretch]) -> float | None:
    """A thickness, a unit weight, a pressure of fill or a force per metre; None if no amount will do."""

    def excess(amount: float) -> float:
        changed = [replace(stretch, body=_with(stretch.body, measure, amount)) for stretch in stretches]
        return min(float(np.max([utilisation(basis, rule, stretch).max() for stretch in changed])), 1e3) - 1

    return _root(excess, *_RANGE[measure])


def _root(excess: Callable[[float], float], low: float, high: float) -> float | None:
    from scipy.optimize import brentq  # slow to load, and every structure's check loads this module

    if excess(low) <= 0:
        return 0.0
    return float(brentq(excess, low, high, rtol=1e-7)) if excess(high) <= 0 else None


def ballast_needed(basis: Basis, rule: str, stretches: Sequence[Stretch]) -> float | None:
    """Over every stage in which the ballast is in place."""
    return least(basis, rule, "ballast", [stretch for stretch in stretches if stretch.body.gamma_b])


@dataclass(frozen=True)
class Measures:
    """Each alone, with all else as the project gives it."""

    ballast: float | None
    concrete_weight: float | None
    fill_height: float | None


def size_measures(design: Design, basis: Basis, rule: str, stretches: Sequence[Stretch]) -> Measures:
    """Heavy concrete is sized in every stage once the grout has set, and fill on the closed part as just built."""
    fill = least(basis, rule, "fill", [s for s in stretches if s.stage == "just built" and s.closed])
    return Measures(
        ballast_needed(basis, rule, stretches),
        least(basis, rule, "concrete", [s for s in stretches if not s.body.gamma_grout]),
        fill and fill / design.project.fill.unit_weight,
    )
