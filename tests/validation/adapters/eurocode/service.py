"""Crack width, least steel and cover."""

from coreengine.api import Concrete

from .names import one_layer, read, run


def _crack(working):
    names = ("x", "sigma_c", "sigma_s", "h_c_eff", "rho_p_eff", "k_2", "s_r_max", "w_k")
    return read(working, *names, eps_sm_minus_eps_cm="Delta_eps")


def crack_width(inputs):
    rename = {"creep": "phi_creep", "M": "M_Ed", "N": "N_Ed"}
    return _crack(run("ec2.crack-width", inputs, rename=rename, d_2=0.0, A_s2=0.0, **one_layer(inputs)))


def crack_width_tension(inputs):
    # The case gives the stress, so only the shape of the strain plane is needed: uniform tension.
    return _crack(run("ec2.crack-width", inputs, x=0.0, eps_near=-1.0, eps_far=-1.0, **one_layer(inputs)))


def minimum_steel(inputs):
    working = run("ec2.minimum-crack-steel", inputs, rename={"sigma_s": "sigma_s_crack", "N": "N_Ed"}, is_tie=False)
    return read(working, "k_c", k="k_depth", A_s_min_7_1="A_s_min", A_s_min_9_1N="A_s_9_1N")


def cover(inputs):
    working = run(
        "ec2.cover",
        inputs,
        without=("annex", "concrete_class", "slab"),
        annex=inputs["annex"],
        f_ck=Concrete.model_validate(inputs["concrete_class"]).f_ck,
        member_type="slab" if str(inputs["slab"]).lower() == "true" else "beam",
    )
    return read(working, "structural_class", "c_min_dur", "c_min", "c_nom")


CALCS = {f.__name__: f for f in (crack_width, crack_width_tension, minimum_steel, cover)}
