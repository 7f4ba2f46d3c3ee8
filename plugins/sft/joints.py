"""The end joints and the joints between segments, as a project gives them."""

import math
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, model_validator

from coreengine.api import FieldError, Length, Model, Quantity, Text

from .fields import Coefficient, LineLoad, Resistance, RotationalSpring

JointType = Literal["fixed", "hinged", "sliding", "two-stage"]
JOINT_TYPES: tuple[JointType, ...] = get_args(JointType)
DIRECTIONS = ("Ux", "Uy", "Uz", "Rx", "Ry", "Rz")
_FREED = {"hinged": ("Ry", "Rz"), "sliding": ("Ux", "Ry", "Rz")}


def _restraint(unit: str) -> BeforeValidator:
    def read(given: Any) -> Any:
        if given in ("fixed", "free", None):
            return given
        try:
            return Quantity(unit, least=0, most=1e20).read(given)
        except ValueError as error:
            raise ValueError(f"expected 'fixed', 'free' or a spring: {error}") from None

    return BeforeValidator(read, json_schema_input_type=str | None)


Translation = Annotated[Literal["fixed", "free"] | float | None, _restraint("MN/m")]
Rotation = Annotated[Literal["fixed", "free"] | float | None, _restraint("MNm/rad")]


class Restraints(Model):
    """Per tube, with x along the tangent at the end and z up. What is left out follows the type of joint."""

    Ux: Translation = None
    Uy: Translation = None
    Uz: Translation = None
    Rx: Rotation = None
    Ry: Rotation = None
    Rz: Rotation = None


class Bearings(Model):
    """A ring of bearings or rams round each tube."""

    number: Annotated[int, Field(ge=3, le=1000)]
    radius: Length
    resistance: Resistance = Field(description="Design value of one, in tension and in compression")


class ShearKeys(Model):
    radius: Length
    resistance: Resistance = Field(description="Design value of all keys of one tube, in any one direction")


class Seal(Model):
    radius: Length
    stroke: Length = Field(description="Each way from the position in which it was installed")


class Caisson(Model):
    """Holds all tubes, which enter its front face, by weight and friction."""

    weight: Resistance = Field(description="Least submerged weight, with ballast")
    friction: Coefficient = Field(description="Design coefficient of friction at the base")
    length: Length = Field(description="Along the tunnel")
    width: Length
    axis_height: Length = Field(description="Of the tubes above the base")


class End(Model):
    name: Text | None = None
    joint: JointType = "fixed"
    first_stage: Literal["hinged", "sliding"] = Field("hinged", description="Of a two-stage joint, until it is locked")
    restraints: Restraints = Restraints()
    bearings: Bearings | None = None
    shear_keys: ShearKeys | None = None
    seal: Seal | None = None
    transition_plate: Length | None = Field(None, description="Length of road that rounds off a vertical kink")
    caisson: Caisson | None = None

    def springs(self, *, first_stage: bool = False) -> tuple[float, ...]:
        """In the order of `DIRECTIONS`; infinite where fixed."""
        words = {"fixed": math.inf, "free": 0.0}
        own = [getattr(self.restraints, name) for name in DIRECTIONS]
        by_type = ["free" if name in _FREED.get(self.joint, ()) else "fixed" for name in DIRECTIONS]
        given: list[Any] = [usual if value is None else value for value, usual in zip(own, by_type, strict=True)]
        early = _FREED[self.first_stage] if first_stage and self.joint == "two-stage" else ()
        return tuple(0.0 if name in early else words.get(k, k) for name, k in zip(DIRECTIONS, given, strict=True))


class Ends(Model):
    start: End
    end: End
    compare: Literal["start", "end", "none"] = Field("start", description="Where the report tries each type of joint")

    @model_validator(mode="after")
    def _two_names(self) -> Self:
        if len(set(self.names)) < 2:
            raise FieldError("end.name", "expected another name than that of the start")
        return self

    @property
    def both(self) -> tuple[End, End]:
        return self.start, self.end

    @property
    def names(self) -> tuple[str, str]:
        return self.start.name or "Start", self.end.name or "Far"


class CurvePoint(Model):
    compression: Length
    force: LineLoad


class Gasket(Model):
    """A rubber ring whose curve is taken as the straight line through the two points of `tangent`."""

    radius: Length
    tangent: tuple[CurvePoint, CurvePoint]
    preload: LineLoad = Field(description="Line load with no force in the tube")
    least_load: LineLoad = Field(description="That still seals")
    greatest_load: LineLoad
    relaxation: Length = Field(description="Allowed opening within the straight part of the curve")
    full_relaxation: Length | None = Field(None, description="Allowed opening on the whole curve, for comparison")
    carries: tuple[Literal["prestress", "water thrust"], ...] = Field((), description="Besides the preload")

    @model_validator(mode="after")
    def _rising(self) -> Self:
        first, second = self.tangent
        if second.compression <= first.compression or second.force <= first.force:
            raise FieldError("tangent", "expected a second point with more compression and more force than the first")
        if self.least_load >= self.greatest_load:
            raise FieldError("greatest_load", "expected more than the least load")
        return self

    @property
    def k_0(self) -> float:
        first, second = self.tangent
        return (second.force - first.force) / (second.compression - first.compression)

    @property
    def axial_spring(self) -> float:
        return 2 * math.pi * self.radius * self.k_0

    @property
    def rotational_spring(self) -> float:
        return math.pi * self.k_0 * self.radius**3

    @property
    def half_ring_spring(self) -> float:
        """The force on half the ring, per radian."""
        return 2 * self.k_0 * self.radius**2

    @property
    def initial_force(self) -> float:
        return 2 * math.pi * self.radius * self.preload


class SegmentJoints(Model):
    """A joint in each tube over every station. Shear keys carry its shear and torsion."""

    gasket: Gasket | None = None
    rotational_stiffness: RotationalSpring | None = Field(None, description="In place of the gasket's own")

    @model_validator(mode="after")
    def _some_stiffness(self) -> Self:
        if self.gasket is None and self.rotational_stiffness is None:
            raise ValueError("expected a 'gasket' or a 'rotational_stiffness'")
        return self

    @property
    def k_phi(self) -> float:
        return self.rotational_stiffness or (self.gasket.rotational_spring if self.gasket else math.nan)

    @property
    def k_axial(self) -> float:
        return self.gasket.axial_spring if self.gasket else math.inf
