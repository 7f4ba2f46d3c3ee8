import math

import numpy as np
import pytest
from pytest import approx

from coreengine.mechanics.oscillator import Oscillator, Pulse, elastic_extremes, elastic_history

OMEGA = 2 * math.pi
UNIT = {"mass": 1.0, "stiffness": OMEGA**2}  # a period of 1 s


def stepped(spring, pulse, end, dt=2e-4):
    """Central differences, as a check that shares nothing with the closed forms."""
    u, v, R, found = -spring.preload / spring.stiffness, 0.0, -spring.preload, []
    for p in np.interp(np.arange(0, end, dt) + dt / 2, pulse.t, pulse.p, left=0, right=0).tolist():
        v += (p - spring.preload - R) / spring.mass * dt
        u, R = u + v * dt, min(max(R + spring.stiffness * v * dt, -spring.R_in), spring.R_out)
        found.append((u, R))
    return np.array(found).T


@pytest.mark.parametrize("ratio", [0.01, 0.2, 0.371, 0.65, 1.7, 40.3])
def test_triangle_against_the_closed_form(ratio):
    a = OMEGA * ratio
    rebound = math.hypot(1 - math.sin(a) / a, (1 - math.cos(a)) / a)
    outward = 2 - 2 * math.atan(a) / a if ratio > 0.371 else rebound
    assert elastic_extremes(Pulse.triangle(1, ratio), OMEGA) == approx((outward, rebound), rel=1e-5)


def test_history_of_a_step():
    t = np.array([-1, 0.25, 0.5, 1.0])
    assert elastic_history(Pulse(np.array([0.0, 3]), np.ones(2)), OMEGA, t) == approx([0, 1, 2, 0], abs=1e-12)


@pytest.mark.parametrize("seed", range(12))
def test_any_pulse_against_time_stepping(seed):
    rng = np.random.default_rng(seed)
    pulse = Pulse(np.sort(rng.uniform(0, 2.5, 6)), rng.uniform(-1, 2, 6))
    _, R = stepped(Oscillator(**UNIT, R_out=1e9, R_in=1e9), pulse, 4)
    assert elastic_extremes(pulse, OMEGA) == approx((R.max(), -R.min()), abs=3e-3)
    spring = Oscillator(**UNIT, R_out=rng.uniform(0.3, 1.5), R_in=rng.uniform(0.5, 1.5), preload=rng.uniform(0, 0.3))
    response = spring.respond(pulse)
    u, R = stepped(spring, pulse, response.t[-1])
    assert (response.u.max(), response.u.min()) == approx((u.max(), u.min()), abs=3e-3 * np.ptp(u))
    assert response.u_rest == approx(u[-1] - (R[-1] + spring.preload) / spring.stiffness, abs=3e-3 * np.ptp(u))


def test_pressure_impulse_diagram_meets_both_asymptotes():
    spring, mu = Oscillator(**UNIT, R_out=1.0, R_in=1.0), 3.0
    peak, impulse = spring.pressure_impulse(mu / spring.stiffness)
    assert impulse[0] == approx(math.sqrt((2 * mu - 1) / spring.stiffness), rel=3e-3)
    assert peak[-1] == approx(1 - 1 / (2 * mu), rel=1e-2)


def test_a_preload_beyond_the_resistance_is_refused():
    with pytest.raises(ValueError, match="preload"):
        Oscillator(**UNIT, R_out=1.0, R_in=1.0, preload=1.0).respond(Pulse.triangle(1, 1))
