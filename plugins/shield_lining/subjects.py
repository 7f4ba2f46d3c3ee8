"""What the rules judge of the ring: its sections, its joints and its stability."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from coreengine.api import ULTIMATE, Floats, Labels, Subject, concrete_section

from .cross_checks import CrossChecks
from .mechanics.forces import RingForces
from .model import ShieldLining
from .rings import Case
from .solution import Loaded, Solution, Stability, capacity

_ANALYSIS = "ring analysis"
_FORCES = dict.fromkeys(("N_Ed", "V_Ed", "M_Ed"), _ANALYSIS)
_SLIVER = 1e-4  # m of contact, left to a joint whose force lies outside it, so that its bearing fails


def angle_label(phi: float) -> str:
    return f"{round(math.degrees(phi), 1) % 360:.1f}° from the crown"


def _case_labels(cases: Sequence[Case], each: int = 1) -> dict[str, Any]:
    index = np.repeat(np.arange(len(cases)), each)
    return {
        "situation": Labels([case.combination.situation for case in cases], index),
        "combination": Labels([str(case) for case in cases], index),
    }


class _Rows:
    """A row for each of some nodes in each of some cases."""

    def __init__(self, loaded: Sequence[Loaded], nodes: slice) -> None:
        self.loaded, self.nodes = loaded, nodes
        phi = np.array([entry.case.ring.phi[nodes] for entry in loaded])
        self.each = phi.shape[-1]
        angles, index = np.unique(phi, return_inverse=True)
        self.labels = _case_labels([entry.case for entry in loaded], self.each)
        self.labels["location"] = Labels([angle_label(angle) for angle in angles], index.ravel())
        self.reason = next((entry.reason for entry in loaded if entry.reason), "")

    def of(self, values: Callable[[RingForces], Floats]) -> Floats:
        return np.concatenate([values(e.forces) if e.forces else np.full(self.each, np.nan) for e in self.loaded])

    @property
    def forces(self) -> tuple[Floats, Floats, Floats]:
        nodes = self.nodes
        return self.of(lambda f: f.N[nodes]), self.of(lambda f: f.V[nodes]), self.of(lambda f: f.M[nodes])

    def missing(self, *names: str) -> dict[str, str]:
        return dict.fromkeys(names, self.reason) if self.reason else {}


def _joint_rows(solution: Solution, situations: Sequence[str] = ()) -> _Rows:
    chosen = [entry for entry in solution.loaded if not situations or entry.case.combination.situation in situations]
    return _Rows(chosen, solution.loaded[0].case.ring.joints)


def highest_water_pressure(project: ShieldLining) -> float | None:
    """At the invert."""
    if project.water is None or project.lining.axis_level is None:
        return None
    return float(project.water.pressure(project.lining.axis_level - project.lining.D_e / 2, project.water.high))


def segment_subject(project: ShieldLining, solution: Solution) -> Subject:
    lining, rows = project.lining, _Rows(solution.loaded, slice(None))
    N, V, M = rows.forces
    pressure = highest_water_pressure(project)
    facts: dict[str, Any] = {"wet_face": pressure != 0.0, "near_support": False}
    if project.water and pressure is not None:
        facts["h_D"] = pressure / project.water.unit_weight
    origins = dict.fromkeys(("d", "A_sl", "d_2", "A_s2", "phi", "spacing", "c", "exposure", "has_links"), "lining")
    origins |= _FORCES | {"h": "lining.thickness", "b": "strip of 1 m", "h_D": "water", "wet_face": "water"}
    return concrete_section(
        "Segments", project.materials, lining.reinforcement, b=1.0, h=lining.thickness, N=N, V=V, M=M, facts=facts,
        origins=origins, missing=rows.missing(*_FORCES) | {"h_D": "the project gives no water levels"}, **rows.labels,
    )  # fmt: skip


def joint_subject(project: ShieldLining, solution: Solution) -> Subject:
    joints, rows = project.joints, _joint_rows(solution)
    N, V, M = rows.forces
    facts = {"N_Ed": N, "V_Ed": V, "M_Ed": M, "f_j": np.array([solution.f_j(x) if x > 0 else np.nan for x in N])}
    facts_given = {"l_t": project.l_t, "b_j": project.b_j, "mu": joints.friction, "e_a": joints.misalignment}
    origins = _FORCES | dict.fromkeys(("l_t", "b_j"), "joints") | {"f_j": "ec2.partial-area"}
    origins |= {"mu": "joints.friction", "e_a": "joints.misalignment", "must_stay_closed": "joints.closed_in_service"}
    return Subject(
        "lining_joint", "Joints", {**facts, **facts_given, "must_stay_closed": joints.closed_in_service},
        origins=origins, missing=rows.missing(*facts), **rows.labels,
    )  # fmt: skip


def bearing_subject(project: ShieldLining, solution: Solution) -> Subject:
    """The hoop force on a block of the contact that is centred under it, spreading through the thickness only."""
    lining, rows = project.lining, _joint_rows(solution, ULTIMATE)
    N, _, M = rows.forces
    N = np.where(N > 0, N, np.nan)
    x_0 = np.maximum(project.l_t - 2 * (np.abs(M) / N + project.joints.misalignment), _SLIVER)
    loaded = {"F_Ed": N, "b_1": x_0, "b_2": lining.thickness - project.l_t + x_0}
    facts = {"d_1": project.b_j, "d_2": project.b_j, "strip": True, "H": math.tau * lining.r / lining.segments}
    origins = {"F_Ed": _ANALYSIS, "b_1": "contact height less twice the eccentricity"}
    origins |= {
        "b_2": "thickness less twice the eccentricity",
        "H": "length of a segment",
        "A_s_b": "joints.splitting_steel",
    }
    origins |= dict.fromkeys(("d_1", "d_2", "strip"), "joints")
    missing = dict.fromkeys(loaded, rows.reason or "the hoop force is tension")
    missing["A_s_b"] = "the project gives no 'joints.splitting_steel'"
    steel = {} if project.joints.splitting_steel is None else {"A_s_b": project.joints.splitting_steel}
    materials, sources = material_facts(project)
    return Subject(
        "partial_area", "Joint faces", {**materials, **loaded, **facts, **steel}, origins=sources | origins,
        missing=missing, **rows.labels,
    )  # fmt: skip


def material_facts(project: ShieldLining) -> tuple[dict[str, Any], dict[str, str]]:
    """The facts, and the field that each came from."""
    concrete, steel = project.materials.concrete.facts(), project.materials.reinforcement.facts()
    origins = dict.fromkeys(concrete, "materials.concrete") | dict.fromkeys(steel, "materials.reinforcement")
    return concrete | steel, origins


def gasket_subject(project: ShieldLining, solution: Solution) -> Subject:
    gasket, rows = project.gasket, _joint_rows(solution, ["characteristic"])
    N, _, M = rows.forces
    facts: dict[str, Any] = {"N_Ed": N, "M_Ed": M, "theta": rows.of(lambda forces: np.abs(forces.theta_joints))}
    origins, missing = dict.fromkeys(facts, _ANALYSIS), rows.missing(*facts)
    facts |= {"l_t": project.l_t, "b_j": project.b_j, "E_c": solution.loaded[0].case.ring.joint.E_c}
    origins |= {"l_t": "joints", "b_j": "joints", "E_c": "materials.concrete", "y_g": "gasket.depth"}
    fields = {"gap_0": "gap_tolerance", "gap_R": "rated_gap", "offset": "offset", "offset_R": "rated_offset"}
    fields["p_R"] = "rated_pressure"
    origins |= {fact: f"gasket.{field}" for fact, field in fields.items()}
    pressures = {"water": highest_water_pressure(project), "gasket.water_pressure": gasket and gasket.water_pressure}
    if known := [(pressure, origin) for origin, pressure in pressures.items() if pressure is not None]:
        facts["p_w"], origins["p_w"] = max(known)
    missing["p_w"] = "the project gives neither water levels nor 'gasket.water_pressure'"
    if gasket:
        facts |= {fact: getattr(gasket, field) for fact, field in fields.items()}
        facts["y_g"] = project.lining.thickness / 2 - gasket.depth
    else:
        missing |= dict.fromkeys([*fields, "y_g"], "the project has no block 'gasket'")
    return Subject("lining_gasket", "Gasket", facts, origins=origins, missing=missing, **rows.labels)


def ring_subject(project: ShieldLining, solution: Solution) -> Subject:
    loaded, limits = solution.loaded, project.ovalisation

    def read(forces: RingForces | None) -> tuple[float, float, float]:
        if forces is None:
            return math.nan, math.nan, math.nan
        sigma_r = forces.sigma_r
        node = int(np.argmax(np.where(sigma_r > 0, forces.pull / np.maximum(sigma_r, 1e-9), np.inf)))
        return float(np.abs(forces.diameter_changes).max()), sigma_r[node], forces.pull[node]

    solved = ("delta_D", "sigma_r", "p_pull")
    facts: dict[str, Any] = dict(zip(solved, np.array([read(entry.forces) for entry in loaded]).T, strict=True))
    facts["sigma_2_st"] = np.array([entry.sigma_2_st for entry in loaded])
    facts["snaps"] = np.isfinite(facts["sigma_2_st"])
    origins = dict.fromkeys(facts, _ANALYSIS) | {"sigma_2": "combination"}
    origins |= {"delta_D_0": "ovalisation.as_built", "delta_D_lim": "ovalisation.allowed"}
    facts["sigma_2"] = np.abs([entry.case.load.sigma_2 for entry in loaded])
    facts |= {"delta_D_0": limits.as_built, "delta_D_lim": limits.allowed} if limits else {}
    missing = dict.fromkeys(solved, next((entry.reason for entry in loaded if entry.reason), ""))
    missing |= dict.fromkeys(("delta_D_0", "delta_D_lim"), "the project has no block 'ovalisation'")
    return Subject(
        "lining_ring", "Ring", facts, origins=origins, missing=missing, **_case_labels([e.case for e in loaded])
    )


def _method(project: ShieldLining) -> tuple[dict[str, Any], dict[str, str]]:
    origins = {
        "level": "analysis.level",
        "restraint": "analysis.restraint",
        "sigma_0": "combination",
        "sigma_2": "combination",
    }
    return {"level": project.analysis.level, "restraint": project.analysis.restraint}, origins


def stability_subject(project: ShieldLining, entries: Sequence[Stability]) -> Subject:
    facts, origins = _method(project)
    paths = {"sigma_2_st": [entry.path for entry in entries], "sigma_2_fl": [entry.floating for entry in entries]}
    facts |= {name: np.array([capacity(path) for path in column]) for name, column in paths.items()}
    facts["sigma_0"] = np.array([entry.case.load.sigma_0 for entry in entries])
    facts["sigma_2"] = np.abs([entry.case.load.sigma_2 for entry in entries])
    facts["p_cr"] = np.array([entry.p_cr for entry in entries])
    origins |= dict.fromkeys(paths, _ANALYSIS) | {"p_cr": "eigenvalue of the ring"}
    missing = {
        name: next((path.reason for path in column if math.isnan(capacity(path))), "") for name, column in paths.items()
    }
    labels = _case_labels([entry.case for entry in entries])
    return Subject("lining_stability", "Ring", facts, origins=origins, missing=missing, **labels)


def reserve_subject(project: ShieldLining, checks: CrossChecks) -> Subject:
    weakest = checks.weakest
    ring, load = weakest.case.ring, weakest.case.load
    facts, origins = _method(project)
    found = {
        "sigma_2_st": weakest.sigma_2_st, "gamma": checks.gamma, "sigma_2_linear": checks.linear,
        "sigma_2_janssen": checks.janssen,
    }  # fmt: skip
    bars = {f"sigma_2_{mode}": value for mode, value in checks.procedure.items()}
    facts |= {name: value for name, value in (found | bars).items() if value is not None}
    off_crown = abs(math.remainder(ring.first_joint, math.tau / ring.n))
    facts |= {"sigma_0": load.sigma_0, "sigma_2": abs(load.sigma_2), "D_i": ring.D_i, "d": ring.segment.d}
    facts |= {"n_seg": float(ring.n), "E_s_ring": ring.k_r * ring.r, "crown_joint": off_crown < 1e-3}
    origins |= dict.fromkeys(found, _ANALYSIS) | dict.fromkeys(bars, "one-bar model") | {"E_s_ring": "soil"}
    origins |= {"D_i": "lining", "crown_joint": "lining", "d": "lining.thickness", "n_seg": "lining.segments"}
    missing = dict.fromkeys(("sigma_2_st", "gamma"), weakest.path.reason) | dict.fromkeys(bars, "the bar shows no peak")
    missing |= dict.fromkeys(("sigma_2_linear", "sigma_2_janssen"), "that analysis does not reach M_p")
    return Subject(
        "lining_reserve", "Ring", facts, "characteristic", str(weakest.case), origins=origins, missing=missing
    )
