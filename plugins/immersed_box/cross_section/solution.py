"""Solving the frame under every combination, water level and bedding pattern."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from coreengine.api import (
    ROWS,
    Action,
    Basis,
    Combination,
    FieldError,
    Floats,
    FrameSolution,
    combine,
    concrete_modulus,
    factor_matrix,
)  # fmt: skip

from .geometry import Geometry
from .loads import Accident, accidents, load_cases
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
    """Loads are factored first and then solved, since the springs take no tension."""
    geometry = Geometry(project)
    events = [*accidents(project, geometry, basis), *further]
    mesh = Mesh(project, geometry, [x for event in events for block in event.roof for x in block[:2]])
    loads = {name: load_cases(project, mesh, level, events) for name, level in project.water.levels.items()}
    actions = list(loads["high water"])
    combinations = combine(basis, actions) if combinations is None else combinations
    beddings = bedding_patterns(project, mesh, basis)
    cases = [Case(c, water, bed) for bed in beddings for water in loads for c in combinations]
    if len(cases) * len(mesh.elements) > ROWS:
        raise FieldError("box", f"{len(cases)} cases on {len(mesh.elements)} elements pass the limit of {ROWS} rows")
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
