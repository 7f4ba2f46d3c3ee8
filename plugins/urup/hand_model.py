"""Closed forms that cross-check the frame. They decide nothing."""

from dataclasses import dataclass


@dataclass(frozen=True)
class HandModel:
    """Each member is clamped, and the mismatch at the top corner is shared once, in proportion to 1/length.

    It holds for a monolithic ring under a symmetric load. `x` runs from the top corner.
    """

    span: float
    wall: float
    q: float
    p_top: float
    p_toe: float
    g_wall: float = 0.0

    @property
    def _mismatch(self) -> float:
        m_top = (self.p_top / 12 + (self.p_toe - self.p_top) / 30) * self.wall**2
        return (self.q * self.span**2 / 12 - m_top) / (self.span + self.wall)

    @property
    def dM_slab(self) -> float:
        return self._mismatch * self.wall

    @property
    def dM_wall(self) -> float:
        return self._mismatch * self.span

    def M_roof(self, x: float) -> float:
        return self.q * self.span / 2 * (x - x**2 / self.span - self.span / 6) + self.dM_slab

    def V_roof(self, x: float) -> float:
        return self.q * (self.span / 2 - x)

    def M_wall(self, x: float) -> float:
        h = self.wall
        uniform = self.p_top * h / 2 * (x - x**2 / h - h / 6)
        return uniform + (self.p_toe - self.p_top) * h / 2 * (0.3 * x - h / 15 - x**3 / (3 * h**2)) - self.dM_wall

    def main_forces(self) -> dict[str, float]:
        V_wall = (self.p_top / 2 + 0.35 * (self.p_toe - self.p_top)) * self.wall
        return {
            "M_roof_mid": self.M_roof(self.span / 2),
            "M_corner": self.M_roof(0),
            "M_wall_mid": self.M_wall(self.wall / 2),
            "M_wall_toe": self.M_wall(self.wall),
            "N_roof": V_wall,
            "N_wall": self.V_roof(0) + self.g_wall * self.wall,
            "V_roof": self.V_roof(0),
            "V_wall": V_wall,
        }


def deflection_bounds(q: float, length: float, EI: float, rise: float = 0.0) -> tuple[float, float]:
    """At the middle of a clamped and of a pinned beam, under `q` and a triangular load that rises by `rise`."""
    clamped = (q + rise / 2) * length**4 / (384 * EI)
    return clamped, 5 * clamped
