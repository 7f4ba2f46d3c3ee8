"""The non-linear ring. The cases follow the path to its first peak, whether or not it bifurcates before."""

from collections import defaultdict
from dataclasses import replace

import numpy as np
from coreengine.plugins.shield_lining.mechanics.forces import ring_forces
from coreengine.plugins.shield_lining.mechanics.path import follow_to, follow_to_limit
from coreengine.plugins.shield_lining.mechanics.reserve import failure_mode, gamma, load_at_M_p

from . import given
from .bars import procedure


def read(path, state):
    if state is None:
        return defaultdict(lambda: None)
    forces = ring_forces(path.chain, state)
    return {
        "N_min": forces.N.min(), "N_max": forces.N.max(), "M_pos": forces.M.max(), "M_neg": forces.M.min(),
        "M_max": np.abs(forces.M).max(), "V_max": np.abs(forces.V).max(), "u_crown": forces.crown_settlement,
        "theta_joint": np.abs(forces.theta_joints).max(), "reaction": forces.support_reaction,
    }  # fmt: skip


def ring_at_load(inputs):
    path = replace(follow_to(given.ring(inputs), inputs.si("sigma_2")), bifurcation=None)
    return read(path, path.at_load(inputs.si("sigma_2")))


def ring_snap(inputs):
    ring = given.ring(inputs)
    path = follow_to_limit(ring)
    values, peak = read(path, path.peak), path.peak
    if peak:
        values |= {"sigma2_st": peak.sigma_2, "gamma": gamma(path, peak), "mode": failure_mode(path, peak)}
    for name, level in (("linear", "FL+GL"), ("janssen", "SL+JNL+GL")):
        if any(name in wanted for wanted in inputs.expected):
            load = load_at_M_p(ring, level)
            values |= {f"sigma2_Mp_{name}": load, f"lambda_{name}": peak and load and peak.sigma_2 / load}
    if "sigma2_procedure" in inputs.expected:
        values["sigma2_procedure"] = procedure(inputs)["sigma2_cap"]
    return values


def thickness_sweep(inputs):
    step = inputs.si("d_step")
    thicknesses = np.arange(inputs.si("d_from"), inputs.si("d_to") + step / 2, step).tolist()
    paths = {d: follow_to_limit(given.ring(inputs, d, inputs.si("lt_over_d") * d)) for d in thicknesses}
    gammas = {d: path.peak and gamma(path, path.peak) for d, path in paths.items()}
    d = max(gammas, key=lambda d: gammas[d] or 0.0)
    return {"d_opt": d, "Di_over_d": paths[d].ring.D_i / d, "gamma_max": gammas[d]}


CALCS = {calc.__name__: calc for calc in (ring_at_load, ring_snap, thickness_sweep)}
