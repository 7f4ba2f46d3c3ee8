"""Size, alignment, uplift, loads, the drive and the cost."""

from dataclasses import replace

import numpy as np
from coreengine.plugins.urup import loads
from coreengine.plugins.urup.cost import Estimate, connections, ring_count
from coreengine.plugins.urup.drive import Thrust, face_facts
from coreengine.plugins.urup.geometry import Box, Profile
from coreengine.plugins.urup.measures import EUROCODE, THESIS, least
from coreengine.plugins.urup.model.site import LevelGround
from coreengine.plugins.urup.model.works import Cost, Resistance
from coreengine.plugins.urup.soil import Soil
from coreengine.plugins.urup.uplift import Body, Stretch

from coreengine.api import Codes, Combination, basis_for
from tests.validation.harness import AsPrinted, number_and_unit
from tests.validation.rules import basis, work

CODES = ("eurocode", "practice")


def practice(rule, **given):
    return work(rule, *CODES, **given)


def geometry(inputs):
    free_height = inputs.si("clear_height") + inputs.si("allowance")
    box = Box(inputs.si("clear_width"), free_height, inputs.si("t"), inputs.si("ballast", 0.0), inputs.si("overcut"))
    values = {name: getattr(box, name) for name in ("B", "H", "span", "wall", "concrete", "tail_void")}
    return values | {"tbm_width": box.shield_width, "tbm_height": box.shield_height}


def alignment(inputs):
    shield, path = (Profile(inputs.si(grade), inputs.si("R")) for grade in ("grade", "path_grade"))
    return {
        "curve_length": shield.curve_length,
        "enclosed_length": shield.length_below(inputs.si("cover")),
        "half_length": shield.run(inputs.si("path_depth")),
        "half_length_at_path_grade": path.run(inputs.si("path_depth")),
        "U_grade": practice("urup.cycle-grade", grade=shield.grade, g_cycle_max=path.grade).utilisation,
        "saving": path.length_saved(inputs.si("cover") - inputs.si("cover_alt", inputs.si("cover"))),
    }


def soil(inputs):
    layer = {"name": "soil", "top": "0 m", "unit_weight": inputs["gamma_sat"], "dry_unit_weight": inputs["gamma"]}
    layer |= {"phi": inputs.get("phi", "30 deg")} | ({"K0": inputs["K"]} if "K" in inputs else {})
    head = -inputs.si("z_head") if "z_head" in inputs else None
    return Soil(LevelGround(layers=[layer]), -inputs.si("z_w"), inputs.si("gamma_w", 10e3), head)


def body(inputs):
    t, ballast = inputs.si("t"), inputs.si("ballast", 0.0)
    box = Box(inputs.si("B") - 2 * t, inputs.si("H") - 2 * t - ballast, t, ballast)
    return Body(
        box, soil(inputs), inputs.si("gamma_c"), inputs.si("gamma_b", 0.0),
        fill=inputs.si("fill", inputs.si("hf", 0.0)) * inputs.si("gamma"), gamma_grout=inputs.si("gamma_grout", None),
        gamma_phi=basis(*CODES).value("gamma_phi_wall") if "phi" in inputs else None,
    )  # fmt: skip


def uplift_at(of, cover, closed):
    facts = {
        kind: {name: float(np.ravel(value)[0]) for name, value in own.items()}
        for kind, own in of.facts(cover, closed=closed).items()
    }
    net = {name: value for name, value in facts["uplift"].items() if name not in ("width", "gamma_cover")}
    safety = practice(THESIS, **facts["urup_uplift"])
    return {f"F{i}": safety[f"F_{i}"] for i in (1, 2, 3, 6)} | {
        "weight_ratio": safety["weight_ratio"],
        "S": safety["S"],
        "U": safety.utilisation,
        "U_literal": practice("urup.uplift-literal", **facts["urup_uplift"]).utilisation,
        "U_upl": practice(EUROCODE, **net).utilisation,
    }


def uplift(inputs):
    return uplift_at(body(inputs), inputs.si("cover"), closed=inputs.si("cover") >= 0)


def uplift_measures(inputs):
    departure = {"parameter": "S_uplift_min", "value": str(inputs.si("S_target", 1.1)), "reason": "the case's target"}
    target = basis_for(Codes(codes=CODES, consequence_class="CC2", departures=[departure]))
    section = [Stretch("in service", True, np.zeros(1), np.array([inputs.si("cover")]), body(inputs), "persistent")]
    fill, gamma_c, ballast = (least(target, THESIS, measure, section) for measure in ("fill", "concrete", "ballast"))
    return {"fill": fill and fill / inputs.si("gamma"), "gamma_c": gamma_c, "ballast": ballast}


def uplift_line(inputs):
    of, cover = body(inputs), inputs.si("cover")

    def along(first, last, closed):
        kinks = [c for c in of.kinks if last < c < first]
        rows = [uplift_at(of, c, closed) for c in (first, last, *kinks)]
        return min((row["S"] for row in rows if row["S"] is not None), default=None), max(row["U_upl"] for row in rows)

    values = dict(zip(("S_min_closed", "U_upl_max_closed"), along(cover, 0.0, True), strict=True))
    values |= dict(
        zip(("S_min_open", "U_upl_max_open"), along(0.0, of.box.t + of.box.ballast - of.box.H, False), strict=True)
    )
    return values | {
        "portal_distance": Profile(inputs.si("grade"), inputs.si("R")).run(cover),
        "S_low_point": uplift_at(of, cover, True)["S"],
        "S_roof_at_water": uplift_at(of, inputs.si("z_w"), True)["S"],
    }


def roof_load(inputs):
    parts = {name: inputs.si(name) for name in ("soil", "surfacing", "slab", "traffic")}
    factors = dict(zip(parts, map(inputs.si, ("f_soil", "f_dead", "f_dead", "f_traffic")), strict=True))
    ultimate = Combination("", "", "persistent", factors)
    service = replace(ultimate, factors=dict.fromkeys(parts, 1.0))
    return {"q_sls": loads.factored(service, parts), "q_uls": loads.factored(ultimate, parts)}


def traffic(inputs):
    given = {"cover": inputs.si("cover"), "L": inputs.si("span"), "H_c": inputs.si("wall")}
    road = practice("urup.road-traffic", b_route=3.0, **given)
    rail = practice("urup.rail-traffic", alpha_rail=inputs.si("alpha", None), **given)
    names = {"patch_length": "a_patch", "patch_width": "b_patch", "q_road_peak": "q_peak", "q_road_mean": "q_mean"}
    values = {name: road[own] for name, own in names.items()}
    return values | {"Phi2": rail["Phi_2"], "q_rail": rail["q_rail"], "L_Phi": rail["L_Phi"]}


def wall_pressure(inputs):
    ground, cover, H, t = soil(inputs), inputs.si("cover"), inputs.si("H"), inputs.si("t")
    values = {"u_floor": ground.u_under_floor(cover + H), "K0": ground.K0(cover)}
    for name, z in (("p_top", cover + t / 2), ("p_toe", cover + H - t / 2)):
        values |= {f"{name}_min": ground.at_rest(z), name: ground.at_rest(z, inputs.si("surcharge", 0.0))}
    return values


def thrust(inputs):
    given = Resistance(
        skin_friction=inputs["skin"], on_lining=inputs["W2"], cutting_wheels=inputs["W3"],
        cutting=inputs.get("W4", "0 kN"), face_pressure=inputs["p_face"],
    )  # fmt: skip
    parts = vars(Thrust.of(inputs.si("tbm_width"), inputs.si("tbm_height"), inputs.si("tbm_length"), given))
    working = practice("urup.thrust", W_installed=inputs.si("installed", None), **parts)
    return {name.replace("_", ""): value for name, value in parts.items()} | {
        "W_total": working["W"],
        "U": working.utilisation,
    }


def face(inputs):
    facts = face_facts(soil(inputs), inputs.si("cover"), inputs.si("overcut"), inputs.si("tbm_height"))
    given = {"p_margin": inputs.si("margin", 0.0), "gamma_muck": inputs.si("gamma_muck"), "p_mean": inputs.si("p_face")}
    rows = [
        given | {"H_m": inputs.si("tbm_height")} | {name: values[0, i] for name, values in facts.items()}
        for i in range(facts["dz"].size)
    ]
    worst = max(rows, key=lambda row: practice("urup.face-window", **row)["p_min"])
    collapse = practice("urup.face-collapse", **worst)
    blow_out = practice("urup.face-blow-out", **worst)
    return {
        "p_crown": collapse["p_crown"],
        "p_crown_min": collapse["p_min"],
        "p_crown_max": blow_out["p_max"],
        "U_collapse": collapse.utilisation,
        "U_blowout": blow_out.utilisation,
    }


def settlement(inputs):
    names = {
        "B_m": "tbm_width",
        "H_m": "tbm_height",
        "z_axis": "z_axis",
        "V_loss": "loss",
        "K_trough": "K",
        "b_route": "road_width",
    }
    given = {own: inputs.si(name, None) for own, name in names.items()}
    peck, wide = (practice(rule, route="road", **given) for rule in ("urup.settlement", "urup.settlement-wide"))
    values = {name: wide[name] for name in ("i", "s_wide", "s_limit")}
    return values | {"s_peck": peck["s_peck"], "Vs": wide["V_s"], "U": wide.utilisation}


def rain(inputs):
    names = {"h_storm": "storm", "t_storm": "duration", "q_pump": "pump", "A_ramp": "area"}
    return {"storage": practice("urup.rain", **{own: inputs.si(name) for own, name in names.items()})["V_rain"]}


def cost(inputs):
    number = {name: number_and_unit(text)[0] for name, text in inputs.items()}
    rings = ring_count(inputs.si("bored_length"), inputs.si("ring_length"))
    prices = Cost(
        shield=number["tbm_price"], projects=number["n_projects"], sums={"other": number["other_direct"]},
        rates={"segment_connection": number["price_long"], "ring_connection": number["price_ring"]},
        finishing=number["finishing"], general=inputs.si("general"), profit=inputs.si("profit"),
    )  # fmt: skip
    estimate = Estimate(prices, connections(rings, number["n_long"], number["n_ring"]))
    return {"rings": rings} | {
        name: AsPrinted(getattr(estimate, name)) for name in ("connections", "subtotal", "total")
    }


CALCS = {
    calc.__name__: calc
    for calc in (geometry, alignment, uplift, uplift_measures, uplift_line,
                 roof_load, traffic, wall_pressure, thrust, face, settlement, rain, cost)
}  # fmt: skip
