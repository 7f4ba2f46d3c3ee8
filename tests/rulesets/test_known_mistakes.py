"""Mistakes that other packages make, and that we must not."""

import pytest

from coreengine.api import Action, combine
from tests.validation.rules import basis, work


def test_a_wholly_compressed_section_turns_about_the_inner_pivot():
    section = {"b": 1, "h": 0.5, "d": 0.44, "d_2": 0.06, "A_sl": 2094e-6, "A_s2": 2094e-6}
    working = work("ec2.bending", **section, f_ck=45e6, f_yk=500e6, N_Ed=15e6, M_Ed=340e3)
    assert (working["M_Rd"], working.status) == (pytest.approx(331.09e3, rel=1e-4), "fail")  # not 344 kNm


@pytest.mark.parametrize(("prestressed", "alpha_cw"), [(False, 1), (True, 1 + 3 / (35 / 1.5))])
def test_only_prestress_strengthens_the_struts(prestressed, alpha_cw):
    working = work("ec2.shear-links", b=1, h=1, f_ck=35e6, N_Ed=3e6, prestressed=prestressed)
    assert working["alpha_cw"] == pytest.approx(alpha_cw)


def test_uniform_tension_has_no_third_of_the_depth():
    section = {"b": 1, "h": 0.3, "d": 0.235, "d_2": 0.065, "A_sl": 2e-3, "A_s2": 2e-3}
    assert work("ec2.crack-width", **section, f_ck=35e6, N_Ed=-5e5, M_Ed=0)["h_c_eff"] == pytest.approx(0.15)


def test_the_second_edition_takes_the_larger_k_w():
    assert basis("eurocode-2023").value("k_w") == 1.7


@pytest.mark.parametrize("exposure", ["XD3", "XS3"])
def test_the_recommended_cover_under_chlorides_is_not_the_dutch_one(exposure):
    covers = [
        work("ec2.cover", annex=annex, exposure=exposure, structural_class=4)["c_min_dur"] for annex in (None, "NL")
    ]
    assert covers == pytest.approx([0.045, 0.040])


@pytest.mark.parametrize(("surface", "c_nom"), [("prepared ground", 0.040), ("soil", 0.075)])
def test_the_recommended_cover_on_the_ground_is_a_plain_figure(surface, c_nom):
    assert work("ec2.cover", c_min_dur=0.025, phi=0.016, d_g=0.016, surface=surface)["c_nom"] == pytest.approx(c_nom)


def test_shear_takes_axial_tension():
    working = work("ec2.shear-no-links", b=1, h=1, d=0.91, A_sl=6434e-6, f_ck=35e6, N_Ed=-1.8e6, V_Ed=2e5)
    assert (working["V_Rd_c"], working.status) == (pytest.approx(221.7e3, rel=1e-4), "pass")


def test_k_c_stops_at_zero():
    assert work("ec2.minimum-crack-steel", b=1, h=0.5, x=0.3, f_ck=35e6, N_Ed=4e6)["k_c"] == 0  # not −0.27


def test_the_steel_ratio_for_shear_is_capped():
    working = work("ec2.shear-no-links", b=1, h=0.56, d=0.5, A_sl=0.015, f_ck=35e6, N_Ed=0)
    assert working["V_Rd_c"] == pytest.approx(404e3, rel=2e-3)  # not 462 kN


@pytest.mark.parametrize(("annex", "factors"), [(None, {1.35, 1.0}), ("NL", {1.35, 1.2, 0.9})])
def test_permanent_actions_are_also_taken_as_favourable(annex, factors):
    combinations = combine(basis(annex=annex), [Action("thrust", "permanent")], ["persistent"])
    assert {combination.factors["thrust"] for combination in combinations} == factors
