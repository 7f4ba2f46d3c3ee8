"""Against closed forms of beam theory."""

import numpy as np
import pytest

from coreengine.mechanics.space_frame import Mechanism, SpaceFrame, upright_axes

EA, GA, GJ, EI_Y, EI_Z, L = 9e9, 2e8, 3e8, 5e8, 7e8, 10.0
HELD = [np.inf] * 6


def beam(first, last=(0,) * 6, direction=(1, 0, 0), elements=4, **more):
    nodes = np.outer(np.linspace(0, L, elements + 1), direction) / np.linalg.norm(direction)
    supports = np.zeros((elements + 1, 6))
    supports[0], supports[-1] = first, last
    members = np.column_stack([np.arange(elements), np.arange(1, elements + 1)])
    return SpaceFrame(nodes, members, EA, GA, GJ, EI_Y, EI_Z, supports, **more)


def uniform(q, elements=4):
    return np.tile(np.asarray(q, dtype=float), (1, elements, 1))


@pytest.mark.parametrize("direction", [(1, 0, 0), (1, 2, 0), (-1, 2, 3), (0, 0, 1)])
def test_cantilever_in_any_direction(direction):
    axes, q = upright_axes(np.array(direction, dtype=float)), np.array([300.0, 1000.0, -2000.0])
    torque = np.zeros((1, 5, 6))
    torque[0, -1, 3:] = 4e3 * axes[0]
    solved = beam(HELD, direction=direction).solve(uniform(q @ axes), nodal=torque)
    tip = solved.displacements[0, -1].reshape(2, 3) @ axes.T
    shear = L**2 / (2 * GA)
    assert tip[0] == pytest.approx(q * [L**2 / (2 * EA), L**4 / (8 * EI_Z) + shear, L**4 / (8 * EI_Y) + shear])
    assert tip[1] == pytest.approx([4e3 * L / GJ, 2000 * L**3 / (6 * EI_Y), 1000 * L**3 / (6 * EI_Z)])
    assert solved.forces[0, 0, 0] == pytest.approx([3e3, 1e4, -2e4, 4e3, 1e5, 5e4])
    assert solved.reactions[0, 0, :3] == pytest.approx(-q @ axes * L)


def test_restrained_warming_against_a_spring():
    solved = beam(HELD, (EA / L, *HELD[1:])).solve(uniform([0, 0, 0]), strains=np.full((1, 4), 1e-4))
    assert solved.forces[0, :, :, 0] == pytest.approx(np.full((4, 2), -EA * 1e-4 / 2))
    assert solved.displacements[0, -1, 0] == pytest.approx(1e-4 * L / 2)


def test_springs_at_the_ends_of_a_member_relieve_the_clamping_moment():
    compliance = np.zeros((4, 2, 6))
    compliance[0, 0, 4] = compliance[-1, 1, 4] = L / (2 * EI_Y)
    solved = beam(HELD, HELD, compliance=compliance).solve(uniform([0, 0, -1200]))
    assert solved.forces[0, 0, 0, 4] == pytest.approx(1200 * L**2 / 12 / 2)


def test_a_roller_acts_in_its_own_axes():
    axes = np.tile(np.eye(3), (5, 1, 1))
    axes[-1] = upright_axes(np.array([1.0, 1.0, 0.0]))
    frame = beam([*HELD[:5], 0], (0, np.inf, 0, 0, 0, 0), support_axes=axes)
    solved = frame.solve(uniform([0, 1000, 0]))
    assert solved.reactions[0, -1, :2] == pytest.approx([0, -5000 * np.sqrt(2)])
    assert solved.forces[0, 1, 0, 0] == pytest.approx(5000)


@pytest.mark.parametrize(
    ("first", "last", "free"),
    [
        ((0, 1, 1, 1, 1, 1), (0, 1, 1, 1, 1, 1), ("Ux",)),
        ((1, 1, 1, 0, 0, 0), (1, 1, 1, 0, 0, 0), ("Rx",)),
        ((1, 1, 1, 1, 1, 0), (0, 0, 1, 0, 0, 0), ("Rz",)),
        ((1, 0, 1, 1, 0, 1), (0, 0, 0, 0, 0, 0), ("Uy", "Ry")),
        ((0,) * 6, (0,) * 6, ("Ux", "Uy", "Uz", "Rx", "Ry", "Rz")),
    ],
)
def test_a_mechanism_names_its_free_directions(first, last, free):
    with pytest.raises(Mechanism, match=free[0]) as error:
        beam(np.where(first, np.inf, 0), np.where(last, 1e9, 0)).solve(uniform([0, 0, 1]))
    assert error.value.free == free


def test_a_spring_too_soft_to_count_is_a_mechanism_too():
    with pytest.raises(Mechanism, match=r"nearly a mechanism.*Ux"):
        beam([1e-9, *HELD[1:]]).solve(uniform([1, 0, 0]))
