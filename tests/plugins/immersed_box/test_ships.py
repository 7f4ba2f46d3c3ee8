import re
from pathlib import Path

import pytest
import yaml
from coreengine.plugins.immersed_box.cross_section.geometry import Geometry
from coreengine.plugins.immersed_box.ships import level
from coreengine.plugins.immersed_box.ships.design import ShipLoads
from coreengine.plugins.immersed_box.ships.model import Vessel
from coreengine.plugins.immersed_box.ships.ship import Ship

from coreengine.api import check
from tests.helpers import example
from tests.plugins.immersed_box.whole_tunnel import PLAIN, ROK, found, key, refused, reported, run
from tests.validation.rules import basis

REFERENCE = {
    "name": "Ore carrier", "length": "200 m", "cargo_length": "180 m", "beam": "28 m", "depth": "15.6 m",
    "draught": "11.5 m", "deadweight": "40000 t", "displacement": "54100 t",
}  # fmt: skip
BARGE = {
    "name": "Barge", "length": "80 m", "cargo_length": "60 m", "beam": "9.5 m", "draught": "2.5 m",
    "deadweight": "1250 t", "displacement": "1700 t",
}  # fmt: skip
SITE = {
    "speed": "5 m/s",
    "fill_width": "21 m",
    "penetration": "15 m",
    "friction_angle": "30 deg",
    "soil_volume": "3500 m3",
    "soil_weight": "8 kN/m3",
}
RISK = {
    "target": "1e-3 1/year", "sinkings": "12 1/year", "region_share": 0.008, "local_share": 0.1, "reach": "7 km",
    "passages": "6850 1/year", "ore_share": 0.02, "bulk_share": 0.25, "general_critical": 0.1,
}  # fmt: skip


def ships(**block):
    return {"ships": {"vessels": [REFERENCE], "segment_length": "20 m"} | block}


def loads(changes):
    project = example("immersed-box", PLAIN | changes).project
    return ShipLoads(project, project.ships, Geometry(project), basis("practice"), None)


@pytest.fixture(scope="module")
def wijker():
    """With the outline, the water and the even bed of Van Lagen's calculation, and his line load beside ours."""
    changes = {f"box.cells.{i}.width": "13.575 m" for i in (0, 2)} | {"water.low": "0 m", "box.element_length": "0.5 m"}
    changes |= {"basis.codes": ["eurocode", "practice"], "basis.annex": "recommended", "basis.parameters": {}}
    printed = {"name": "printed", "line_load": "4464 kN/m", "length": "32.3 m"}
    return check(
        example("wijkertunnel", changes | {"longitudinal.loads": [printed], "longitudinal.I_vertical": "890 m4"})
    )


def test_wijkertunnel_ships_give_the_reference_loads(wijker):
    for name, support, block in (
        ("Bulk carrier", "the whole roof", 271.6e3),
        ("General cargo ship", "half the roof", 119.3e3),
    ):
        state = found(wijker, "immersed.ship-state", name)
        assert (state.status, state.location) == ("pass", support)
        assert state.working["p_block_1"] == pytest.approx(block, rel=2e-3)
    assert found(wijker, "ec2.punching").working["u_1"] == pytest.approx(22.276, rel=1e-4)  # 2π (1.577 + 2 × 0.984) m
    assert any("deeper than its hull" in warning for warning in wijker.analysis.warnings)


def test_wijkertunnel_joint_shear(wijker):
    joints = found(wijker, "immersed.keys-vertical", "Immersion joints").subject
    printed = joints.combination.index == joints.combination.names.index("printed, even bed")
    assert joints.facts["V_v"][printed].max() == pytest.approx(15000e3, rel=0.02)


def test_blocks_lie_both_ways_and_on_both_tubes():
    coaster = REFERENCE | {
        "length": "92.5 m",
        "cargo_length": "85 m",
        "beam": "13.8 m",
        "depth": "7.4 m",
        "draught": "5.7 m",
    }
    own = loads(ships(vessels=[coaster | {"deadweight": "4555 t", "displacement": "6186 t"}]))
    halves = [accident.roof for accident in own.accidents if "half" in accident.name]
    heavy = sorted(max(roof, key=lambda block: block[2])[:2] for roof in halves)
    assert [x for block in heavy for x in block] == pytest.approx(
        [0.5, 6.175, 6.175, 12.35, 12.35, 18.525, 18.525, 24.2]
    )
    assert [(bool(a.left_wall), bool(a.right_wall)) for a in own.accidents if not a.roof] == [
        (True, False),
        (False, True),
    ]


def test_buried_tunnel_is_a_hard_spot_and_impact_scales_every_load():
    # Van Lagen (2016), A2.1.2.2: 96.55 kPa under the flooded hold in 7 m of water.
    water = {"water.high": "-4 m", "water.low": "-4 m"}
    plain, struck = loads(water | ships()), loads(water | ships(impact_factor=1.3))
    assert plain.loads[0].level.pressure == pytest.approx(1.8 * 96.55e3, rel=1e-3)
    assert [load.q for load in struck.moving_loads] == pytest.approx([1.3 * load.q for load in plain.moving_loads])
    assert struck.accidents[0].roof[0][2] == pytest.approx(1.3 * plain.accidents[0].roof[0][2])


def test_hull_limits_a_ship_that_rests_level_on_a_proud_tunnel():
    (load,) = loads({"water.high": "1 m", "water.low": "1 m"} | ships(tunnel="proud")).loads
    assert max(load.level.state.hull_utilisations(load.capacity)) == pytest.approx(1.01, abs=0.01)
    assert load.level.pressure == pytest.approx(load.level.state.R / (26 * 24.7))


def test_permeability_mixes_wet_and_intact():
    # The reference ship in 7 m of water: 2510 kN/m flooded, and 2111 − 841.5 kN/m intact.
    ship = Ship.of(Vessel.model_validate(REFERENCE | {"permeability": "0.6"}))
    assert level.level_state(ship, 7, 40, 60).q1 == pytest.approx(0.6 * 2510e3 + 0.4 * 1269.6e3, rel=1e-3)


def test_traffic_list_gives_the_95th_percentile_with_the_densest_cargo_lightened():
    sizes = [(41000, 4, 1), (20000, 90, 3.5), (40000, 6, 2)]
    traffic = [
        REFERENCE | {"name": f"{dwt}", "type": "bulk", "deadweight": f"{dwt} t", "passages": f"{n} 1/year", "cargo_density": f"{rho} t/m3"}
        for dwt, n, rho in sizes
    ]  # fmt: skip
    (load,) = loads(ships(vessels=[], traffic=traffic, allowed_draught="10.35 m")).loads
    assert (load.ship.name, load.field, load.ship.rho_cargo) == ("bulk", "ships.traffic.2", 3500)
    assert load.ship.cargo == pytest.approx((38000 - 5410) * 1e3)


def test_ship_outside_the_model_is_out_of_range():
    timber = REFERENCE | {"name": "Timber", "cargo_density": "0.6 t/m3", "permeability": "0.05"}
    own_hull = BARGE | {"name": "Known barge", "hull": {"moment": "40 MNm", "shear": "1.2 MN"}}
    results = run({"water.low": "2.5 m"} | ships(vessels=[timber, BARGE, own_hull]))
    statuses = [found(results, "immersed.ship-state", name).status for name in ("Timber", "Barge", "Known barge")]
    assert statuses == ["out-of-range", "out-of-range", "pass"]
    assert found(results, "ec2.punching").status == "not-checked"
    assert results.analysis.warnings[0].startswith("Timber: it does not sink")
    assert "no flooded length brings its hull to the limit" in results.analysis.warnings[1]
    assert "Known barge" in reported(results)


def test_low_risk_excuses_nothing_and_a_lower_rok_pressure_is_flagged():
    along = {"longitudinal": {"elements": {"count": 3, "length": "100 m"}, "step": "2 m"}}
    block = ships(
        grounding=SITE, published=["Maliakos"], hard_spot={"bed_modulus": "2000 kN/m3", "cover_modulus": "100 MPa"}
    )
    results = run(ROK | along | block | {"risk": {"ships": RISK}})
    frequency, comparison = found(results, "immersed.frequency"), found(results, "immersed.prescribed-ship")
    assert (frequency.status, results.verdict) == ("pass", "fail")
    assert frequency.working["d_crit"] == pytest.approx(424.7)
    assert (comparison.status, comparison.governs) == ("fail", False)
    assert sum("more than the prescribed 50 kPa" in warning for warning in results.analysis.warnings) == 2
    assert key(results, "ship_level") > 1.8 * 80e3
    page = reported(results)
    for words in (
        "as a beam on the bed",
        "sliding of the tunnel",
        "150 kPa on half the roof",
        "Ore carrier aground (in plan)",
    ):
        assert words in page


def test_blocks_of_the_manual_run_together():
    manual = (Path(__file__).parents[3] / "docs/immersed-tunnel.md").read_text(encoding="utf-8")
    results = run(yaml.safe_load("".join(re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL))))
    judged = {c.subject.kind for c in results.checks if c.utilisation is not None}
    assert judged >= {"element_afloat", "sunken_ship", "punching", "tunnel_joint", "flooded_tube", "hazard"}
    assert not [(c.rule, c.reason) for c in results.checks if c.status == "not-checked" and c.governs]


def test_frequency_without_a_target_is_not_checked():
    results = run({"risk": {"ships": RISK | {"target": None, "critical_length": "300 m"}}})
    assert (results.verdict, found(results, "immersed.frequency").reason) == (
        "incomplete",
        "risk.ships.target is not given",
    )


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        (
            ships(vessels=[REFERENCE | {"deadweight": "60000 t"}]),
            "ships.vessels.0.deadweight",
            "less than the displacement",
        ),
        (ships(vessels=[REFERENCE | {"displacement": "541000 t"}]), "ships.vessels.0.displacement", "64400 t"),
        (ships(vessels=[REFERENCE | {"cargo_share": "1"}]), "ships.vessels.0.cargo_share", "0.95"),
        (ships(vessels=[REFERENCE, REFERENCE]), "ships.vessels.1", "another ship"),
        (ships(published=["Oresund"]), "ships.published.0", "Øresund"),
        (ships(published=["HSL"]), "ships.published.0", "beam"),
        (ships(segment_length=None), "ships.segment_length", "is missing"),
        (ships(allowed_draught="2 m"), "ships.allowed_draught", "without cargo"),
        (ships(grounding=SITE | {"penetration": "30 m"}), "ships.grounding.penetration", "fill_width"),
        (ships() | {"water.high": "-11.5 m", "water.low": "-11.5 m"}, "ships", "no water"),
        (
            ships() | {"loads.accidental": [{"name": "Ore carrier sunk level", "roof": ["1 kPa"]}]},
            "loads.accidental",
            "sunk level",
        ),
        ({"risk": {"ships": RISK}}, "risk.ships.critical_length", "no ships"),
    ],
)
def test_bad_input(changes, field, words):
    refused(changes, field, words)
