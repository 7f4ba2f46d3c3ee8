"""Loads, joints, sections and the closed forms."""

from itertools import accumulate, count, takewhile

from coreengine.plugins.shield_lining.loads import ground_loading
from coreengine.plugins.shield_lining.mechanics import closed_forms
from coreengine.plugins.shield_lining.mechanics.one_bar import soil_spring
from coreengine.plugins.shield_lining.mechanics.ring import Ring, bedding_modulus, harmonics, pressures
from coreengine.plugins.shield_lining.mechanics.segment import Segment, former_dutch_concrete
from coreengine.plugins.shield_lining.model import Lining

from coreengine.api import Ground
from tests.validation.rules import work

from . import given


def basic(inputs):
    d = inputs.si("d")
    r = Lining.model_construct(inner_diameter=inputs.si("D_i"), thickness=d).r
    E_c, f_cd = former_dutch_concrete(inputs.si("f_cube"))
    segment = Segment(d, inputs.si("a"), given.steel_area(inputs, d), E_c, f_cd, None, None)
    ring = Ring(
        r, segment, None, None, bedding_modulus(inputs.si("alpha_s"), inputs.si("E_oed"), r), inputs.si("sigma_0")
    )
    values = {"r": r, "E_c": E_c, "f_cd": f_cd, "EA": segment.EA, "EI": segment.EI, "A_s": segment.A_s}
    return values | {"k_r": ring.k_r, "N_0": ring.N_0, "k_bar": soil_spring(ring.k_r, r)}


def soil_load(inputs):
    numbers = list(takewhile(lambda i: f"t_{i}" in inputs, count(1)))
    depths = [0.0, *accumulate(inputs.si(f"t_{i}") for i in numbers)]
    K0, z_water, gamma_w = inputs.si("K_0"), inputs.si("z_water"), inputs.si("gamma_w", 10e3)
    layers = []
    for i in numbers:
        # A project's saturated weight must exceed that of water, even for peat or for a light fill that stays dry.
        own = inputs.si(f"gamma_{i}")
        saturated = gamma_w * (1 + 1e-9) if own == gamma_w or (own < gamma_w and depths[i] <= z_water) else own
        weights = {"unit_weight": f"{saturated} N/m3", "dry_unit_weight": f"{own} N/m3"}
        layers.append({"name": str(i), "top": f"{-depths[i - 1]} m", "K0": K0} | weights)
    loading = ground_loading(
        "", Ground(layers=layers), -inputs.si("z_axis"), -z_water, gamma_w, K0,
        inputs.si("surcharge", None),
    )  # fmt: skip
    stresses = loading.stresses()
    values = dict(zip(("sigma_v", "sigma_h", "sigma_0", "sigma_2"), (*stresses, *harmonics(*stresses)), strict=True))
    return values | {"u": loading.parts["water"][0]}


def load_components(inputs):
    sigma_0, sigma_2 = harmonics(inputs.si("sigma_v"), inputs.si("sigma_h"))
    sigma_r, sigma_t = pressures(
        sigma_0, sigma_2, inputs.si("shear_load_share", inputs.si("eta", 1.0)), inputs.si("phi")
    )
    return {"sigma_r": sigma_r, "sigma_t": sigma_t, "sigma_0": sigma_0, "sigma_2": sigma_2}


def janssen(inputs):
    joint, N = given.joint(inputs), inputs.si("N")
    theta = float(joint.rotation(inputs.si("M"), N)) if "M" in inputs else inputs.si("theta", 0.0)
    M = float(joint.moment(theta, N))
    contact = {"N_Ed": N, "M_Ed": M, "l_t": joint.l_t, "b_j": joint.b_j}
    opening = work("shield.joint-opening", "eurocode", "practice", **contact)
    crushing = work("shield.joint-crushing", "eurocode", "practice", f_j=joint.f_j and joint.f_j(N), **contact)
    friction = work("shield.joint-friction", "eurocode", "practice", N_Ed=N, mu=inputs.si("mu", None))
    return {
        "c_0": joint.c_0, "theta_open": joint.theta_0(N), "M_open": opening["M_open"], "M_limit": joint.M_limit(N),
        "theta": theta, "M": M, "c_secant": M / theta if theta else joint.c_0, "c_tangent": joint.tangent(theta, N),
        "contact": opening["x"], "sigma_edge": opening["sigma_edge"], "M_crush": crushing["M_crush"],
        "V_friction": friction["V_R"],
    }  # fmt: skip


def mnk(inputs):
    values = {}
    for state in given.segment(inputs).states(inputs.si("N")):
        found = {name: getattr(state, name) for name in ("M", "kappa", "x", "eps", "sigma_c")}
        values |= {f"{name}_{state.number}": value for name, value in (found | {"EI": state.M / state.kappa}).items()}
    return values | {"M_p": values["M_4"]}


def closed_form(inputs):
    ring, sigma_2 = given.ring(inputs), inputs.si("sigma_2")
    free, bedded = (closed_forms.on_springs(ring, sigma_2, k) for k in (0.0, ring.k_r))
    second = closed_forms.on_springs(ring, sigma_2, ring.k_r, second_order=True)
    ground = closed_forms.Continuum(ring, inputs.si("E_oed"), inputs.si("nu", 0.3))
    amplitudes = {"free": free, "winkler": bedded, "winkler_2nd": second, "muir_wood": ground.muir_wood(sigma_2)}
    amplitudes |= {"bond": ground.full_bond(sigma_2), "slip": ground.full_slip(sigma_2)}
    values = {"E_soil": ground.E, "N_mean": ground.N_mean, "p_free": closed_forms.buckling(ring, 0.0)[0]}
    for name, found in amplitudes.items():
        values |= {f"M_{name}": found.M, f"dN_{name}": found.delta_N, f"u_{name}": found.u}
    values["p_bedded"], values["waves"] = closed_forms.buckling(ring, ring.k_r)
    values |= {"zeta": closed_forms.zeta(ring), "zeta_muir_wood": closed_forms.zeta_muir_wood(ring)}
    return values | {"p_lower_bound": closed_forms.buckling_lower_bound(ring)}


CALCS = {calc.__name__: calc for calc in (basic, soil_load, load_components, janssen, mnk, closed_form)}
