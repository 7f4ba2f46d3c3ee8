"""The beam on springs against Hetényi's closed forms and plain statics."""

from itertools import pairwise

import numpy as np
import pytest

from coreengine.mechanics.beam import BeamOnSprings, characteristic_length

EI, K = 2e13, 6e7
LAMBDA = 1 / characteristic_length(EI, K)
X = np.linspace(0, 1000, 251)
MIDDLE = 125


def under(beam, start, end, K=K):
    response = beam.on(K, displacements=True).under(beam.patches([start], [end]))
    return response.w[0], response.M[0], response.V[0], response.kink[0]


def test_patch_on_an_endless_beam():
    a, b = 7.3, 21.9  # from the middle to the edges, which lie between nodes
    w, M, _, _ = under(BeamOnSprings(X, EI), 500 - a, 500 + b)
    ends = LAMBDA * np.array([a, b])
    assert w[MIDDLE] == pytest.approx((2 - (np.exp(-ends) * np.cos(ends)).sum()) / (2 * K), rel=1e-5)
    assert M[MIDDLE] == pytest.approx((np.exp(-ends) * np.sin(ends)).sum() / (4 * LAMBDA**2), rel=1e-5)


def test_hinge_between_a_loaded_and_an_unloaded_half():
    # Each half is pulled to half of q/K by the end force V = K w/(2λ), and both slope alike.
    w, M, V, kink = under(BeamOnSprings(X, EI, [MIDDLE]), 0, 500)
    assert w[MIDDLE] == pytest.approx(1 / (2 * K), rel=1e-5)
    assert pytest.approx([-1 / (4 * LAMBDA)], rel=1e-5) == V
    assert (M[MIDDLE], kink[0] * K / LAMBDA) == pytest.approx((0, 0), abs=1e-5)


def test_kink_under_a_point_load_on_a_hinge():
    _, _, _, kink = under(BeamOnSprings(X, EI, [MIDDLE]), 499.995, 500.005)
    assert kink == pytest.approx([-2 * 0.01 * LAMBDA**2 / K], rel=1e-4)


def test_even_load_on_an_even_bed_gives_no_forces():
    response = BeamOnSprings(X, EI, [20, 77]).on(K, displacements=True).uniform()
    assert response.w * K == pytest.approx(1, rel=1e-8)
    assert np.abs([*response.M, *response.V]).max() < 1e-5


def test_pinned_ends_without_springs_make_a_simple_beam():
    beam = BeamOnSprings(np.linspace(0, 20, 6), EI, pinned=(True, True))
    _, M, V, kink = under(beam, -5, 25, K=0.0)
    assert pytest.approx([10, -10]) == V
    assert kink == pytest.approx([20**3 / (24 * EI)] * 2, rel=1e-9, abs=0)
    assert M.max() == pytest.approx(48)
    assert beam.crests(M).max() == pytest.approx(50)  # between two nodes


def test_patches_add_up_to_the_even_load():
    beam, rng = BeamOnSprings(X, EI, [40, 90], (True, False)), np.random.default_rng(1)
    influence, cuts = beam.on(rng.uniform(0.2, 2, len(X) - 1) * K), np.sort([0, 1000, *rng.uniform(0, 1000, 9)])
    parts = [influence.under(beam.patches([a], [b])) for a, b in pairwise(cuts)]
    assert sum(part.M[0] for part in parts) == pytest.approx(influence.uniform().M, abs=1e-6)
    assert sum(part.V[0] for part in parts) == pytest.approx(influence.uniform().V, abs=1e-6)
