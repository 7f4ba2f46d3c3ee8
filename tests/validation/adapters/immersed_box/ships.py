"""Sunken ships and the risk of them."""

from coreengine.plugins.immersed_box.ships import level
from coreengine.plugins.immersed_box.ships.bow import bow_state, limit_state
from coreengine.plugins.immersed_box.ships.grounding import grounding_forces
from coreengine.plugins.immersed_box.ships.model import Grounding, Vessel
from coreengine.plugins.immersed_box.ships.ship import RULE, Ship

from tests.validation.rules import basis, work

FIELDS = {
    "length": "L", "cargo_length": "L_load", "beam": "B", "depth": "H", "draught": "T", "deadweight": "DWT",
    "displacement": "displacement", "cargo_share": "cargo", "supplies_share": "supplies",
    "cargo_density": "rho_cargo", "permeability": "permeability",
}  # fmt: skip


def ship_of(inputs):
    """Not through the checks of a project file, so that a case may give any numbers."""
    given = {field: inputs.si(name) for field, name in FIELDS.items() if name in inputs}
    if "P" in inputs:
        given["permeability"] = inputs.si("P")
    return Ship.of(
        Vessel.model_construct(**{"name": "Case", "cargo_length": given["length"], "deadweight": 0.0} | given)
    )


def hull(inputs):
    working = work(RULE, "practice", **ship_of(inputs).facts)
    names = {
        "C_B": "C_block",
        "C": "C_wave",
        "M_SW": "M_still",
        "M_WV": "M_wave",
        "M_Rd": "M_Rd_hull",
        "Q_Rd": "Q_Rd_hull",
    }
    return {name: working[own] for name, own in names.items()}


def level_state(inputs):
    return level.level_state(ship_of(inputs), inputs.si("D"), inputs.si("B_tunnel"), inputs.si("L_leak"))


def ship_level(inputs):
    state = level_state(inputs)
    utilisations = state.hull_utilisations(state.ship.capacity(basis("practice")))
    pressures = {
        "p_proud": state.p_proud,
        "p_buried": state.p_mean,
        "p_flooded": state.p_flooded,
        "p_submerged": level.p_submerged(state.ship),
    }
    checks = dict(zip(("UC_M", "UC_Q_leak", "UC_Q_support"), utilisations, strict=True))
    return hull(inputs) | vars(state.ship.weights(inputs.si("D"))) | vars(state) | pressures | checks


def hard_spot(inputs):
    k_eq = level.equivalent_modulus(*(inputs.si(name) for name in ("p", "u_tunnel", "cover", "E_cover")))
    spot = level.on_hard_spot(level_state(inputs), inputs.si("EI_ship"), inputs.si("k_soil"), k_eq)
    return ship_level(inputs) | {"k_eq": spot.k_eq, "u": spot.settlement, "factor": spot.factor}


def blocks(inputs, sigma=None):
    given = {
        "B": inputs.si("B"),
        "L_s": inputs.si("L_support"),
        "L_segment": inputs.si("L_segment", None),
        "k_impact": 1.0,
    }
    working = work(RULE, "practice", sigma=inputs.si("sigma") if sigma is None else sigma, **given)
    return {
        "f": working["f_blocks"],
        "block1": working["p_block_1"],
        "block2": working["p_block_2"],
        "wall": working["p_beside"],
    }


def ship_bow(inputs):
    ship, place, a = ship_of(inputs), (inputs.si("D"), inputs.si("L_support")), inputs.si("a", 0.0)
    capacity = ship.capacity(basis("practice"))
    state = bow_state(ship, *place, inputs.si("X"), a) if "X" in inputs else limit_state(ship, *place, capacity, a)
    values = {name: getattr(state, name) for name in ("sigma", "line_load", "stern_draught")}
    values |= dict(zip(("UC_M", "UC_Q"), state.hull_utilisations(capacity), strict=True))
    verdict = work(
        RULE, "practice", **ship.facts, R=state.R, Q=state.Q, at_limit=state.at_limit or "X" in inputs
    ).status.value
    return hull(inputs) | vars(state) | values | blocks(inputs, state.sigma) | {"verdict": verdict}


def ship_lost_buoyancy(inputs):
    return {"R": ship_of(inputs).lost_buoyancy(inputs.si("D"), inputs.si("L_leak"))}


def slamming(inputs):
    ship = ship_of(inputs)
    return {"T_FB": ship.light_draught, "h_max": ship.slamming_head, "C_B": ship.C_B}


def grounding(inputs):
    renamed = {"distance": "fill_width", "phi": "friction_angle"}
    site = Grounding.model_construct(**{renamed.get(name, name): inputs.si(name) for name in inputs if name != "mass"})
    forces = grounding_forces(inputs.si("mass"), site)
    named = {
        "F_penetration": forces.penetration,
        "F_sliding": forces.sliding,
        "F_impact": forces.impact,
        "p_wall": forces.p_penetration,
    }
    return vars(forces) | named


def frequency(inputs, hazard, names):
    return work(
        "immersed.frequency", "practice", hazard=hazard, **{fact: inputs.si(name) for fact, name in names.items()}
    )


def ship_risk(inputs):
    working = frequency(inputs, "ship", {
        "n_sinkings": "sinkings", "s_region": "region_share", "s_local": "local_share", "d_crit": "d_crit", "l_reach": "reach",
        "f_reference": "f_reference", "n_reference": "ships_reference", "n_ships": "ships", "s_ore": "ore_share",
        "s_bulk": "bulk_share", "s_critical": "general_critical", "s_bow": "bow_share",
    })  # fmt: skip
    return {
        "f_casualties": working["f_1"],
        "f_scaled": working["f_2"],
        "critical_share": working["s_heavy"],
        "f_failure": working["f_hazard"],
    }


def traffic_risk(inputs):
    names = {
        "n_vehicles": "vehicles", "l_closed": "length", "r_fire": "fire_rate", "s_lorry": "lorry_share",
        "s_tanker": "tanker_share", "r_lorry_fire": "lorry_fire_rate", "p_BLEVE": "p_bleve",
    }  # fmt: skip
    return {f"f_{hazard.lower()}": frequency(inputs, hazard, names)["f_hazard"] for hazard in ("fire", "BLEVE")}


CALCS = {
    function.__name__: function
    for function in (
        hull,
        ship_level,
        hard_spot,
        blocks,
        ship_bow,
        ship_lost_buoyancy,
        slamming,
        grounding,
        ship_risk,
        traffic_risk,
    )
}
