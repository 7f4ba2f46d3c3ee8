"""Layered ground and water. Levels point up."""

from itertools import pairwise
from typing import Annotated, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field, model_validator

from ..errors import FieldError
from .project import Text
from .quantities import Floats, Level, Model, Quantity, UnitWeight


class Water(Model):
    high: Level
    low: Level
    unit_weight: UnitWeight = 10e3

    @model_validator(mode="after")
    def _order(self) -> Self:
        if self.low > self.high:
            raise FieldError("low", "expected a level no higher than the high water")
        return self

    @property
    def levels(self) -> dict[str, float]:
        return {"high water": self.high} | ({"low water": self.low} if self.low != self.high else {})

    def pressure(self, level: ArrayLike, water_level: float) -> Floats:
        return np.asarray(self.unit_weight * np.maximum(water_level - np.asarray(level, dtype=float), 0.0))


class Layer(Model):
    """Reaches from its top down to the next layer; the last has no bottom."""

    name: Text
    top: Level
    unit_weight: UnitWeight = Field(description="Saturated")
    dry_unit_weight: UnitWeight | None = Field(None, description="Above the water; needed if the layer ever is")
    K0: Annotated[float, Quantity("", above=0, most=5)]


class Ground(Model):
    layers: tuple[Layer, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _downward(self) -> Self:
        for i, (upper, lower) in enumerate(pairwise(self.layers), 1):
            if lower.top >= upper.top:
                raise FieldError(f"layers.{i}.top", "expected a level below the top of the layer before it")
        return self

    @property
    def surface(self) -> float:
        return self.layers[0].top

    def effective_stress(self, level: ArrayLike, water_level: float, gamma_w: float) -> Floats:
        """Vertical effective stress. Faults name the block `ground` of the project."""
        level = np.asarray(level, dtype=float)
        stress = np.zeros_like(level)
        bottoms = [layer.top for layer in self.layers[1:]] + [-np.inf]
        for i, (layer, bottom) in enumerate(zip(self.layers, bottoms, strict=True)):
            if layer.unit_weight <= gamma_w:
                raise FieldError(f"ground.layers.{i}.unit_weight", "expected the saturated weight, above that of water")
            low = np.clip(level, bottom, layer.top)
            dry = layer.top - np.clip(water_level, low, layer.top)
            if layer.dry_unit_weight is None and dry.any():
                raise FieldError(f"ground.layers.{i}.dry_unit_weight", "is missing, and the layer lies above the water")
            stress += dry * (layer.dry_unit_weight or 0.0) + (layer.top - low - dry) * (layer.unit_weight - gamma_w)
        return stress

    def K0(self, level: ArrayLike) -> Floats:
        tops = np.array([layer.top for layer in self.layers])
        index = np.maximum(np.searchsorted(-tops, -np.asarray(level, dtype=float)) - 1, 0)
        return np.asarray(np.array([layer.K0 for layer in self.layers])[index])
