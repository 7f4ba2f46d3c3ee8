import math
from functools import cache

import pytest
from coreengine.plugins.shield_lining.mechanics import path as paths
from coreengine.reports.page import report_html

from coreengine.api import InputError, check, study
from tests.helpers import example

# The starter with few cases.
SMALL = {
    "lining.joint_positions": ["0 deg"], "soil.E_oed_upper": None, "soil.K0_lower": None, "soil.K0_upper": None,
    "loads.surcharge": None, "loads.pressures": [], "water.low": "-0.5 m",
}  # fmt: skip
GIVEN = {
    "ground": None,
    "water": None,
    "loads.pressures": [{"name": "given", "sigma_0": "500 kPa", "sigma_2": "50 kPa"}],
}


# The strengths behind the published limit loads: 40.5/1.5 = 27 MPa.
PUBLISHED = {"materials.concrete": {"f_ck": "40.5 MPa", "E_cm": "33500 MPa"}}


def botlek(changes=None):
    return check(example("botlek", {"studies": []} | (changes or {})))


def starter(changes=None):
    return check(example("shield-lining", SMALL | (changes or {})))


def key(results, name):
    return next(reading.value for reading in results.analysis.key_results if reading.name == name)


def find(results, rule, member=None):
    return next(c for c in results.checks if c.rule == rule and member in (None, c.member))


published, plain = cache(botlek), cache(starter)


def test_botlek_reports_both_restraints_and_its_departures():
    results = published()
    assert key(results, "sigma_2_floating") == pytest.approx(162e3, rel=0.01)
    assert key(results, "sigma_2_st") == key(results, "sigma_2_springline") == pytest.approx(320.2e3, rel=0.03)
    assert [departure.subject for departure in results.departures] == ["Restraint of the ring", "Joints"]
    assert not find(results, "shield.snap-through-floating").governs


def test_floating_ring_with_crushing_joints_is_the_default():
    results = botlek({"analysis": {}})
    assert key(results, "sigma_2_st") == key(results, "sigma_2_floating") < 0.95 * 162e3
    assert not results.departures


def test_ring_on_tangential_springs_is_reported_without_them_too():
    soil = {"soil.tangential_springs": 0.33333, "soil.tangential_load": 1e-6}
    results = botlek(PUBLISHED | soil | {"analysis.restraint": "floating"})
    assert key(results, "sigma_2_st") == pytest.approx(319.11e3, rel=0.01)
    (warning,) = [text for text in results.analysis.warnings if "tangential springs" in text]
    assert float(warning.split()[-2]) == pytest.approx(162.14, rel=0.005)


def test_given_pressures_equal_those_of_the_ground_and_leave_uplift_open():
    results = botlek(GIVEN)
    assert key(results, "margin") == pytest.approx(key(published(), "margin"))
    assert find(results, "ec7.uplift", "Tunnel").status == "not-checked"


def test_earth_pressure_is_factored_apart_from_overburden_and_water():
    # 1.35 × (350 + 200) vertically, against 1.35 × 350 + 1.0 × 100 horizontally
    assert find(published(), "shield.ground-contact").subject.facts["sigma_2"].max() == pytest.approx(85e3)


def test_every_water_level_soil_value_and_joint_position_is_run():
    changes = {"water.low": "-3 m", "soil.E_oed_upper": "50 MPa", "lining.joint_positions": None}
    rows = find(botlek(changes), "shield.snap-through").subject.combination.names
    assert len(set(rows)) == 8
    assert "6.14b/1, low water, soil 50 MPa, joint at 12.9°" in rows


@pytest.mark.parametrize(("level", "n"), [("FL+GL", 10), ("SL+JNL+GL", 10), ("FNL+GL", 10), ("FL+GNL", 5)])
def test_simpler_analysis_needs_a_larger_margin(level, n):
    results = botlek({"analysis.level": level})
    assert find(results, "shield.snap-through").utilisation == pytest.approx(n / key(published(), "margin"))


def test_bracket_runs_both_ends_and_the_weaker_governs():
    results = botlek(PUBLISHED | {"analysis.hoop_force": "bracketed", "analysis.upper_hoop_force": "4200 kN/m"})
    low, high = find(results, "shield.snap-through").subject.facts["sigma_2_st"]
    assert high == pytest.approx(431.45e3, rel=0.005)
    assert key(results, "sigma_2_st") == low


def test_laws_can_follow_the_acting_force():
    assert key(botlek(PUBLISHED | {"analysis.hoop_force": "acting"}), "sigma_2_st") == pytest.approx(442e3, rel=0.005)


def test_uplift_by_hand():
    # D_e = 6.7 m; the crown lies under 10 m of clay and 6.65 m of sand, all but 0.5 m of it submerged.
    weight, cover = math.pi * 6.35 * 0.35 * 25, 6.7 * (0.5 * 15 + 9.5 * 6 + 6.65 * 10)
    volume = math.pi * 6.7**2 / 4
    assert find(plain(), "ec7.uplift", "Tunnel").utilisation == pytest.approx(
        10 * volume / (0.9 * (weight + 20 + cover))
    )
    scoured = find(starter({"loads.scour": "10 m"}), "ec7.uplift", "Ring in fresh grout")
    assert scoured.utilisation == pytest.approx(21 * volume / (0.9 * (weight + 6.7 * 66.5)))


def test_jack_shoe_by_hand():
    spread = min(310 / 180, math.pi * 6350 / 14 / 800)
    resistance = 180 * 800 * 40 / 1.5 * spread / 1e3
    assert find(plain(), "ec2.partial-area", "Jack shoes").utilisation == pytest.approx(1.2 * 2000 / resistance)


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"joints.friction": 0.03}, "shield.joint-friction"),
        ({"joints.closed_in_service": True, "joints.height_ratio": 0.3}, "shield.joint-opening"),
        ({"joints.height_ratio": 0.3}, "shield.joint-crushing"),
        ({"joints.misalignment": "90 mm"}, "ec2.partial-area"),
        ({"joints.splitting_steel": "100 mm2/m"}, "ec2.splitting"),
        ({"gasket.rated_gap": "1 mm"}, "shield.gasket-gap"),
        ({"gasket.water_pressure": "4 bar"}, "shield.gasket-pressure"),
        ({"ovalisation.allowed": "16 mm"}, "shield.ovalisation"),
        ({"soil.E_oed": "5 MPa"}, "shield.equilibrium"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_weak_design_fails(changes, rule):
    assert find(plain(), rule).status in ("pass", "not-applicable")
    results = starter(changes)
    assert (find(results, rule).status, results.verdict) == ("fail", "fail")


@pytest.mark.parametrize(
    "block", ["jacks", "gasket", "ovalisation", "joints.splitting_steel", "loads.grout_unit_weight"]
)
def test_missing_data_is_never_a_pass(block):
    results = starter({block: None})
    assert results.verdict == "incomplete"
    assert f"'{block}'" in results.governing.reason


def test_solver_that_gives_up_leaves_snap_through_unchecked(monkeypatch):
    correct = paths._correct
    monkeypatch.setattr(
        paths, "_correct", lambda chain, u, load, *more: None if load > 1e5 else correct(chain, u, load, *more)
    )
    results = starter()
    found = find(results, "shield.snap-through")
    assert (found.status, results.verdict) == ("not-checked", "incomplete")
    assert "stopped converging" in found.reason


@pytest.mark.parametrize(
    "changes",
    [
        {"soil.E_oed": "0.5 MPa", "lining.thickness": "0.15 m"},
        {"lining.axis_level": "-300 m"},
        {"joints.contact_width": "1e-6 mm"},
        {"ground.layers.0.K0": 1.0},
        {"ground.layers.0.K0": 1.6, "lining.segments": 8, "analysis": {}},
    ],
    ids=["buckles", "is crushed", "has no contact", "stays round", "stands upright"],
)
def test_unusual_ring_is_reported(changes):
    results = botlek(changes)
    assert results.verdict != "pass"
    assert "Snap-through" in report_html(results)


def test_thickness_and_radius_can_each_be_varied_alone():
    points = study(
        example("botlek"), [{"lining.thickness": "0.8 m"}, {"lining.radius": "9.05 m", "lining.thickness": "0.8 m"}]
    )
    assert [p.key_results["sigma_2_st"].value for p in points] == pytest.approx([481e3, 340e3], rel=0.03)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"joints.height_ratio": None, "joints.height": "0.4 m"}, "joints.height"),
        ({"joints.height_ratio": 1.1}, "joints.height_ratio"),
        ({"joints.height": "0.2 m"}, "joints.height_ratio"),
        ({"joints.contact_width": "1.6 m"}, "joints.contact_width"),
        ({"loads.pressures": [{"name": "a", "sigma_0": "-5 kPa", "sigma_2": "0 kPa"}]}, "loads.pressures.0.sigma_0"),
        ({"analysis.hoop_force": "bracketed", "analysis.upper_hoop_force": "-1 kN/m"}, "analysis.upper_hoop_force"),
        ({"analysis.restraint": "springline"}, "analysis.restraint"),
        ({"analysis.joint_crushing": False}, "analysis.joint_crushing"),
        ({"soil.tangential_springs": 0.3, "soil.tangential_load": 0}, "soil.tangential_load"),
        ({"soil.E_oed_upper": "10 MPa"}, "soil.E_oed_upper"),
        ({"lining.axis_level": "-3 m"}, "lining.axis_level"),
        ({"lining.thickness": "350 m"}, "lining.thickness"),
        ({"lining.inner.cover": "170 mm"}, "lining.inner"),
        ({"lining.segments": 2}, "lining.segments"),
        ({"jacks.eccentricity": "100 mm"}, "jacks.shoe_height"),
        ({"ground": None}, "ground"),
        ({"basis.codes": ["eurocode"]}, "basis.codes"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_impossible_input_names_its_field(changes, field):
    with pytest.raises(InputError) as error:
        starter(changes)
    assert [fault.field for fault in error.value.faults] == [field]
