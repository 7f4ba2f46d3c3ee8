"""Buckling of the ring under a uniform fluid pressure, with closed joints and springs that act both ways."""

from dataclasses import replace

import numpy as np
from scipy.linalg import eigh

from .chain import Chain
from .ring import Ring


def critical_pressure(ring: Ring) -> float:
    """The lowest eigenvalue of the discrete ring."""
    chain = Chain(replace(ring, level="FL+GL", N_model=None, no_tension=False))
    n, along = ring.nodes, chain.edges / chain.length
    across = 1j * along / chain.length
    k = chain.hinges.at_constant_force(np.zeros(n))[1]
    elastic, loaded = (
        chain.band.dense(chain.tangent(along, across, k, N * chain.length, 0.0, None)) for N in (0.0, ring.N_0)
    )
    geometric = (elastic - loaded) / ring.sigma_0
    # A fluid pressure turns with the lining: its potential is the pressure times the enclosed area.
    x, y = 2 * np.arange(n), 2 * chain.ahead + 1
    for first, second, sign in ((x, y, 1), (x + 1, y - 1, -1)):
        geometric[first, second] += sign / 2
        geometric[second, first] += sign / 2
    return 1 / float(eigh(geometric, elastic, eigvals_only=True, subset_by_index=(2 * n - 1, 2 * n - 1))[0])
