"""Expected limit loads are those of two independent programs, a bar chain and OpenSees."""

import math
from dataclasses import replace

import numpy as np
import pytest
from coreengine.plugins.shield_lining.mechanics import path as paths
from coreengine.plugins.shield_lining.mechanics.buckling import critical_pressure
from coreengine.plugins.shield_lining.mechanics.forces import ring_forces
from coreengine.plugins.shield_lining.mechanics.joint import Joint
from coreengine.plugins.shield_lining.mechanics.path import follow, follow_to, follow_to_limit
from coreengine.plugins.shield_lining.mechanics.reserve import failure_mode

from tests.plugins.shield_lining.rings import botlek, realistic_rings

NARROW = botlek(r=6.1250, d=0.55289, E_oed=9.81e6, n=5, sigma_0=470.5e3)


def forces(ring, sigma_2):
    path = follow_to(ring, sigma_2)
    return ring_forces(path.chain, path.at_load(sigma_2))


def solid(**changes):
    return replace(botlek(restraint="floating", arc=math.pi, **changes), joint=Joint(400.0, 1.0, 33.5e9))


@pytest.mark.parametrize(
    ("changes", "peak"),
    [
        ({"n": 6}, 367), ({"n": 8}, 234), ({"n": 9}, 161), ({"n": 10}, 179), ({"E_oed": 5e6}, 62),
        ({"E_oed": 0.65 * 38e6}, 211), ({"sigma_0": 200e3}, 272), ({"sigma_0": 700e3}, 314), ({"f_j": 27e6}, 294),
        ({"eta": 0.25}, 305), ({"eta": 1.0}, 245), ({"N_model": 3500e3}, 400), ({"no_tension": True}, 333),
        ({"restraint": "floating", "arc": math.pi, "no_tension": True}, 254), ({"elements_per_segment": 24}, 333),
    ],
    ids=str,
)  # fmt: skip
def test_peak_of_a_varied_botlek_ring(changes, peak):
    assert follow(botlek(**changes)).peak.sigma_2 == pytest.approx(peak * 1e3, rel=0.006)


def test_botlek_in_service():
    found = forces(botlek(), 50e3)
    assert np.abs(found.V).max() == pytest.approx(72e3, rel=0.01)
    assert (found.M[0], found.theta_joints[0]) == pytest.approx((132e3, 3.6e-3), rel=0.01)
    assert (found.diameter_changes.min(), found.diameter_changes.max()) == pytest.approx((-0.021, 0.016), abs=6e-4)


@pytest.mark.parametrize(
    ("changes", "M"),
    [({"E_oed": 1e3}, 341.26), ({"E_oed": 1e3, "eta": 1.0}, 511.89), ({}, 106.99), ({"level": "FL+GNL"}, 109.97)],
)
def test_solid_ring_meets_the_closed_forms(changes, M):
    assert forces(solid(**{"level": "FL+GL"} | changes), 50e3).M[0] == pytest.approx(M * 1e3, rel=0.015)


@pytest.mark.parametrize(
    ("ring", "p_cr"),
    [
        (botlek(restraint="floating"), 8443),
        (botlek(restraint="floating", arc=math.pi), 12589),
        (solid(E_oed=1e3), 5785),
    ],
)
def test_buckling_pressure(ring, p_cr):
    assert critical_pressure(ring) == pytest.approx(p_cr * 1e3, rel=0.005)


def test_each_non_linearity_softens_the_ring():
    sag = {
        level: forces(botlek(level=level), 200e3).crown_settlement
        for level in ("FL+GL", "SL+JNL+GL", "FL+GNL", "FNL+GL", "FNL+GNL")
    }
    assert sag["FL+GL"] < sag["SL+JNL+GL"] < sag["FNL+GL"] < sag["FNL+GNL"]
    assert sag["FL+GL"] < sag["FL+GNL"] < sag["FNL+GNL"]


def test_mirrored_rings_are_equally_strong():
    turns = (0.1, -0.1, math.pi - 0.1)
    peaks = [follow(botlek(restraint="floating", first_joint=turn)).peak.sigma_2 for turn in turns]
    assert peaks == pytest.approx([peaks[0]] * 3, rel=1e-3)


def test_upright_ovalisation_is_the_flat_one_turned():
    ring = botlek(restraint="floating", arc=math.pi)
    upright, flat = follow(ring, -1), follow(replace(ring, first_joint=math.pi / 2))
    assert upright.limit.sigma_2 == pytest.approx(-flat.limit.sigma_2, rel=2e-3)


def test_even_floating_ring_slides_long_before_its_symmetric_peak():
    ring = botlek(n=8, restraint="floating")
    path = follow(ring)
    assert path.limit is path.bifurcation
    # The same ring with its bedding a trifle off centre has no bifurcation, and peaks just below that load.
    chain = paths.Chain

    def lopsided(ring):
        built = chain(ring)
        built.uniform = built.uniform * (1 + 1e-5 * np.cos(ring.phi))
        return built

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(paths, "Chain", lopsided)
        imperfect = follow(ring, step=0.004)
    assert imperfect.limit.sigma_2 == pytest.approx(path.limit.sigma_2, rel=0.05)
    assert path.limit.sigma_2 < 0.6 * path.peak.sigma_2


@pytest.mark.parametrize(("d", "mode"), [(0.2, "segment"), (0.8, "joint")])
def test_mode_of_failure(d, mode):
    path = follow(botlek(d=d))
    assert failure_mode(path, path.peak) == mode


@pytest.mark.parametrize("ring", [NARROW, realistic_rings(38, seed=4)[-1]], ids=["in one step", "round a corner"])
def test_long_step_does_not_stride_over_a_narrow_first_peak(ring):
    assert follow(ring).limit.sigma_2 == pytest.approx(follow(ring, step=0.001).limit.sigma_2, rel=0.005)


@pytest.mark.parametrize(("seed", "index"), [(5, 48), (5, 58), (4, 205)])
def test_shallowest_first_peak_is_the_limit_of_a_project(seed, index):
    """The usual steps find limits that are 17 %, 6 % and 2 % too high."""
    ring = realistic_rings(index + 1, seed)[-1]
    first_peak = follow(ring, step=0.0004).limit.sigma_2
    assert 0.99 * first_peak < follow_to_limit(ring).limit.sigma_2 < 1.001 * first_peak


def test_smooth_peak_is_no_plateau():
    path = follow_to_limit(botlek(restraint="floating"))
    assert path.plateau is None
    assert path.limit.sigma_2 == pytest.approx(162.14e3, rel=0.005)


def test_load_beyond_the_peak_has_no_state():
    assert follow_to(botlek(), 340e3).at_load(340e3) is None


def test_run_that_stops_converging_has_no_peak(monkeypatch):
    correct = paths._correct
    monkeypatch.setattr(
        paths, "_correct", lambda chain, u, load, *more: None if load > 2e5 else correct(chain, u, load, *more)
    )
    path = follow(botlek())
    assert (path.ending, path.limit) == ("no convergence", None)
    assert "stopped converging" in path.reason


@pytest.mark.parametrize(
    ("changes", "ending"),
    [({"level": "FL+GL"}, "no peak"), ({"d": 0.15, "E_oed": 1e6}, "buckled"), ({"f_j": 10e6}, "unbearable")],
)
def test_other_endings_are_named(changes, ending):
    path = follow(botlek(**changes))
    assert (path.ending, path.peak) == (ending, None)
    assert path.reason


def test_hundred_realistic_rings_end_in_a_peak_or_a_reason():
    found = [follow_to_limit(ring) for ring in realistic_rings(100, seed=1)]
    assert all(path.reason for path in found)
    peaked = [path for path in found if path.peak]
    assert len(peaked) >= 95
    assert not any(path.beyond.at.stable for path in peaked if not path.bifurcation)
