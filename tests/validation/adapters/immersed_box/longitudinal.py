"""The beam along the tunnel, its seals and a leak."""

import numpy as np
from coreengine.plugins.immersed_box.cross_section.geometry import Geometry
from coreengine.plugins.immersed_box.longitudinal import envelopes
from coreengine.plugins.immersed_box.section_values import section_values

from coreengine.mechanics.beam import characteristic_length
from tests.validation.rules import work

from .boxes import box_project

STRAIGHT = {"theta_h": 0.0, "z_h": 0.0, "u_0": 0.0}


def beam(inputs):
    edges = inputs.si("unit_length") * np.arange(round(inputs.si("units")) + 1)
    EI, K = inputs.si("E") * inputs.si("I"), inputs.si("k") * inputs.si("width")
    load = envelopes.MovingLoad("ship", inputs.si("q"), inputs.si("load_length"))
    model = envelopes.hinged_beam(edges, envelopes.node_counts(edges, EI, K, load.length), EI)
    patterns = envelopes.soft_parts(envelopes.unit_of(model, edges), inputs.si("alpha", 1.0))
    bedding = K * patterns.get("even segments soft", patterns["even bed"])
    starts = envelopes.steps(inputs.si("start"), inputs.si("start_to", inputs.si("start")), inputs.si("step", 0.25))
    bounds = envelopes.sweep(model, {"": bedding}, {load.length: starts}, displacements=True).bounds(load)
    w, M, V, kink = (envelopes.largest(bounds, name).max(initial=0.0) for name in ("w", "M", "V", "kink"))
    return {
        "char_length": characteristic_length(EI, K),
        "w_max": w,
        "M_max": M,
        "V_joint": V,
        "rotation": kink,
        "seal_elongation": work("immersed.seal", "practice", theta_v=kink, z_v=inputs.si("lever", None), **STRAIGHT)[
            "u_joint"
        ],
        "UC_key": work("immersed.keys-vertical", "practice", V_v=V, V_Rd_v=inputs.si("key_capacity", None)).utilisation,
        "UC_rotation": work("immersed.joint-rotation", "practice", theta_v=kink, theta_h=0.0).utilisation,
    }


def box_section(inputs):
    walls = inputs.si("walls")
    project = box_project(
        inputs.si("height"), [walls / 2] * 2, [inputs.si("width") - walls], [inputs.si("roof")], [inputs.si("floor")]
    )
    box = section_values(Geometry(project))
    values = {"W_bottom": box.W_bottom, "W_top": box.W_top}
    for name, M in (("M_cr_sagging", 1.0), ("M_cr_hogging", -1.0)):
        given = {"W_bottom": box.W_bottom, "W_top": box.W_top, "f_ctm": inputs.si("fctm", None), "M_v": M}
        values[name] = work("immersed.through-crack", "practice", **given)["M_cr_v"]
    return values | {"I": box.I_vertical, "A": box.area}


def rok_bedding(inputs):
    return {
        f"{side}_{name.removeprefix('alpha_')}": factor
        for name in inputs
        for side, factor in zip(("high", "low"), envelopes.contact_factors(inputs.si(name)), strict=True)
    }


def omega(inputs):
    given = {"r_omega": inputs.si("radius"), "u_joint": inputs.si("elongation"), "u_seal": inputs.si("allowed")}
    working = work("immersed.seal", "practice", immersion=True, **given)
    return {"geometric_limit": working["u_arc"], "UC": working.utilisation}


def leak(inputs):
    names = {"Delta_p": "dp", "w_gap": "gap", "l_gap": "length", "V_tube": "volume"}
    working = work("immersed.escape", "practice", **{fact: inputs.si(name) for fact, name in names.items()})
    return {"time": working["t_fill"], "v": working["v_in"], "Q": working["Q_in"]}


CALCS = {"beam": beam, "box_section": box_section, "rok_bedding": rok_bedding, "omega": omega, "leak": leak}
