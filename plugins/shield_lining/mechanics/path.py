"""Following the ring's equilibrium as σ_2 grows, by arc length in the rotations of its nodes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

import numpy as np
from scipy.optimize import brentq

from coreengine.api import Floats, show

from .chain import Chain, Linearised, Vectors
from .joint import Unbearable
from .ring import Ring

Ending: TypeAlias = Literal["peak", "reached", "buckled", "unbearable", "no peak", "no convergence"]
STEP = 0.04  # rad, the longest step in the norm of the nodes' rotations
PRECISION = 5e-4  # of the peak load
_FLAT = 0.02  # of the secant stiffness, below which the path is a plateau
_TURN = 1.0  # rad at one node, or
_SAG = 0.5  # of the radius, at which the ring is a ring no more
_ITERATIONS, _STEPS = 12, 3000


@dataclass(slots=True)
class State:
    """An equilibrium. M and θ belong to the nodes, N and V to the elements.

    `foreseen` is the stiffness that the springs had where the step first aimed.
    """

    sigma_2: float
    u: Vectors
    theta: Floats
    N: Floats
    at: Linearised
    iterations: int
    foreseen: Floats

    @property
    def M(self) -> Floats:
        return self.at.M


@dataclass
class Path:
    """The states up to the ending. After a peak, `beyond` is an equilibrium on the falling branch.

    `bifurcation` is the last stable state of a path that turned unstable while its load still rose.
    `plateau` is where it all but levelled off before it rose again.
    """

    ring: Ring
    chain: Chain | None = None
    states: list[State] = field(default_factory=list)
    ending: Ending = "no convergence"
    reason: str = ""
    beyond: State | None = None
    bifurcation: State | None = None
    plateau: State | None = None

    @property
    def peak(self) -> State | None:
        return self.states[-1] if self.ending == "peak" else None

    @property
    def limit(self) -> State | None:
        """Where the ring first loses its stability: on a plateau or at a bifurcation, else at the peak."""
        return self.plateau or self.bifurcation or self.peak

    def at_load(self, sigma_2: float) -> State | None:
        """The stable equilibrium under a load, if the path gets that far."""
        index = next((i for i, state in enumerate(self.states) if abs(state.sigma_2) >= abs(sigma_2)), None)
        if index is None or self.chain is None or (self.bifurcation and abs(sigma_2) > abs(self.bifurcation.sigma_2)):
            return None
        before, after = self.states[max(index - 1, 0)], self.states[index]
        share = (sigma_2 - before.sigma_2) / (after.sigma_2 - before.sigma_2) if index else 0.0
        u, N = before.u + share * (after.u - before.u), before.N + share * (after.N - before.N)
        state = _polish(self.chain, u, sigma_2, N, None)
        reach = np.linalg.norm(after.theta - before.theta) + 1e-6
        if state and state.at.stable and np.linalg.norm(state.theta - before.theta) <= 1.1 * reach:
            return state
        return self.where(lambda state: state.sigma_2 / sigma_2) if index else before

    def end(self, ending: Ending, reason: str) -> "Path":
        self.ending, self.reason = ending, reason
        return self

    def where(self, measure: Callable[[State], float]) -> State | None:
        """The first state at which a measure, such as M/M_p, reaches 1."""
        index = next((i for i, state in enumerate(self.states) if measure(state) >= 1), None)
        if index is None or self.chain is None:
            return None
        chain, before, after = self.chain, self.states[max(index - 1, 0)], self.states[index]
        found = {0.0: before, 1.0: after}

        def excess(share: float) -> float:
            if share not in found:
                state = _between(chain, before, after, share)
                if state is None:
                    raise FloatingPointError
                found[share] = state
            return measure(found[share]) - 1

        try:
            return found[brentq(excess, 0.0, 1.0, xtol=1e-7)] if index else after
        except FloatingPointError:
            return None


def _correct(
    chain: Chain, u: Vectors, sigma_2: float, N: Floats, plane: tuple[Floats, float] | None, tolerance: float
) -> State | None:
    """Newton's method on the plane `normal` · θ = `level`, or, without a plane, at a fixed load."""
    for iteration in range(1, _ITERATIONS + 1):
        at = chain.linearise(u, sigma_2, N)
        more = 0.0
        if iteration == 1:
            foreseen = at.stiffness
        if plane:
            normal, level = plane
            free, rate = (at.dtheta @ normal).tolist()
            more = (level - float(at.theta @ normal) - free) / rate if rate else np.nan
        turn = at.dtheta[0] + more * at.dtheta[1]
        size = float(turn @ turn) ** 0.5
        if not size < _TURN:
            return None
        u, sigma_2, N = u + at.du[0] + more * at.du[1], sigma_2 + more, at.N + at.dN[0] + more * at.dN[1]
        if size <= tolerance * float(at.theta @ at.theta) ** 0.5 + 1e-11 and abs(more) <= tolerance * abs(sigma_2):
            return State(sigma_2, u, at.theta + turn, N, at, iteration, foreseen)
    return None


def _polish(chain: Chain, u: Vectors, sigma_2: float, N: Floats, plane: tuple[Floats, float] | None) -> State | None:
    try:
        return _correct(chain, u, sigma_2, N, plane, 1e-7)
    except Unbearable:
        return None


def _between(chain: Chain, before: State, after: State, share: float) -> State | None:
    chord = after.theta - before.theta
    u, N = before.u + share * (after.u - before.u), before.N + share * (after.N - before.N)
    sigma_2 = before.sigma_2 + share * (after.sigma_2 - before.sigma_2)
    return _polish(chain, u, sigma_2, N, (chord, float(chord @ (before.theta + share * chord))))


def _advance(chain: Chain, start: State, more: float, normal: Floats, tolerance: float) -> State | None:
    """A step along the tangent by `more` of σ_2, and back to equilibrium on the plane across `normal`."""
    at = start.at
    plane = normal, float(normal @ (start.theta + more * at.dtheta[1]))
    return _correct(chain, start.u + more * at.du[1], start.sigma_2 + more, start.N + more * at.dN[1], plane, tolerance)


def follow(
    ring: Ring,
    direction: float = 1.0,
    until: Callable[[Chain, State], bool] | None = None,
    *,
    step: float = STEP,
    precision: float = PRECISION,
) -> Path:
    """Apply σ_0, then raise σ_2 with the sign of `direction` to its first peak, or until a condition holds."""
    path = Path(ring)
    try:
        path.chain = chain = Chain(ring)
        shrunk = -ring.N_0 * ring.r / ring.segment.EA * chain.outward
        start = _correct(chain, shrunk, 0.0, np.full(ring.nodes, ring.N_0), None, 1e-4)
        if start is None:
            return path.end("no convergence", "the ring analysis found no equilibrium under the uniform pressure")
        if not start.at.stable:
            return path.end("buckled", "the ring buckles under the uniform pressure alone")
        path.states.append(start)
        return _climb(path, chain, 1.0 if direction >= 0 else -1.0, until, step, precision)
    except Unbearable as error:
        return path.end("unbearable", str(error))


def follow_to_limit(ring: Ring, direction: float = 1.0) -> Path:
    """As a project does it. No step is short enough for the shallowest dip, so a plateau counts as a first peak."""
    path = follow(ring, direction, step=STEP / 5)
    top = abs((path.limit or path.states[-1]).sigma_2) if path.states else 0.0
    for state in path.states[1:]:
        load = abs(state.sigma_2)
        if load >= (1 - 4 * PRECISION) * top:
            break
        if np.linalg.norm(state.theta) < _FLAT * load * np.linalg.norm(state.at.dtheta[1]):
            path.plateau = state
            break
    return path


def follow_to(ring: Ring, sigma_2: float) -> Path:
    return follow(ring, sigma_2, lambda _, state: abs(state.sigma_2) >= 1.01 * abs(sigma_2))


def _climb(
    path: Path,
    chain: Chain,
    sign: float,
    until: Callable[[Chain, State], bool] | None,
    longest: float,
    precision: float,
) -> Path:
    step, closing = longest / 16, False
    for _ in range(_STEPS):
        last = path.states[-1]
        if until and until(chain, last):
            return path.end("reached", "")
        if np.abs(last.theta).max() > _TURN or np.abs(last.u).max() > _SAG * path.ring.r:
            load = show(last.sigma_2, "kPa")
            return path.end("no peak", f"the ring has lost its shape at σ_2 = {load} without showing a peak")
        heading = last.at.dtheta[1]
        slope = float(heading @ heading) ** -0.5
        normal, gain = sign * slope * heading, slope * step
        # The path softens towards a peak, so the tangent bounds what load can be left within this step.
        fine = gain <= precision * abs(last.sigma_2) and step <= longest / 8
        tolerance = precision / 10 if fine else 2 * precision
        try:
            state = _advance(chain, last, sign * gain, normal, tolerance)
        except Unbearable:
            if fine:
                raise
            state = None
        if state and not _is_near(last, state, normal, step):
            state = None
        if state is None and fine:
            state, normal = _round_corner(chain, last, sign * gain, normal, tolerance)
        if state is None:
            if step < 1e-9:
                break
            step, closing = step / 2, True
            continue
        risen, rate = sign * (state.sigma_2 - last.sigma_2), sign * float(state.at.dtheta[1] @ normal)
        branches = not state.at.stable and path.bifurcation is None
        if not fine and (rate <= 0 or risen <= 0 or branches or _may_hide_dip(chain, last, state, gain, step / rate)):
            step, closing = _shorter(step, slope, risen, rate, precision * abs(last.sigma_2)), True
        elif rate <= 0 or risen < -precision * abs(last.sigma_2):
            path.beyond = state
            return path.end("peak", f"the ring snaps through at σ_2 = {show(last.sigma_2, 'kPa')}")
        else:
            if branches:
                path.bifurcation = last
            path.states.append(state)
            step, closing = min(step * (0.5 if closing else 2.0 if state.iterations <= 4 else 1.0), longest), False
    load = show(path.states[-1].sigma_2, "kPa")
    return path.end("no convergence", f"the ring analysis stopped converging at σ_2 = {load}, before any peak")


def _is_near(last: State, state: State, normal: Floats, step: float) -> bool:
    """False for an equilibrium so far to the side that it may lie on another branch."""
    aside = state.theta - last.theta - step * normal
    return float(aside @ aside) <= step**2


def _may_hide_dip(chain: Chain, last: State, state: State, gain_before: float, gain_after: float) -> bool:
    """Whether a step may have stridden over a first peak and on to a branch that rises again."""
    least, load = min(gain_before, gain_after), abs(last.sigma_2)
    if abs(state.sigma_2) - load < 0.8 * least - 2 * PRECISION * load:
        return True
    # One spring can soften, and topple the ring, before another unloads or the changing shape catches it.
    flat = least * np.linalg.norm(state.theta) < 0.3 * load * np.linalg.norm(state.theta - last.theta)
    softest = np.minimum(last.at.stiffness, state.foreseen)
    if not state.at.stable or not (flat or (state.at.stiffness > 2 * softest).any()):
        return False
    return not chain.linearise(state.u, state.sigma_2, state.N, softest).stable


def _shorter(step: float, slope: float, risen: float, rate: float, precision: float) -> float:
    """After overshooting a peak: to just short of where the tangents before and after it meet."""
    if rate >= 0:
        return step / 2
    meet = (risen - step / rate) / (slope - 1 / rate)
    return min(max(meet - 0.4 * precision / slope, 0.1 * step), 0.8 * step)


def _round_corner(
    chain: Chain, last: State, more: float, normal: Floats, tolerance: float
) -> tuple[State | None, Floats]:
    """Where a spring law has a corner the path can turn right back. The rotation of that spring still goes on."""
    at = last.at
    probe = chain.linearise(last.u + 2 * more * at.du[1], last.sigma_2 + 2 * more, last.N + 2 * more * at.dN[1])
    softened = probe.stiffness / at.stiffness
    for node in np.argsort(softened.round(6), kind="stable")[:4]:
        single = np.zeros(len(normal))
        single[node] = np.sign(normal[node])
        if softened[node] < 0.9 and (state := _advance(chain, last, 2 * more, single, tolerance)):
            moved = state.theta - last.theta
            if float(moved @ moved) <= (20 * more) ** 2 * float(at.dtheta[1] @ at.dtheta[1]):
                return state, single
    return None, normal


def past_peak(path: Path, steps: int = 12) -> list[State]:
    """Some of the falling branch, for a plot. It ends where the load rises again or the way is lost."""
    if not (path.chain and path.beyond):
        return []
    states = [path.states[-1], path.beyond]
    step = 0.03 * float(np.linalg.norm(path.beyond.theta))
    for _ in range(steps):
        last, heading = states[-1], states[-1].at.dtheta[1]
        slope = float(np.sign(heading @ (last.theta - states[-2].theta)) / np.linalg.norm(heading))
        try:
            state = _advance(path.chain, last, slope * step, slope * heading, PRECISION)
        except Unbearable:
            break
        if not (state and _is_near(last, state, slope * heading, step) and abs(state.sigma_2) < abs(last.sigma_2)):
            break
        states.append(state)
    return states[1:]
