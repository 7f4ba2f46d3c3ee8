import pytest
from coreengine.plugins.urup.alignment import alignment_subjects, closure_warnings
from coreengine.reports.page import report_html

from coreengine.api import InputError, check
from tests.helpers import example

from .support import design_of, find, key

IN_SERVICE = {"situation": "frequent", "roof": "900 kPa", "wall_top": "25 kPa", "wall_toe": "60 kPa"}


def test_an_entered_load_in_service_must_be_carried():
    joint = find(check(example("urup", {"loads.entered.crane": IN_SERVICE})), "urup.joint-shear", "Joint A")
    # 900 kPa × (6.7/2 − 1.4) m, against six bolts of 0.6 × 800 × 561/1.25 N.
    assert (joint.status, joint.utilisation) == ("fail", pytest.approx(1755 / 1292.5, rel=0.02))


def test_an_alignment_that_cannot_close_says_by_how_much(goes):
    # Each half needs 4.49/0.04 + 0.04 × 750/2 = 127.25 m; at 71 m the path has risen 2.24 m.
    assert find(goes, "urup.closure", "realistic: alignment").status == "fail"
    assert (
        "112 m more than the 142 m available; at each end the path is still 2.25 m below" in goes.analysis.warnings[0]
    )
    assert closure_warnings(design_of("goes", {"alignment.length": "255 m"})) == []


def test_a_flat_path_cuts_into_a_steep_box(goes):
    # Where the box surfaces, at 97.86 m, the path has risen 0.04 × (97.86 − 15) m of its 4.49 m.
    assert find(goes, "urup.path-in-box").working["cut"] == pytest.approx(4.49 - 3.3146, abs=1e-3)


def test_a_steep_path_loses_its_headroom():
    design = design_of("goes", {"alignment.path": {"grade": "7 %", "radius": "500 m"}})
    path = alignment_subjects(design)[1].facts
    # At the portal, 47.53 m out, it has risen 0.07 × (47.53 − 17.5) m and the box 1.5 m.
    assert path["h_clear"][~path["open_air"]].min() == pytest.approx(2.59 - 0.6019, abs=1e-3)


def test_rounded_corners_take_from_the_clearance():
    alignment, path = alignment_subjects(design_of("goes", {"section.corner_radius": "0.3 m"}))
    assert alignment.facts["b_clear"] == pytest.approx(6 - 2 * (0.3 - 0.18))
    assert path.facts["h_clear"][0] == pytest.approx(2.59 - 0.3)


def test_quantities_and_cost_of_goes(goes):
    # 7.56 m² over 95.06 m, and a trough that thins from 5.16 to 2.768 m² over two ramps of 50.34 m.
    assert key(goes, "realistic.concrete") == pytest.approx(7.56 * 95.06 + 100.67 * 3.964, rel=1e-3)
    assert key(goes, "realistic.cost") == pytest.approx((600e3 + 166 * (12 * 50 + 18 * 10) + 1.55e6) * 1.22)


def test_the_face_window_of_goes_is_empty(goes):
    window = find(goes, "urup.face-window", "realistic: face")
    at_low_point = window.rows.utilisation[window.subject.location.index == 0]
    # The top of the peat governs: 1.5 × 0.5888 × 38.8 + 1.05 × 23.2 − 16 × 2.15 against 23.3/1.1 kPa at high water.
    assert window.status == "fail"
    assert at_low_point.max() == pytest.approx(24.23 / 21.18, rel=2e-3)


def test_ballast_changes_the_box_and_a_railway_is_a_situation(starter):
    rail = {
        "kind": "rail",
        "width": "5 m",
        "surfacing": "12 kPa",
        "psi": {"psi_0": "0.8", "psi_1": "0.8", "psi_2": "0"},
    }
    name = "<b>railway</b>"
    results = check(example("urup", {"ballast.thickness": "0.9 m", "situations": {name: {"crossing": rail}}}))
    assert key(results, f"{name}.H") == pytest.approx(key(starter, "H") + 0.5)
    assert key(results, f"{name}.M_max") > 1.1 * key(starter, "M_max")
    assert find(results, "urup.jack-to-joint").status == "pass"
    settlement = find(results, "urup.settlement")
    assert settlement.status == "not-checked" and "settlement_limit" in settlement.reason
    page = report_html(results)
    assert "load model 71" in page and name not in page


@pytest.mark.parametrize(
    ("name", "changes", "field", "words"),
    [
        ("urup", {"basis.codes": ["eurocode"]}, "basis.codes", "practice"),
        ("urup", {"water.high": "0.5 m"}, "water.high", "flood"),
        ("urup", {"layout.roof_joints": ["1.4 m", "6.6 m"]}, "layout.roof_joints.1", "6.7 m apart"),
        ("urup", {"layout.roof_joints": ["4 m", "2 m"]}, "layout.roof_joints.1", "beyond the one before"),
        ("urup", {"joints.rows": ["520 mm", "150 mm"]}, "joints.rows.0", "within the thickness"),
        ("urup", {"joints.bolt.stress_area": "707 mm2"}, "joints.bolt.stress_area", "shank"),
        ("urup", {"section.thickness": "0.15 m"}, "ring.slab", "do not fit"),
        ("urup", {"alignment.in_situ": "200 m"}, "alignment.in_situ", "open ramp"),
        ("urup", {"alignment.shield.grade": "0.04"}, "alignment.shield.grade", "no unit"),
        ("urup", {"uplift.concrete_weight": "28 kN/m3"}, "uplift.concrete_weight", "no more than"),
        ("urup", {"ground.layers.0.phi": "30"}, "ground.layers.0.phi", "no unit"),
        ("urup", {"loads.only_entered": "a reason"}, "loads.only_entered", "at least one"),
        ("urup", {"loads.only_entered": "why", "loads.entered.a": IN_SERVICE}, "loads.only_entered", "persistent"),
        ("urup", {"joints.plate.d_m": "480 mm"}, "joints.plate.d_m", "width of the nut"),
        ("goes", {"situations.worst.ballast.thickness": "0 m"}, "situations.worst.layout.wall_jacks.2", "'worst'"),
    ],
)
def test_bad_input_names_its_line_and_field(name, changes, field, words):
    with pytest.raises(InputError) as raised:
        check(example(name, changes))
    (fault,) = raised.value.faults
    assert (fault.field, words in fault.message, fault.line > 1) == (field, True, True)
