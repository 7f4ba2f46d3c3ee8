"""Quantities and cost."""

from collections.abc import Sequence

from coreengine.api import Block, Paragraph, Part

from ..analysis import Outcome
from ..cost import ITEMS, Estimate, quantities, ring_count
from ..model.works import Cost
from .tables import Row, by_situation

_NOTE = (
    "The rates are the project's own, and an item without a rate is not priced. Rings are counted over the whole bored "
    "length, also where the ramps need part of a ring only. The estimate does not affect the verdict."
)


def _figure(amount: float) -> str:
    return f"{amount:.0f}"


def quantity_parts(outcomes: Sequence[Outcome]) -> list[Part]:
    blocks: list[Block] = [by_situation("Quantities", outcomes, _quantities)]
    if cost := outcomes[0].design.project.cost:
        blocks += [
            by_situation(f"Cost in {cost.currency}", outcomes, lambda o: _cost(o, cost)),
            Paragraph(_NOTE, "note"),
        ]
    return [Part("studies", "Quantities and cost" if cost else "Quantities", blocks)]


def _quantities(outcome: Outcome) -> list[Row]:
    design = outcome.design
    amounts = quantities(design, outcome.solution.model)
    rows: list[Row] = [("Rings", ring_count(design.bored_length, design.project.ring.length), "")]
    return rows + [(text, _figure(amounts[name]), unit) for name, (text, unit) in ITEMS.items()]


def _cost(outcome: Outcome, cost: Cost) -> list[Row]:
    estimate = Estimate(cost, quantities(outcome.design, outcome.solution.model))
    amounts = [
        (f"Shield, written off over {cost.projects} project{'s' * (cost.projects > 1)}", estimate.shield),
        *((f"{ITEMS[name][0]}, at {rate:g}", estimate.priced[name]) for name, rate in cost.rates if rate),
        *cost.sums.items(),
        ("Finishing", cost.finishing),
        ("Subtotal", estimate.subtotal),
        (f"General costs, {100 * cost.general:g} %", cost.general * estimate.subtotal),
        (f"Profit and risk, {100 * cost.profit:g} %", cost.profit * estimate.subtotal),
        ("Total", estimate.total),
    ]
    rows: list[Row] = [(text, _figure(amount), "") for text, amount in amounts]
    if cost.comparison:
        rows += [
            ("Another method, for comparison", _figure(cost.comparison), ""),
            ("Total over that figure", f"{estimate.total / cost.comparison:.2f}", ""),
        ]
    return rows
