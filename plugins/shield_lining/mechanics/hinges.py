"""The rotational springs at the nodes: the segment's bending over one element, in series with the joint if there is one.

Every law is a polyline. They lie side by side in one table, so that a single search serves all nodes.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from coreengine.api import Floats

from ..model import AnalysisLevel
from .joint import Joint, Unbearable
from .ring import Ring
from .segment import Segment

_TRACE = 1e-6  # of the elastic stiffness, left on a plateau
_SPAN = 8.0  # rad of the table for each law
_OPENINGS = 1.03 ** np.arange(500)  # θ/θ_0; the chords lie within 1e-4 of Janssen's curve
_RUNG = math.log(1.02)  # between the hoop forces at which laws are made when they follow the acting force


@dataclass(frozen=True)
class _Laws:
    """Corners (θ, M) of a plain node and of a joint node at one hoop force."""

    plain: tuple[Floats, Floats]
    joint: tuple[Floats, Floats]
    M_p: float

    @cached_property
    def pieces(self) -> list[Floats]:
        """Of each law: where its straight pieces start, their slopes, and their moments at θ = 0."""
        found = []
        for theta, M in (self.plain, self.joint):
            slope = np.diff(M) / np.diff(theta)
            found.append(np.array([theta[:-1], slope, M[:-1] - slope * theta[:-1]]))
        return found

    @cached_property
    def theta_p(self) -> list[float]:
        return [float(np.interp(self.M_p, M, theta)) for theta, M in (self.plain, self.joint)]


@lru_cache(maxsize=2048)
def _laws(segment: Segment, joint: Joint, length: float, level: AnalysisLevel, N: float) -> _Laws:
    elastic, corners = segment.EI / length, segment.diagram(N)
    M_p = corners[-1].M
    if level.startswith("FNL"):
        theta = np.array([0, *(state.kappa * length for state in corners), _SPAN])
        M = np.array([0, *(state.M for state in corners), M_p + _TRACE * elastic * _SPAN])
    else:
        theta, M = np.array([0, _SPAN]), np.array([0, elastic * _SPAN])
    if level.startswith("FL"):
        return _Laws((theta, M), (theta, M * joint.c_0 / (joint.c_0 + elastic)), M_p)
    M_crush = joint.M_crush(N)
    if M_crush <= 0 or joint.theta_0(N) >= _SPAN:
        raise Unbearable("the hoop force alone crushes the joints")
    turns = joint.theta_0(N) * _OPENINGS
    moments = joint.moment(turns[turns < _SPAN], N)
    most = min(moments[-1], M_crush, M[-2] if len(M) > 2 else np.inf)
    moments = np.unique(np.concatenate([M[most > M], moments[moments < most], [most]]))
    total = joint.rotation(moments, N) + np.interp(moments, M, theta)
    within = total < _SPAN
    total, moments = total[within], moments[within]
    end = moments[-1] + min(_TRACE * elastic, float(joint.tangent(total[-1], N))) * (_SPAN - total[-1])
    return _Laws((theta, M), (np.append(total, _SPAN), np.append(moments, end)), M_p)


class _Table:
    def __init__(self, laws: list[_Laws]) -> None:
        lines = [line for law in laws for line in law.pieces]
        starts, self.slope, self.intercept = np.concatenate(lines, axis=1)
        self.keys = (starts + _SPAN * np.repeat(np.arange(len(lines)), [line.shape[1] for line in lines]))[1:]
        self.M_p = np.array([law.M_p for law in laws])
        self.theta_p = np.array([law.theta_p for law in laws])

    def read(self, theta: Floats, offset: Floats) -> tuple[Floats, Floats]:
        piece = self.keys.searchsorted(np.abs(theta) + offset, "right")
        slope = self.slope[piece]
        return np.sign(theta) * self.intercept[piece] + slope * theta, slope


class Hinges:
    """The laws of all nodes of a ring."""

    def __init__(self, ring: Ring) -> None:
        self.ring, self.acting = ring, ring.N_model == "acting"
        self._joint = np.zeros(ring.nodes)
        self._joint[ring.joints] = _SPAN
        self._table = _Table([self._at(ring.N_law)])
        self._rungs = range(0)

    def _at(self, N: float) -> _Laws:
        return _laws(self.ring.segment, self.ring.joint, self.ring.length, self.ring.level, N)

    def _between(self, N: Floats) -> tuple[NDArray[np.int_], Floats, Floats]:
        """The law below each hoop force, the share of the way to the next, and the force between the two."""
        if not N.min() > 0.02 * self.ring.N_0:
            raise Unbearable("the hoop force turns to tension")
        rung = np.floor(np.log(N) / _RUNG).astype(int)
        low, high = int(rung.min()), int(rung.max()) + 1
        if low not in self._rungs or high not in self._rungs:
            rungs = range(min([low, *self._rungs[:1]]), max([high, *self._rungs[-1:]]) + 1)
            self._table = _Table([self._at(math.exp(i * _RUNG)) for i in rungs])
            self._rungs = rungs
        below = np.exp(rung * _RUNG)
        gap = below * math.expm1(_RUNG)
        return rung - self._rungs[0], (N - below) / gap, gap

    def at_constant_force(self, theta: Floats) -> tuple[Floats, Floats]:
        """M and dM/dθ."""
        return self._table.read(theta, self._joint)

    def at_acting_force(self, theta: Floats, N: Floats) -> tuple[Floats, Floats, Floats]:
        """M, dM/dθ and dM/dN."""
        law, share, gap = self._between(N)
        M_1, k_1 = self._table.read(theta, self._joint + 2 * _SPAN * law)
        M_2, k_2 = self._table.read(theta, self._joint + 2 * _SPAN * (law + 1))
        return M_1 + share * (M_2 - M_1), k_1 + share * (k_2 - k_1), (M_2 - M_1) / gap

    def M_p(self, N: Floats) -> Floats:
        if not self.acting:
            return np.full(len(N), self._table.M_p[0])
        law, share, _ = self._between(N)
        return np.asarray((1 - share) * self._table.M_p[law] + share * self._table.M_p[law + 1])

    def theta_p(self, N: Floats) -> Floats:
        """The rotation at which each node reaches M_p; out of reach for a joint that never does."""
        column = (self._joint > 0).astype(int)
        if not self.acting:
            return np.asarray(self._table.theta_p[0, column])
        law, share, _ = self._between(N)
        return np.asarray((1 - share) * self._table.theta_p[law, column] + share * self._table.theta_p[law + 1, column])

    def joint_rotations(self, theta: Floats, M: Floats, N: Floats) -> Floats:
        """The part of each joint node's rotation that is the joint's own."""
        joints = self.ring.joints
        lines = [self._at(float(force) if self.acting else self.ring.N_law).plain for force in N[joints]]
        bent = [np.interp(abs(moment), line[1], line[0]) for moment, line in zip(M[joints], lines, strict=True)]
        return np.asarray(theta[joints] - np.sign(M[joints]) * bent)
