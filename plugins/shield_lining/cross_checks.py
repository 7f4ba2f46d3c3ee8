"""What is worked out only for the ring with the least margin, and never decides a verdict."""

import math
from dataclasses import dataclass, replace

from .mechanics import one_bar
from .mechanics.joint import Unbearable
from .mechanics.path import Path, follow_to_limit
from .mechanics.reserve import failure_mode, gamma, load_at_M_p
from .solution import Stability, capacity


@dataclass(frozen=True)
class CrossChecks:
    """`linear` and `janssen` are the σ_2 at which those first-order analyses reach M_p.

    `radial_only` is the floating ring without its tangential springs, if it has any.
    """

    weakest: Stability
    springline: Path
    radial_only: Path | None
    gamma: float | None
    mode: str | None
    linear: float | None
    janssen: float | None
    procedure: dict[one_bar.Mode, float | None]

    def reserve(self, sigma_2_Mp: float | None) -> float | None:
        """λ of a first-order analysis."""
        sigma_2_st = capacity(self.weakest.path)
        return sigma_2_st / sigma_2_Mp if sigma_2_Mp and not math.isnan(sigma_2_st) else None


def cross_checks(weakest: Stability) -> CrossChecks:
    path, case = weakest.path, weakest.case
    top, direction = path.limit, case.load.sigma_2
    try:
        procedure = one_bar.procedure(case.ring)
    except Unbearable:
        procedure = dict.fromkeys(one_bar.SHAPE)
    return CrossChecks(
        weakest,
        path
        if path.ring.restraint == "springline"
        else follow_to_limit(replace(path.ring, restraint="springline"), direction),
        follow_to_limit(replace(weakest.floating.ring, kt_over_kr=0.0), direction) if case.ring.kt_over_kr else None,
        gamma(path, top) if top else None,
        failure_mode(path, top) if top else None,
        load_at_M_p(case.ring, "FL+GL", direction),
        load_at_M_p(case.ring, "SL+JNL+GL", direction),
        procedure,
    )
