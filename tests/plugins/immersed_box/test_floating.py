import pytest

from tests.plugins.immersed_box.whole_tunnel import found, key, refused, reported, run

FLOATING = {
    "tow": "sheltered",
    "equipment": "30 kN/m",
    "afloat": {"concrete": "25 kN/m3", "water": "10 kN/m3"},
    "in_place": {"concrete": "24 kN/m3", "ballast": "22.5 kN/m3", "water": "10.35 kN/m3"},
}
TANK = {"cell": "east tube", "against": "right", "width": "2 m", "depth": "1.5 m"}


def test_haunches_count_and_cover_does_not():
    # By hand: 26.56 m² of walls, 25.21 m² of roof with its haunches, 25.8 m² of floor; 205.01 m² in all, 14 m² of ballast.
    results = run({"floating": FLOATING})
    assert key(results, "freeboard") == pytest.approx((2050.1 - 25 * 77.57 - 30) / 247)
    assert key(results, "heel") == pytest.approx(0, abs=1e-12)
    assert key(results, "uplift_safety") == pytest.approx((24 * 77.57 + 22.5 * 14) / (10.35 * 205.01))
    assert key(results, "ballast_required") == pytest.approx(20.994, abs=1e-3)
    assert [c.rule for c in results.checks if c.governs and c.status != "pass"] == ["immersed.uplift-safety"]


def test_tank_heels_the_element_towards_it():
    results = run({"floating": FLOATING | {"tanks": [TANK]}})
    heel = found(results, "immersed.heel")
    assert heel.working["M_heel"] == pytest.approx(30e3 * (22.7 - 12.35))
    assert (heel.status, found(results, "immersed.freeboard").status) == ("fail", "pass")
    assert "A further 3 m² of trim water centred 1 m from the left outer wall" in reported(results)


def test_element_that_sinks_fails_and_is_reported():
    results = run({"floating": FLOATING | {"equipment": "400 kN/m"}})
    assert [found(results, f"immersed.{rule}").status for rule in ("freeboard", "stability")] == [
        "fail",
        "out-of-range",
    ]
    assert "Floating and uplift" in reported(results)


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"floating.tanks": [TANK | {"cell": "east tub"}]}, "floating.tanks.0.cell", "east tube"),
        ({"floating.tanks": [TANK | {"depth": "7 m"}]}, "floating.tanks.0.depth", "6 m"),
        ({"floating.tanks": [TANK, TANK]}, "floating.tanks.1.against", "another tank"),
        ({"floating.tanks": [TANK, TANK | {"against": "left", "width": "9 m"}]}, "floating.tanks.1.width", "8 m"),
        (
            {"floating.in_place": FLOATING["in_place"] | {"ballast": "30 kN/m3"}},
            "floating.in_place.ballast",
            "west tube",
        ),
        ({"floating.in_place": FLOATING["in_place"] | {"water": "10 kN/m3"}}, "floating.in_place.water", "no less"),
        ({"floating.afloat": {"concrete": "23 kN/m3", "water": "10 kN/m3"}}, "floating.in_place.concrete", "lowest"),
        ({"basis.codes": ["eurocode"]}, "basis.codes", "practice"),
    ],
)
def test_bad_input(changes, field, words):
    refused({"floating": dict(FLOATING)} | changes, field, words)
