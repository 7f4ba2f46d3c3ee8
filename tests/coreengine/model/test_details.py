"""Local checks typed into a project."""

import pytest

from coreengine.api import InputError, check
from tests.helpers import example

PAD = {"F_Ed": "2500 kN", "b_1": "200 mm", "d_1": "200 mm", "b_2": "800 mm", "d_2": "800 mm", "H": "1.2 m"}


def checks_of(kind, facts, **more):
    results = check(example("immersed-box", {"details": [{"name": "Detail", "kind": kind, "facts": facts, **more}]}))
    return results.verdict, {c.rule: c for c in results.checks if c.member == "Detail"}


def test_a_detail_takes_the_materials_of_the_project_and_counts_in_the_verdict():
    verdict, checks = checks_of("partial_area", PAD | {"A_s_b": "1000 mm2"})
    assert checks["ec2.partial-area"].utilisation == pytest.approx(2500 / 2800)
    assert (verdict, checks["ec2.splitting"].status) == ("fail", "fail")
    assert checks["ec2.splitting-across"].status == "not-checked"
    assert "A_s_d" in checks["ec2.splitting-across"].reason


def test_a_detail_may_have_its_own_concrete_and_situation():
    _, checks = checks_of("partial_area", PAD | {"f_ck": "24 MPa"}, situation="accidental")
    assert checks["ec2.partial-area"].working["F_Rdu"] == pytest.approx(3 * 0.04 * 20e6)


def test_a_bearing_that_overhangs_is_out_of_range():
    _, checks = checks_of("partial_area", PAD | {"b_2": "150 mm", "strip": "true"})
    assert checks["ec2.partial-area"].status == "out-of-range"


def test_a_detail_that_no_chosen_code_covers_does_not_pass():
    verdict, checks = checks_of("leakage", {"Q_leak": "1 litre/month", "A_wet": "100 m2"})
    assert (verdict, [c.status for c in checks.values()]) == ("incomplete", ["not-checked"])


@pytest.mark.parametrize(
    ("kind", "facts", "message"),
    [
        ("punch", PAD, r"details\.0\.kind.*punching"),
        ("partial_area", PAD | {"b1": "1 m"}, r"details\.0\.facts\.b1.*b_1"),
        ("partial_area", PAD | {"H": "1200"}, r"details\.0\.facts\.H"),
        ("partial_area", PAD | {"H": "12 kN"}, r"details\.0\.facts\.H"),
        ("partial_area", PAD | {"b_1": "-1 m"}, r"details\.0\.facts\.b_1.*at least 0"),
        ("partial_area", PAD | {"strip": "perhaps"}, "true or false"),
        ("node", {"node_type": "CTC"}, r"details\.0\.facts\.node_type"),
    ],
)
def test_a_bad_detail_names_its_field(kind, facts, message):
    with pytest.raises(InputError, match=message):
        checks_of(kind, facts)
