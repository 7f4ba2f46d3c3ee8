"""The loads on the ring and on the shield."""

from collections.abc import Sequence
from dataclasses import astuple

from coreengine.api import Block, Cell, Paragraph, Part, Symbol, Table, cell, range_cell, show

from ..analysis import Outcome
from ..drive import ground_pressure, thrusts
from ..loads import own_weight, service_soils
from .tables import Row, by_situation, titled

_TRAFFIC = {
    "road": ("a_patch", "q_peak", "q_mean"),
    "rail": ("Phi_2", "q_rail"),
}
_MODELS = {"road": "load model 1", "rail": "load model 71"}
_PATTERNS = (
    "The traffic stands on the roof at steps of at most 0.5 m, beside one wall or both, or on the roof and beside the "
    "walls together; a load case names the stretch of roof from the left axis. One-sided loads act from the left, since "
    "on the mirrored ring they stand for those from the right. Temporary fill is one more position of the traffic."
)
_WALLS = (
    "Wall pressure relieves the roof, the floor and the joints, so it is taken both low and high, at each water level. "
    "Low earth pressure has the lower bound on K₀ and the lowest load factor; high earth pressure has the upper bound, "
    "the surfacing and the highest factor."
)
_GROUT = (
    "The ring is also loaded as at the portal and with its cover dug away, without traffic, unless it floats there. "
    "In the grout cases the ring hangs in fresh grout, whose pressure grows with depth. Its neighbours take the net "
    "vertical force along its walls."
)


def action_parts(outcomes: Sequence[Outcome]) -> list[Part]:
    ring: list[Block] = [
        Paragraph(f"{_WALLS} {_GROUT}"),
        by_situation("Characteristic pressures on the ring at the low point", outcomes, _pressures),
    ]
    ring += [_entered(outcome) for outcome in outcomes if outcome.design.project.loads.entered]
    return [
        Part("actions", "Loads on the ring", ring),
        Part("actions", "Traffic", [Paragraph(_PATTERNS), _traffic(outcomes)]),
        Part("actions", "Thrust", [_thrust(outcomes), by_situation("The shield at launch", outcomes, _launch)]),
    ]


def _pressures(outcome: Outcome) -> list[Row]:
    design, box, project = outcome.design, outcome.design.box, outcome.design.project
    soils, bounds, grout = [*service_soils(design).values()], project.loads.earth_pressure, project.grout

    def spread(values: Sequence[float]) -> str:
        return range_cell(values, "kPa", 3)

    rows: list[Row] = [
        ("Soil and water on the roof", spread([float(soil.total(design.cover)) for soil in soils]), "kPa"),
        ("Surfacing", project.crossing.surfacing, "kPa"),
        ("Weight of the lining", own_weight(design)[0], "kPa"),
        ("Ballast, over the span", own_weight(design)[1], "kPa"),
    ]
    for axis, z in (("roof", design.cover + box.t / 2), ("floor", design.cover + box.H - box.t / 2)):
        pressures = [
            float(factor * soil.earth_pressure(z, surcharge) + soil.u(z))
            for soil in soils
            for factor, surcharge in ((bounds.low, 0.0), (bounds.high, project.crossing.surfacing))
        ]
        traffic = float(bounds.high * soils[0].K0(z)) * outcome.solution.traffic.surcharge
        rows += [
            (f"Soil and water on the wall, at the {axis}'s axis", spread(pressures), "kPa"),
            ("Traffic adds there at most", traffic, "kPa"),
        ]
    return [
        *rows,
        ("Water under the floor", spread([float(soil.u_under_floor(design.cover + box.H)) for soil in soils]), "kPa"),
        ("Grout, from roof to floor", spread([grout.pressure, grout.pressure + grout.unit_weight * box.H]), "kPa"),
    ]


def _entered(outcome: Outcome) -> Table:
    rows = [
        (name, e.situation, *(cell(p, "kPa") for p in (e.roof, e.wall_top, e.wall_toe, e.water, e.under_floor)), show(e.weight_factor))
        for name, e in outcome.design.project.loads.entered.items()
    ]  # fmt: skip
    heads = ("Case", "Situation", "Roof", "Wall top", "Wall toe", "Water", "Under the floor", "Factor on weight")
    return Table(titled(outcome.design, "Entered pressures in kPa"), heads, rows)


def _traffic(outcomes: Sequence[Outcome]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for outcome in outcomes:
        working = outcome.solution.traffic.working
        for i, name in enumerate(_TRAFFIC[outcome.design.project.crossing.kind]):
            term = working.rule.term(name)
            model = "" if i else outcome.design.member(_MODELS[outcome.design.project.crossing.kind])
            rows.append((model, Symbol(name), show(working[name], term.unit), term.means))
    return Table("Traffic at the roof; the checks show its working", ("Model", "", "Value", "Meaning"), rows)


def _thrust(outcomes: Sequence[Outcome]) -> Table:
    rows = [
        (outcome.design.member(stage), *(cell(part, "kN") for part in (*astuple(thrust), thrust.total)))
        for outcome in outcomes
        for stage, thrust in thrusts(outcome.design).items()
    ]
    heads = ("", "Skin", "Lining", "Wheels", "Cutting", "Face", "Total")
    return Table(
        "Thrust in kN. Skin friction acts on the whole shield, and the face pressure on the whole face.", heads, rows
    )


def _launch(outcome: Outcome) -> list[Row]:
    return [
        ("Reaction on the cradle", thrusts(outcome.design)["launch"].total, "kN"),
        ("Weight of the shield over its plan", ground_pressure(outcome.design), "kPa"),
    ]
