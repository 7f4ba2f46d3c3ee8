"""A case's inputs as the objects that a project's rings are made of."""

import math

from coreengine.plugins.shield_lining.mechanics.joint import Joint
from coreengine.plugins.shield_lining.mechanics.ring import Ring, bedding_modulus
from coreengine.plugins.shield_lining.mechanics.segment import Segment
from coreengine.plugins.shield_lining.model import BarsByRatio


def steel_area(inputs, d):
    if "A_s" in inputs:
        return inputs.si("A_s")
    return BarsByRatio.model_construct(ratio=inputs.si("omega", 0.0), cover=inputs.si("a", 0.0), diameter=0.0).area(d)


def segment(inputs, d=None):
    d = d or inputs.si("d")
    strengths = (inputs.si(name, math.nan) for name in ("E_c", "f_cd", "E_s", "f_yd"))
    strains = inputs.si("eps_c3", 1.75e-3), inputs.si("eps_cu", 3.5e-3)
    return Segment(d, inputs.si("a", 0.0), steel_area(inputs, d), *strengths, *strains)


def joint(inputs, l_t=None):
    f_j = inputs.si("f_joint", inputs.si("f_j", None))
    return Joint(l_t or inputs.si("l_t"), inputs.si("b_j", 1.0), inputs.si("E_c"), f_j and (lambda N: f_j))


def ring(inputs, d=None, l_t=None):
    r, acting = inputs.si("r"), inputs.get("N_model") in ("local", "acting")
    return Ring(
        r,
        segment(inputs, d),
        joint(inputs, l_t),
        round(inputs.si("n_seg")),
        bedding_modulus(inputs.si("alpha_s", 1.0), inputs.si("E_oed"), r),
        inputs.si("sigma_0"),
        first_joint=inputs.si("first_joint", 0.0),
        arc=inputs.si("bedding_angle", math.pi / 2),
        kt_over_kr=inputs.si("kt_over_kr", 0.0),
        no_tension=bool(inputs.get("no_tension")),
        eta=inputs.si("shear_load_share", inputs.si("eta", 0.0)),
        restraint=inputs.get("support", "floating"),
        N_model="acting" if acting else inputs.si("N_model", None),
        level=inputs.get("level", "FNL+GNL"),
    )
