"""The block `risk`: how often a ship, a fire or a BLEVE may strike, after Van Lagen (2016), 7.6."""

from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import Field, model_validator

from coreengine.api import (
    Analysis,
    Basis,
    FieldError,
    Length,
    Model,
    Paragraph,
    Part,
    Quantity,
    Reading,
    Results,
    Share,
    Subject,
    Table,
    calculate,
    parse_quantity,
    show,
)

from ..cross_section.solution import Solution
from .design import ShipLoads
from .model import Rate

Target = Annotated[float, Quantity("1/year", above=0)]
PerLength = Annotated[float, Quantity("1/km", least=0)]
RULE = "immersed.frequency"


class ShipRisk(Model):
    target: Target | None = None
    sinkings: Rate = Field(description="In a casualty record")
    region_share: Share
    local_share: Share
    reach: Length = Field(description="Of the waterway to which the local share belongs")
    critical_length: Length | None = Field(None, description="By default twice the longest ship and the tunnel's width")
    passages: Rate
    ore_share: Share
    bulk_share: Share = Field(description="Of the ships with ore")
    general_critical: Share = Field(description="Of the other ships with ore, those that are too heavy")
    bow_share: Share = 0.5
    reference_frequency: Rate = Field(parse_quantity("1.7e-4 1/year", "1/year"), description="By default Øresund's")
    reference_passages: Target = parse_quantity("18700 1/year", "1/year")


class RoadRisk(Model):
    fire_target: Target | None = None
    bleve_target: Target | None = None
    vehicles: Annotated[float, Quantity("1/h", least=0)]
    length: Length = Field(description="Of the closed part")
    lorry_share: Share
    tanker_share: Share = Field(description="Of the lorries")
    fire_rate: PerLength = parse_quantity("1.5e-10 1/km", "1/km")
    lorry_fire_rate: PerLength = parse_quantity("2.3e-8 1/km", "1/km")
    bleve_share: Share = Field(0.4, description="Of the fires of a tanker")


class Risk(Model):
    ships: ShipRisk | None = None
    road: RoadRisk | None = None

    @model_validator(mode="after")
    def _some_hazard(self) -> Self:
        if not (self.ships or self.road):
            raise ValueError("expected 'ships' or 'road'")
        return self


_SHIP = {
    "f_target": "target", "n_sinkings": "sinkings", "s_region": "region_share", "s_local": "local_share", "l_reach": "reach",
    "d_crit": "critical_length", "n_ships": "passages", "s_ore": "ore_share", "s_bulk": "bulk_share", "s_bow": "bow_share",
    "s_critical": "general_critical", "f_reference": "reference_frequency", "n_reference": "reference_passages",
}  # fmt: skip
_ROAD = {
    "n_vehicles": "vehicles", "l_closed": "length", "s_lorry": "lorry_share", "s_tanker": "tanker_share",
    "r_fire": "fire_rate", "r_lorry_fire": "lorry_fire_rate", "p_BLEVE": "bleve_share",
}  # fmt: skip


def _hazard(member: str, hazard: str, block: Model, key: str, fields: dict[str, str]) -> Subject:
    facts = {name: getattr(block, field) for name, field in fields.items()} | {"hazard": hazard}
    origins = {name: f"risk.{key}.{field}" for name, field in fields.items()}
    missing = {"f_target": f"{origins['f_target']} is not given"}
    return Subject("hazard", member, facts, "accidental", origins=origins | {"hazard": f"risk.{key}"}, missing=missing)


def analyse_risk(risk: Risk, ships: ShipLoads | None, basis: Basis, solution: Solution) -> Analysis:
    subjects = []
    if own := risk.ships:
        if own.critical_length is None:
            if not (ships and ships.loads):
                raise FieldError("risk.ships.critical_length", "is missing, and there are no ships to take it from")
            length = 2 * max(load.ship.L for load in ships.loads) + ships.geometry.width
            own = own.model_copy(update={"critical_length": length})
        subjects.append(_hazard("Sunken ship", "ship", own, "ships", _SHIP))
    if risk.road:
        subjects.append(_hazard("Large fire", "fire", risk.road, "road", _ROAD | {"f_target": "fire_target"}))
        subjects.append(_hazard("BLEVE", "BLEVE", risk.road, "road", _ROAD | {"f_target": "bleve_target"}))
    readings = [
        Reading(
            f"f_{s.facts['hazard'].lower()}",
            calculate(basis, RULE, s.facts)["f_hazard"],
            "1/year",
            f"frequency: {s.member}",
        )
        for s in subjects
    ]

    def describe(results: Results) -> Sequence[Part]:
        rows = [
            (
                s.member,
                *(
                    show(f, "1/year", 2, bare=True) if isinstance(f, float) else "none"
                    for f in (r.value, s.facts["f_target"])
                ),
            )
            for s, r in zip(subjects, readings, strict=True)
        ]
        text = "The frequencies are judged on their own. A low one does not turn a failed check of the structure into a pass."
        return [
            Part(
                "analysis",
                "Risk",
                [Paragraph(text), Table("Frequencies per year", ("Accident", "Frequency", "Target"), rows)],
            )
        ]

    return Analysis(subjects, describe, readings)
