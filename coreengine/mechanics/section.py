"""The section solver: resistance by strain compatibility, and cracked elastic stresses.

Plane sections, no tension in the concrete, and bars that do not displace it. Compression is positive, and a
positive moment compresses the top. All of it runs over many rows at once.
"""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..model.quantities import Floats
from .roots import find_roots
from .shapes import PerRow, Section, column

_EDGE = 1e-10  # keeps the curvature of the first and last plane finite and above zero
_FLAT = 3e-3  # share of the ultimate curvature below which a plane counts as nearly uniform


@dataclass(frozen=True, eq=False)
class Laws(PerRow):
    """Concrete: f_cd [1 − (1 − ε/eps_c)^n] up to eps_c, then level to eps_cu; n = 1 is the bilinear law.

    Steel: elastic up to f_yd, then rising with `E_h`, and cut off at `eps_ud` unless that is NaN.
    """

    f_cd: Floats
    eps_c: Floats
    eps_cu: Floats
    n: Floats
    f_yd: Floats
    E_s: Floats
    E_h: Floats
    eps_ud: Floats

    @classmethod
    def of(
        cls, f_cd: ArrayLike, eps_c: ArrayLike, eps_cu: ArrayLike, n: ArrayLike, f_yd: ArrayLike, E_s: ArrayLike,
        E_h: ArrayLike = 0.0, eps_ud: ArrayLike = np.nan,
    ) -> "Laws":  # fmt: skip
        # For C90/105 the code's formula puts eps_c2 just above eps_cu2.
        peak = np.minimum(column(eps_c), column(eps_cu))
        return cls(*map(column, (f_cd, peak, eps_cu, n, f_yd, E_s, E_h, eps_ud)))

    def steel_stress(self, strain: Floats) -> Floats:
        stress = np.minimum(np.maximum(self.E_s * strain, -self.f_yd), self.f_yd)
        return stress + self.E_h * (strain - stress / self.E_s) if self.E_h.any() else stress


@dataclass(frozen=True)
class State:
    """A strain plane, ε(y) = eps_top − curvature · y, with the resultants of concrete and bars."""

    eps_top: Floats
    curvature: Floats
    N_c: Floats
    M_c: Floats
    N_s: Floats
    M_s: Floats

    @property
    def N(self) -> Floats:
        return self.N_c + self.N_s

    @property
    def M(self) -> Floats:
        return self.M_c + self.M_s

    def strain(self, y: ArrayLike) -> Floats:
        return np.asarray(self.eps_top - self.curvature * np.asarray(y))


def _with_bars(section: Section, eps_top: Floats, curvature: Floats, N_c: Floats, M_c: Floats, stress: Floats) -> State:
    forces = section.A_bars * stress
    return State(
        eps_top, curvature, N_c, M_c, forces.sum(axis=0), (forces * (section.centre - section.y_bars)).sum(axis=0)
    )


def design_state(section: Section, laws: Laws, eps_top: Floats, curvature: Floats) -> State:
    """The resultants of a plane with positive curvature under the design laws, integrated in closed form."""
    s, n = section, laws.n
    plateau = (eps_top - laws.eps_c) / curvature
    end = np.minimum(np.maximum(eps_top / curvature, s.y_top), s.y_bottom)
    start = np.minimum(np.maximum(plateau, s.y_top), end)
    # A full block of f_cd down to the neutral axis, less the part that the curve leaves out.
    t0, t1, depth = start - plateau, end - plateau, end - s.y_top
    u0, u1 = (np.maximum(t * (curvature / laws.eps_c), 0.0) ** (n if n.size > 1 else n.item()) * t for t in (t0, t1))
    j0, j1 = (u1 - u0) / (n + 1), (u1 * t1 - u0 * t0) / (n + 2)
    area, about_top = s.b_top * depth, s.b_top * depth * (s.y_top + depth / 2)
    slope = (s.b_bottom - s.b_top) / (s.y_bottom - s.y_top) if s.b_top is not s.b_bottom else np.zeros(1)
    if slope.any():
        width, j2 = s.b_top + slope * (plateau - s.y_top), (u1 * t1**2 - u0 * t0**2) / (n + 3)
        lost = width * j0 + slope * j1
        about_top = (
            about_top + slope * depth**2 * (s.y_top / 2 + depth / 3) - (lost * plateau + width * j1 + slope * j2)
        )
        area = area + slope * depth**2 / 2 - lost
    else:
        area, about_top = area - s.b_top * j0, about_top - s.b_top * (j0 * plateau + j1)
    N_c = laws.f_cd * area.sum(axis=0)
    M_c = N_c * s.centre - laws.f_cd * about_top.sum(axis=0)
    return _with_bars(s, eps_top, curvature, N_c, M_c, laws.steel_stress(eps_top - curvature * s.y_bars))


def failure_state(section: Section, laws: Laws, t: Floats) -> State:
    """The ultimate planes in order of N: about the lowest bar (t 0 to 1), the top (1 to 2), the inner pivot (2 to 3)."""
    h, d = section.h, np.where(section.A_bars > 0, section.y_bars, 0.0).max(axis=0)
    limited = np.isfinite(laws.eps_ud) & (d > 0)
    x_least = np.where(limited, d * laws.eps_cu / (laws.eps_cu + laws.eps_ud), _EDGE * h)
    curvature = laws.eps_cu / (x_least + np.maximum(t - 1, 0.0) * (h - x_least))
    eps_top = np.broadcast_to(laws.eps_cu, curvature.shape)
    if (inner := t > 2).any():
        curvature = np.where(inner, (3 - t) * laws.eps_cu / h, curvature)
        eps_top = np.where(inner, laws.eps_c + (3 - t) * (laws.eps_cu - laws.eps_c), eps_top)
    if (steel := (t < 1) & limited).any():
        turn = t * (laws.eps_cu + laws.eps_ud)
        curvature, eps_top = (
            np.where(steel, turn / np.where(limited, d, 1.0), curvature),
            np.where(steel, turn - laws.eps_ud, eps_top),
        )
    return design_state(section, laws, eps_top, curvature)


def _first_plane(laws: Laws) -> Floats:
    return np.where(np.isfinite(laws.eps_ud), _EDGE, 1.0)


def axial_limits(section: Section, laws: Laws) -> tuple[Floats, Floats]:
    """The tension load, which is negative, and the squash load."""
    A_s = section.A_bars.sum(axis=0)
    tension = np.where(np.isfinite(laws.eps_ud), laws.steel_stress(-laws.eps_ud), -laws.f_yd)
    return A_s * tension, laws.f_cd * section.area + A_s * laws.steel_stress(laws.eps_c)


def resistance(section: Section, laws: Laws, N: ArrayLike) -> State:
    """The ultimate state that carries N with the top compressed; its `M` is M_Rd. NaN beyond the axial limits."""
    least, most = axial_limits(section, laws)
    N, least, most, _ = np.broadcast_arrays(
        column(np.array(N, ndmin=1)), least, most, section.h + section.y_bars[0] + laws.eps_cu + laws.n
    )
    span = most - least

    def residual(t: Floats, rows: Any) -> Floats:
        return np.asarray((failure_state(section.take(rows), laws.take(rows), t).N - N[rows]) / span[rows])

    # The plane with the neutral axis at the far face tells which pivot holds.
    middle = residual(np.full(N.shape, 2.0), slice(None))
    end = np.where(middle < 0, 3 - _EDGE, _first_plane(laws))
    at_end = residual(end, slice(None))
    t = find_roots(residual, end, np.full(N.shape, 2.0), np.where(at_end * middle > 0, 0.0, at_end), middle)
    with np.errstate(invalid="ignore"):
        return failure_state(section, laws, np.where((least <= N) & (most >= N), t, np.nan))


def radial_resistance(section: Section, laws: Laws, N: Floats, M: Floats) -> tuple[Floats, Floats]:
    """N and M where the line from the origin through the load meets the resistance curve."""
    sizes = section.h + section.y_bars[0] + laws.f_cd
    N, M, _ = np.broadcast_arrays(np.array(N, dtype=float, ndmin=1), np.array(M, dtype=float), sizes)
    lever = np.broadcast_to(section.h / 3, N.shape)
    first, last = np.broadcast_to(_first_plane(laws), N.shape), np.full(N.shape, 3 - _EDGE)

    def angle(N: Floats, M: Floats) -> Floats:
        """From −90° to 270°, so that neither end of the curve lies on the cut."""
        return np.asarray(np.pi / 2 - np.arctan2(N, M))

    def residual(t: Floats, rows: Any) -> Floats:
        state = failure_state(section.take(rows), laws.take(rows), t)
        return angle(state.N, state.M / lever[rows]) - angle(N[rows], M[rows] / lever[rows])

    every = slice(None)
    other_side = residual(first, every) * residual(last, every) > 0
    section, M = section.flipped(other_side), np.where(other_side, -M, M)
    at_first, at_last = residual(first, every), residual(last, every)
    # A load that points at an end of the curve can miss both halves by a rounding error.
    at_first, at_last = (np.where(np.abs(end) < 1e-5, 0.0, end) for end in (at_first, at_last))
    state = failure_state(section, laws, find_roots(residual, first, last, at_first, at_last))
    return state.N, np.where(other_side, -state.M, state.M)


def loaded_state(section: Section, laws: Laws, N: ArrayLike, M: ArrayLike) -> State:
    """The plane that carries N and M under the design laws. NaN beyond M_Rd, or if the top is the less compressed."""
    ultimate = resistance(section, laws, N)
    N, M, greatest = np.broadcast_arrays(np.asarray(N, dtype=float), np.asarray(M, dtype=float), ultimate.curvature)
    scale = np.broadcast_to(laws.f_cd * section.area, N.shape)

    def carrying_N(share: Floats, rows: Any) -> State:
        part, own, curvature = section.take(rows), laws.take(rows), share * greatest[rows]

        def residual(eps_top: Floats, among: Any) -> Floats:
            state = design_state(part.take(among), own.take(among), eps_top, curvature[among])
            return np.asarray((state.N - N[rows][among]) / scale[rows][among])

        low, high = np.full(share.shape, -0.1), own.eps_cu + curvature * part.h
        eps_top = find_roots(residual, low, high, residual(low, slice(None)), residual(high, slice(None)))
        return design_state(part, own, eps_top, curvature)

    def excess(share: Floats, rows: Any) -> Floats:
        return np.asarray((carrying_N(share, rows).M - M[rows]) / (scale * section.h)[rows])

    flat, bent, every = np.full(N.shape, _FLAT), np.ones(N.shape), slice(None)
    found = carrying_N(find_roots(excess, flat, bent, excess(flat, every), excess(bent, every), 1e-9), every)
    # The closed form loses its digits as the plane flattens; there the response is linear, so it is extended.
    one, two = carrying_N(flat, every), carrying_N(2 * flat, every)
    beyond = (M - one.M) / (two.M - one.M)
    extended = (beyond < 0) & (beyond > -1.01)
    values = ((getattr(state, f.name) for state in (found, one, two)) for f in fields(State))
    return State(*(np.where(extended, a + beyond * (b - a), exact) for exact, a, b in values))


def interaction_diagram(section: Section, laws: Laws, points: int = 120) -> tuple[Floats, Floats]:
    """N and M round the closed resistance curve of one section."""
    t = np.linspace(_first_plane(laws).item(), 3 - _EDGE, points)
    up, down = failure_state(section, laws, t), failure_state(section.flipped(), laws, t[::-1])
    return np.concatenate([up.N, down.N]), np.concatenate([up.M, -down.M])


def _elastic_state(section: Section, E_c: Floats, E_s: Floats, eps_top: Floats, curvature: Floats) -> State:
    s = section
    with np.errstate(all="ignore"):
        axis = np.minimum(np.maximum(eps_top / np.where(curvature == 0, 1e-300, curvature), s.y_top), s.y_bottom)
    upper, lower = np.where(curvature >= 0, s.y_top, axis), np.where(curvature >= 0, axis, s.y_bottom)
    middle, depth = (upper + lower) / 2, lower - upper
    slope = (s.b_bottom - s.b_top) / (s.y_bottom - s.y_top)
    width, strain, inertia = s.b_top + slope * (middle - s.y_top), eps_top - curvature * middle, depth**2 * depth / 12
    force = width * strain * depth - slope * curvature * inertia
    moment = force * (s.centre - middle) - (slope * strain - width * curvature) * inertia
    stress = E_s * (eps_top - curvature * s.y_bars)
    return _with_bars(s, eps_top, curvature, E_c * force.sum(axis=0), E_c * moment.sum(axis=0), stress)


def uncracked_state(section: Section, E_c: ArrayLike, E_s: ArrayLike, N: ArrayLike, M: ArrayLike) -> State:
    """The elastic plane under N and M, with the concrete working in tension too."""
    E_c, E_s, N, M = (np.array(value, dtype=float, ndmin=1) for value in (E_c, E_s, N, M))
    # Stiffnesses from two planes that keep the whole section compressed.
    even = _elastic_state(section, E_c, E_s, np.ones(1), np.zeros(1))
    wedge = _elastic_state(section, E_c, E_s, np.ones(1), 1 / section.h)
    determinant = even.N * wedge.M - wedge.N * even.M
    p, q = (N * wedge.M - M * wedge.N) / determinant, (M * even.N - N * even.M) / determinant
    parts = (p * getattr(even, name) + q * getattr(wedge, name) for name in ("N_c", "M_c", "N_s", "M_s"))
    return State(p + q, q / section.h, *parts)


def cracked_state(section: Section, E_c: ArrayLike, E_s: ArrayLike, N: ArrayLike, M: ArrayLike) -> State:
    """The elastic plane under N and M of either sign: wholly compressed, cracked, or on the bars alone."""
    sizes = section.h + section.y_bars[0] + section.A_bars[0] + section.b_top[0]
    E_c, E_s, N, M, _ = np.broadcast_arrays(*(np.array(v, dtype=float, ndmin=1) for v in (E_c, E_s, N, M)), sizes)
    lever = np.broadcast_to(section.h / 3, N.shape)
    aim = np.arctan2(M / lever, N)

    def unit_state(angle: Floats, rows: Any, size: ArrayLike = 1.0) -> State:
        part, curvature = section.take(rows), size * np.sin(angle) / lever[rows]
        return _elastic_state(part, E_c[rows], E_s[rows], size * np.cos(angle) + curvature * part.centre, curvature)

    def residual(angle: Floats, rows: Any) -> Floats:
        state = unit_state(angle, rows)
        turn = np.arctan2(state.M / lever[rows], state.N) - aim[rows]
        return np.asarray(turn - 2 * np.pi * np.round(turn / (2 * np.pi)))

    # Stresses scale with the plane, so only its direction is unknown; positive work keeps it within 90° of the load's.
    every = slice(None)
    at_aim = residual(aim, every)
    far = aim - np.sign(at_aim) * np.pi / 2
    angle = find_roots(residual, aim, far, at_aim, residual(far, every))
    unit, load = unit_state(angle, every), np.hypot(N, M / lever)
    with np.errstate(all="ignore"):
        size = np.where(load == 0, 0.0, load / np.hypot(unit.N, unit.M / lever))
        return unit_state(np.where(load == 0, 0.0, angle), every, np.where(np.isfinite(size), size, np.nan))
