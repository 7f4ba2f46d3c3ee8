import numpy as np
import pytest

from coreengine.mechanics import beam
from tests.plugins.immersed_box.whole_tunnel import ROK, found, key, refused, reported, run

KEYS = {"vertical": ["6.4 MN"] * 3, "plan": "6 MN"}
GINA = {
    "compression": "70 mm",
    "curve": [{"compression": f"{c} mm", "force": f"{F} kN/m"} for c, F in ((20, 100), (60, 300), (100, 1500))],
    "contact_width": "200 mm",
    "relaxation": "40 %",
    "capacity": "1400 kN/m",
}
LOAD = {"name": "wreck", "line_load": "1000 kN/m", "length": "20 m"}
TUNNEL = {
    "elements": {"count": 3, "length": "80 m", "segments": 4},
    "loads": [LOAD],
    "immersion_joints": {"keys": KEYS, "seal": "OS 360-100", "gina": GINA},
    "segment_joints": {"keys": KEYS, "seal": "W9U"},
}


def along(changes=None, **block):
    return run({"longitudinal": TUNNEL | block} | (changes or {}))


def test_sound_tunnel_passes_with_every_joint_checked():
    results = along(loads=[LOAD, LOAD | {"name": "push", "direction": "plan"}])
    assert results.verdict == "pass"
    assert {c.status for c in results.checks if c.rule.startswith("immersed.") and "Immersion" in c.member} == {"pass"}
    assert found(results, "immersed.keys-vertical").working["V_Rd_v"] == 19.2e6
    assert "Envelopes along the tunnel" in reported(results)


def test_gina_is_read_from_its_curve_at_the_opening_of_the_rules():
    results = along(immersion_joints=TUNNEL["immersion_joints"] | {"opening": "15 mm"})
    contact, force = (found(results, f"immersed.gina-{name}").working for name in ("contact", "force"))
    assert contact["F_open"] == pytest.approx(100e3 + 5e6 * (0.05 - contact["u_joint"]))
    assert force["F_closed"] == pytest.approx(300e3 + 30e6 * (0.01 + force["u_joint"] - 0.015))
    assert contact["p_water"] == pytest.approx(10.25e3 * 22.8)


def test_missing_data_is_not_checked():
    short = GINA | {"curve": GINA["curve"][:2]}
    results = along(immersion_joints={"gina": short}, segment_joints={"seal": "W9U"})
    rules = [("keys-vertical", "Immersion"), ("seal", "Immersion"), ("seal", "Segment"), ("gina-force", "Immersion")]
    assert {found(results, f"immersed.{rule}", f"{kind} joints").status for rule, kind in rules} == {"not-checked"}
    assert "outside the curve" in found(results, "immersed.gina-force").reason
    assert results.verdict == "incomplete"


def test_waterstop_fails_with_its_keys():
    results = along(segment_joints={"keys": {"vertical": "1 MN"}, "seal": "W9CU"})
    assert [found(results, "immersed.seal", f"{kind} joints").status for kind in ("Segment", "Immersion")] == [
        "fail",
        "pass",
    ]


def test_soft_segments_shear_the_joints_and_each_pattern_is_factorised_once(monkeypatch):
    calls, factorise = [], beam.cholesky_banded
    monkeypatch.setattr(beam, "cholesky_banded", lambda band: calls.append(1) or factorise(band))
    results = along(
        ROK, elements={"length": "40 m", "segments": 2}, I_vertical="1e6 m4", prescribed_length="40 m", loads=[]
    )
    assert len(calls) == 5 + 1  # even, two phases and two steps; and one in plan
    joints = found(results, "immersed.keys-vertical").subject
    names = np.array(joints.combination.names)[joints.combination.index]
    ship, weight = (
        joints.facts["V_v"][np.char.startswith(names, name)].max() for name in ("prescribed ship", "no ship")
    )
    assert 0 < weight < ship
    assert not joints.facts["V_v"][names == "no ship, even bed"].any()


def test_row_in_plan_names_the_modulus_that_it_was_found_with():
    push = [LOAD | {"direction": "plan"}]
    both = found(along(loads=push, other_moduli=["2000 kN/m3"]), "immersed.joint-rotation", "Segment joints")
    soft = found(along({"foundation.modulus": "2000 kN/m3"}, loads=push), "immersed.joint-rotation", "Segment joints")
    assert both.combination == "wreck, even bed, 2000 kN/m³"
    assert both.utilisation == pytest.approx(soft.utilisation, rel=1e-6)


def test_step_in_the_bed_under_two_rigid_segments():
    # The force V closes the gap q/(αK) − q/K by 4V/(αKl) + 4V/(Kl), so V = q l (1 − α)/(4 (1 + α)).
    soft = {"from": "0 m", "to": "20 m", "modulus": "10000 kN/m3"}
    load = LOAD | {"line_load": "1e6 kN/m", "length": "200 m"}
    results = along(elements={"length": "40 m", "segments": 2}, I_vertical="1e6 m4", beds=[soft], loads=[load])
    assert key(results, "joint_shear") == pytest.approx(1e9 * 20 * 0.5 / 6, rel=2e-3)


def test_pinned_end_is_an_immersion_joint():
    # A long beam on a pin takes q/(2λ) there; the wreck outweighs the tunnel's own weight a thousandfold.
    load = LOAD | {"line_load": "1e6 kN/m", "length": "2000 m"}
    results = along(
        elements={"length": "400 m"},
        pinned="start",
        loads=[load],
        I_vertical="800 m4",
        changes={"materials.concrete.E_cm": "30000 MPa"},
    )
    keys = found(results, "immersed.keys-vertical", "Immersion joints")
    assert keys.location == "joint 0 at 0.0 m"
    assert keys.working["V_v"] == pytest.approx(1e9 / 2 * (4 * 30e9 * 800 / (20e6 * 24.7)) ** 0.25, rel=2e-3)
    assert found(results, "immersed.through-crack").status == "fail"


def test_one_free_element_has_no_joints():
    results = along(
        elements={"length": "100 m"},
        leak={"cell": "gallery", "length": "6 m", "flooded_length": "50 m", "escape_distance": "100 m"},
    )
    assert not [c for c in results.checks if c.subject.kind == "tunnel_joint"]
    # By hand: √(2 × 233.7) m/s through 1 mm × 6 m on to 75 m².
    assert found(results, "immersed.escape").working["t_water"] == pytest.approx(75 / (21.619 * 0.006), rel=1e-4)
    assert "fill the tube" in reported(results)


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"waterway": {"from": "100 m", "to": "300 m"}}, "waterway.to", "240 m"),
        ({"waterway": {"from": "100 m", "to": "90 m"}}, "waterway.to", "beyond"),
        ({"beds": [{"from": f"{x} m", "to": "90 m", "modulus": "800 kN/m3"} for x in (0, 50)]}, "beds.1", "overlaps"),
        ({"segment_joints": {"seal": "OS 240-40"}}, "segment_joints.seal", "W9U"),
        ({"segment_joints": {"seal": "W9U", "own_seal": {"allowed": "50 mm"}}}, "segment_joints.own_seal", "not both"),
        ({"immersion_joints": {"own_seal": {"allowed": "50 mm"}}}, "immersion_joints.own_seal.radius", "arc"),
        (
            {"immersion_joints": {"gina": {"curve": GINA["curve"][::-1][:2]}}},
            "immersion_joints.gina.curve.1",
            "more compression",
        ),
        ({"loads": [LOAD, LOAD]}, "loads.1.name", "another load"),
        ({"elements": [{"count": 100, "length": "100 m", "segments": 10}]}, "elements", "at most 600"),
    ],
)
def test_bad_input(changes, field, words):
    refused({"longitudinal": TUNNEL | changes}, f"longitudinal.{field}", words)


def test_prescribed_ship_needs_a_length():
    refused(ROK | {"longitudinal": TUNNEL}, "longitudinal.prescribed_length", "is missing")


def test_a_project_without_the_block_says_that_its_joints_are_not_covered():
    assert [text for text in run({}).analysis.not_covered if "joints, shear keys and seals" in text]
