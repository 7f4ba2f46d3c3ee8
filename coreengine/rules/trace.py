"""The working of one row: every value that it used, in the order of the calculation."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from ..model.numbers import show
from .arithmetic import evaluate, is_unknown
from .definitions import Branch, Definition
from .evaluate import STATUSES, Scope, Status, judge
from .expression import Apply, Expression, Name, walk
from .linking import LinkedRule, Term
from .schema import Backing


@dataclass(frozen=True)
class Reading:
    """A value in SI units, with the unit in which it is printed. None is a missing value."""

    name: str
    value: float | bool | str | None
    unit: str = ""
    means: str = ""

    def __str__(self) -> str:
        if isinstance(self.value, bool):
            return "yes" if self.value else "no"
        return show(self.value, self.unit) if isinstance(self.value, float) else self.value or "missing"


@dataclass(frozen=True)
class Formula:
    """An expression with the values that went into it. Operands that `and` or `or` did not need are absent."""

    tree: Expression
    operands: Mapping[str, Reading]
    result: Reading


@dataclass(frozen=True)
class Line:
    """One value of a working. A `call` has `arguments` and `results`; a `result` is one of those under its name."""

    reading: Reading
    role: Literal["input", "parameter", "step", "call", "result"]
    definition: Definition | None = None
    branch: Branch | None = None
    formula: Formula | None = None
    condition: Formula | None = None
    arguments: Mapping[str, Formula] = field(default_factory=dict)
    results: tuple[Reading, ...] = ()

    @property
    def backing(self) -> Backing | None:
        return (self.branch.backing if self.branch else None) or (self.definition.backing if self.definition else None)


@dataclass(frozen=True)
class Working:
    """One rule on one row. `working["V_Rd_c"]` is the SI value of any step, whether the check needed it or not."""

    rule: LinkedRule
    status: Status
    utilisation: float | None
    reason: str
    lines: tuple[Line, ...]
    when: Formula | None
    valid: tuple[Formula, ...]
    require: Formula | None
    demand: Formula | None
    capacity: Formula | None
    scope: Scope = field(repr=False)

    def __getitem__(self, name: str) -> Any:
        term = self.rule.term(name)
        return reading_of(term, self.scope.value(term)).value


def _plain(value: Any, sort: str) -> float | bool | str | None:
    if sort == "call" or np.all(is_unknown(value)):
        return None
    if sort == "shape":
        return str(value)
    item = np.asarray(value).item()
    return str(item) if isinstance(item, str) else bool(item) if sort == "truth" else float(item)


def reading_of(term: Term, value: Any) -> Reading:
    return Reading(term.name, _plain(value, term.type.sort), term.unit, term.means)


class Tracer:
    """Follows the branches that one row takes. `missing` gives the reason why a fact is absent."""

    def __init__(self, scope: Scope, missing: Mapping[str, str] | None = None) -> None:
        self.scope, self._missing = scope, missing or {}
        self.lines: dict[Term, Line] = {}
        self._gaps: dict[Term, list[str]] = {}

    def formula(self, tree: Expression, links: Mapping[str, Term], sort: str, unit: str = "") -> Formula:
        operands = {}

        def value_of(name: str) -> Any:
            operands[name] = self.line(links[name]).reading
            return self.scope.value(links[name])

        value = evaluate(tree, value_of)
        return Formula(tree, operands, Reading("", _plain(value, sort), unit))

    def gaps(self, formula: Formula, links: Mapping[str, Term], name: str) -> list[str]:
        """Why a formula has no value."""
        if formula.result.value is not None:
            return []
        tested = [n.operands[0] for n in walk(formula.tree) if isinstance(n, Apply) and n.operator == "given"]
        uses = [n for n in walk(formula.tree) if isinstance(n, Name)]
        needed = [n for n in formula.operands if uses.count(Name(n)) > tested.count(Name(n))]
        return [gap for n in needed for gap in self._gaps.get(links[n], [])] or [f"{name} is not a finite number"]

    def line(self, term: Term) -> Line:
        if term not in self.lines:
            line, gaps = self._line(term, reading_of(term, self.scope.value(term)))
            self.lines[term] = line
            self._gaps[term] = list(dict.fromkeys(gaps)) if line.reading.value is None else []
        return self.lines[term]

    def _line(self, term: Term, reading: Reading) -> tuple[Line, list[str]]:
        definition, links = term.definition, term.links
        if definition is None or self.scope.is_given(term):
            return Line(reading, "input"), [self._missing.get(term.name, f"{term.name} ({term.means}) is missing")]
        if definition.function:
            takes, values = definition.function.takes, self.scope.value(term)
            arguments = {
                n: self.formula(a, links, takes[n].sort, takes[n].unit) for n, a in definition.arguments.items()
            }
            results = tuple(
                Reading(n, _plain(values[n], f.sort), f.unit, f.means) for n, f in definition.function.gives.items()
            )
            gaps = [gap for n, a in arguments.items() if not takes[n].optional for gap in self.gaps(a, links, n)]
            return Line(reading, "call", definition, arguments=arguments, results=results), gaps
        if definition.result_of:
            call = links[definition.result_of[0]]
            self.line(call)
            return Line(reading, "result", definition), self._gaps[call] or [f"no solution was found for {term.name}"]
        role: Literal["parameter", "step"] = "parameter" if definition.parameter else "step"
        for branch in definition.branches:
            condition = self.formula(branch.when, links, "truth") if branch.when else None
            if condition and condition.result.value is None:
                return Line(reading, role, definition), self.gaps(condition, links, f"the condition of {term.name}")
            if condition is None or condition.result.value:
                formula = self.formula(branch.formula, links, term.type.sort, term.unit)
                return Line(reading, role, definition, branch, formula, condition), self.gaps(formula, links, term.name)
        if definition.branches:
            return Line(reading, role, definition), [f"{definition.set_in} gives no {term.name} for this case"]
        return Line(reading, role, definition), [f"{term.name} ({term.means}) must be set under basis.parameters"]


def work_out(rule: LinkedRule, scope: Scope, missing: Mapping[str, str] | None = None) -> Working:
    """The working of `rule` over a scope of one row."""
    from .reasons import why_not_applicable, why_out_of_range

    rows = judge(rule, scope, 1)
    status, tracer, links = STATUSES[rows.status[0]], Tracer(scope, missing), rule.links
    when = tracer.formula(rule.when, links, "truth") if rule.when else None
    gates = [when] if when else []
    for condition in rule.valid:
        if all(gate.result.value for gate in gates):
            gates.append(tracer.formula(condition, links, "truth"))
    require = demand = capacity = None
    if all(gate.result.value for gate in gates):
        demand, capacity = (tracer.formula(side, links, "number", rule.unit) for side in (rule.demand, rule.capacity))
        require = tracer.formula(rule.require, links, "truth")
        for term in links.values():
            if term.definition and term.definition.place.keys[: len(rule.place.keys)] == rule.place.keys:
                tracer.line(term)
    reason = ""
    if status is Status.NOT_CHECKED:
        reason = "; ".join(dict.fromkeys(tracer.gaps(require or gates[-1], links, "demand or capacity")))
    elif require is None:
        why = why_not_applicable if status is Status.NOT_APPLICABLE else why_out_of_range
        reason = why(gates[-1], lambda part: bool(scope.of(part, links) == 1))
    utilisation = None if math.isnan(rows.utilisation[0]) else float(rows.utilisation[0])
    valid = tuple(gates[1:] if when else gates)
    lines = tuple(
        line
        for line in tracer.lines.values()
        if line.reading.value is not None or line.role == "call" or status is Status.NOT_CHECKED
    )
    return Working(rule, status, utilisation, reason, lines, when, valid, require, demand, capacity, scope)
