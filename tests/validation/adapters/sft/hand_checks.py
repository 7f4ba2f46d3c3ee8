"""Loads, springs, joints and the road."""

import numpy as np
from coreengine.plugins.sft import hydraulics
from coreengine.plugins.sft.fields import GRAVITY, Ring
from coreengine.plugins.sft.joints import Gasket
from coreengine.plugins.sft.mesh import build_mesh
from coreengine.plugins.sft.model import Floating
from coreengine.plugins.sft.response import solve_frame
from coreengine.plugins.sft.supports import Pontoons, Tethers

from tests.validation.rules import work

from .projects import PSI, count, project


def practice(rule, **given):
    return work(f"sft.{rule}", "eurocode", "practice", **given)


def ring(inputs):
    return Ring(diameter=inputs["D"], wall=inputs["t"])


def ring_section(inputs):
    return {name: getattr(ring(inputs), name) for name in ("A", "I", "W", "A_outer")}


def balance(inputs):
    tube = Floating(diameter=inputs["D"], wall="1 mm", net_share=inputs["net_fraction"])
    density = inputs.si("rho_w")
    return hydraulics.Balance(
        tube.buoyancy(density), tube.dry_weight(density), inputs.si("dB", 0.0), inputs.si("dW", 0.0)
    )


def net_buoyancy(inputs):
    found = balance(inputs)
    # The cases compare the bounds themselves, without the factors for uplift.
    slack = practice("tether-slack", F_B=found.B_least, F_W=found.W_greatest, F_Q=0.0, gamma_G_stb=1.0, gamma_G_dst=1.0)
    values = {name: getattr(found, name) for name in ("B", "W", "q_net", "q_max", "q_min")}
    return values | {"BWR": found.ratio, "uc_slack": slack.utilisation}


def current_drag(inputs):
    current = {"speed": inputs["u"], "C_d": inputs["Cd"], "slack_share": inputs.get("slack_fraction", "25 %"), **PSI}
    model = project(
        {"twin": None, "tube.diameter": inputs["D"], "tube.wall": "0.1 m", "sea.density": inputs["rho_w"], "loads.current": current}
    )  # fmt: skip
    q, q_slack = hydraulics.current_loads(model)
    return {"Re": hydraulics.reynolds(inputs.si("D"), inputs.si("u")), "q": q, "q_slack": q_slack}


def morison(inputs):
    T, D = inputs.si("T"), inputs.si("D")
    L = inputs.si("L", hydraulics.wave_length(T))
    wave = hydraulics.Morison(
        inputs.si("H"), T, L, inputs.si("depth"), D, inputs.si("Cd"), inputs.si("Cm", 2.0), inputs.si("rho_w")
    )
    values = {name: getattr(wave, name) for name in ("L", "u", "a", "KC", "q_drag", "q_inertia", "q_peak")}
    return values | {"D_over_L": practice("diffraction", D_w=D, L_load=L).demand.result.value}


def tether_spring(inputs):
    lengths = [inputs["l_short"], inputs["l_long"]]
    tethers = Tethers(number=count(inputs, "n"), section=ring(inputs), E=inputs["E"], f_y="235 MPa", lengths=lengths)
    return {"A": tethers.A, "k_short": tethers.springs[0], "k_long": tethers.springs[1]}


def pontoon_spring(inputs):
    pontoons = Pontoons(
        water_plane=inputs["A_wp"], truss_stiffness=inputs["k_truss"], water_plane_inertia="1 m4", draught="1 m", freeboard="1 m"
    )  # fmt: skip
    return {
        "k_waterplane": pontoons.water_plane_spring(inputs.si("rho_w")),
        "k_total": pontoons.spring(inputs.si("rho_w")),
    }


def tether_check(inputs):
    """The reaction is that of the frame, in the middle of a long row of equal spans."""
    tethers = {
        "number": str(count(inputs, "n")),
        "area": inputs["A"],
        "f_y": inputs["fy"],
        "lengths": inputs.get("length", "300 m"),
    }
    spans = [{"count": "120", "length": inputs["span"]}]
    model = project({"twin": None, "alignment.radius": None, "alignment.spans": spans, "tethers": tethers})
    mesh = build_mesh(model, 1)
    loads = np.array([mesh.upward([inputs.si("q_net") * factor]) for factor in (1, inputs.si("gamma_G"))])
    tension, F_Ed = -solve_frame(model, mesh, 34.1e9, 1e6, loads).reactions[:, 60, 2]
    working = practice(
        "tether-strength", A_t=inputs.si("A"), f_y=inputs.si("fy"), gamma_M_tether=inputs.si("gamma_M"), n_t=inputs.si("n"), F_Ed=F_Ed
    )  # fmt: skip
    return {
        "F_Rd": working["F_Rd"],
        "F_Ed": F_Ed,
        "uc": working.utilisation,
        "k_lateral": model.tethers.sideways_springs(tension)[0],
    }


def heave_period(inputs):
    working = practice(
        "heave-period", m_tube=balance(inputs).W / GRAVITY, C_a=inputs.si("Ca", 1.0), rho_sea=inputs.si("rho_w"),
        D_w=inputs.si("D"), l_span=inputs.si("span"), k_z=inputs.si("k_per_tube"),
    )  # fmt: skip
    return {"m": working["m_heave"], "T_heave": working["T_heave"]}


def decompression(inputs):
    given = {
        "A_ring": ring(inputs).A,
        "W_ring": ring(inputs).W,
        "P_k": inputs.si("P"),
        "N_Ed": -inputs.si("N", 0.0),
        "M_Ed": inputs.si("M"),
    }
    tension = practice("decompression", **given)
    crushing = practice("crushing", f_ck=inputs.si("fck"), gamma_c=inputs.si("gamma_c", None), **given)
    return {
        "M_dec": tension["M_dec"],
        "M_crush": crushing["M_crush"],
        "uc": max(tension.utilisation, crushing.utilisation),
    }


def gasket_ring(inputs):
    tangent = [{"compression": inputs[f"u{i}"], "force": inputs[f"F{i}"]} for i in (1, 2)]
    gasket = Gasket(
        radius=inputs["R"], tangent=tangent, preload=inputs["F0"], least_load="0 kN/m", greatest_load=inputs["F2"], relaxation="1 mm"
    )  # fmt: skip
    return {
        "k0": gasket.k_0,
        "N_initial": gasket.initial_force,
        "k_phi": gasket.rotational_spring,
        "N_half_per_rad": gasket.half_ring_spring,
        "k_axial": gasket.axial_spring,
    }


def gasket_rotation(inputs):
    R = inputs.si("R")
    return {
        "alpha_centre": practice("gasket-rotation", R_g=R, Delta_u=inputs.si("relax_linear", None))["alpha_lim"],
        "alpha_shifted": practice("gasket-rotation-full", R_g=R, Delta_u_full=inputs.si("relax_full", None))[
            "alpha_lim"
        ],
    }


def gasket_line_load(inputs):
    R = inputs.si("R")
    thrust = hydraulics.end_thrust(inputs.si("rho_w", np.nan), inputs.si("axis_depth", np.nan), 2 * R)
    forces = {
        "F_prestress": {"P_k": inputs.si("P", 0.0)},
        "F_axial": {"N_Ed": inputs.si("N", 0.0)},
        "F_water": {"N_w": thrust},
    }
    none = dict.fromkeys(("P_k", "N_Ed", "N_w"), 0.0)
    return {name: practice("gasket-load", R_g=R, **none | force)["F_ring"] for name, force in forces.items()}


def road_step(inputs):
    # The rule's range of steps is lifted for the ratio, since the cases ask for it regardless.
    radii = {name: inputs.si(name) for name in ("R_crest", "R_sag")}
    given = {"frees_Uz": True, "v_road": 1.0, "i_road": 0.0, "i_road_max": inputs.si("i_max"), **radii}
    working = practice("road-step", Uz=inputs.si("H"), **given)
    uc = practice("road-step", Uz=0.0, i_step=working["i_step"], **given).utilisation
    return {"L_arcs": working["L_arcs"], "gradient": working["i_step"], "L_ramp": working["L_ramp"], "uc": uc}


def road_kink(inputs):
    sight = practice("road-sight", l_sight=inputs.si("sight", None), a_wall=inputs.si("a", None))
    plate = practice("road-kink", R_sag=inputs.si("R_sag", None), Ry=inputs.si("ry", None))
    return {"L_plate": plate["L_plate"], "R_H": sight["R_H"], "rz_max": sight["Rz_sight"]}


CALCS = {
    calc.__name__: calc
    for calc in (
        ring_section, net_buoyancy, current_drag, morison, tether_spring, pontoon_spring, tether_check, heave_period,
        decompression, gasket_ring, gasket_rotation, gasket_line_load, road_step, road_kink,
    )
}  # fmt: skip
