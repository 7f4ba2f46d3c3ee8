import numpy as np
import pytest
from coreengine.plugins.shield_lining.mechanics.hinges import Hinges
from coreengine.plugins.shield_lining.mechanics.joint import Unbearable
from coreengine.plugins.shield_lining.mechanics.one_bar import Bar

from tests.plugins.shield_lining.rings import botlek

N = 2262.5e3


def test_joint_law_is_odd_and_its_own_inverse():
    joint, theta = botlek().joint, np.array([-0.2, -0.004, -0.0003, 0, 0.0007, 0.01])
    assert joint.rotation(joint.moment(theta, N), N) == pytest.approx(theta)
    slope = (joint.moment(theta + 1e-8, N) - joint.moment(theta - 1e-8, N)) / 2e-8
    assert joint.tangent(theta, N) == pytest.approx(slope, rel=1e-5)


@pytest.mark.parametrize(("M", "force"), [(192.32e3, N), (-300e3, N), (1e3, 0.0), (1e3, -N)])
def test_joint_refuses_forces_outside_its_law(M, force):
    with pytest.raises(Unbearable):
        botlek().joint.rotation(M, force)


def test_overstressed_state_is_left_out_of_the_diagram():
    assert [state.number for state in botlek(d=0.2).segment.diagram(N)] == [1, 3, 4]


def test_deep_neutral_axis_agrees_with_fibres():
    segment = botlek().segment
    y = (np.arange(20_000) + 0.5) * 0.4 / 20_000
    for state in segment.states(10.5e6)[2:]:
        assert state.x > 0.4
        concrete = 27e6 * np.minimum(state.eps * (1 - y / state.x) / 1.75e-3, 1) * 0.4 / len(y)
        bars = 648e-6 * np.minimum(200e9 * state.eps * (1 - np.array([0.04, 0.36]) / state.x), 435e6)
        assert concrete.sum() + bars.sum() == pytest.approx(10.5e6, rel=1e-6)
        assert concrete @ (0.2 - y) + bars @ [0.16, -0.16] == pytest.approx(state.M, rel=1e-5)


def test_hoop_force_beyond_the_squash_load_is_refused():
    with pytest.raises(Unbearable, match="crushes the segment"):
        botlek().segment.states(11.3e6)  # 27 × 400 + 2 × 0.648 × 350 = 11 254 kN/m


def test_joint_node_adds_the_rotations_of_joint_and_segment():
    # At 150 kNm/m the joint turns 7.295 mrad, and the uncracked element of 338.4 mm turns 150/185 300 per metre.
    theta = np.full(84, -(7.295e-3 + 0.3384 * 150 / 185_300))
    assert Hinges(botlek()).at_constant_force(theta)[0][0] == pytest.approx(-150e3, rel=2e-4)


def test_bar_with_stiff_springs_does_not_snap():
    assert Bar(10, np.pi / 4, 9.5e6, lambda theta: 1e10 * theta).peak() is None
