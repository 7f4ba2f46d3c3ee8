import math

import pytest

from coreengine.api import Face, Layer, cell, face_cell, ground_table, label_towards, range_cell


def test_a_missing_value_is_a_dash_and_zero_is_not():
    assert [cell(value, "kN") for value in (None, math.nan, 0.0, -812_400.0)] == ["–", "–", "0", "−812.4"]


def test_a_range_whose_ends_print_alike_is_one_number():
    assert range_cell([3e3, -1e3, 2e3], "kPa") == "−1 to 3"
    assert range_cell([2000.0, 2000.01], "kPa") == "2"


def test_a_face_shows_all_that_was_given():
    face = Face.model_validate({"bars": "Ø32-125", "cover": "75 mm", "exposure": "XS2", "secondary": "Ø16-125"})
    assert face_cell(face) == "Ø32-125, cover 75 mm, XS2; across Ø16-125"


def test_the_unit_weights_of_a_layer_stand_under_their_heads():
    given = {"name": "Sand", "top": "-2 m", "unit_weight": "20 kN/m3", "dry_unit_weight": "18 kN/m3", "K0": "0.5"}
    table = ground_table([Layer.model_validate(given)], [math.pi / 6])
    row = dict(zip(table.heads, table.rows[0], strict=True))
    assert (row["Saturated [kN/m³]"], row["Above water [kN/m³]"], row["φ′ [°]"]) == ("20", "18", "30")


@pytest.mark.parametrize(
    ("direction", "side"), [((2, 1), "right"), ((-2, 1), "left"), ((1, 2), "above"), ((1, -2), "below")]
)
def test_a_label_goes_where_its_direction_mostly_points(direction, side):
    assert label_towards((0, 0), direction, "text").side == side
