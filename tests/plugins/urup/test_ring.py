import numpy as np
import pytest
from coreengine.plugins.urup.frame import RingMesh
from coreengine.plugins.urup.layout import CentreLine, jack_places, joint_places, pieces
from coreengine.plugins.urup.lining import joint_forces, section_subject
from coreengine.plugins.urup.solution import solve
from coreengine.reports.page import report_html

from coreengine.api import check
from tests.helpers import example
from tests.validation.rules import basis

from .support import design_of, find, key

BASIS = basis("eurocode", "practice")
THESIS = {"situation": "persistent", "roof": "92 kPa", "weight_factor": "1.35", "water": "37.7 kPa"}
PRINTED = THESIS | {"wall_top": "236 kPa", "wall_toe": "349 kPa", "under_floor": "18 kPa"}
AT_REST = THESIS | {"wall_top": "20.2 kPa", "wall_toe": "65.7 kPa"}


@pytest.fixture(scope="module")
def realistic():
    return solve(design_of("goes"), BASIS)


def case(solution, name):
    return next(c for c in solution.runs.cases if c.name == name)


def test_corner_moment_on_a_very_soft_bed():
    mesh = RingMesh(CentreLine(6.4, 3.05))
    solution = mesh.frame(1.54e10, 2e8, [], None, 1e4).solve([mesh.plain_load(90e3, 40e3, 40e3, 0.0, 0.0)])
    expected = -(90e3 * 6.4**3 + 40e3 * 3.05**3) / (12 * 9.45)
    assert mesh.main_forces(solution)["M_corner"][0] == pytest.approx(expected, rel=1e-3)


def test_goes_has_six_segments_of_the_published_lengths():
    line = CentreLine(6.4, 3.05)
    found = pieces(line, joint_places(line, (2.2, 5.2), (1.025,)))
    assert [(p.kind, round(p.length, 3)) for p in found] == [("slab", 3.0), ("corner", 3.225), ("corner", 3.225)] * 2


def test_jacks_that_are_not_placed_stand_between_the_joints_of_both_rings():
    layout = design_of("goes").project.layout
    assert jack_places(CentreLine(6.4, 3.05), layout)[:6] == pytest.approx([0.6, 1.7, 2.7, 3.7, 4.7, 5.8])


def test_generated_loads_add_up(realistic):
    mesh = realistic.model.mesh
    permanent = (26 + 5 - 37.7) * 6.4 + 25 * 7.56  # soil, surfacing and water under the floor; the lining
    b_patch = 2.4 + 2 * (1.5 - 2.2**2 / 1500) * np.tan(np.pi / 6)
    loaded = case(realistic, "6.10/4, high water, low earth, roof 1.5–4.9 m")
    assert mesh.downward(loaded.load) / 1e3 == pytest.approx(1.35 * permanent + 1.5 * (600 / b_patch + 9 * 6.4))
    assert np.abs(realistic.imbalance).max() < 1.0


def test_wall_pressure_is_taken_low_and_high(realistic):
    top = realistic.model.mesh.node(6.4)  # of the right wall, 1.7 m down in clay of 22.5°
    K0 = 1 - np.sin(np.radians(22.5))
    low = case(realistic, "6.10/7, low water, low earth").load[top, 0, 0]
    high = case(realistic, "6.10/2, high water, high earth, both walls").load[top, 0, 0]
    assert -low / 1e3 == pytest.approx(K0 * 29.6, rel=1e-4)
    assert -high / 1e3 == pytest.approx(1.35 * (K0 * (24.4 + 5) + 5.2) + 1.5 * K0 * 31.7, rel=1e-3)


def test_the_mirrored_ring_mirrors_the_forces(realistic):
    i = [c.name for c in realistic.runs.cases].index("6.10/7, low water, low earth")
    for name in realistic.model.joints[0]:
        first, second = joint_forces(realistic.model.design, realistic, name)["M_Ed"].reshape(2, -1)
        assert first[i] == pytest.approx(second[i], abs=1.0)
        assert np.abs(first - second).max() > 5e3  # under the one-sided loads they differ


def test_each_ring_has_its_own_bars_at_each_place(realistic):
    roof = section_subject(realistic.model.design, realistic, "roof")
    at = np.array([name.startswith("1.70") for name in roof.location.names])[roof.location.index]
    ring_2 = np.array([name.endswith("ring 2") for name in roof.combination.names])[roof.combination.index]
    both = roof.facts["A_sl"] + roof.facts["A_s2"]
    assert both[at & ~ring_2] == pytest.approx(2 * 2454.4e-6, rel=1e-4)  # a corner
    assert both[at & ring_2] == pytest.approx((2454.4 + 981.7) * 1e-6, rel=1e-4)  # the slab piece


def test_the_class_4_6_joints_of_goes_fail_both_ways(goes):
    assert find(goes, "urup.joint-sagging", "realistic: joint A").status == "fail"
    assert find(goes, "urup.joint-hogging", "realistic: joint D").status == "fail"


def test_entered_pressures_give_the_reference_joint_forces_and_warn():
    changes = {"situations": {}, "joints.stiffness": None, "loads.only_entered": "To trace the thesis"}
    results = check(example("goes", changes | {"loads.entered": {"printed": PRINTED, "at rest": AT_REST}}))
    joint = find(results, "urup.joint-sagging", "Joint A")
    assert joint.subject.facts["M_Ed"][:2] / 1e3 == pytest.approx([144.0, 205.8], rel=5e-3)
    assert find(results, "urup.joint-hogging", "Joint D").subject.facts["M_Ed"][1] / 1e3 == pytest.approx(
        -196.3, rel=5e-3
    )
    warnings = [text for text in results.analysis.warnings if text.startswith("Entered")]
    assert [text.split(": ")[1] for text in warnings] == ["printed", "printed"]
    assert any("taken as monolithic" in text for text in results.analysis.warnings)
    assert "above that at rest" in warnings[0] and "does not balance" in warnings[1]
    assert [d.reason for d in results.departures] == ["To trace the thesis"]
    assert find(results, "urup_span.deflection").status == "not-checked"  # no case in service was entered
    assert "Entered pressures in kPa" in report_html(results)


def test_a_longer_ring_loads_its_joints_more(realistic):
    longer = design_of("goes", {"ring.length": "1.5 m"})
    assert joint_forces(longer, realistic, "A")["M_Ed"] == pytest.approx(
        1.5 * joint_forces(realistic.model.design, realistic, "A")["M_Ed"]
    )


def test_a_ring_that_lifts_off_fails_in_uplift_and_has_no_forces():
    results = check(example("urup", {"water.head": "6 m"}))
    assert (results.verdict, find(results, "urup.lift-off").status) == ("fail", "fail")
    for rule in ("ec2.bending", "urup.joint-shear", "urup.deflection"):
        assert {c.status for c in results.checks if c.rule == rule} == {"not-checked"}
        assert "lifts off" in find(results, rule).reason
    assert key(results, "M_max") is None and key(results, "w_roof") is None
    page = report_html(results)
    assert "None are given" in page and "Envelopes" not in page


def test_the_roof_is_offered_to_other_codes(goes):
    facts = find(goes, "urup.deflection", "realistic: roof").subject.facts
    assert (facts["part"], facts["span"], facts["l_clear"]) == ("roof", pytest.approx(6.4), pytest.approx(6.0))
    # By hand for d = 342.5 mm: x = 128.1 mm and EI = 12833 × 128.1³/3 × 1000 + 200000 × 2454 × 214.4² Nmm²
    assert facts["EI"] / 1e3 == pytest.approx(31556, rel=1e-3)
    clamped = facts["q"].max() * 6.4**4 / (384 * facts["EI"])
    assert clamped < facts["w"].max() < 5 * clamped
