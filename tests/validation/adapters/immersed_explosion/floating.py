"""The element afloat and in place."""

from coreengine.plugins.immersed_box.cross_section.geometry import Geometry
from coreengine.plugins.immersed_box.floating.analysis import afloat_subject, in_place_subject

from coreengine.model.numbers import to_si
from tests.validation.adapters.immersed_box.boxes import box_project
from tests.validation.rules import work


def sizes(inputs, name):
    numbers, unit = inputs.get(name, "0 m").rsplit(" ", 1)
    return [to_si(float(number), unit) for number in numbers.split(",")]


def freeboard(inputs, facts):
    working = work(
        "immersed.freeboard", "practice", **facts | {"tow": "sea", "freeboard_sea": inputs.si("min_freeboard", None)}
    )
    names = {
        "weight": "W_afloat",
        "buoyancy": "U_submerged",
        "freeboard": "f_afloat",
        "draught": "D_afloat",
        "width": "B",
    }
    return {name: working[own] for name, own in names.items()} | {
        "uc_freeboard": working.utilisation,
        "concrete": working["A_concrete"],
    }


def stability(inputs):
    floating = {
        "tow": "sea",
        "equipment": inputs.get("equipment", "0 kN/m"),
        "ears": inputs.get("ears", "0 m2"),
        "afloat": {"concrete": inputs["concrete_high"], "water": inputs["water_low"]},
        "in_place": {
            "concrete": inputs["concrete_low"],
            "ballast": inputs["ballast_weight"],
            "water": inputs["water_high"],
        },
    }
    project = box_project(
        inputs.si("height"), *(sizes(inputs, name) for name in ("walls", "cells", "roofs", "floors")),
        sizes(inputs, "ballast") if "ballast" in inputs else (), inputs["concrete_high"], inputs["ballast_weight"],
        inputs["water_low"], floating=floating,
    )  # fmt: skip
    box = (project, project.floating, Geometry(project))
    # A project places its tanks against walls; the cases give the water's own centroid.
    tank = {"A_w": "water_ballast", "x_w": "water_ballast_x", "z_w": "water_ballast_z", "b_tank": "tank_width"}
    facts = afloat_subject(*box).facts | {fact: inputs.si(name, 0.0) for fact, name in tank.items()}
    heel = work("immersed.heel", "practice", **facts)
    uplift = work(
        "immersed.uplift-safety",
        "practice",
        S_uplift_required=inputs.si("min_uplift", None),
        **in_place_subject(*box).facts,
    )
    return freeboard(inputs, facts) | {
        "gm": heel["GM_afloat"],
        "kg": heel["KG_afloat"],
        "heeling_moment": heel["M_heel"],
        "heel": heel["phi_heel"],
        "low_edge_freeboard": heel["f_low_edge"],
        "ballast_area": uplift["A_b"],
        "ballast_required": uplift["A_b_required"],
        "uplift_safety": uplift["S_uplift"],
        "uc_uplift": uplift.utilisation,
    }


def freeboard_only(inputs):
    names = {
        "B": "width",
        "H": "height",
        "A_concrete": "concrete",
        "gamma_concrete": "concrete_high",
        "gamma_w": "water_low",
    }
    optional = {"G_e": "equipment", "A_e": "ears", "A_w": "water_ballast"}
    facts = {fact: inputs.si(name) for fact, name in names.items()}
    return freeboard(inputs, facts | {fact: inputs.si(name, 0.0) for fact, name in optional.items()})


CALCS = {"stability": stability, "freeboard_only": freeboard_only}
