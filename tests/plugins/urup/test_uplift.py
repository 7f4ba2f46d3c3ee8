"""Expected values are by hand, from the sizes of Goes: 6.8 × 3.45 m, walls of 0.4 m, water 1.18 m down."""

import math

import numpy as np
import pytest
from coreengine.plugins.urup.measures import EUROCODE, least, utilisation
from coreengine.plugins.urup.uplift import stretches

from tests.validation.rules import basis

from .support import design_of, find, key

BASIS = basis("eurocode", "practice")


def stretch(design, name):
    return next(found for found in stretches(design, BASIS) if found.name == name)


def facts(found, kind="urup_uplift"):
    return found.body.facts(found.cover, closed=found.closed)[kind]


@pytest.mark.parametrize(
    ("member", "expected"),
    [
        ("realistic: open ramps, in service", 68 * 2.27 / (0.9 * 24 * 5.16)),
        ("realistic: closed part, in service", 68 * 2.27 / (0.9 * 24 * 7.56)),
        ("realistic: closed part, cover dug away", 68 * 3.77 / (0.9 * 24 * 7.56)),
        ("realistic: closed part, fresh grout", 20 * 6.8 * 3.45 / (0.9 * 24 * 7.56 + 500)),
        ("worst: open ramps, in service", 68 * 4.5 / (0.9 * (24 * 6.0 + 28 * 6.3))),
        ("worst: closed part, just built", 68 * 4.5 / (0.9 * 24 * 8.4)),
    ],
)
def test_governing_section_of_each_stage(goes, member, expected):
    assert find(goes, EUROCODE, member).utilisation == pytest.approx(expected, rel=1e-6)


def test_the_open_ramp_of_goes_floats_beside_the_portal(goes):
    ramp = find(goes, EUROCODE, "realistic: open ramps, in service")
    assert (ramp.status, ramp.governs, ramp.location) == ("fail", True, "chainage 79.7 m")  # 127.25 − 47.53 m


def test_ballast_is_sized_with_the_height_that_it_adds(goes):
    # 68 (2.27 + t) = 0.9 (24 (5.16 + 0.8 t) + 28 × 6 t)
    ramps = stretch(design_of("goes"), "open ramps, in service")
    assert least(BASIS, EUROCODE, "ballast", [ramps]) == pytest.approx((154.36 - 111.456) / (168.48 - 68), rel=1e-5)
    # With the cover dug away, which governs: 68 (3.77 + t) = 0.9 (24 (7.56 + 0.8 t) + 28 × 6 t)
    assert key(goes, "realistic.ballast_needed") == pytest.approx((256.36 - 163.296) / (168.48 - 68), rel=1e-5)


def test_ballast_lighter_than_the_water_that_it_displaces_never_helps():
    ramps = stretch(design_of("goes", {"ballast.unit_weight": "9 kN/m3"}), "open ramps, in service")
    assert least(BASIS, EUROCODE, "ballast", [ramps]) is None


def test_a_higher_head_under_the_floor_counts_and_a_lower_one_does_not():
    for head, depth in (("1.8 m", 5.95), ("-2 m", 3.77)):
        closed = stretch(design_of("goes", {"water.head": head}), "closed part, in service")
        assert facts(closed)["F_6"][0] / 1e3 == pytest.approx(68 * depth)
        assert facts(closed, "uplift")["V"][0] == pytest.approx(6.8 * (depth - 0.32))


def test_fill_lies_on_the_route_only_if_it_is_closed():
    for closed, on_route in ((False, 0.0), (True, 6.8 * 17)):
        design = design_of("goes", {"fill.height": "1 m", "crossing.closed_during_boring": closed})
        built, service = (
            facts(stretch(design, f"closed part, {stage}"))["F_1"] for stage in ("just built", "in service")
        )
        assert (built - service)[[0, -1]] / 1e3 == pytest.approx([on_route, 6.8 * 17])


def test_wall_friction_helps_the_comparisons_only():
    layers = [
        {"name": "Sand", "top": "0.8 m", "unit_weight": "19 kN/m3", "dry_unit_weight": "17 kN/m3", "phi": "30 deg"}
    ]
    rough, smooth = (
        stretch(design_of("goes", {"ground.layers": layers, "uplift.wall_friction": on}), "closed part, in service")
        for on in (True, False)
    )
    stress = 17 * 1.18 + 9 * (1.5 + 3.45 / 2 - 1.18)
    delta = 2 / 3 * math.atan(math.tan(math.radians(30)) / 1.2)
    assert facts(rough)["F_3"][0] / 1e3 == pytest.approx(2 * 0.5 * math.tan(delta) * stress * 3.45)
    assert np.array_equal(utilisation(BASIS, EUROCODE, rough), utilisation(BASIS, EUROCODE, smooth))
