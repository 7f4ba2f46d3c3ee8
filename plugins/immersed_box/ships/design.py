"""From ships to design loads, for the frame and for the beam: Van Lagen (2016), chapter 8."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from coreengine.api import Basis, FieldError, calculate, show

from ..cross_section.geometry import Geometry
from ..cross_section.loads import Accident
from ..cross_section.model import BoxProject
from ..longitudinal.envelopes import MovingLoad
from ..longitudinal.tunnel import Tunnel
from . import level
from .bow import SINKS_FROM, BowState, limit_state
from .grounding import GroundingForces, grounding_forces
from .model import Ships
from .published import PUBLISHED
from .ship import BILGES, RULE, Ship, design_ships


@dataclass(frozen=True)
class BowLoad:
    """A state at one water level on the whole or half of the roof. One that does not `count` is only shown."""

    state: BowState
    water: str
    half: bool
    counts: bool
    facts: dict[str, float]
    blocks: tuple[float, float]
    wall: float


@dataclass(frozen=True)
class LevelLoad:
    """`state` is missing where the ship cannot rest level on the roof."""

    pressure: float
    basis: str
    state: level.LevelState | None


@dataclass(frozen=True)
class ShipLoad:
    ship: Ship
    field: str
    capacity: tuple[float, float]
    bows: Sequence[BowLoad]
    level: LevelLoad
    grounding: GroundingForces | None

    @property
    def counted(self) -> list[BowLoad]:
        return [bow for bow in self.bows if bow.counts]

    @property
    def design(self) -> BowLoad:
        """With the highest contact pressure."""
        return max(self.counted, key=lambda bow: bow.state.sigma)

    @property
    def wall(self) -> float:
        return max(bow.wall for bow in self.counted)


class ShipLoads:
    def __init__(
        self, project: BoxProject, block: Ships, geometry: Geometry, basis: Basis, tunnel: Tunnel | None
    ) -> None:
        self.block, self.geometry, self._basis, self._tunnel = block, geometry, basis, tunnel
        self.cover = max(project.ground.surface - geometry.top, 0.0)
        self.proud = block.tunnel == "proud" if block.tunnel else project.ground.surface < geometry.top
        self.depths = {name: water - geometry.top - self.cover for name, water in project.water.levels.items()}
        self.depths = {name: D for name, D in self.depths.items() if D > 0}
        if not self.depths:
            raise FieldError("ships", "there is no water above the tunnel and its cover")
        if block.hard_spot and (self.proud or not tunnel):
            raise FieldError("ships.hard_spot", "is for a buried tunnel, and needs the block 'longitudinal'")
        self.selected = design_ships(block.traffic)
        ships = [(Ship.of(vessel), f"ships.vessels.{i}") for i, vessel in enumerate(block.vessels)]
        ships += [(ship, f"ships.traffic.{block.traffic.index(entry)}") for entry, ship in self.selected.values()]
        self.loads = [self._load(ship, field) for ship, field in ships]

    @property
    def segment_length(self) -> float:
        if self.block.segment_length:
            return self.block.segment_length
        if not self._tunnel:
            raise FieldError("ships.segment_length", "is missing, and there is no block 'longitudinal' to take it from")
        return float(np.diff(self._tunnel.edges).min())

    def _load(self, ship: Ship, field: str) -> ShipLoad:
        ship, B_t = ship.lightened(self.block.allowed_draught or ship.T), self.geometry.width
        if ship.cargo < 0:
            raise FieldError("ships.allowed_draught", f"is less than '{ship.name}' draws without cargo")
        if B_t >= ship.L:
            raise FieldError(f"{field}.length", f"expected a ship longer than the roof is wide, {show(B_t, 'm')}")
        capacity = ship.capacity(self._basis)
        bows = [self._bow(ship, capacity, water, half) for half in (False, True) for water in self.depths]
        levels = [self._level(ship, capacity, D) for D in self.depths.values()]
        grounding = grounding_forces(ship.mass, self.block.grounding) if self.block.grounding else None
        return ShipLoad(ship, field, capacity, bows, max(levels, key=lambda load: load.pressure), grounding)

    def _bow(self, ship: Ship, capacity: tuple[float, float], water: str, half: bool) -> BowLoad:
        state = limit_state(ship, self.depths[water], self.geometry.width / (2 if half else 1), capacity)
        facts = ship.facts | {"at_limit": state.at_limit, "R": state.R, "Q": state.Q, "sigma": state.sigma}
        facts |= {"L_s": state.L_s, "L_segment": self.segment_length, "k_impact": self.block.impact_factor}
        working = calculate(self._basis, RULE, facts)
        counts = not half or (state.R > 0 and state.X >= SINKS_FROM * ship.L)
        first, second, wall = (max(working[name], 0.0) for name in ("p_block_1", "p_block_2", "p_beside"))
        return BowLoad(state, water, half, counts, facts, (first, second), wall)

    def _level(self, ship: Ship, capacity: tuple[float, float], D: float) -> LevelLoad:
        B_t, impact = self.geometry.width, self.block.impact_factor
        flooded, states = level.level_state(ship, D, B_t, ship.L_c), level.sinking_states(ship, D, B_t)
        found = {"under the flooded holds": flooded.p_flooded, "wholly submerged": level.p_submerged(ship)}
        state = None
        if self.proud and states:
            state = level.on_proud_tunnel(states, capacity)
            found[f"on the roof alone, {show(state.L_k, 'm', 3)} flooded"] = state.p_proud
        elif not self.proud:
            state = states[-1] if states else None
            segmented = self._tunnel and self._tunnel.segmented
            factor = self._basis.value("hard_spot_segmented" if segmented else "hard_spot_monolithic")
            found = {f"{factor:g} × {name}": factor * p for name, p in (found | {"the mean": flooded.p_mean}).items()}
            if (spot := self.block.hard_spot) and self._tunnel and states:
                k_eq = level.equivalent_modulus(
                    1.0, self._tunnel.least_settlement(ship.B), self.cover, spot.cover_modulus
                )
                EI, tried = level.hull_stiffness(ship, capacity[0]), [*states[:: len(states) // 8 + 1], states[-1]]
                found["as a beam on the bed"] = max(
                    level.on_hard_spot(s, EI, spot.bed_modulus, k_eq).pressure for s in tried
                )
        name = max(found, key=lambda key: found[key])
        return LevelLoad(impact * max(found[name], 0.0), name, state)

    @property
    def accidents(self) -> list[Accident]:
        """Loads of one shape differ only by a factor, so the heaviest ship stands for all in each."""
        W, found = self.geometry.width, list[Accident]()
        for half in (False, True):
            bows = [bow for load in self.loads for bow in load.counted if bow.half == half]
            if bow := max(bows, key=lambda bow: bow.blocks[0], default=None):
                name, L_s = bow.state.ship.name, bow.state.L_s
                places = {"half the roof, bow inward": 1, "half the roof, bow outward": -1} if half else {"the roof": 1}
                for place, way in places.items():
                    first, second = bow.blocks[::way]
                    found += self._on_roof(f"{name} on {place}", [(0, L_s / 2, first), (L_s / 2, L_s, second)])
        if flat := max(self.loads, key=lambda load: load.level.pressure, default=None):
            found += self._on_roof(f"{flat.ship.name} sunk level", [(0, W, flat.level.pressure)])
        for entry in self.block.published:
            whole, _, on_half = PUBLISHED[entry.name]
            found += self._on_roof(f"{entry.name} ship", [(0, W, whole)])
            found += self._on_roof(f"{entry.name} ship on half the roof", [(0, W / 2, on_half)])
        walls = [(f"{load.ship.name} beside the tunnel", load.wall) for load in self.loads if self.block.beside]
        walls += [(f"{load.ship.name} aground", load.grounding.governing[2]) for load in self.loads if load.grounding]
        name, p = max(walls, key=lambda wall: wall[1], default=("", 0.0))
        return found + ([Accident(name, left_wall=p), Accident(f"{name}, mirrored", right_wall=p)] if p else [])

    def _on_roof(self, name: str, blocks: Sequence[tuple[float, float, float]]) -> list[Accident]:
        """With its mirror image if that differs. The frame takes what lies between the axes of its outer walls."""
        W, (left, right) = self.geometry.width, self.geometry.axes[[0, -1]]
        images = {name: list(blocks), f"{name}, mirrored": [(W - b, W - a, p) for a, b, p in blocks[::-1]]}
        if images[name] == images[f"{name}, mirrored"]:
            images = {name: images[name]}
        return [
            Accident(own, [(max(a, left), min(b, right), p) for a, b, p in image if b > left and a < right])
            for own, image in images.items()
            if any(p for _, _, p in blocks)
        ]

    @property
    def moving_loads(self) -> list[MovingLoad]:
        """Each ship's greatest reaction over its beam, and its pressure on a wall."""
        g, found = self.geometry, []
        for load in self.loads:
            ship = load.ship
            bow = self.block.impact_factor * max(bow.state.R for bow in load.counted)
            flat = load.level.pressure * (ship.B - BILGES) * g.width
            found.append(
                MovingLoad(
                    f"{ship.name} {'sunk level' if flat > bow else 'on the roof'}", max(bow, flat) / ship.B, ship.B
                )
            )
            if self.block.beside:
                found.append(
                    MovingLoad(f"{ship.name} beside the tunnel", load.wall * (g.top - g.bottom), ship.B, "plan")
                )
            if aground := load.grounding:
                found.append(
                    MovingLoad(f"{ship.name} aground", aground.governing[1] / aground.length, aground.length, "plan")
                )
        for entry in self.block.published:
            own = PUBLISHED[entry.name]
            found.append(MovingLoad(f"{entry.name} ship", own.pressure * g.width, entry.beam or own.beam or 0.0))
        return [load for load in found if load.q > 0]
