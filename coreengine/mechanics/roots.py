"""A bracketed root finder over many rows at once."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..model.quantities import Floats


def find_roots(
    f: Callable[[Floats, Any], Floats], a: Floats, b: Floats, fa: Floats, fb: Floats, tolerance: float = 1e-12
) -> Floats:
    """Chandrupatla's method. `f(x, rows)` gives residuals of order 1 for those rows; `fa` and `fb` differ in sign.

    A row that is not bracketed, or does not converge, gives NaN.
    """
    roots = np.where(fa == 0, a, np.where(fb == 0, b, np.nan))
    rows = np.flatnonzero(fa * fb < 0)
    a, b, fa, fb = a[rows], b[rows], fa[rows], fb[rows]
    t = np.clip(fa / (fa - fb), 0.01, 0.99)
    with np.errstate(all="ignore"):
        for _ in range(200):
            if not rows.size:
                break
            x = a + t * (b - a)
            fx = f(x, rows)
            same = (fx < 0) == (fa < 0)
            c, fc = np.where(same, a, b), np.where(same, fa, fb)
            b, fb = np.where(same, b, a), np.where(same, fb, fa)
            a, fa = x, fx
            done = (np.abs(fa) <= tolerance) | (np.abs(b - a) <= 1e-15 * (1 + np.abs(a)))
            if (over := done | np.isnan(fa)).any():
                found = done & (np.abs(fa) <= 1e-6)
                roots[rows[found]] = a[found]
                rows, a, b, c, fa, fb, fc = (v[~over] for v in (rows, a, b, c, fa, fb, fc))
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            smooth = (phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi)
            quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            t = np.clip(np.where(smooth, quadratic, 0.5), 1e-13, 1 - 1e-13)
    return roots
