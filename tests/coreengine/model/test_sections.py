"""Section subjects, as the rules judge them."""

import math

import numpy as np
import pytest

from coreengine.api import (
    Bars,
    Codes,
    Face,
    Labels,
    Laws,
    Materials,
    Reinforcement,
    Section,
    basis_for,
    concrete_section,
    peak_moments,
    resistance,
    ring_section,
)
from coreengine.judging import check_subject

MATERIALS = Materials(concrete={"class": "C45/55", "aggregate": "22 mm"}, reinforcement="B500B")
SITUATIONS = ["persistent", "characteristic", "frequent", "quasi-permanent"]
BASIS = basis_for(Codes(codes=["eurocode"], design_life="100 year"))


def face(bars="Ø25-125", cover="75 mm", exposure="XS2"):
    return Face(bars=bars, cover=cover, exposure=exposure)


def judged(subject):
    return {check.rule: check for check in check_subject(subject, BASIS)}


def slab(inner=None, outer=None, situations=SITUATIONS, materials=MATERIALS, N=5e5, M=3e5, wet=True):
    rows = np.arange(len(situations))
    return judged(
        concrete_section(
            "slab", materials, Reinforcement(inner or face(), outer or face()), b=1.0, h=0.8, N=np.full(len(rows), N),
            V=1e5, M=M, situation=Labels(situations, rows), facts={"wet_face": wet},
        )
    )  # fmt: skip


def tube(hoops="Ø25-150", inner=None, N=2e8, M=3e8, T=0.0):
    return judged(
        ring_section(
            "tube", MATERIALS, inner or face(cover="90 mm"), face(cover="90 mm"), hoops and Bars.model_validate(hoops),
            diameter=12.6, wall=0.8, N=np.full(4, N), V=1e7, M=M, T=T, facts={"cot_theta": 2.5}, situation=Labels(SITUATIONS, np.arange(4)),
        )
    )  # fmt: skip


def unsound(checks):
    return {rule: c.status for rule, c in checks.items() if c.governs and c.status not in ("pass", "not-applicable")}


def test_sound_sections_pass():
    assert unsound(slab()) == unsound(tube()) == {}


def test_a_face_that_no_moment_stretches_is_checked_too():
    assert unsound(slab(outer=face(cover="45 mm"))) == {"ec2.cover": "fail"}
    assert unsound(slab(outer=face("Ø32-60"))) == {"ec2.bar-spacing": "fail"}
    assert unsound(tube(inner=face(cover="60 mm"))) == {"ec2.cover": "fail"}


@pytest.mark.parametrize(("exposure", "mm"), [("XC1", 35), ("XC4", 40), ("XD1", 45), ("XS2", 50), ("XS3", 55)])
def test_a_cover_that_is_exactly_enough_passes(exposure, mm):
    for cover, status in ((f"{mm} mm", "pass"), (f"{mm / 1000} m", "pass"), (f"{mm - 0.01} mm", "fail")):
        assert slab(inner=face(cover=cover, exposure=exposure))["ec2.cover"].status == status


def test_a_missing_situation_leaves_its_limit_states_open():
    assert unsound(slab(situations=["persistent", "quasi-permanent"])) == {"concrete_section.stress": "not-checked"}
    assert "concrete_section.tightness" in unsound(slab(situations=SITUATIONS[:3]))
    assert "concrete_section.tightness" not in unsound(slab(situations=SITUATIONS[:3], wet=False))


@pytest.mark.parametrize("N", [-3.5e6, 2.8e7])
def test_bending_fails_beyond_the_axial_limits_even_without_a_moment(N):
    checks = slab(situations=["persistent"], N=N, M=0.0)
    assert (checks["ec2.bending"].status, checks["ec2.axial-force"].status) == ("fail", "fail")


def test_creep_follows_from_humidity_and_age():
    creep = {"humidity": "80 %", "loaded_at": "7 day", "cement": "R"}
    materials = Materials(concrete={"class": "C35/45", "creep_from": creep}, reinforcement="B500B")
    # structuralcodes 0.7.2 gives this for h_0 = 800 mm
    assert slab(materials=materials)["ec2.crack-width"].working["phi_creep"] == pytest.approx(1.65197, rel=1e-4)


def test_a_tube_needs_hoops_and_must_stay_compressed():
    assert unsound(tube(hoops=None)) == {"ec2.link-detailing": "fail"}
    assert unsound(tube(M=7e8)) == {"ec2.decompression": "fail", "ec2-3.compression-zone": "fail"}


def test_a_tube_carries_torsion_in_its_wall():
    working = tube(T=5e8)["ec2.torsion"].working
    T_Rd_s = 2 * math.pi * 5.9**2 * 2 * 490.87e-6 / 0.15 * 434.78e6 * 2.5
    assert (working["T_Rd_s"], working["T_Rd_c"]) == pytest.approx((T_Rd_s, 309.92e6), rel=1e-4)


def test_a_peak_holds_up_to_the_changes_of_sign():
    assert peak_moments(np.array([[-5.0, -1, 2, 4, 1, -2, -3]])).tolist() == [[5, 5, 4, 4, 4, 3, 3]]


def test_bars_below_a_shallow_compression_zone_do_not_crack_their_face():
    checks = slab(inner=face("Ø16-125"), outer=face("Ø8-250", cover="150 mm"), N=0.0, M=1e5)
    assert checks["ec2.crack-width"].working_at(4)["sigma_s"] > 0
    assert checks["ec2.crack-width"].working_at(4)["w_k"] == 0
    assert unsound(checks) == {}


@pytest.mark.parametrize("sign", [1, -1])
def test_layers_of_bars_keep_their_own_depth(sign):
    heavy, light = face("Ø40-100 + Ø32-80", "50 mm"), face("Ø20-100 + Ø20-150", "50 mm")
    working = slab(*(heavy, light)[::sign], N=4e6, M=sign * 3e6)["ec2.bending"].working
    layers = [(12566.4e-6, 0.73), (10053.1e-6, 0.654), (3141.6e-6, 0.06), (2094.4e-6, 0.12)]
    apart = resistance(Section.rectangle(1, 0.8, layers), Laws.of(30e6, 2e-3, 3.5e-3, 2, 500e6 / 1.15, 200e9), 4e6)
    assert working["M_Rd"] == pytest.approx(apart.M.item(), rel=1e-5)


def test_a_prestressed_member_needs_frequent_combinations():
    situations = ["persistent", "characteristic", "quasi-permanent"]
    checks = judged(
        concrete_section(
            "slab", MATERIALS, Reinforcement(face(), face()), b=1.0, h=0.8, N=np.full(3, 5e5), V=1e5, M=3e5,
            situation=Labels(situations, np.arange(3)), facts={"wet_face": True, "prestressed": True},
        )
    )  # fmt: skip
    assert unsound(checks) == {"concrete_section.decompression": "not-checked"}
    assert unsound(slab(situations=situations)) == {}


@pytest.mark.parametrize(("places", "status"), [([0, 0, 0], "fail"), ([0, 0, 1], "pass"), ([0, 1, 2], "pass")])
def test_cracks_from_both_faces_meet_where_the_moment_reverses(places, status):
    # Under 1000 kN, 20 kNm stays in the kern; at 350 kNm less than half the depth is compressed.
    subject = concrete_section(
        "wall", MATERIALS, Reinforcement(face(), face()), b=1.0, h=0.8, N=1e6, V=0.0, M=[3.5e5, -2e4, -3.5e5],
        situation="quasi-permanent", location=Labels(["a", "b", "c"], np.array(places)), facts={"wet_face": True},
    )  # fmt: skip
    assert judged(subject)["ec2-3.compression-zone"].status == status


def test_secondary_bars_that_are_enough_may_still_stand_too_far_apart():
    sparse = Face(bars="Ø25-125", cover="75 mm", exposure="XS2", secondary="Ø25-500")
    assert slab(inner=sparse)["ec2.bar-spacing"].utilisation == pytest.approx(500 / 400)


def test_net_tension_gives_both_faces_the_close_spacing():
    checks = slab(outer=face("Ø32-300"), N=-5e5, M=1e4, wet=False)
    assert checks["ec2.bar-spacing"].utilisation == pytest.approx(300 / 250)


def test_creep_that_is_left_out_is_a_ruling():
    given = Materials(concrete={"class": "C45/55", "aggregate": "22 mm", "creep": "0"}, reinforcement="B500B")
    for materials, backing in ((MATERIALS, "ruling"), (given, None)):
        lines = slab(materials=materials)["ec2.crack-width"].working.lines
        assert [line.backing for line in lines if line.reading.name == "phi_creep"] == [backing]
