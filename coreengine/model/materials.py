"""Concrete and reinforcement as a project gives them. Design values come from the rule sets."""

import math
import re
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from ..errors import FieldError
from .numbers import parse_number, show, to_si
from .quantities import Distance, Duration, Factor, Length, Model, Quantity, Stress, UnitWeight
from .subjects import Fact

Exposure = Literal["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3"]
Surface = Literal["formed", "unformed", "uneven", "prepared ground", "soil"]
Abrasion = Literal["none", "XM1", "XM2", "XM3"]

CONCRETE_FACTS = {
    "f_ck": Fact("characteristic cylinder strength", "MPa"),
    "f_ck_cube": Fact("characteristic cube strength", "MPa"),
    "f_cm_cube": Fact("mean cube strength", "MPa"),
    "f_ctm": Fact("mean tensile strength", "MPa"),
    "E_cm": Fact("modulus of the concrete", "MPa"),
    "phi_creep": Fact("creep coefficient"),
    "RH": Fact("relative humidity", "%"),
    "t_0": Fact("age at loading", "day"),
    "cement": Fact("class of the cement", words=("S", "N", "R")),
    "h_0": Fact("notional size, 2 A_c over the drying perimeter", "mm"),
    "d_g": Fact("largest aggregate size", "mm"),
    "D_lower": Fact("least upper sieve size that the specification allows", "mm"),
    "f_yk": Fact("characteristic yield strength", "MPa"),
    "E_s": Fact("modulus of the steel", "MPa"),
    "ductility": Fact("ductility class of the steel", words=("A", "B", "C")),
}


class CreepConditions(Model):
    """What the code needs to work out the creep coefficient at the end of the design life."""

    humidity: Annotated[float, Quantity("%", least=0.4, most=1)]
    loaded_at: Duration = Field(description="Age of the concrete at loading")
    cement: Literal["S", "N", "R"] = "N"


class Concrete(Model):
    """A strength class such as `C35/45`, or the cylinder and cube strengths themselves."""

    grade: str | None = Field(None, alias="class")
    f_ck: Stress | None = Field(None, description="Characteristic cylinder strength")
    f_ck_cube: Stress | None = Field(None, description="Characteristic cube strength")
    f_cm_cube: Stress | None = Field(None, description="Mean cube strength")
    f_ctm: Stress | None = None
    E_cm: Stress | None = None
    creep: Factor = Field(0.0, description="Creep coefficient for stresses in service")
    creep_from: CreepConditions | None = None
    aggregate: Length | None = Field(None, description="Largest aggregate size")
    D_lower: Length | None = Field(None, description="Least upper sieve size that the specification allows")
    unit_weight: UnitWeight = 25e3

    @model_validator(mode="before")
    @classmethod
    def _from_class(cls, given: Any) -> Any:
        given = {"class": given} if isinstance(given, str) else given
        if not isinstance(given, dict) or not isinstance(given.get("class"), str):
            return given
        match = re.fullmatch(r"C ?([0-9]{1,3}) ?/ ?([0-9]{1,3})", given["class"].strip(), re.IGNORECASE)
        if not match:
            raise FieldError("class", f"expected a class such as C35/45, got '{given['class']}'")
        if "f_ck" in given or "f_ck_cube" in given:
            raise FieldError("class", "expected a class or the strengths, not both")
        return given | {"f_ck": f"{match[1]} MPa", "f_ck_cube": f"{match[2]} MPa"}

    @model_validator(mode="after")
    def _strengths(self) -> Self:
        if self.f_ck is None:
            raise ValueError("expected a 'class' such as C35/45, or the cylinder strength 'f_ck'")
        if self.f_ck_cube is not None and not 1.05 <= self.f_ck_cube / self.f_ck <= 1.4:
            field = "class" if self.grade else "f_ck_cube"
            raise FieldError(field, "expected a cube strength of 1.05 to 1.4 times the cylinder strength")
        if self.creep_from and "creep" in self.model_fields_set:
            raise FieldError("creep_from", "expected 'creep' or 'creep_from', not both")
        return self

    def facts(self) -> dict[str, float | str]:
        """What is given, by the names that rules use."""
        names = ("f_ck", "f_ck_cube", "f_cm_cube", "f_ctm", "E_cm", "D_lower")
        facts = {name: getattr(self, name) for name in names} | {"d_g": self.aggregate}
        if "creep" in self.model_fields_set:
            facts["phi_creep"] = self.creep
        if creep := self.creep_from:
            facts |= {"RH": creep.humidity, "t_0": creep.loaded_at, "cement": creep.cement}
        return {name: value for name, value in facts.items() if value is not None}


class Steel(Model):
    """Reinforcing steel: a grade such as `B500B`, or its yield strength."""

    grade: str | None = None
    f_yk: Stress
    E_s: Stress | None = None
    ductility: Literal["A", "B", "C"] | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_grade(cls, given: Any) -> Any:
        given = {"grade": given} if isinstance(given, str) else given
        if not isinstance(given, dict) or not isinstance(given.get("grade"), str):
            return given
        match = re.fullmatch(r"B ?([0-9]{3}) ?N?([ABC])?", given["grade"].strip().upper())
        if not match:
            raise FieldError("grade", f"expected a grade such as B500B, got '{given['grade']}'")
        if "f_yk" in given:
            raise FieldError("grade", "expected a grade or 'f_yk', not both")
        return {"ductility": match[2]} | given | {"f_yk": f"{match[1]} MPa"}

    def facts(self) -> dict[str, float | str]:
        facts = {"f_yk": self.f_yk, "E_s": self.E_s, "ductility": self.ductility}
        return {name: value for name, value in facts.items() if value is not None}


class Materials(Model):
    concrete: Concrete
    reinforcement: Steel

    def facts(self) -> dict[str, float | str]:
        return self.concrete.facts() | self.reinforcement.facts()

    def origins(self) -> dict[str, str]:
        return {name: f"materials.{part}" for part, material in self for name in material.facts()}


_SIZE = r"([0-9]+(?:[.,][0-9]+)?)"
_BARS = re.compile(rf"[Øø⌀∅φϕΦ]\s*{_SIZE}\s*[-–−/@]\s*{_SIZE}(?:\s*[x×]\s*{_SIZE})?(?:\s*mm)?")


def _bar_sizes(text: str, count: int, example: str) -> list[str]:
    match = _BARS.fullmatch(text.strip())
    sizes = [size for size in match.groups() if size] if match else []
    if len(sizes) != count:
        raise ValueError(f"expected bars such as {example} (diameter and spacing in mm), got '{text}'")
    return [f"{parse_number(size)} mm" for size in sizes]


def _mm(value: float) -> str:
    return show(value, "mm", bare=True)


class Bars(Model):
    """One layer of bars: `Ø32-100`."""

    diameter: Annotated[float, Quantity("mm", least=to_si(4, "mm"), most=to_si(75, "mm"))]
    spacing: Length

    @model_validator(mode="before")
    @classmethod
    def _from_notation(cls, given: Any) -> Any:
        if isinstance(given, str):
            return dict(zip(("diameter", "spacing"), _bar_sizes(given, 2, "Ø32-100"), strict=True))
        return given

    @model_validator(mode="after")
    def _room(self) -> Self:
        if self.spacing <= self.diameter:
            raise ValueError(f"bars {self} overlap: expected a spacing larger than the diameter")
        return self

    @property
    def area(self) -> float:
        """Steel area per unit width."""
        return math.pi / 4 * self.diameter**2 / self.spacing

    def __str__(self) -> str:
        return f"Ø{_mm(self.diameter)}-{_mm(self.spacing)}"


class Links(Bars):
    """Shear links: `Ø16-450x500` is one leg every 450 mm along the member and 500 mm across it."""

    across: Length

    @model_validator(mode="before")
    @classmethod
    def _from_notation(cls, given: Any) -> Any:
        if isinstance(given, str):
            return dict(zip(("diameter", "spacing", "across"), _bar_sizes(given, 3, "Ø16-450x500"), strict=True))
        return given

    @model_validator(mode="after")
    def _room_across(self) -> Self:
        if self.across <= self.diameter:
            raise ValueError(f"links {self} overlap: expected a spacing larger than the diameter")
        return self

    def __str__(self) -> str:
        return f"{super().__str__()}×{_mm(self.across)}"


class Face(Model):
    """The main bars at one face: `bars: Ø32-100`, or layers from the face inward, `Ø32-100 + Ø25-100`."""

    bars: tuple[Bars, ...] = Field(min_length=1)
    cover: Length = Field(description="To the main bars, so links included")
    layer_gap: Distance = Field(0.04, description="Clear distance between layers")
    exposure: Exposure | None = None
    surface: Surface = Field("formed", description="How the face is made, or what it is cast against")
    abrasion: Abrasion = "none"
    secondary: Bars | None = Field(None, description="The bars across the main bars")

    @model_validator(mode="before")
    @classmethod
    def _layers(cls, given: Any) -> Any:
        if isinstance(given, dict) and isinstance(bars := given.get("bars"), str | dict):
            return given | {"bars": bars.split("+") if isinstance(bars, str) else [bars]}
        return given

    @property
    def area(self) -> float:
        """Steel area per unit width."""
        return sum(layer.area for layer in self.bars)

    @property
    def depth(self) -> float:
        """From the face to the far side of the last layer."""
        return self.cover + sum(layer.diameter + self.layer_gap for layer in self.bars) - self.layer_gap

    @property
    def axis(self) -> float:
        """From the face to the centroid of the bars."""
        moment, start = 0.0, self.cover
        for layer in self.bars:
            moment += layer.area * (start + layer.diameter / 2)
            start += layer.diameter + self.layer_gap
        return moment / self.area

    @property
    def behind(self) -> tuple[float, float]:
        """Area per unit width of the layers behind the first, and their distance from it. NaN if there are none."""
        if len(self.bars) == 1:
            return math.nan, math.nan
        area = self.area - self.bars[0].area
        return area, (self.axis - self.cover - self.bars[0].diameter / 2) * self.area / area

    @property
    def diameter(self) -> float:
        """The equivalent diameter of mixed bars, Σnφ²/Σnφ."""
        return sum(b.diameter**2 / b.spacing for b in self.bars) / sum(b.diameter / b.spacing for b in self.bars)

    def facts(self) -> dict[str, float | str]:
        """What the rules for cracking, cover and spacing need of this face."""
        gaps = [layer.spacing - layer.diameter for layer in self.bars] + [self.layer_gap] * (len(self.bars) - 1)
        return {
            "phi": self.diameter,
            "phi_max": max(layer.diameter for layer in self.bars),
            "spacing": self.bars[0].spacing,
            "gap": min(gaps),
            "c": self.cover,
            "exposure": self.exposure or "",
            "surface": self.surface,
            "abrasion": self.abrasion,
            "secondary_share": self.secondary.area / self.area if self.secondary else math.nan,
            "secondary_spacing": self.secondary.spacing if self.secondary else math.nan,
        }

    def __str__(self) -> str:
        return " + ".join(map(str, self.bars))
