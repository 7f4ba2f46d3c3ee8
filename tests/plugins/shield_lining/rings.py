"""Rings for tests and benchmarks."""

import math

import numpy as np
from coreengine.plugins.shield_lining.mechanics.joint import Joint
from coreengine.plugins.shield_lining.mechanics.ring import Ring
from coreengine.plugins.shield_lining.mechanics.segment import Segment


def botlek(r=4.525, d=0.4, E_oed=38e6, n=7, sigma_0=500e3, f_j=None, restraint="springline", **more):
    """The published ring, with some of its data changed."""
    segment = Segment(d, 0.04, 0.0018 * (d - 0.04), 33.5e9, 27e6, 200e9, 435e6)
    joint = Joint(0.425 * d, 1.0, 33.5e9, f_j and (lambda N: f_j))
    return Ring(r, segment, joint, n, E_oed / r, sigma_0, restraint=restraint, **more)


def realistic_rings(count, seed):
    random, rings = np.random.default_rng(seed), []
    for _ in range(count):
        r, n = random.uniform(2, 9), int(random.integers(5, 13))
        rings.append(
            botlek(
                r, max(0.18, 2 * r / random.uniform(16, 28)), math.exp(random.uniform(math.log(5e6), math.log(150e6))), n,
                random.uniform(150e3, 700e3), random.choice([None, 45e6]), str(random.choice(["floating", "springline"])),
                first_joint=float(random.choice([0, random.uniform(0, math.tau / n)])), eta=float(random.choice([0, 0.25])),
            )
        )  # fmt: skip
    return rings
