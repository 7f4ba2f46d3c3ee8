"""The `explosion` block of the project file."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from coreengine.api import FieldError, Length, Model, Quantity, Share, Text, unknown

from ..cross_section.model import BoxProject
from .kinds import Support
from .variants.model import Variants

Peak = Annotated[float, Quantity("kPa", above=0, most=1e8)]
Time = Annotated[float, Quantity("ms", least=0, most=10)]
LoadType = Literal[
    "static", "oosterweel", "static-deflagration", "deflagration", "detonation",
    "bleve-326K", "bleve-326K-far", "bleve-340K", "bleve-caland", "pulse", "gas",
]  # fmt: skip
STATIC = ("static", "oosterweel", "static-deflagration")
_CURVE = ("peak", "duration", "impulse", "rise", "table")
_TAKES = {"static": ("pressure", "suction"), "detonation": ("distance",), "pulse": _CURVE, "gas": _CURVE}


class BlastLoad(Model):
    name: Text
    type: LoadType
    tubes: tuple[Text, ...] | None = Field(None, min_length=1, description="By default those of the block")
    design: Literal["elastic", "plastic", "comparison"] = Field(
        "elastic", description="plastic lets the tube's members yield; a comparison does not affect the verdict"
    )
    pressure: Peak | None = None
    suction: Annotated[float, Quantity("kPa", least=0, most=1e8)] | None = None
    distance: Annotated[float, Quantity("m", least=1, most=5000)] | None = Field(
        None, description="From the centre of a detonation; by default the worst for each member"
    )
    peak: Peak | None = None
    duration: Annotated[float, Quantity("ms", least=1e-5, most=10)] | None = None
    impulse: Annotated[float, Quantity("kPa s", above=0)] | None = None
    rise: Share | None = Field(None, description="The share of the duration before the peak; by default none")
    table: tuple[tuple[Time, Annotated[float, Quantity("kPa", least=-1e8, most=1e8)]], ...] | None = Field(
        None, min_length=2, max_length=2000, description="[time, pressure], joined by straight lines"
    )

    @model_validator(mode="after")
    def _fits_its_type(self) -> Self:
        given = [name for name in ("pressure", "suction", "distance", *_CURVE) if getattr(self, name) is not None]
        for name in given:
            if name not in _TAKES.get(self.type, ()):
                raise FieldError(name, f"does not belong to a load of type '{self.type}'")
        if self.type in STATIC and self.design != "elastic":
            raise FieldError("design", "expected 'elastic' for a static load")
        if self.type == "static" and self.pressure is None:
            raise FieldError("pressure", "is missing; expected the outward pressure, such as '500 kPa'")
        if self.table:
            self._check_table(given)
        elif self.type == "pulse" or (self.type == "gas" and given):
            self._check_triangle()
        return self

    def _check_table(self, given: list[str]) -> None:
        table = self.table or ()
        if given != ["table"]:
            raise FieldError(given[0], "expected a table or a triangle, not both")
        for i, (before, after) in enumerate(pairwise(table), 1):
            if after[0] < before[0]:
                raise FieldError(f"table.{i}", "expected a time no earlier than the one before it")
        if not any(b[0] - a[0] >= 1e-6 and max(a[1], b[1]) > 0 for a, b in pairwise(table)):
            raise FieldError("table", "expected a positive pressure that lasts some time")

    def _check_triangle(self) -> None:
        if self.peak is None:
            raise FieldError("peak", "is missing; expected 'peak' with 'duration' or 'impulse', or a 'table'")
        if (self.duration is None) == (self.impulse is None):
            raise FieldError("duration", "expected either 'duration' or 'impulse'")
        if self.impulse and not 1e-5 <= 2 * self.impulse / self.peak <= 10:
            raise FieldError("impulse", "expected one that makes the pulse last between 0.01 ms and 10 s")


class Vessel(Model):
    """A bursting vessel of ideal gas. Pressures are absolute."""

    pressure: Peak
    volume: Annotated[float, Quantity("m3", above=0, most=1e6)]
    gamma: Annotated[float, Quantity("", least=1.01, most=2)] = Field(description="Ratio of the specific heats")
    sound_speed: Annotated[float, Quantity("m/s", least=10, most=5000)]
    distance: Length
    air_pressure: Peak = 101325.0
    air_sound_speed: Annotated[float, Quantity("m/s", least=10, most=5000)] = 340.0

    @model_validator(mode="after")
    def _bursts(self) -> Self:
        if self.pressure <= self.air_pressure:
            raise FieldError("pressure", "expected an absolute pressure, above that of the air")
        return self


class Explosion(Model):
    tubes: tuple[Text, ...] = Field(min_length=1, description="The cells in which it can happen, one at a time")
    loads: tuple[BlastLoad, ...] = Field(min_length=1, max_length=20)
    supports: dict[str, Support] = Field({}, description="By name in `members`; clamped unless the wall is hinged")
    water_mass: tuple[Share, ...] = Field(
        (0.0, 1.0), min_length=1, max_length=11, description="Shares of the water above the roof that move with it"
    )
    stiffness_factor: Annotated[float, Quantity("", least=0.05, most=1)] = Field(
        0.5, description="Cracked over gross stiffness, in the elasto-plastic model"
    )
    load_mass_factor: Annotated[float, Quantity("", least=0.3, most=1)] = 0.72
    vessel: Vessel | None = None


class ExplosionProject(BoxProject):
    explosion: Explosion | None = None
    variants: Variants | None = None

    @model_validator(mode="after")
    def _known_tubes(self) -> Self:
        cells = [cell.name for cell in self.box.cells]
        if self.variants and self.variants.enlarged and self.variants.enlarged.tube not in cells:
            raise FieldError("variants.enlarged.tube", unknown("cell", self.variants.enlarged.tube, cells))
        if not self.explosion:
            return self
        loads = self.explosion.loads
        lists = {"explosion.tubes": self.explosion.tubes}
        lists |= {f"explosion.loads.{i}.tubes": load.tubes or () for i, load in enumerate(loads)}
        for field, tubes in lists.items():
            for i, tube in enumerate(tubes):
                if tube not in cells:
                    raise FieldError(f"{field}.{i}", unknown("cell", tube, cells))
                if tube in tubes[:i]:
                    raise FieldError(f"{field}.{i}", f"'{tube}' is listed twice")
        for i, load in enumerate(loads):
            if load.name in [other.name for other in loads[:i]]:
                raise FieldError(f"explosion.loads.{i}.name", f"another load is named '{load.name}'")
        for name in self.explosion.supports:
            if name not in self.members:
                raise FieldError(f"explosion.supports.{name}", unknown("member", name, self.members))
        return self
