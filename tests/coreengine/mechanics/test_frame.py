"""The plane frame against closed-form solutions."""

import numpy as np
import pytest

from coreengine.api import Bedding, Hinge, PlaneFrame

EI, EA = 2e8, 1e10


def beam(length, count, direction=(1.0, 0.0), **options):
    nodes = np.outer(np.linspace(0, length, count + 1), direction)
    return PlaneFrame(nodes, [(i, i + 1) for i in range(count)], np.full(count, EA), np.full(count, EI), **options)


def uniform(count, x, y):
    return np.broadcast_to([x, y], (1, count, 2, 2))


def clamp(node):
    return [(node, direction) for direction in range(3)]


def test_clamped_beam():
    found = beam(10, 4, holds=clamp(0) + clamp(4)).solve(uniform(4, 0, -1e3))
    assert (found.M[0, 0, 0], found.M[0, 1, 1], found.V[0, 0, 0]) == pytest.approx((-1e5 / 12, 1e5 / 24, 5e3))
    assert found.displacement[0, 2, 1] == pytest.approx(-1e7 / (384 * EI))


def test_inclined_cantilever_under_a_triangular_load():
    loads = np.array([[[[0, -1e3], [0, 0]]]])
    found = beam(5, 1, (0.6, 0.8), holds=clamp(0)).solve(loads)
    assert (found.N[0, 0, 0], found.V[0, 0, 0], found.M[0, 0, 0]) == pytest.approx((2000, 1500, -2500))
    assert found.load[0] + found.holds[0] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("stiffness", [0.0, 4e7])
def test_end_springs(stiffness):
    hinges = [Hinge(0, 0, stiffness), Hinge(1, 1, stiffness)]
    found = beam(10, 2, holds=clamp(0) + clamp(2), hinges=hinges).solve(uniform(2, 0, -1e3))
    assert found.M[0, 0, 0] == pytest.approx(-1e5 / 12 * stiffness / (stiffness + 2 * EI / 10), abs=1e-6)


def point_load(count, node):
    nodal = np.zeros((1, count + 1, 3))
    nodal[0, node, 1] = -1e5
    return uniform(count, 0, 0), nodal


def test_long_beam_on_springs_matches_hetenyi():
    k, count = 5e7, 400
    found = beam(60, count, holds=[(0, 0)], beddings=[Bedding(range(count), k, one_way=False)]).solve(
        *point_load(count, 200)
    )
    beta = (k / (4 * EI)) ** 0.25
    assert found.M[0, 199, 1] == pytest.approx(1e5 / (4 * beta), rel=2e-3)
    assert found.pressure[0][0, 199, 1] == pytest.approx(1e5 * beta / 2, rel=2e-3)


def test_a_stiff_footing_loaded_outside_its_kern_lifts_at_the_heel():
    found = beam(1, 50, holds=[(0, 0)], beddings=[Bedding(range(50), 2e7)]).solve(*point_load(50, 10))
    pressure = found.pressure[0][0, :, 0]
    assert pressure[0] == pytest.approx(2 * 1e5 / 0.6, rel=2e-3)
    assert not pressure[31:].any()


def test_a_case_that_lifts_off_has_no_forces_and_spares_the_others():
    found = beam(10, 20, holds=[(0, 0)], beddings=[Bedding(range(20), 1e7)]).solve(
        np.concatenate([uniform(20, 0, q) for q in (1e3, -1e3)])
    )
    assert found.solved.tolist() == [False, True]
    assert np.isnan(found.M[0]).all()
    assert found.pressure[0][1] == pytest.approx(1e3, rel=0.01)


def test_a_mechanism_is_not_solved():
    assert not beam(10, 7, (0.6, 0.8), holds=[(0, 0), (0, 1)]).solve(uniform(7, 0, -1e3)).solved.any()
