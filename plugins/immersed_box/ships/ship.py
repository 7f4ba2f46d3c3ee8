"""A ship's weights, dry and flooded, after Van Lagen (2016), A2.1.2."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from coreengine.api import Basis, calculate

from .model import Passages, Vessel

G, RHO_WATER = 10.0, 1000.0  # the method takes 1 t as 10 kN
GAMMA_WATER = G * RHO_WATER
RHO_STEEL = 7000.0
BILGES = 2.0  # the flat of the bottom is this much narrower than the beam
RULE = "immersed.ship-state"
_PERCENTILE = 0.95


@dataclass(frozen=True)
class LineWeights:
    """Per length of ship, less buoyancy: hull and supplies `g`, and cargo `c` along the holds."""

    g_dry: float
    g_wet: float
    c_dry: float
    c_wet: float


@dataclass(frozen=True)
class Ship:
    """T and `displacement` give the shape of the hull, so they stay as they are when the ship is lightened."""

    name: str
    L: float
    L_c: float
    B: float
    H: float
    T: float
    displacement: float
    steel: float
    cargo: float
    supplies: float
    rho_cargo: float
    permeability: float
    draught: float
    own_hull: tuple[float, float] | None = None

    @classmethod
    def of(cls, vessel: Vessel) -> "Ship":
        cargo = vessel.cargo_share * vessel.deadweight
        return cls(
            vessel.name, vessel.length, vessel.cargo_length, vessel.beam, vessel.depth or 1.2 * vessel.draught,
            vessel.draught, vessel.displacement, vessel.displacement - vessel.deadweight, cargo,
            vessel.supplies_share * vessel.deadweight, vessel.cargo_density, vessel.permeability, vessel.draught,
            (vessel.hull.moment, vessel.hull.shear) if vessel.hull else None,
        )  # fmt: skip

    @property
    def mass(self) -> float:
        return self.displacement * self.draught / self.T

    @property
    def C_B(self) -> float:
        return self.displacement / (RHO_WATER * self.L * self.B * self.T)

    @property
    def facts(self) -> dict[str, float]:
        own = dict(zip(("M_own", "Q_own"), self.own_hull, strict=True)) if self.own_hull else {}
        return {"L": self.L, "B": self.B, "T": self.T, "Delta": self.displacement} | own

    def capacity(self, basis: Basis) -> tuple[float, float]:
        """M_Rd and Q_Rd of the hull girder."""
        working = calculate(basis, RULE, self.facts)
        return working["M_Rd_hull"], working["Q_Rd_hull"]

    def lightened(self, draught: float) -> "Ship":
        """With less cargo, at a constant block coefficient. The cargo is negative if even the empty ship is too deep."""
        if draught >= self.T:
            return self
        return replace(self, cargo=self.cargo - self.displacement * (1 - draught / self.T), draught=draught)

    def weights(self, D: float) -> LineWeights:
        """In water of depth D, which counts up to the deck."""
        r = min(D / self.H, 1.0)
        g_dry, c_dry = G * (self.steel + self.supplies) / self.L, G * self.cargo / self.L_c
        g_wet = r * G * self.steel * (1 - RHO_WATER / RHO_STEEL) / self.L + (1 - r) * g_dry
        return LineWeights(g_dry, g_wet, c_dry, c_dry * (1 - r * RHO_WATER / self.rho_cargo))

    def lost_buoyancy(self, D: float, flooded: float) -> float:
        """The reaction by a short hand calculation, with the weight spread evenly; a cross-check only."""
        D = min(D, self.H)
        solid = RHO_WATER * (self.steel / RHO_STEEL + self.cargo / self.rho_cargo) + self.supplies
        lost = (self.mass - solid * D / self.H) * flooded / self.L
        return G * (lost - RHO_WATER * (D - self.draught) * self.B * self.L)

    @property
    def light_draught(self) -> float:
        return self.steel / (RHO_WATER * self.C_B * self.B * self.L)

    @property
    def slamming_head(self) -> float | None:
        """That the bottom of the bow is built for; shown only, since the plating is no limit on the safe side."""
        if self.L < 180:
            return None
        return float(
            130 * (5.95 - 10.5 * (self.light_draught / self.L) ** 0.2) * math.exp(-0.0125 * (self.L - 180) ** 0.705)
        )


def design_ships(traffic: Sequence[Passages]) -> dict[str, tuple[Passages, Ship]]:
    """For each type the ship at the 95th percentile of deadweight, by passages, with the type's densest cargo."""
    found = {}
    for kind in dict.fromkeys(entry.type for entry in traffic):
        own = sorted((entry for entry in traffic if entry.type == kind), key=lambda entry: entry.deadweight)
        passed = np.cumsum([entry.passages for entry in own])
        chosen = own[int(np.searchsorted(passed, _PERCENTILE * passed[-1] * (1 - 1e-9)))]
        found[kind] = chosen, replace(Ship.of(chosen), name=kind, rho_cargo=max(entry.cargo_density for entry in own))
    return found
