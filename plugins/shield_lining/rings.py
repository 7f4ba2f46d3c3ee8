"""From a project to the rings that are analysed, with the strengths that the codes give."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from coreengine.api import Basis, Combination, FieldError, calculate, concrete_modulus, show

from .loads import Load, loads
from .mechanics.joint import Joint
from .mechanics.ring import Ring, bedding_modulus
from .mechanics.segment import Segment
from .model import ShieldLining


@dataclass(frozen=True)
class Case:
    """A ring, with joints that never crush, under one load. `variant` names its soil, joint position and spring laws."""

    load: Load
    E_oed: float
    ring: Ring
    variant: tuple[str, ...]

    @property
    def combination(self) -> Combination:
        return self.load.combination

    def __str__(self) -> str:
        return ", ".join((self.combination.name, self.load.loading.name, *self.variant))


def _code_values(basis: Basis, rule: str, given: dict[str, object], *names: str) -> list[float]:
    if rule not in basis.rules:
        raise FieldError("basis.codes", f"expected 'eurocode' among them: the ring takes its strengths from {rule}")
    working = calculate(basis, rule, given)
    if lacking := [name for name in names if working[name] is None]:
        raise FieldError("materials", f"the codes derive no {lacking[0]} from these, and the ring needs it")
    return [working[name] for name in names]


def segment_of(project: ShieldLining, basis: Basis) -> Segment:
    """Symmetric, with the lighter bars and the deeper axis of the two faces."""
    concrete, steel, bars = project.materials.concrete, project.materials.reinforcement, project.lining.reinforcement
    given: dict[str, object] = {"f_ck": concrete.f_ck, "f_yk": steel.f_yk, "concrete_law": "bilinear"}
    given |= {"E_s": steel.E_s} if steel.E_s else {}
    strengths = _code_values(basis, "ec2.bending", given, "f_cd", "E_s", "f_yd", "eps_c", "eps_cu")
    a, A_s = max(bars.inner.axis, bars.outer.axis), min(bars.inner.area, bars.outer.area)
    return Segment(project.lining.thickness, a, A_s, concrete_modulus(concrete, basis), *strengths)


def bearing_strength(project: ShieldLining, basis: Basis) -> Callable[[float], float]:
    """The confined strength of a contact that crushes under a hoop force, from the code's partly loaded area."""
    l_t, b_j = project.l_t, project.b_j
    heights = l_t * np.linspace(0, 1, 33) ** 1.5
    forces = [0.0]
    for x_0 in heights[1:]:
        area = {"b_1": x_0, "b_2": project.lining.thickness - l_t + x_0, "d_1": b_j, "d_2": b_j, "strip": True}
        given = area | {
            "f_ck": project.materials.concrete.f_ck,
            "H": 2 * np.pi * project.lining.r / project.lining.segments,
        }
        forces += _code_values(basis, "ec2.partial-area", given, "F_Rdu")

    def f_j(N: float) -> float:
        return min(N, forces[-1]) / (b_j * float(np.interp(N, forces, heights)))

    return f_j


def cases_of(project: ShieldLining, basis: Basis) -> list[Case]:
    """Every load on every soil value and joint position."""
    lining, soil, method = project.lining, project.soil, project.analysis
    segment = segment_of(project, basis)
    joint = Joint(project.l_t, project.b_j, segment.E_c)
    moduli = dict.fromkeys((soil.E_oed, soil.E_oed_upper or soil.E_oed))
    cases = []
    for load in loads(project, basis):
        for E_oed in moduli:
            for position in lining.positions:
                ring = Ring(
                    lining.r, segment, joint, lining.segments, bedding_modulus(soil.alpha_s, E_oed, lining.r), load.sigma_0,
                    first_joint=position, arc=soil.bedded_arc, kt_over_kr=soil.tangential_springs,
                    no_tension=soil.no_tension, eta=soil.tangential_load, restraint=method.restraint,
                    N_model="acting" if method.hoop_force == "acting" else None, level=method.level,
                )  # fmt: skip
                variant = [f"soil {show(E_oed, 'MPa')}"] * (len(moduli) > 1)
                variant += [f"joint at {show(position, 'deg', 3)}"] * (len(lining.positions) > 1)
                cases.append(Case(load, E_oed, ring, tuple(variant)))
    return cases
