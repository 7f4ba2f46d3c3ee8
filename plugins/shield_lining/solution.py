"""Every case solved: its forces, and for the characteristic ones the way to snap-through."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

from coreengine.api import Basis, FieldError, show

from .mechanics.buckling import critical_pressure
from .mechanics.forces import RingForces, ring_forces
from .mechanics.joint import Unbearable
from .mechanics.path import Path, follow_to, follow_to_limit
from .mechanics.ring import Ring
from .model import Restraint, ShieldLining
from .rings import Case, bearing_strength, cases_of

MOST_CASES = 10_000


def capacity(path: Path) -> float:
    """The magnitude of σ_2 at which a ring loses its stability; NaN if the path has not shown that."""
    if path.ending == "buckled":
        return 0.0
    return abs(path.limit.sigma_2) if path.limit else math.nan


@dataclass(frozen=True)
class Loaded:
    """A case without forces has a reason, and the σ_2 that it carried if it lost its stability."""

    case: Case
    forces: RingForces | None
    reason: str = ""
    sigma_2_st: float = math.nan


@dataclass(frozen=True)
class Stability:
    case: Case
    path: Path
    floating: Path
    p_cr: float

    @property
    def sigma_2_st(self) -> float:
        return capacity(self.path)

    @property
    def share(self) -> float:
        """σ_2 over its limit, the inverse of the margin n."""
        return abs(self.case.load.sigma_2) / self.sigma_2_st if self.sigma_2_st else math.inf


@dataclass(frozen=True)
class Solution:
    loaded: list[Loaded]
    stability: list[Stability]
    f_j: Callable[[float], float]

    @property
    def weakest(self) -> Stability:
        """The case with the least margin, among those that have one."""
        known = [entry for entry in self.stability if not math.isnan(entry.share)]
        most = max((entry.share for entry in known), default=0.0)
        return next((entry for entry in known if entry.share >= most * (1 - 1e-6)), self.stability[0])


def solve(project: ShieldLining, basis: Basis) -> Solution:
    method, cases, f_j = project.analysis, cases_of(project, basis), bearing_strength(project, basis)
    if len(cases) > MOST_CASES:
        raise FieldError("loads", f"{len(cases)} rings would have to be solved; the limit is {MOST_CASES}")
    bracketed = method.hoop_force == "bracketed"
    at_load, to_peak, buckles = cache(_at_load), cache(follow_to_limit), cache(_critical_pressure)

    def stability_of(case: Case) -> Stability:
        def path(restraint: Restraint) -> Path:
            joint = replace(case.ring.joint, f_j=f_j if method.joint_crushing else None)
            ring = replace(case.ring, joint=joint, level="FNL+GNL", restraint=restraint)
            return to_peak(ring, -1.0 if case.load.sigma_2 < 0 else 1.0)

        # The eigenvalue is the same at any pressure, so one serves all.
        p_cr = buckles(replace(case.ring, sigma_0=1e4, N_model=None))
        return Stability(case, path(method.restraint), path("floating"), p_cr)

    loaded, stability = [], []
    for case in cases:
        loaded.append(Loaded(case, *at_load(case.ring, case.load.sigma_2)))
        if bracketed and (forces := loaded[-1].forces):
            upper = _with_laws_at(case, float(forces.N.max()))
            loaded.append(Loaded(upper, *at_load(upper.ring, case.load.sigma_2)))
        if case.combination.situation == "characteristic":
            stability.append(stability_of(case))
            if bracketed and (top := stability[-1].path.limit):
                stability.append(stability_of(_with_laws_at(case, method.upper_hoop_force or float(top.N.max()))))
    if not stability:
        raise FieldError("basis.codes", "none of the chosen codes gives a characteristic combination")
    return Solution(loaded, stability, f_j)


def _with_laws_at(case: Case, N: float) -> Case:
    return replace(case, ring=replace(case.ring, N_model=N), variant=(*case.variant, f"laws at {show(N, 'kN/m')}"))


def _critical_pressure(ring: Ring) -> float:
    try:
        return critical_pressure(ring)
    except Unbearable:
        return math.nan


def _at_load(ring: Ring, sigma_2: float) -> tuple[RingForces | None, str, float]:
    path = follow_to(ring, sigma_2)
    if path.chain and (state := path.at_load(sigma_2)):
        return ring_forces(path.chain, state), "", math.nan
    if path.limit and capacity(path) < abs(sigma_2):
        reason = f"the ring loses its stability at σ_2 = {show(path.limit.sigma_2, 'kPa')}, short of this load"
        return None, reason, capacity(path)
    if path.ending == "buckled":
        return None, path.reason, 0.0
    return None, path.reason or "the ring analysis did not converge at this load", math.nan
