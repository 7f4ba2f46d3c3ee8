"""Solving the frame under every combination, water level and bedding pattern."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import NDArray

from coreengine.api import (
    SITUATIONS,
    Action,
    Basis,
    Combination,
    FieldError,
    Floats,
    FrameSolution,
    Situation,
    combine,
    concrete_modulus,
    factor_matrix,
    limits,
)  # fmt: skip

from .geometry import Geometry, Member
from .loads import LOSS_OF_COVER, Accident, accidents, load_cases
from .mesh import Mesh
from .model import BoxProject


@dataclass(frozen=True)
class Case:
    """One run of the frame."""

    combination: Combination
    water: str
    bedding: str

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.combination.name, self.water, self.bedding]))


@dataclass(frozen=True)
class Solution:
    mesh: Mesh
    E: float
    accidents: Sequence[Accident]
    loads: dict[str, dict[Action, Floats]]
    beddings: dict[str, Floats]
    combinations: Sequence[Combination]
    cases: Sequence[Case]
    frame: FrameSolution

    def under(self, *names: str) -> NDArray[np.bool_]:
        """The cases in which one of these actions acts."""
        return np.array([any(case.combination.factors.get(name) for name in names) for case in self.cases])

    def yielding(self, member: Member) -> NDArray[np.bool_]:
        """The cases in which a member is rated by its plastic rotation."""
        sides = self.mesh.geometry.round_cell
        return self.under(
            *(a.name for a in self.accidents if a.inside and a.inside.yielding and member in sides(a.inside.cell))
        )


def bedding_patterns(project: BoxProject, mesh: Mesh, basis: Basis) -> dict[str, Floats]:
    """The modulus under each floor element: even, and with either half softer where a code asks for that."""
    k = np.full(len(mesh.floor), project.foundation.modulus)
    if not basis.offers("alpha_bedding"):
        return {"": k}
    alpha, left = basis.value("alpha_bedding"), mesh.ends[mesh.floor, :, 0].mean(axis=1) < mesh.nodes[mesh.hold, 0]
    return {
        "even bed": k,
        "left half soft": np.where(left, alpha * k, k),
        "right half soft": np.where(left, k, alpha * k),
    }


def solve(
    project: BoxProject,
    basis: Basis,
    further: Sequence[Accident] = (),
    combinations: Sequence[Combination] | None = None,
) -> Solution:
    """The frame under all the project's loads and the `further` accidents."""
    geometry = Geometry(project)
    events = [*accidents(project, geometry, basis), *further]
    return _solve(project, basis, geometry, events, SITUATIONS, combinations)


def solve_alone(project: BoxProject, basis: Basis, geometry: Geometry, events: Sequence[Accident]) -> Solution:
    """Only the accidental combinations of `events`."""
    return _solve(project, basis, geometry, events, ["accidental"], None)


def _combinations(
    basis: Basis, actions: Sequence[Action], events: Sequence[Accident], situations: Sequence[Situation]
) -> list[Combination]:
    found = []
    bare = [event.name for event in events if event.also_without_cover] if LOSS_OF_COVER in actions else []
    for c in combine(basis, [action for action in actions if action != LOSS_OF_COVER], situations):
        found.append(c)
        if any(c.factors[name] for name in bare):
            found.append(replace(c, name=f"{c.name}a", factors={**c.factors, LOSS_OF_COVER.name: c.factors["cover"]}))
    return found


def _solve(
    project: BoxProject,
    basis: Basis,
    geometry: Geometry,
    events: Sequence[Accident],
    situations: Sequence[Situation],
    combinations: Sequence[Combination] | None,
) -> Solution:
    """Loads are factored first and then solved, since the springs may take no tension."""
    for name, count in Counter([LOSS_OF_COVER.name, *(event.name for event in events)]).items():
        if count > 1:  # they would be added up as one action
            raise FieldError("loads.accidental", f"two accidental loads are named '{name}'")
    mesh = Mesh(project, geometry, [x for event in events for block in event.roof for x in block[:2]])
    loads = {name: load_cases(project, mesh, level, events) for name, level in project.water.levels.items()}
    actions = list(loads["high water"])
    combinations = _combinations(basis, actions, events, situations) if combinations is None else combinations
    beddings = bedding_patterns(project, mesh, basis)
    cases = [Case(c, water, bed) for bed in beddings for water in loads for c in combinations]
    if len(cases) * len(mesh.elements) > limits.ROWS:
        raise FieldError(
            "box", f"{len(cases)} cases on {len(mesh.elements)} elements pass the limit of {limits.ROWS} rows"
        )
    factors = factor_matrix(combinations, actions)
    combined = np.concatenate([np.tensordot(factors, np.array(list(own.values())), 1) for own in loads.values()])
    E = concrete_modulus(project.materials.concrete, basis)
    parts = [mesh.frame(E, k).solve(combined) for k in beddings.values()]
    joined = {
        f.name: np.concatenate([getattr(part, f.name) for part in parts])
        for f in fields(FrameSolution)
        if f.name != "pressure"
    }
    frame = FrameSolution(**joined, pressure=[np.concatenate([part.pressure[0] for part in parts])])
    return Solution(mesh, E, events, loads, beddings, combinations, cases, frame)
