"""Small tunnels whose answers follow by hand."""

import math

import numpy as np
import pytest
from coreengine.reports.page import report_html

from coreengine.api import InputError, check
from tests.helpers import example

PSI = {"psi_0": "0.5", "psi_1": "0.5", "psi_2": "0"}
STILL = {"weight_variation": "0", "buoyancy_variation": "0"}
BUOYANCY = 1025 * 9.81 * math.pi * 6.3**2
NET = BUOYANCY - 930e3
ONE_SPAN = {"alignment.spans": ["100 m"], "tethers": None, "loads": STILL, "ends.end.joint": "fixed"}
PONTOONS = {
    "tethers": None,
    "pontoons": {
        "water_plane": "1366 m2",
        "water_plane_inertia": "349974 m4",
        "draught": "4 m",
        "freeboard": "3 m",
        "truss_stiffness": "6180 MN/m",
    },
    "loads": {**STILL, "water_level": PSI},
}
TWIN = {
    "spacing": "40 m",
    "diagonals": {"diameter": "3.5 m", "wall": "0.4 m", "net_share": "0"},
    "cross_tubes": {"diameter": "10 m", "wall": "0.8 m", "net_share": "0"},
}
GASKET = {
    "radius": "6.3 m", "preload": "460 kN/m", "least_load": "165 kN/m", "greatest_load": "900 kN/m", "relaxation": "22 mm",
    "tangent": [{"compression": "63 mm", "force": "0 kN/m"}, {"compression": "120 mm", "force": "900 kN/m"}],
}  # fmt: skip


def run(*changes):
    return check(example("sft", {name: value for part in changes for name, value in part.items()}))


def key(results, name):
    return next(reading.value for reading in results.analysis.key_results if reading.name == name)


def found(results, rule):
    return next(c for c in results.checks if c.rule == rule)


def test_weight_and_buoyancy_take_their_own_bounds_and_one_factor():
    results = run(ONE_SPAN, {"loads": {"weight_variation": "5 %", "buoyancy_variation": "2 %"}})
    light = 1.02 * BUOYANCY - 0.95 * 930e3
    assert key(results, "M_max") == pytest.approx(1.35 * 1.1 * light * 100**2 / 12)
    working = found(results, "sft.decompression").working
    assert (working["P_k"], working["M_Ed"]) == pytest.approx((0.9 * 260e6, light * 100**2 / 12))
    assert found(results, "sft.crushing").working["P_k"] == pytest.approx(1.1 * 260e6)


def test_cooling_and_shrinkage_take_compression_off_a_tube_between_fixed_ends():
    loads = {**STILL, "shrinkage": "0.1 ‰", "temperature": {"rise": "20 K", "fall": "10 K", **PSI}}
    results = run(ONE_SPAN, {"loads": loads, "tube.stiffness_modulus": "30 GPa"})
    EA = 30e9 * math.pi * 0.8 * 11.8
    assert found(results, "sft.decompression").working["N_Ed"] == pytest.approx(-2e-4 * EA)
    assert found(results, "sft.crushing").working["N_Ed"] == pytest.approx(1.65 * 2e-4 * EA)


def test_waves_and_current_add_up_in_plan_on_the_fouled_diameter():
    waves = {
        "seas": [{"name": "swell", "H_s": "1 m", "periods": ["14 s", "16 s"]}],
        "height_factor": "1",
        "C_d": "1",
        **PSI,
    }
    loads = {
        **STILL,
        "waves": waves,
        "current": {"speed": "1 m/s", "C_d": "1", **PSI},
        "marine_growth": {"thickness": "0.2 m", "density": "1025 kg/m3"},
    }
    results = run(ONE_SPAN, {"loads": loads})
    acceleration = 2 * math.pi**2 / 14**2 * math.exp(-4 * math.pi**2 * 31 / (9.81 * 14**2))
    wave, current = 2 * 1025 * math.pi * 6.5**2 * acceleration, 1025 * 13 / 2
    expected = math.hypot(1.485 * NET + 1.65 * wave, 1.65 * (wave + current / 2)) * 100**2 / 12
    assert key(results, "M_max") == pytest.approx(expected)


def test_a_two_stage_joint_gets_only_what_creep_brings_back():
    concrete = {"class": "C45/55", "aggregate": "22 mm", "creep": "1.25"}
    results = run(
        ONE_SPAN, {"materials.concrete": concrete, "ends.start.joint": "two-stage", "ends.end.joint": "two-stage"}
    )
    assert key(results, "My_start") == pytest.approx(0.625 * 1.485 * NET * 100**2 / 12)
    assert key(results, "M_max") == pytest.approx(1.485 * NET * 100**2 / 8)
    EI = 22e9 * 5.3**0.3 * math.pi * (12.6**4 - 11**4) / 64
    assert key(results, "Ry_start") == pytest.approx(NET * 100**3 / (24 * EI))


def test_the_caisson_gets_the_forces_of_both_tubes_about_its_base():
    loads = {**STILL, "temperature": {"rise": "0 K", "fall": "1 K", **PSI}}
    results = run(ONE_SPAN, {"loads": loads, "twin": TWIN})
    for caisson in (c.working for c in results.checks if c.rule == "sft.caisson-overturning"):
        V, M = 2 * 1.485 * NET * 50, 2 * 1.485 * NET * 100**2 / 12
        assert caisson["U_Ed"] == pytest.approx(V, rel=1e-3)
        # The pull of the cooled tubes turns the caisson against their lift, so the row without it governs.
        assert caisson["H_Ed"] == pytest.approx(0, abs=1)
        assert caisson["M_y"] == pytest.approx(M + 20 * V, rel=0.02)


def test_slack_is_judged_with_the_uplift_factors():
    spans = {"alignment.spans": [{"count": "14", "length": "100 m"}], "tethers.lengths": "100 m"}
    loads = {"weight_variation": "5 %", "buoyancy_variation": "2 %", "marine_growth": {"thickness": "0.1 m"}}
    slack = found(run(spans, {"loads": loads}), "sft.tether-slack")
    growth = 300 * 9.81 * math.pi * 0.1 * 12.7
    assert slack.utilisation == pytest.approx((1.05 * 930e3 + growth) / (0.9 * 0.98 * BUOYANCY))


def test_no_check_speaks_for_combinations_with_a_slack_tether():
    results = run({"tube.weight": "1220 kN/m", "loads": {"weight_variation": "5 %", "buoyancy_variation": "2 %"}})
    assert found(results, "sft.linear-frame").status == "fail"
    assert found(results, "ec2.bending").member == "Tube (taut cases only)"
    assert "goes slack in 5 of the 10" in results.analysis.warnings[0]


def test_a_tunnel_that_sinks_has_no_check_that_passes_on_its_forces():
    results = run({"tube.weight": "1500 kN/m", "loads": STILL})
    assert {c.rule for c in results.checks if c.governs and c.status == "pass"} == {"sft.hoop-stress"}
    assert key(results, "M_max") is None
    assert "Verdict: fail" in report_html(results)


@pytest.mark.parametrize("twin", [None, TWIN])
def test_pontoons_carry_the_tunnel_up_with_the_tide(twin):
    loose = {"joint": "hinged", "restraints": {"Uz": "free"}}
    changes = {"tube.weight": None, "tube.net_share": "0", "twin": twin, "ends.start": loose, "ends.end": loose}
    results = run(PONTOONS, changes)
    assert key(results, "w_max") == pytest.approx(1.2)
    assert found(results, "sft.pontoon-flotation").utilisation == pytest.approx(0, abs=1e-6)
    assert key(results, "k_mean") == pytest.approx(1 / (1 / (1025 * 9.81 * 1366) + 1 / 6180e6) / (2 if twin else 1))


def test_a_pontoon_between_hinged_ends_shares_the_tide_with_the_tube():
    changes = {
        "alignment.spans": ["200 m", "200 m"],
        "tube.weight": None,
        "tube.net_share": "0",
        "tube.stiffness_modulus": "30 GPa",
    }
    results = run(PONTOONS, changes, {"ends.start.joint": "hinged"})
    EI, GA = 30e9 * math.pi * (12.6**4 - 11**4) / 64, 12.5e9 * 2 * 0.8 * 11.8
    k_wp = 1025 * 9.81 * 1366
    force = 1.65 * 1.2 / (400**3 / (48 * EI) + 100 / GA + 1 / k_wp + 1 / 6180e6)
    assert found(results, "sft.pontoon-flotation").utilisation == pytest.approx(force / k_wp / 3)
    assert "Pontoon forces" in [part.title for part in results.analysis.describe(results)]


def test_prestress_across_a_gasket_crushes_it():
    results = run({"loads": STILL, "segment_joints": {"gasket": {**GASKET, "carries": ["prestress", "water thrust"]}}})
    load = found(results, "sft.gasket-load")
    thrust = 1025 * 9.81 * 33.2 * math.pi * 6.3**2
    assert load.status == "fail"
    assert load.working["F_ring"] == pytest.approx((1.1 * 260e6 + thrust) / (2 * math.pi * 6.3))
    assert found(results, "sft.gasket-rotation").working["alpha_joint"] == pytest.approx(key(results, "joint_rotation"))


def test_what_the_project_does_not_give_is_not_checked():
    results = run(
        {
            "loads": STILL,
            "segment_joints": {"rotational_stiffness": "1e6 MNm/rad"},
            "ends.end": {"joint": "hinged", "restraints": {"Rx": "free"}},
        }
    )
    unchecked = {c.rule.removeprefix("sft."): c.reason for c in results.checks if c.status == "not-checked"}
    assert unchecked.keys() == {
        "heave-period", "gasket-rotation", "gasket-sealing", "gasket-load", "joint-roll", "road-kink", "seal-stroke",
        "joint-bearings", "shear-keys", "caisson-sliding", "caisson-overturning", "omitted-action",
    }  # fmt: skip
    assert "ends.end.seal" in unchecked["seal-stroke"]
    assert results.verdict == "incomplete"


@pytest.mark.parametrize("action", ["current", "temperature", "traffic", "shrinkage", "marine_growth"])
def test_leaving_out_an_action_is_no_way_to_pass(action):
    results = run({f"loads.{action}": None})
    assert results.verdict == "incomplete"
    assert f"loads.{action}" in results.governing.reason


def test_an_action_can_be_left_out_with_a_reason():
    exclusion = {"rule": "sft.omitted-action", "member": "Current", "reason": "A lake"}
    assert run({"loads.current": None, "basis.exclusions": [exclusion]}).verdict == "pass"


def test_the_loads_on_pontoons_stay_open():
    open_checks = {c.member for c in run(PONTOONS).checks if c.status == "not-checked"}
    assert "Loads on the pontoons" in open_checks


def test_a_deep_tube_does_not_pass_on_its_beam_forces_alone():
    hoop = found(run(ONE_SPAN), "sft.hoop-stress")
    assert hoop.utilisation == pytest.approx(1.485 * 1025 * 9.81 * 39.5 * 12.6 / 1.6 / 30e6)
    assert run({"alignment.axis_level": "-500 m", "sea.depth": "600 m"}).verdict == "incomplete"


def test_the_report_compares_the_joints_and_survives_one_that_is_a_mechanism():
    changes = {"loads": STILL, "tethers.sideways": "none", "ends.compare": "start"}
    results = run(changes)
    (study,) = [part for part in results.analysis.describe(results) if part.chapter == "studies"]
    table, findings = study.blocks[-2:]
    assert table.heads[1:] == ["Fixed (as designed)", "Hinged", "Sliding", "Two-stage"]
    moments = next(row for row in table.rows if row[0].startswith("Ultimate My of one tube at the West"))
    assert float(moments[1]) == pytest.approx(key(results, "My_start") / 1e6, rel=5e-3)
    assert moments[2:4] == ["0", "–"]
    assert 0 < float(moments[4]) < float(moments[1])
    assert any("Sliding: not analysed" in item and "(Ux)" in item for item in findings.items)


def test_the_pendulum_of_the_tethers_holds_a_tube_whose_ends_slide():
    changes = {"loads": STILL, "ends.start.joint": "sliding", "tethers.sideways": "nominal tension"}
    assert np.isfinite(key(run(changes), "Ux_start"))


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"ends.start.joint": "sliding", "tethers.sideways": "none"}, "ends", r"slide along x \(Ux\)"),
        ({"ends.start.restraints.Rx": "free", "ends.end.restraints.Rx": "free"}, "ends", r"roll about x \(Rx\)"),
        ({"ends.start.restraints.Ry": "5 MN/m"}, "ends.start.restraints.Ry", "'fixed', 'free' or a spring"),
        ({"tethers.lengths": ["60 m", "70 m"]}, "tethers.lengths", "4 for the 4 stations"),
        ({"tethers.f_y": "355 GPa"}, "tethers.f_y", "2500 MPa"),
        ({"tethers": None}, "alignment.spans", "'tethers' or 'pontoons'"),
        ({"tube.weight": "500 kN/m"}, "tube.weight", "wall alone"),
        ({"tube.net_share": "6 %"}, "tube", "exactly one"),
        ({"tube.wall": "0.2 m"}, "tube.wall", "no room"),
        ({"alignment.axis_level": "-5 m"}, "alignment.axis_level", "below low water"),
        ({"alignment.radius": "100 m"}, "alignment.radius", "half a circle"),
        (
            {"alignment.spans": [{"count": "1000", "length": "90 m"}], "tethers.lengths": "90 m"},
            "alignment",
            "more than",
        ),
        ({"basis.codes": ["eurocode"]}, "basis.codes", "practice"),
        ({**PONTOONS, "loads": STILL}, "loads.water_level", "tide"),
        ({"ends.start.joint": "two-stage", "materials.concrete": "C45/55"}, "materials.concrete", "creep"),
    ],
)
def test_bad_input_names_its_field(changes, field, words):
    with pytest.raises(InputError, match=words) as error:
        run(changes)
    assert error.value.faults[0].field == field


def test_a_strained_twin_does_not_push_its_own_supports_apart():
    results = run(ONE_SPAN, {"twin": TWIN, "loads": {**STILL, "shrinkage": "0.1 ‰"}, "ends.end.joint": "sliding"})
    # Between rigid supports the last cross tube alone would give E A ε = 84 MN.
    assert found(results, "sft.shear-keys").working["V_Ed"] == pytest.approx(1.485 * NET * 100 * 3 / 8, rel=0.15)


def test_the_published_tunnel_fails_where_its_thesis_did_not_look():
    results = check(example("bjornafjord", {"loads.temperature": None, "loads.shrinkage": None, "loads.traffic": None}))
    assert key(results, "q_max") == pytest.approx(158.92e3, rel=1e-4)
    assert key(results, "w_net") == pytest.approx(0.2123, rel=0.01)  # as Bakker prints it
    assert {"sft.tether-slack", "sft.heave-period", "ec2.link-detailing"} <= {
        c.rule for c in results.checks if c.status == "fail"
    }
