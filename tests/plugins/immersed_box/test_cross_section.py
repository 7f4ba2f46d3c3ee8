"""The frame and its section facts, against hand calculations."""

import numpy as np
import pytest
from coreengine.plugins.immersed_box.cross_section.geometry import Geometry
from coreengine.plugins.immersed_box.cross_section.loads import Accident, Inside
from coreengine.plugins.immersed_box.cross_section.required_steel import required_area
from coreengine.plugins.immersed_box.cross_section.solution import solve
from coreengine.plugins.immersed_box.cross_section.subjects import section_subject, station_forces, uplift_subject
from pytest import approx

from coreengine.api import FieldError, InputError, check
from tests.validation.rules import basis

from .plain_box import CELL, FACE, FREE, MEMBER, TWO_CELLS, box, governing, under


def blast(p, cell=0):
    return [Accident("blast", inside=Inside(cell, p, p, p, p))]


def forces(solution, role, index=0):
    own = station_forces(solution.mesh.geometry.of(role)[index], solution)
    return own.stations.s, own.N[0], own.V[0], own.M[0]


def facts(project, solution, role="roof", index=0):
    member = solution.mesh.geometry.of(role)[index]
    subject = section_subject(project, member, solution, np.ones(len(solution.cases), bool))
    stations = solution.mesh.stations(member)
    return stations.s - member.faces[0], subject.take(np.arange(len(stations.s)))


# A closed frame under p: the corners take p (L³ + H³)/(12 (L + H)) = 7.75 p.
CORNER = 100e3 * (11**3 + 7**3) / (12 * 18)


def test_pressure_inside_one_cell():
    _, solution = under(FREE, blast(100e3))
    s, N, V, M = forces(solution, "roof")
    assert approx(-100e3 * 7 / 2, rel=1e-4) == N
    assert (s[0], V[0]) == approx((0.5, -100e3 * 5), rel=1e-4)
    assert M[0] == approx(CORNER - 100e3 * 0.5 * 10.5 / 2, rel=1e-3)
    assert forces(solution, "wall", 1)[1] == approx(-100e3 * 11 / 2, rel=1e-4)


def test_the_peak_between_two_stations_is_found():
    # The wall has no node at mid-height, where its stations alone would miss 2.7 of 162.5 kNm.
    _, solution = under(FREE | {"box.cells.0.width": "6 m"}, blast(100e3))
    s, _, _, M = forces(solution, "wall")
    assert np.abs(s - 3.5).min() > 0.2
    assert M.min() == approx(-100e3 * 7**2 / 24, rel=1e-4)


def test_unequal_pressures_give_each_member_its_own_reactions_and_no_resultant():
    _, solution = under(FREE, [Accident("blast", inside=Inside(0, 300e3, 100e3, 50e3, 150e3))])
    assert solution.frame.load[0] == approx(0, abs=1e-3)
    mesh = solution.mesh
    N, V, _ = (force[0] for force in mesh.forces(mesh.geometry.of("roof")[0], solution.frame))
    assert V[-1, 1] - V[0, 0] == approx(300e3 * 11)
    assert N[0, 0] - N[-1, 1] == approx((150e3 - 50e3) * 7 / 2)
    walls = sum(mesh.forces(wall, solution.frame)[0][0] for wall in mesh.geometry.of("wall"))
    assert (walls[0, 0], walls[-1, 1]) == approx((-100e3 * 11, -300e3 * 11), rel=1e-3)


@pytest.mark.parametrize(("cell", "sign"), [(0, 1), (1, -1)])
def test_a_hinged_inner_wall_is_a_simple_beam_pushed_out_of_the_tube(cell, sign):
    _, solution = under(TWO_CELLS | FREE | {"box.inner_walls": "hinged"}, blast(100e3, cell))
    M = forces(solution, "inner wall")[3]
    assert M[0] == approx(sign * 100e3 * 0.5 * 6.5 / 2)
    assert (sign * M).max() == approx(100e3 * 7**2 / 8)


def test_the_moment_in_a_haunch_is_about_its_own_mid_depth():
    changes = FREE | {"members.roof.haunches": [{"length": "1.5 m", "depth": "0.5 m"}]}
    project, solution = under(changes, blast(-100e3))
    x, own = facts(project, solution)
    assert (own["h"][0], own["d"][0], own["n_haunch"][0], own["taper"][0]) == approx((1.5, 1.4, 3, 1 / 3))
    # From the face to mid-span statics add 100 × 5²/2 kNm; the thrust of 350 kN lies 0.25 m above mid-depth at the face.
    assert own["M_Ed"].max() - own["M_Ed"][0] == approx(1250e3 - own["N_Ed"][0] * 0.25, rel=1e-4)
    assert own["h"][x > 1.5][0] == 1.0
    assert solution.mesh.geometry.concrete_area == approx(12 * 8 - 10 * 6 + 1.5 * 0.5)


def test_slabs_of_unequal_thickness_share_one_axis():
    changes = TWO_CELLS | {"members.thick": MEMBER | {"thickness": "2 m"}, "box.cells.1.roof": "thick"}
    geometry = Geometry(box(changes).project)
    assert geometry.roof_axis == approx(-10.75)
    assert [roof.eccentricity(5.0) for roof in geometry.of("roof")] == approx([-0.25, 0.25])
    assert [np.diff(wall.faces)[0] for wall in geometry.of("wall")] == approx([6, 6, 5])
    assert geometry.concrete_area == approx(23 * 8 - 10 * 6 - 10 * 5)


def test_both_sides_of_a_change_of_bars_are_checked():
    zone = {"at": "start", "length": "2.2 m", "outer": FACE | {"bars": "Ø40-100"}, "links": "Ø25-150x300"}
    x, own = facts(*under(FREE | {"members.roof.zones": [zone]}, blast(100e3)))
    at_change = np.isclose(x, 2.2)
    assert own["A_sl"][at_change] == approx([12566e-6, 8042e-6], rel=1e-4)
    assert own["l_links"][at_change] == approx([2.2, np.nan], nan_ok=True)


def test_shear_is_exempt_within_d_of_a_support_that_is_pressed_on():
    x, own = facts(*under(FREE, blast(-100e3)))
    checked = x[own["near_support"] == 0]
    assert (checked.min(), checked.max()) == approx((0.9, 9.1))


def test_no_shear_is_exempt_under_outward_load():
    project, solution = under(FREE, blast(100e3))
    for role in ("roof", "floor", "wall"):
        assert not facts(project, solution, role)[1]["near_support"].any()


def test_no_shear_is_exempt_at_a_wall_that_the_blast_next_door_pulls_on():
    project, solution = under(TWO_CELLS | FREE, blast(500e3, cell=1), water=1.0)
    x, own = facts(project, solution)
    assert (forces(solution, "inner wall")[1] < 0).all()
    assert own["V_Ed"][-1] < 0  # the sign that would exempt it
    assert not own["near_support"][x > 5].any()


def test_no_shear_is_exempt_where_the_links_stop_short_of_the_face():
    zones = [{"at": "start", "length": "0.6 m", "links": "Ø8-400x400"}]
    x, own = facts(*under(FREE | {"members.roof.zones": zones}, blast(-100e3)))
    assert not own["near_support"][x < 5].any()
    assert own["near_support"][-1]


def test_the_reduction_length_holds_only_at_a_hogging_end():
    changes = FREE | {"members.roof.reduction_length": "0.6 m"}
    _, inward = facts(*under(changes, blast(-100e3)))
    assert (inward["V_xu"][0], inward["M_xu"][0]) == approx((440e3, 100e3 * 1.1 * 9.9 / 2 - CORNER), rel=1e-3)
    _, outward = facts(*under(changes, blast(100e3)))
    assert outward["M_xu"] == approx(outward["M_Ed"])


def test_water_below_the_roof():
    project, solution = under({"water": {"high": "-14 m", "low": "-14 m"}}, water=1.0, cover=1.0)
    # 4 m of water under 11 m of floor, against 1 m of dry sand on the roof
    loads = {action.name: load for action, load in solution.loads["high water"].items()}
    roof, floor = (solution.mesh.elements_of[solution.mesh.geometry.of(role)[0]] for role in ("roof", "floor"))
    assert (loads["water"][roof] == 0).all()
    assert (loads["water"][floor, :, 1], loads["cover"][roof, :, 1]) == (approx(40e3), approx(-18e3))
    own = uplift_subject(project, solution.mesh.geometry).facts
    assert (own["V"][0], own["G_cover"][0], own["gamma_cover"][0]) == approx((48, 216e3, 18e3))
    assert (own["G_structure"], own["G_ballast"]) == approx((36 * 25e3, 230e3))


def test_a_box_that_lifts_off_is_not_checked_and_is_still_described():
    results = check(box({"box.height": "20 m", "box.cells": [CELL], "ground.layers.0.top": "-10 m"}))
    assert governing(results, "ec7.uplift", "Box").status.value == "fail"
    bending = governing(results, "ec2.bending", "Roof, tube")
    assert bending.status.value == "not-checked"
    assert "lifts off" in bending.reason
    assert results.analysis.describe(results)


def test_two_way_springs_that_pull_are_reported():
    changes = {"box.height": "20 m", "box.cells": [CELL], "foundation.springs": "two-way"}
    assert any("springs pull" in warning for warning in check(box(changes)).analysis.warnings)


def test_loss_of_cover_takes_the_soil_off_roof_and_walls():
    project = box().project
    solution = solve(project, basis(), [Accident("blast", also_without_cover=True)])
    covered, bare = np.flatnonzero(solution.under("blast"))
    assert solution.frame.load[bare, 1] - solution.frame.load[covered, 1] == approx(10e3 * 11)
    V = station_forces(solution.mesh.geometry.of("wall")[0], solution).V
    assert np.ptp(V[covered]) - np.ptp(V[bare]) == approx(0.5 * 10e3 * 6)


def test_two_accidents_of_one_name_are_not_added_up():
    project = box({"loads.accidental": [{"name": "blast", "roof": ["10 kPa"]}]}).project
    with pytest.raises(FieldError, match="two accidental loads are named 'blast'"):
        solve(project, basis(), blast(1e3))


@pytest.mark.parametrize("seed", range(12))
def test_slivers_and_stiff_corners_do_not_stop_the_solution(seed):
    rng = np.random.default_rng(seed)
    t = float(rng.choice([0.6, 1.0, 2.0]))
    lengths = [f"{t - 0.1 + gap} m" for gap in rng.choice([-0.0051, 0.0051, 0.0102, 0.02], 2, replace=False)]
    member = MEMBER | {"thickness": f"{t} m", "zones": [{"length": x, "links": "Ø25-150x300"} for x in lengths]}
    changes = TWO_CELLS | {
        "members.roof": member,
        "members.floor": member,
        "members.wall": member,
        "box.stiff_corners": True,
    }
    changes |= {"foundation.modulus": "1000 kN/m3", "ground.layers.0.top": "-5 m"}
    edge = t + rng.choice([-0.006, 0.006])
    solution = solve(box(changes).project, basis(), [Accident("ship", [(edge, 9.0, 50e3)])])
    assert solution.frame.solved.all()


def test_a_change_of_section_without_a_node_has_its_own_forces():
    zones = [{"at": "start", "length": x, "links": "Ø25-150x300"} for x in ("2.2 m", "2.23 m")]
    x, own = facts(*under(FREE | {"members.roof.zones": zones}, blast(100e3)))
    at = np.isclose(x, 2.23)
    assert own["V_Ed"][at] == approx([-100e3 * 2.77] * 2)
    assert own["M_Ed"][at] == approx([CORNER - 100e3 * 2.73 * 8.27 / 2] * 2, rel=1e-3)


def test_required_steel():
    # 1.35 G. With the stress block: A_s = (M + N (d − h/2))/(z f_yd) − N/f_yd, and z is about 0.96 d.
    results = check(box())
    bending = governing(results, "ec2.bending", "Roof, tube")
    row = bending.subject.take(bending.row)
    by_hand = ((abs(row["M_Ed"]) + row["N_Ed"] * 0.4) / (0.95 * 0.9) - row["N_Ed"]) / 434.8e6
    assert required_area(bending, np.array([bending.row]))[0] == approx(by_hand, rel=0.08)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"members.roof.haunches": [{"length": "4 mm", "depth": "0.4 m"}]}, "members.roof.haunches.0.length"),
        ({"members.roof.haunches": [{"length": "6 m", "depth": "0.4 m"}]}, "members.roof.haunches"),
        ({"members.wall.haunches": [{"length": "1 m", "depth": "5 m"}]}, "members.wall.haunches"),
        ({"members.roof.reduction_length": "5 m"}, "members.roof.reduction_length"),
        ({"members.spare": MEMBER}, "members.spare"),
        ({"foundation.soil_modulus": "25 MPa"}, "foundation.modulus"),
        ({"box.height": "2.1 m"}, "box.height"),
    ],
)
def test_impossible_input_names_its_field(changes, field):
    with pytest.raises(InputError) as error:
        check(box(changes))
    assert error.value.faults[0].field == field
