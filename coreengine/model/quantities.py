"""Field types for project models. A file holds `1.1 m`; the model holds the float in SI units."""

from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from .numbers import parse_quantity, show

Floats: TypeAlias = NDArray[np.float64]


class Model(BaseModel):
    """Base of every block in a file: frozen, and an unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, allow_inf_nan=False)


@dataclass(frozen=True)
class Quantity:
    """Marks a float field: `Annotated[float, Quantity("kN/m", above=0)]`. Bounds are in SI units."""

    unit: str
    above: float | None = None
    least: float | None = None
    most: float | None = None

    def read(self, given: object) -> float:
        if isinstance(given, bool) or not isinstance(given, str | int | float):
            raise ValueError("expected one value" + (f" with its unit, such as '1 {self.unit}'" if self.unit else ""))
        value = parse_quantity(str(given), self.unit)
        if self.above is not None and value <= self.above:
            raise ValueError(f"expected more than {show(self.above, self.unit)}, got '{given}'")
        if self.least is not None and value < self.least:
            raise ValueError(f"expected at least {show(self.least, self.unit)}, got '{given}'")
        if self.most is not None and value > self.most:
            raise ValueError(f"expected at most {show(self.most, self.unit)}, got '{given}'")
        return value

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.read, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        if not self.unit:
            return {"type": ["number", "string"]}
        return {"type": "string", "examples": [f"1 {self.unit}"]}


Level = Annotated[float, Quantity("m", least=-1e5, most=1e5)]
Length = Annotated[float, Quantity("m", above=0, most=1e6)]
Distance = Annotated[float, Quantity("m", least=0, most=1e6)]
Area = Annotated[float, Quantity("m2", above=0)]
Force = Annotated[float, Quantity("kN", least=0)]
Pressure = Annotated[float, Quantity("kPa", least=0)]
Stress = Annotated[float, Quantity("MPa", above=0)]
UnitWeight = Annotated[float, Quantity("kN/m3", above=0, most=1e5)]
BeddingModulus = Annotated[float, Quantity("kN/m3", above=0)]
Angle = Annotated[float, Quantity("deg")]
Duration = Annotated[float, Quantity("s", above=0)]
Factor = Annotated[float, Quantity("", least=0)]
Share = Annotated[float, Quantity("", least=0, most=1)]
