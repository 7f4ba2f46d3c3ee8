"""The reinforced ring, through the Eurocode rules. The cases count tension as positive."""

import numpy as np
from coreengine.plugins.sft.fields import STEEL_DENSITY

from coreengine.api import Face, Materials, Section, calculate
from coreengine.mechanics.section import uncracked_state
from coreengine.model.ring_sections import ring_section
from tests.validation.rules import basis, work

from .projects import count


def corners(radius, sides):
    angle = 2 * np.pi * np.arange(sides) / sides
    return radius * np.column_stack([np.sin(angle), np.cos(angle)])


def bar_levels(radius, number, sides):
    """Evenly spaced along a polygon, or round the circle."""
    levels = corners(radius, sides or number)[:, 1]
    return np.interp(np.arange(number) / number, np.arange(len(levels)) / len(levels), levels, period=1)


def tube(inputs):
    """The facts that the product gives its ring, with the case's polygon in place of the circle."""
    D, t, bar, cover = (inputs.si(name) for name in ("D", "t", "bar", "cover"))
    circles = [
        (D / 2 - t + cover + bar / 2, count(inputs, "n_inner")),
        (D / 2 - cover - bar / 2, count(inputs, "n_outer")),
    ]
    faces = [
        Face(bars={"diameter": inputs["bar"], "spacing": f"{2 * np.pi * radius / number} m"}, cover=inputs["cover"], exposure="XS3")
        for radius, number in circles
    ]  # fmt: skip
    materials = Materials(concrete={"f_ck": inputs["fck"]}, reinforcement="B500B")
    forces = {"N": -inputs.si("N", 0.0), **{name: inputs.si(name, 0.0) for name in "VMT"}}
    facts = ring_section("tube", materials, *faces, None, diameter=D, wall=t, situation="persistent", **forces).take(0)
    if sides := count(inputs, "sides", None):
        bars = [(np.pi / 4 * bar**2, z) for r, n in circles for z in bar_levels(r, n, count(inputs, "bar_sides", None))]
        shape = Section.polygon(corners(D / 2, sides), [corners(D / 2 - t, sides)], bars)
        facts |= {"shape": shape, "A_c": shape.area[0], "A_k": Section.polygon(corners((D - t) / 2, sides)).area[0]}
    return facts


def on_tube(rule, inputs, situation="persistent", **given):
    facts = tube(inputs) | {name: inputs.si(name, None) for name in ("gamma_c", "gamma_s", "alpha_cc")} | given
    return calculate(basis(), rule, {"situation": situation} | {k: v for k, v in facts.items() if v is not None})


def laws(inputs):
    return {
        "concrete_law": inputs.get("law", "parabola"),
        "steel_branch": "rising" if inputs.get("steel_branch", "rising") == "rising" else "level",
        "k_hardening": inputs.si("ftk_over_fyk", None),
        "eps_uk": inputs.si("eps_uk", None),
    }


def tube_properties(inputs):
    working, facts = on_tube("ec2.maximum-steel", inputs), tube(inputs)
    A_c, A_s, I = (
        facts["A_c"],
        working.demand.result.value,
        1 / uncracked_state(facts["shape"], 1.0, 0.0, 0.0, 1.0).curvature[0],
    )
    return {
        "A": A_c,
        "I": I,
        "i": np.sqrt(I / A_c),
        "Ecm": working["E_cm"],
        "fctm": working["f_ctm"],
        "As": A_s,
        "mass": A_s * STEEL_DENSITY,
        "rho": A_s / A_c,
        "uc_max_steel": working.utilisation,
        "rho_min": on_tube("ec2.minimum-steel", inputs, b=1.0, b_w=1.0, d=1.0)["A_s_min_bending"],
    }


def bending_resistance(inputs):
    N, M = -inputs.si("N"), inputs.si("M")
    # The cases scale the forces as given, without the least eccentricity.
    along, opposite, at_N = (
        on_tube(rule, inputs, N_Ed=sign * N, M_Ed=sign * M, M_d=abs(M), **laws(inputs))
        for rule, sign in (("ec2.bending-radial", 1), ("ec2.bending-radial", -1), ("ec2.bending", 1))
    )
    return {
        "N_Rd1": -along["N_Rd_radial"],
        "M_Rd1": np.copysign(along["M_Rd_radial"], M),
        "N_Rd2": -opposite["N_Rd_radial"],
        "M_Rd2": np.copysign(opposite["M_Rd_radial"], -M),
        "uc": along.utilisation,
        "M_Rd_at_N": at_N["M_Rd"],
        "uc_at_N": at_N.utilisation,
    }


def uls_response(inputs):
    working = on_tube("ec2.bending", inputs, **laws(inputs))
    bar = max(("s2", "s"), key=lambda name: abs(working[f"sigma_{name}_d"]))
    stress, limit = working[f"sigma_{bar}_d"], working["sigma_s_max"]
    return {
        "eps_bar": working[f"eps_{bar}_d"],
        "sigma_bar": stress,
        "sigma_lim": limit,
        "F_bars": -working["N_s_d"],
        "uc": abs(stress) / limit,
    }


def shear_hand(inputs):
    working = work(
        "ec2.shear-no-links", f_ck=inputs.si("fck"), b=inputs.si("bw"), d=inputs.si("d"), A_sl=inputs.si("A_sl", 0.0),
        A_c=1.0, N_Ed=inputs.si("sigma_cp"), V_Ed=inputs.si("V"), gamma_c=inputs.si("gamma_c", None),
    )  # fmt: skip
    return {"sigma_cp_used": working["sigma_cp"], "V_Rd_c": working["V_Rd_c"], "uc": working.utilisation}


def shear_torsion(inputs):
    given = {
        "z": inputs.si("z", None),
        "cot_theta": 1 / np.tan(inputs.si("theta", np.pi / 4)),
        "nu_1": inputs.si("nu1", None),
        "prestressed": str(inputs.get("prestressed", True)).lower() == "true",
        "A_sl": inputs.si("A_sl", 0.0),
        "rho_l": None,
        **{name: inputs.si(own) for name, own in (("d", "d"), ("b_w", "bw")) if own in inputs},
    }
    working = on_tube("ec2.shear-no-links", inputs, **given)
    same = ("k", "v_min", "sigma_cp", "alpha_cw", "nu", "V_Rd_c", "V_Rd_max", "A_k", "u_k", "T_Rd_c", "T_Rd_max")
    return {name: working[name] for name in same} | {
        "V_Rd_r": on_tube("ec2.strut-crushing", inputs, **given)["V_Rd_crush"],
        "uc_shear": working.utilisation,
        "uc_6_31": working["UC_6_31"],
        "uc_6_29": working["UC_6_29"],
    }


def creep(inputs):
    h_0 = 2 * inputs.si("Ac") / inputs.si("u")
    working = work(
        "ec2.creep-stress", f_ck=inputs.si("fck"), h_0=h_0, RH=inputs.si("RH"), t_0=inputs.si("t0"),
        t_creep=inputs.si("age"), cement=inputs.get("cement", "N"),
    )  # fmt: skip
    return {"h0": working["h_0"], "phi": working["phi_creep"]}


def stress_limits(inputs):
    values = {}
    for term, phi, k_t in (("short", 0.0, 0.6), ("long", inputs.si("phi"), 0.4)):
        state = on_tube("ec2.crack-width", inputs, "quasi-permanent", phi_creep=phi, k_t=k_t)
        alone = dict.fromkeys(("sigma_c_short", "sigma_c_long"), state["sigma_c_long"])
        values |= {
            "sigma_least": state["sigma_ct"],
            f"sigma_c_{term}": -state["sigma_c_long"],
            f"sigma_s_{term}": state["sigma_s"],
            f"w_k_{term}": state["w_k"],
            f"uc_char_{term}": on_tube("ec2.concrete-stress", inputs, "characteristic", **alone).utilisation,
            f"uc_qp_{term}": on_tube("ec2.creep-stress", inputs, "quasi-permanent", **alone).utilisation,
        }
    return values


CALCS = {
    calc.__name__: calc
    for calc in (tube_properties, bending_resistance, uls_response, shear_hand, shear_torsion, creep, stress_limits)
}
