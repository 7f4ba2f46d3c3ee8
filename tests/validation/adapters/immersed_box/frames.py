"""The two-tube frame, built as a project and solved as a user's is."""

import numpy as np
import yaml
from coreengine.plugins.immersed_box.cross_section.solution import solve

from coreengine.api import Combination, load_bytes
from tests.validation.rules import basis, work

from .sections import ibbc, shear

GAMMA_W, BALLAST = 10e3, 23e3
SHIP = "ship"


def project_of(inputs, roof=(), wall=0.0):
    """The cases give centre-line sizes and pressures; a project gives faces and layers."""
    t = {name: inputs.si(f"t_{name}") for name in ("roof", "floor", "outer", "inner")}
    face = {"bars": "Ø20-150", "cover": "20 mm"}  # the frame takes gross sections
    tube, gallery = inputs.si("span") - (t["outer"] + t["inner"]) / 2, inputs.si("gallery", 0.0)
    widths = [tube, gallery - t["inner"], tube] if gallery else [tube, tube]
    ballast = (
        {"thickness": f"{inputs.si('ballast') / BALLAST} m", "unit_weight": f"{BALLAST} N/m3"}
        if inputs.si("ballast", 0)
        else None
    )
    cell = {"roof": "roof", "floor": "floor", "ballast": ballast}
    top, soil = -inputs.si("depth"), inputs.si("gamma_soil")
    ship = {"name": SHIP, "roof": [f"{p} Pa" for p in roof], "left_wall": f"{wall} Pa", "mirrored": False}
    data = {
        "format": 1,
        "structure": "immersed_box",
        "project": {"name": "Case", "revision": "A", "date": "2026-01-01", "author": "Author", "checker": "Checker"},
        "basis": {"codes": ["eurocode"]},
        "materials": {"concrete": {"class": "C30/37", "E_cm": inputs["E"]}, "reinforcement": "B500B"},
        "members": {name: {"thickness": f"{size} m", "inner": face, "outer": face} for name, size in t.items()},
        "box": {
            "roof_level": f"{top} m",
            "height": f"{inputs.si('height') + (t['roof'] + t['floor']) / 2} m",
            "walls": ["outer", *["inner"] * (len(widths) - 1), "outer"],
            "inner_walls": inputs.get("inner_walls", "rigid"),
            "element_length": "0.1 m",
            "cells": [{"name": str(i), "width": f"{w} m", **cell} for i, w in enumerate(widths)],
        },
        "water": {"high": "0 m", "low": "0 m", "unit_weight": f"{GAMMA_W} N/m3"},
        "ground": {"layers": [{"name": "Soil", "top": f"{top + inputs.si('cover', 0) / soil} m", "unit_weight": f"{soil + GAMMA_W} N/m3",
                               "dry_unit_weight": f"{soil} N/m3", "K0": inputs["K0"]}]},
        "foundation": {"modulus": inputs["k"]},
        "loads": {"accidental": [ship] if any((*roof, wall)) else []},
    }  # fmt: skip
    return load_bytes(yaml.safe_dump(data).encode()).project


def solved(inputs, roof=(), wall=0.0):
    factors = dict.fromkeys(("self-weight", "water", "ballast"), inputs.si("gamma_G", 1.0))
    factors |= dict.fromkeys(("cover", "earth pressure"), inputs.si("gamma_cover", 1.0)) | {SHIP: 1.0}
    return solve(
        project_of(inputs, roof, wall), basis(), combinations=[Combination("case", "case", "accidental", factors)]
    )


def along(solution, role):
    """The left tube's roof or floor, with s, N, V and M along it."""
    member = solution.mesh.geometry.of(role)[0]
    return (
        member,
        solution.mesh.s_of(member).ravel(),
        *(force[0].ravel() for force in solution.mesh.forces(member, solution.frame)),
    )


def frame(inputs):
    solution = solved(inputs, (inputs.si("ship_left", 0.0), inputs.si("ship_right", 0.0)), inputs.si("ship_wall", 0.0))
    roof, s, N, V, M = along(solution, "roof")
    fine = np.linspace(0, roof.length, 20001)
    return {
        "reaction": solution.frame.bedding[0, 1],
        "M_roof_field": M.max(),
        "M_roof_corner": M[0],
        "M_roof_inner_face": np.interp(roof.faces[1], s, M),
        "M_floor_field": along(solution, "floor")[-1].max(),
        "N_roof": N[0],
        "V_roof_d": abs(np.interp(roof.faces[1] - 1.0, s, V)),
        "M_roof_d": np.interp(roof.faces[1] - 1.0, s, M),
        "sagging_length": np.mean(np.interp(fine, s, M) > 0) * roof.length,
    }


def frame_checks(inputs):
    values, h = frame(inputs), inputs.si("t_roof")
    at_d = {"d": inputs.si("d"), "A_sl": inputs.si("As_top" if values["M_roof_d"] < 0 else "As_bottom")}
    at_d |= {"N_Ed": values["N_roof"], "V_Ed": values["V_roof_d"], "M_Ed": values["M_roof_d"]}
    workings = [*shear(inputs, inputs.si("fyd"), h=h, **at_d), *ibbc(inputs, **at_d)]
    span = work(
        "ec2.bending", b=1.0, h=h, d=inputs.si("d"), A_sl=inputs.si("As_bottom"), d_2=inputs.si("d_top"), A_s2=inputs.si("As_top"),
        f_ck=inputs.si("fck"), gamma_c=inputs.si("gamma_c"), f_yd=inputs.si("fyd"), concrete_law=inputs["law"],
        N_Ed=values["N_roof"], M_Ed=values["M_roof_field"],
    )  # fmt: skip
    names = ("UC_EC_45", "UC_EC_21_8", "UC_IBBC_long", "UC_IBBC_short", "UC_bending")
    return values | {name: working.utilisation for name, working in zip(names, [*workings, span], strict=True)}


def rok_versus_blocks(inputs):
    loads = [(), (inputs.si("p_rok"),), (inputs.si("block1"), inputs.si("block2"))]
    permanent, flat, blocks = (along(solved(inputs, roof), "roof")[-1].max() for roof in loads)
    return {"ratio": (blocks - permanent) / (flat - permanent)}


def roof_load(inputs):
    # Any frame under this roof will do: the load, and the parabola between the zero moments, do not depend on it.
    sizes = {
        "span": "14 m",
        "gallery": "2 m",
        "height": "6.85 m",
        "t_floor": "1.5 m",
        "t_outer": "1 m",
        "t_inner": "0.6 m",
    }
    rest = {"E": "31000 MPa", "K0": "0.5", "gamma_soil": "10 kN/m3", "k": "2000 kN/m3", "ballast": "30 kPa"}
    _, s, _, V, _ = along(solved(type(inputs)(sizes | rest | inputs)), "roof")
    q = (V[0] - V[-1]) / s[-1]
    return {"q": q, "M": q * inputs.si("sagging_length") ** 2 / 8}


CALCS = {"frame": frame, "frame_checks": frame_checks, "rok_versus_blocks": rok_versus_blocks, "roof_load": roof_load}
