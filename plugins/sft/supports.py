"""Tethers and pontoons, and the springs that they give one tube."""

import math
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from coreengine.api import Area, Floats, Length, Model, Quantity, Stress

from .fields import GRAVITY, Count, Ring, Spring, exactly_one


def _as_list(given: Any) -> Any:
    return [given] if isinstance(given, str) else given


Lengths = Annotated[tuple[Length, ...], BeforeValidator(_as_list, json_schema_input_type=str | list[str])]


class Tethers(Model):
    """Vertical steel tethers under each tube at every station."""

    number: Count = Field(description="Per tube and station")
    section: Ring | None = None
    area: Area | None = Field(None, description="Of one tether, in place of its section")
    f_y: Annotated[float, Quantity("MPa", above=0, most=2.5e9)]
    E: Stress = 210e9
    lengths: Lengths = Field(min_length=1, description="One for all stations, or one for each")
    stiffness: Spring | None = Field(None, description="Per tube and station, in place of n E A / l")
    sideways: Literal["least tension", "nominal tension", "none"] = Field(
        "least tension", description="The permanent tension T that gives the sideways spring T / l"
    )

    @model_validator(mode="after")
    def _one_size(self) -> Self:
        exactly_one(self, "section", "area")
        return self

    @property
    def A(self) -> float:
        return self.section.A if self.section else self.area or math.nan

    @property
    def springs(self) -> Floats:
        """One value, or one for each station."""
        if self.stiffness:
            return np.array([self.stiffness])
        return np.array([self.number * self.E * self.A / length for length in self.lengths])

    def sideways_springs(self, tension: Floats) -> Floats:
        """Of a pendulum; the last axis of `tension` runs over the stations."""
        return np.asarray(np.maximum(tension, 0.0) / self.lengths)


class Strut(Model):
    area: Area
    length: Length


class Truss(Model):
    """Four columns between pontoon and tubes, each with two braces."""

    column: Strut
    brace: Strut
    brace_angle: Annotated[float, Quantity("deg", above=0, most=math.pi / 2)] = Field(description="To the horizontal")
    E: Stress = 210e9

    @property
    def stiffness(self) -> float:
        column, brace = (self.E * strut.area / strut.length for strut in (self.column, self.brace))
        return 4 * (column + 2 * brace * math.sin(self.brace_angle) ** 2)


class Pontoons(Model):
    """One at every station, for all tubes. Draught and freeboard hold at mean water, with no force in the truss."""

    water_plane: Area
    water_plane_inertia: Annotated[float, Quantity("m4", above=0)] = Field(
        description="Second moment of the water plane about the axis along the tunnel"
    )
    draught: Length
    freeboard: Length
    truss_stiffness: Spring | None = None
    truss: Truss | None = None

    @model_validator(mode="after")
    def _one_truss(self) -> Self:
        exactly_one(self, "truss_stiffness", "truss")
        return self

    def water_plane_spring(self, density: float) -> float:
        return density * GRAVITY * self.water_plane

    def spring(self, density: float) -> float:
        """Of the whole pontoon, in series with its truss."""
        truss = self.truss.stiffness if self.truss else self.truss_stiffness or math.nan
        return 1 / (1 / self.water_plane_spring(density) + 1 / truss)

    def roll_spring(self, density: float) -> float:
        return density * GRAVITY * self.water_plane_inertia
