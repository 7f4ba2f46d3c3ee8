"""The ring, its segments and its joints."""

from coreengine.plugins.urup.frame import RingMesh
from coreengine.plugins.urup.hand_model import HandModel, deflection_bounds
from coreengine.plugins.urup.layout import CentreLine, joint_places
from coreengine.plugins.urup.solution import cracked_stiffness

from coreengine.api import Bars
from tests.validation.rules import work

from .site import practice


def bars(inputs):
    """The area of n bars, which is that per metre of bars a metre apart, n times."""
    return inputs.si("n") * Bars(diameter=inputs["dia"], spacing="1 m").area


def hand_frame(inputs):
    hand = HandModel(*map(inputs.si, ("span", "wall", "q", "p_top", "p_toe")), inputs.si("g_wall", 0.0))
    values = hand.main_forces() | {"dM_slab": hand.dM_slab, "dM_wall": hand.dM_wall}
    for name in "AB":
        if (x := inputs.si(f"x_{name}", None)) is not None:
            values |= {f"M_{name}": hand.M_roof(x), f"V_{name}": hand.V_roof(x)}
    return values | {"N_slab": values["N_roof"]}


def frame(inputs):
    line = CentreLine(inputs.si("span"), inputs.si("wall"))
    joints = joint_places(line, (inputs.si("x_A"), line.span - inputs.si("x_B")), (inputs.si("y_joint"),))
    mesh = RingMesh(line, joints.values())
    springs = inputs.si("k_joint", None), inputs.si("k_v"), inputs.si("k_h", None)
    load = mesh.plain_load(*map(inputs.si, ("q_roof", "p_top", "p_toe", "g_wall", "q_floor")))
    solution = mesh.frame(inputs.si("EA"), inputs.si("EI"), joints.values(), *springs).solve([load])
    values = {name: found[0] for name, found in mesh.main_forces(solution).items()}
    for name, place in joints.items():
        N, V, M = (mesh.at(force, place)[0] for force in (solution.N, solution.V, solution.M))
        values |= {f"N_{name}": N, f"V_{name}": abs(V), f"M_{name}": M}
    return values


def shear_ec2(inputs):
    names = {
        "b": "b",
        "h": "h",
        "d": "d",
        "V_Ed": "V",
        "N_Ed": "N",
        "f_ck": "fck",
        "f_ywd": "fs",
        "A_sw": "Asw",
        "s": "spacing",
    }
    given = {own: inputs.si(name, None) for own, name in names.items()} | {"A_sl": bars(inputs)}
    given["N_Ed"] = inputs.si("N", 0.0)
    rule = "ec2.shear-links" if given["A_sw"] else "ec2.shear-no-links"
    working = work(rule, cot_theta=inputs.si("cot_theta", None), **given | {"A_sw": given["A_sw"] or None})
    return {name: working[name] for name in ("V_Rd_c", "V_Rd_s", "V_Rd_max")} | {"U": working.utilisation}


def lifting(inputs):
    names = {"g": "q", "l": "length", "rho_s": "omega_min", "b": "b", "d": "d", "f_yd": "fs"}
    # The cases give no strength, and a light reinforcement leaves the lever arm at 0.9 d in any.
    given = {own: inputs.si(name) for own, name in names.items()} | {"f_ck": inputs.si("fck", 53e6)}
    end, centre = (practice("urup.handling", lift=lift, **given) for lift in ("end", "centre"))
    return {"M_thesis": end["M_lift"], "M_centre_lift": centre["M_lift"], "M_min_reinf": end["M_Rd"]}


def jacks(inputs):
    names = {"W": "W_total", "n_jacks": "n_jacks", "gamma_thrust": "f_load", "a_shoe": "shoe"}
    given = {own: inputs.si(name) for own, name in names.items()}
    bearing = practice("urup.jack-bearing", f_cd=inputs.si("fc"), **given)
    whole = practice("urup.jack-whole-force", f_yd=inputs.si("fs"), A_split=bars(inputs), **given)
    area = {"F_Ed": bearing["F_d"], "b_1": inputs.si("shoe"), "d_1": inputs.si("shoe"), "H": inputs.si("H")}
    area |= {"b_2": inputs.si("pitch"), "d_2": inputs.si("h"), "strip": False}
    return {
        "F_d": bearing["F_d"],
        "sigma_c": bearing["sigma_c"],
        "U_bearing": bearing.utilisation,
        "As_split": whole["A_required"],
        "U_split": whole.utilisation,
        "T_ec2_ring": work("ec2.splitting", **area)["T_b"],
        "T_ec2_radial": work("ec2.splitting-across", **area)["T_d"],
        "F_Rdu": work("ec2.partial-area", f_cd=inputs.si("fc"), **area)["F_Rdu"],
    }


def cracked(inputs):
    b, h, d = map(inputs.si, "bhd")
    given = {"b": b, "h": h, "d": d, "A_sl": bars(inputs), "E_cm": inputs.si("Ec"), "phi_creep": inputs.si("creep")}
    given["E_s"] = inputs.si("Es", None)
    zone = practice("urup.compression-zone", **given)
    crack = work(
        "ec2.crack-width", d_2=0.0, A_s2=0.0, N_Ed=0.0, M_Ed=inputs.si("M", None), c=inputs.si("c_bar", None), phi=inputs.si("dia"),
        spacing=b / inputs.si("n"), f_ctm=inputs.si("fctm", None), k_t=inputs.si("k_t", None), **given,
    )  # fmt: skip
    values = {"n_mod": zone["n_long"], "x": zone["x_long"], "x_short": zone["x_short"]}
    values["EI"] = cracked_stiffness(b, h, d, given["A_sl"], zone["E_c_eff"], zone["E_s"])
    return values | {name: crack[name] for name in ("sigma_s", "w_k", "s_r_max")}


def deflection(inputs):
    clamped, pinned = deflection_bounds(inputs.si("q"), inputs.si("L"), inputs.si("EI"), inputs.si("dp", 0.0))
    limit = practice("urup.deflection", span=inputs.si("span"))["w_limit"]
    return {"w_clamped": clamped, "w_pinned": pinned, "w_limit": limit}


def joint(inputs):
    names = {"A_bolt": "A_s", "f_ub": "fub", "f_yb": "fyb", "d_bolt": "dia", "d_m": "d_m", "t_p": "t_plate"}
    names |= {"f_u": "f_plate", "k_1_alpha_b": "k1_alpha_b", "n_box": "n_box", "d_inner": "d1", "d_outer": "d2"}
    names |= {"h": "h", "b": "b", "f_cd": "fc", "V_Ed": "V", "N_Ed": "N"}
    given = {own: inputs.si(name, None) for own, name in names.items()} | {"alpha_v": inputs.si("alpha_v", 0.6)}
    given |= {"N_Ed": inputs.si("N", 0.0), "V_Ed": inputs.si("V", 0.0)}
    bolt = practice("urup.joint-shear", **given)
    if bolt["B_p_Rd"] is None:  # without a plate the bolts alone count
        given["F_tension_Rd"] = bolt["F_t_Rd"]
    if bolt["F_b_Rd"] is None:
        given["F_shear_Rd"] = bolt["F_v_Rd"]

    def under(M, rows="plastic"):
        return practice("urup.joint-interaction", M_Ed=M, box_bolt_rows=rows, **given)

    plastic, linear = under(inputs.si("M", None)), under(inputs.si("M", None), "linear")
    preload = {name: given[name] for name in ("A_bolt", "f_ub", "f_yb")}
    values = {"F_t": bolt["F_t_Rd"], "F_v": bolt["F_v_Rd"], "F_punch": bolt["B_p_Rd"], "F_bearing": bolt["F_b_Rd"]}
    values |= {name: plastic[name] for name in ("V_Rd", "U_V", "U_M", "U_MV")}
    values |= {"M_Rd": under(1.0)["M_Rd"], "M_Rd_hog": under(-1.0)["M_Rd"]}
    values |= {f"{name}_linear": linear[name] for name in ("M_Rd", "U_M", "U_MV")}
    return values | {"clamp": practice("urup.gasket-clamp", n_bolts=2 * given["n_box"], **preload)["F_clamp"]}


def gasket(inputs):
    names = {"level_water": "water_level", "level_underside": "underside_level", "gamma_gasket_head": "f_water"}
    given = {own: inputs.si(name) for own, name in names.items()}
    working = practice("urup.gasket-head", stress_left=inputs.si("stress_left"), **given)
    return {"head": working["h_water"], "design_head": working["h_design"]}


CALCS = {
    calc.__name__: calc for calc in (hand_frame, frame, shear_ec2, lifting, jacks, cracked, deflection, joint, gasket)
}
CALCS["joint_thesis"] = joint
