"""The works: shield, jacks, face support, grout, drainage and cost."""

from typing import Annotated

from pydantic import Field

from coreengine.api import Area, Distance, Force, Length, Model, Pressure, Quantity, Share, Text, UnitWeight

from .lining import AtLeastOne, Count
from .site import Margin, Size

Money = Annotated[float, Quantity("", least=0)]
Steel = Annotated[float, Quantity("mm2", least=0)]
Volume = Annotated[float, Quantity("m3", least=0)]


class Resistance(Model):
    """What the jacks must overcome."""

    skin_friction: Pressure
    on_lining: Force = Field(description="Friction of the tail on the lining")
    cutting_wheels: Force
    cutting: Force = 0.0
    face_pressure: Pressure = Field(description="Mean over the face, for sizing the jacks only")


class Shield(Model):
    length: Size
    mass: Annotated[float, Quantity("t", above=0)]
    installed_thrust: Annotated[float, Quantity("kN", above=0)]
    launch: Resistance
    deepest: Resistance
    cradle_resistance: Force | None = Field(None, description="Design value, along the drive")
    allowable_ground_pressure: Pressure | None = None


class Jacks(Model):
    shoe: Length = Field(description="Side of the square shoe")
    eccentricity: Distance = Field(description="Of the shoe, across the thickness")
    steering: AtLeastOne = Field(description="Largest jack force over the mean")
    splitting_steel: Steel = Field(description="Behind one shoe, along the ring")
    splitting_steel_across: Steel = Field(description="Behind one shoe, across the thickness")


class FaceSupport(Model):
    muck_weight: UnitWeight
    margin: Pressure = Field(description="For the control of the pressure")
    pressure: Pressure | None = Field(None, description="Planned mean pressure at the low point")


class Grout(Model):
    unit_weight: UnitWeight
    pressure: Pressure = Field(description="At the roof, at the low point")
    unset_length: Length
    hold_down: Force = Field(0.0, description="Design force with which the shield and the set rings hold that length")


class Fill(Model):
    """Dry sand on the ground over the closed part during the works, except on a route that stays open."""

    height: Margin = 0.0
    unit_weight: UnitWeight = 17e3

    @property
    def pressure(self) -> float:
        return self.height * self.unit_weight


class Uplift(Model):
    concrete_weight: UnitWeight | None = Field(None, description="Low estimate; by default at most 24 kN/m3")
    dug_away: Distance | None = Field(None, description="Depth to which the cover may be removed; by default all")
    wall_friction: bool = Field(False, description="Counts in the two comparisons only")


class Settlement(Model):
    volume_loss: Annotated[float, Quantity("%", above=0, most=0.2)]
    trough_factor: Annotated[float, Quantity("", above=0, most=1)] = Field(description="K in i = K z")


class Drainage(Model):
    storage: Volume = Field(description="At the foot of each ramp")
    sump: Volume = Field(description="At the low point")
    pump: Annotated[float, Quantity("mm/min", least=0)] = Field(description="Capacity over the area that drains")
    area: Area | None = Field(None, description="That drains to one reservoir; by default the open ramp")


class Rates(Model):
    segment_connection: Money = 0.0
    ring_connection: Money = 0.0
    concrete: Money = Field(0.0, description="Per m3 of lining")
    reinforcement: Money = Field(0.0, description="Per tonne of main bars")
    spoil: Money = Field(0.0, description="Per m3")
    grout: Money = Field(0.0, description="Per m3")
    ballast: Money = Field(0.0, description="Per m3")


class Cost(Model):
    """Amounts are plain numbers in `currency`."""

    currency: Text = "EUR"
    shield: Money
    projects: Count = Field(1, description="Over which the shield is written off")
    rates: Rates = Rates()
    sums: dict[Text, Money] = Field({}, description="Other direct costs, by name")
    finishing: Money = 0.0
    general: Share = 0.0
    profit: Share = Field(0.0, description="Profit and risk")
    comparison: Annotated[float, Quantity("", above=0)] | None = Field(None, description="Cost of another method")
