"""Quantities, cost and the estimates for other shapes."""

from coreengine.plugins.immersed_box.explosion.variants.model import CostShares
from coreengine.plugins.immersed_box.explosion.variants.quantities import Quantities, enlargement, steel_mass

from tests.validation.harness import AsPrinted

from .dynamics import practice, series


def takeoff(inputs):
    steel = steel_mass(zip(series(inputs, "lengths"), series(inputs, "masses"), strict=True))
    return {"steel": steel, "steel_density": AsPrinted(Quantities(inputs.si("concrete"), steel, 0.0).steel_density)}


def cost_index(inputs):
    names = ("concrete", "steel", "formwork")
    reference, variant = (Quantities(*own) for own in zip(*(series(inputs, name) for name in names), strict=True))
    shares = CostShares(**dict(zip(names, series(inputs, "shares"), strict=True)), of_project=inputs["concrete_share"])
    values = {f"{name}_increase": value for name, value in zip(names, variant.increases(reference), strict=True)}
    return values | {"project_increase": variant.project_increase(reference, shares)}


def enlarge(inputs):
    changes = enlargement(*(inputs.si(name) for name in ("width", "height", "new_width", "new_height")))
    return dict(zip(("pressure_change", "roof_moment_change", "wall_moment_change"), changes, strict=True))


def hoop(inputs):
    working = practice(
        "explosion.hoop", p_inside=inputs.si("pressure"), p_outside=inputs.si("outside_pressure", 0.0),
        D=inputs.si("diameter"), h=inputs.si("thickness"), a_hoop=inputs.si("a_s", None), f_yd=inputs.si("fyd", None),
    )  # fmt: skip
    values = dict.fromkeys(("stress", "hoop_stress", "sigma"), working["sigma_hoop"])
    return values | {"hoop_force": working["n_hoop"], "uc": working.utilisation}


CALCS = {"takeoff": takeoff, "cost_index": cost_index, "enlarge": enlarge, "hoop": hoop}
