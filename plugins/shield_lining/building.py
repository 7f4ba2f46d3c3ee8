"""What the rules judge without a ring analysis: the jacks' shoes, and the empty tunnel as a buoyant body."""

import math
from typing import Any

import numpy as np

from coreengine.api import Basis, Labels, Subject

from .model import ShieldLining
from .subjects import material_facts


def jack_subject(project: ShieldLining, basis: Basis) -> Subject:
    """One shoe on a ring that is evenly supported."""
    lining, jacks = project.lining, project.jacks
    facts, origins = material_facts(project)
    facts |= {"H": lining.ring_width, "strip": False}
    fields = {"b_1": "shoe_height", "d_1": "shoe_length", "A_s_b": "radial_steel", "A_s_d": "hoop_steel"}
    origins |= {fact: f"jacks.{field}" for fact, field in fields.items()} | {"H": "lining.ring_width", "strip": "jacks"}
    origins |= {"F_Ed": "thrust of one shoe, times gamma_jack", "d_2": "spacing of the shoes"}
    origins |= {"b_2": "thickness less twice the eccentricity"}
    if jacks:
        facts |= {fact: getattr(jacks, field) for fact, field in fields.items()}
        facts["F_Ed"] = basis.value("gamma_jack", "transient") * jacks.thrust / jacks.shoes
        facts |= {"b_2": lining.thickness - 2 * jacks.eccentricity, "d_2": math.tau * lining.r / jacks.shoes}
        if jacks.f_ck:
            facts = {name: value for name, value in facts.items() if name not in ("f_ctm", "f_ck_cube", "f_cm_cube")}
            facts["f_ck"], origins["f_ck"] = jacks.f_ck, "jacks.f_ck"
    missing = dict.fromkeys([*fields, "F_Ed", "b_2", "d_2"], "the project has no block 'jacks'")
    return Subject("partial_area", "Jack shoes", facts, "transient", "installed thrust", "", origins, missing)


def uplift_subjects(project: ShieldLining) -> list[Subject]:
    """In water, and without ballast in fresh grout. The cover is the prism above the crown, less the scour."""
    lining, ground, water, axis = project.lining, project.ground, project.water, project.lining.axis_level
    R, grout = lining.D_e / 2, project.loads.grout_unit_weight
    weight = math.tau * lining.r * lining.thickness * project.materials.concrete.unit_weight
    both: dict[str, Any] = {"G_structure": weight, "width": lining.D_e}
    in_water: dict[str, Any] = {"G_ballast": lining.ballast}
    in_grout: dict[str, Any] = {"G_ballast": 0.0, "V": math.pi * R**2} | ({"gamma_w": grout} if grout else {})
    levels: str | Labels = ""
    if ground and water and axis is not None:
        bed = ground.surface - project.loads.scour
        depths = [bed, max(bed - 0.5, axis + R), axis + R]
        stress = np.array([ground.effective_stress(depths, x, water.unit_weight) for x in water.levels.values()])
        both |= {
            "G_cover": lining.D_e * (stress[:, 2] - stress[:, 0]),
            "gamma_cover": (stress[:, 1] - stress[:, 0]) / 0.5,
        }
        wet = np.arccos(np.clip((axis - np.array(list(water.levels.values()))) / R, -1, 1))
        in_water |= {"V": R**2 * (wet - np.sin(2 * wet) / 2), "gamma_w": water.unit_weight}
        levels = Labels(list(water.levels), np.arange(len(water.levels)))
    origins = dict.fromkeys(("V", "G_structure", "width"), "lining") | dict.fromkeys(
        ("G_cover", "gamma_cover"), "ground"
    )
    missing = dict.fromkeys(("V", "G_cover", "gamma_cover", "gamma_w"), "the project gives no ground and water")
    return [
        Subject(
            "uplift", "Tunnel", both | in_water, "persistent", levels, "in place",
            origins | {"gamma_w": "water", "G_ballast": "lining.ballast"}, missing,
        ),
        Subject(
            "uplift", "Ring in fresh grout", both | in_grout, "transient", levels, "behind the shield",
            origins | {"gamma_w": "loads.grout_unit_weight", "G_ballast": "none is placed yet"},
            missing | {"gamma_w": "the project gives no 'loads.grout_unit_weight'"},
        ),
    ]  # fmt: skip
