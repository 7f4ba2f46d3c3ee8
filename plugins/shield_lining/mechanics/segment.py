"""The four-state M-N-κ diagram of a symmetrically reinforced segment."""

from dataclasses import dataclass
from itertools import pairwise

from scipy.optimize import brentq

from coreengine.api import show

from .joint import Unbearable, require_compression


def former_dutch_concrete(f_cube: float) -> tuple[float, float]:
    """E_c and f_cd as the published rings take them. A project takes its own from its codes."""
    return 22_250e6 + 250 * f_cube, 0.6 * f_cube


@dataclass(frozen=True)
class SectionState:
    """`eps` and `sigma_c` are those of the compressed face, `x` is the depth of the neutral axis."""

    number: int
    eps: float
    x: float
    sigma_c: float
    M: float

    @property
    def kappa(self) -> float:
        return self.eps / self.x


@dataclass(frozen=True)
class Segment:
    """`A_s` lies at each face, with its axis `a` below it."""

    d: float
    a: float
    A_s: float
    E_c: float
    f_cd: float
    E_s: float
    f_yd: float
    eps_c3: float = 1.75e-3
    eps_cu: float = 3.5e-3

    @property
    def EA(self) -> float:
        return self.E_c * self.d

    @property
    def EI(self) -> float:
        return self.E_c * self.d**3 / 12

    def states(self, N: float) -> list[SectionState]:
        """Decompression, no stress in the far bars, the concrete turning plastic, and the ultimate state.

        The first two take E_c, the last two the bilinear design law.
        """
        require_compression(N)
        deepest = 1e4 * self.d
        if self._forces(self.eps_c3, deepest, elastic=False)[0] <= N:
            raise Unbearable(f"a hoop force of {show(N, 'kN/m')} crushes the segment")
        states = []
        for number, x in ((1, self.d), (2, self.d - self.a)):
            plain = 2 * N / (self.E_c * x)
            eps = plain * brentq(lambda s, e, x: self._forces(s * e, x, elastic=True)[0] - N, 0, 1.01, (plain, x))
            states.append(SectionState(number, eps, x, self.E_c * eps, self._forces(eps, x, elastic=True)[1]))
        for number, eps in ((3, self.eps_c3), (4, self.eps_cu)):
            reach = self.d if self._forces(eps, self.d, elastic=False)[0] > N else deepest
            x = brentq(lambda x, e: self._forces(e, x, elastic=False)[0] - N, 1e-9 * self.d, reach, (eps,))
            states.append(SectionState(number, eps, x, self.f_cd, self._forces(eps, x, elastic=False)[1]))
        return states

    def diagram(self, N: float) -> list[SectionState]:
        """The corners of the bending law: the states, less those that are overstressed or would fold it back."""
        *lower, ultimate = self.states(N)
        corners = [ultimate]
        for state in reversed(lower):
            if state.sigma_c <= self.f_cd and 0 < state.M < corners[0].M and state.kappa < corners[0].kappa:
                corners.insert(0, state)
        return corners

    def _forces(self, eps: float, x: float, *, elastic: bool) -> tuple[float, float]:
        """N, and M about mid-depth. The bars do not displace concrete."""
        d, end = self.d, min(x, self.d)
        top = self.E_c * eps if elastic else self.f_cd
        knee = 0.0 if elastic else x * (1 - self.eps_c3 / eps)
        stresses = [(0.0, top), (min(knee, d), top), (end, top * min((x - end) / (x - knee), 1) if x > knee else 0.0)]
        N = M = 0.0
        for (y_1, s_1), (y_2, s_2) in pairwise(stresses):
            force = (s_1 + s_2) / 2 * (y_2 - y_1)
            N += force
            M += force * (d / 2 - y_1) - (s_1 + 2 * s_2) * (y_2 - y_1) ** 2 / 6
        for y in (self.a, d - self.a):
            force = self.A_s * max(-self.f_yd, min(self.E_s * eps * (x - y) / x, self.f_yd))
            N += force
            M += force * (d / 2 - y)
        return N, M
