"""The annexes, the ROK and the second edition. Expected values are worked by hand."""

import re

import pytest
from coreengine.reports.page import report_html

from coreengine.api import Action, Codes, InputError, Psi, basis_for, calculate, check, combine
from tests.helpers import example
from tests.validation.rules import basis

STRESS = {"k_1_stress": "0.6", "k_2_stress": "0.45", "k_3_stress": "0.8"}
ROK = {"shipping": "inland", "bed": "gravel", "waterway": "above CEMT IV", "adr_category": "C", "uplift_margin": "1.05"}
FACE = "exposure=XS2, design_life=100 year, f_ck=35 MPa, phi=25 mm, d_g=32 mm"
LINING = "b=1 m, h=400 mm, d=347 mm, A_sl=1340.4 mm2, d_2=53 mm, A_s2=1340 mm2, c=45 mm, phi=16 mm, spacing=150 mm"
SLAB = "b=1 m, h=600 mm, d=500 mm, f_ck=30 MPa, f_ctm=3 MPa, f_yk=500 MPa"
WEB = "b=1 m, h=1 m, d=800 mm, A_sl=6400 mm2, f_ck=33.75 MPa"
ROOF = "outer_face=true, wet_face=true, immersed_roof=true"


@pytest.mark.parametrize(
    ("code", "rule", "given", "step", "expected"),
    [
        ("eurocode-nl", "ec2.cover", FACE, "c_nom", 0.050),
        ("eurocode-nl", "ec2.cover", FACE.replace("100", "75"), "c_nom", 0.045),
        ("eurocode-nl", "ec2.cover", FACE.replace("100", "50"), "c_nom", 0.040),
        ("eurocode-nl", "ec2.cover", f"{FACE}, abrasion=XM3", "c_nom", 0.050),
        ("eurocode-nl", "ec2.cover", f"{FACE}, surface=prepared ground", "c_nom", 0.055),
        ("eurocode-nl", "ec2.cover", f"{FACE}, surface=soil", "c_nom", 0.095),
        ("eurocode-nl", "ec2.crack-width", "exposure=XS1", "w_max", 0.2e-3),
        ("eurocode-nl", "ec2.crack-width", f"{FACE}, c=75 mm, extra_cover_counts=true", "k_x", 1.5),
        ("eurocode-nl", "ec2.crack-width", f"{FACE}, c=150 mm, extra_cover_counts=true", "k_x", 2),
        ("eurocode-nl", "ec2.crack-width", f"{FACE}, c=75 mm", "k_x", 1),
        # 15 φ, in place of 291 mm
        ("eurocode-nl", "ec2.crack-width", f"{LINING}, f_ck=55 MPa, phi_creep=1.5, M_Ed=210 kNm, N_Ed=1200 kN", "s_r_max", 0.24),
        # The cracking moment is 180 kNm, and z f_yd is 450 × 434.8 N/mm.
        ("eurocode-nl", "ec2.minimum-steel", f"{SLAB}, N_Ed=0 kN, M_Ed=400 kNm", "A_s_min_bending", 920e-6),
        ("eurocode-nl", "ec2.minimum-steel", f"{SLAB}, N_Ed=0 kN, M_Ed=72 kNm", "A_s_min_bending", 460e-6),
        ("eurocode-nl", "ec2.link-detailing", "d=320 mm, V_Ed=2 kN, V_Rd_c=1 kN", "s_l_max_beam", 0.24),
        ("eurocode-nl", "ec2.link-detailing", "d=320 mm, V_Ed=1 kN, V_Rd_c=2 kN", "s_l_max_beam", 0.30),
        ("eurocode-nl", "ec2.link-detailing", "d=400 mm, V_Ed=2 kN, V_Rd_max=3 kN", "s_t_max_beam", 0.30),
        ("eurocode-nl", "ec2.link-detailing", "d=400 mm, V_Ed=1 kN, V_Rd_max=3 kN", "s_t_max_beam", 0.50),
        ("eurocode-no", "ec2.bending", "f_ck=45 MPa", "f_cd", 25.5e6),
        ("eurocode-no", "ec2.bending", "ductility=C, steel_branch=rising", "eps_ud", 0.030),
        ("eurocode-no", "ec2.shear-no-links", f"{WEB}, d_g=22 mm, N_Ed=1000 kN", "V_Rd_c", (0.54 + 0.15) * 8e5),
        ("eurocode-no", "ec2.shear-no-links", f"{WEB}, d_g=11 mm, N_Ed=-1000 kN", "V_Rd_c", (0.45 - 0.30) * 8e5),
        ("eurocode-no", "ec2.crack-width", "exposure=XS3, situation=frequent", "crack_situation", True),
        ("eurocode-no", "ec2.crack-width", "exposure=XS2, situation=frequent", "crack_situation", False),
        ("eurocode-no", "ec2.crack-width", "exposure=XC1", "w_max", 0.3e-3),
        ("eurocode-no", "ec2.crack-width", f"{FACE}, c=75 mm, c_min_dur_XS=50 mm, extra_cover_counts=true", "k_x", 1.2),
        ("eurocode-no", "ec2.cover", f"{FACE}, c_min_dur_XS=50 mm, surface=soil, c_on_soil=80 mm", "c_nom", 0.080),
        ("rok", "ec2.cover", f"{FACE}, outer_face=false", "c_nom", 0.050),
        ("rok", "ec2.cover", f"{FACE}, {ROOF}, waterway=above CEMT IV", "c_nom", 0.055),
        ("rok", "ec2.cover", f"{FACE}, {ROOF}, waterway=up to CEMT IV, surface=unformed", "c_nom", 0.110),
    ],
)  # fmt: skip
def test_an_overlay_changes_a_step(code, rule, given, step, expected):
    values = dict(entry.split("=") for entry in given.split(", "))
    assert calculate(basis(code), rule, values)[step] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("code", "consequence", "parameters", "expected"),
    [
        ("eurocode", "CC3", {}, {"6.10": (1.485, 1.485, 1.65)}),
        ("eurocode", "CC1", {"uls_equations": "6.10a/b"}, {"6.10a": (1.215, 1.215, 0.81), "6.10b": (1.03275, 1.03275, 1.35)}),
        ("eurocode-nl", "CC1", {}, {"6.10a": (1.2, 1.2, 0.81), "6.10b": (1.1, 1.1, 1.35)}),
        ("eurocode-nl", "CC3", {}, {"6.10a": (1.5, 1.5, 0.99), "6.10b": (1.3, 1.3, 1.65)}),
        ("eurocode-no", "CC2", {}, {"6.10a": (1.35, 1.35, 0.9), "6.10b": (1.2, 1.2, 1.5)}),
        ("rok", "CC3", {}, {"6.10a": (1.5, 1.5, 0.99), "6.10b": (1.3, 1.3, 1.65)}),
        ("rok", "CC3", {"water_level": "extreme"}, {"6.10a": (1.5, 1.5, 0.99), "6.10b": (1.3, 1.15, 1.65)}),
        ("rok", "CC2", {"water_level": "extreme"}, {"6.10a": (1.35, 1.35, 0.9), "6.10b": (1.2, 1.1, 1.5)}),
    ],
)  # fmt: skip
def test_the_largest_factors_on_weight_water_and_traffic(code, consequence, parameters, expected):
    actions = [
        Action("G", "permanent"),
        Action("W", "water"),
        Action("Q", "variable", psi=Psi(psi_0=0.6, psi_1=0.4, psi_2=0)),
    ]
    found = combine(
        basis_for(Codes(codes=[code], consequence_class=consequence, parameters=parameters)), actions, ["persistent"]
    )
    assert {c.scheme for c in found} == set(expected)
    for scheme, factors in expected.items():
        assert [max(c.factors[name] for c in found if c.scheme == scheme) for name in "GWQ"] == pytest.approx(factors)


def test_an_unknown_annex_is_refused():
    with pytest.raises(InputError, match="annex"):
        check(example("immersed-box", {"basis.annex": "DE"}))


@pytest.mark.parametrize(
    ("annex", "rule", "name"), [("NL", "ec2.steel-stress", "k_3_stress"), ("NO", "ec2.cover", "c_min_dur_X")]
)
def test_a_value_that_is_not_known_is_asked_for(annex, rule, name):
    checks = [c for c in check(example("immersed-box", {"basis.annex": annex})).checks if c.rule == rule]
    assert {c.status for c in checks} == {"not-checked"}
    assert all(name in c.reason and "basis.parameters" in c.reason for c in checks)


@pytest.mark.parametrize(("category", "risk", "required"), [("A", "yes", True), ("A", "no", False), ("B", None, False)])
def test_only_category_a_can_need_an_explosion_load(category, risk, required):
    parameters = {"adr_category": category} | ({"external_risk": risk} if risk else {})
    assert basis_for(Codes(codes=["rok"], parameters=parameters)).value("explosion_required") is required


@pytest.mark.parametrize("governing", [[], ["eurocode-2023"]])
def test_the_second_edition_is_shown_beside_the_first_or_takes_its_place(governing):
    results = check(
        example("immersed-box", {"basis.codes": ["eurocode", "eurocode-2023"], "basis.governing": governing})
    )
    deciding = {c.rule for c in results.checks if c.governs}
    for name in ("shear-links", "crack-width"):
        assert (f"ec2-2023.{name}" in deciding, f"ec2.{name}" in deciding) == (bool(governing), not governing)
    assert {"ec2.bending", "ec2.strut-crushing"} <= deciding
    assert not [c for c in results.checks if c.status in ("not-checked", "out-of-range")]


@pytest.mark.parametrize(
    ("changes", "origins"),
    [
        ({}, ["eurocode: EN 1992-1-1:2004, 4.4.1.3(1)"]),
        (
            {"basis.annex": "NL", "basis.parameters": STRESS},
            ["eurocode-nl: NEN-EN 1992-1-1/NB, 4.4.1.3(1); replaces 10 mm of eurocode", "replaces 0.3 mm of eurocode"],
        ),
        (
            {
                "basis.annex": "NL",
                "basis.codes": ["rok"],
                "basis.consequence_class": "CC3",
                "basis.parameters": STRESS | ROK,
            },
            ["rok: ROK, ROK-0635; replaces", "rok: ROK, ROK-0091", "This is not the whole ROK"],
        ),
    ],
)
def test_the_report_shows_the_origin_of_what_an_overlay_changed(changes, origins):
    text = " ".join(re.sub("<[^>]+>", "", report_html(check(example("immersed-box", changes)))).split())
    assert [origin for origin in origins if origin not in text] == []


def test_a_tunnel_under_ships_lies_under_a_waterway():
    with pytest.raises(InputError, match="waterway"):
        basis_for(Codes(codes=["rok"], parameters=ROK | {"waterway": "none"}))


def test_the_second_edition_shifts_the_moment_line_by_its_own_angle():
    """With struts at 45° the 2004 rule would shift it by 0.45 d, while the links count at up to 2.5 z."""
    changes = {"basis.codes": ["eurocode", "eurocode-2023"], "basis.governing": ["eurocode-2023"]}
    results = check(example("immersed-box", changes | {"members.roof.cot_theta": "1"}))
    (chord,) = (c for c in results.checks if c.rule == "ec2-2023.chord-tension" and c.member == "Roof, west tube")
    assert chord.governs
    assert chord.working["cot_theta_field"] >= 2.5


def test_the_first_value_that_is_missing_names_the_others():
    with pytest.raises(InputError, match=r"parameters\.adr_category: is missing.*also ask for: .*\bbed\b"):
        check(example("immersed-box", {"basis.annex": "NL", "basis.codes": ["rok"]}))
