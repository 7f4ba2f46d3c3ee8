"""Running linked rules over the rows of a table."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..model.quantities import Floats
from .arithmetic import evaluate, finite, is_unknown
from .definitions import Definition
from .expression import Expression
from .linking import LinkedRule, Term


class Status(StrEnum):
    """From the least to the most severe."""

    NOT_APPLICABLE = "not-applicable"
    PASS = "pass"
    OUT_OF_RANGE = "out-of-range"
    NOT_CHECKED = "not-checked"
    FAIL = "fail"


STATUSES = tuple(Status)
NOT_APPLICABLE, PASS, OUT_OF_RANGE, NOT_CHECKED, FAIL = range(5)


@dataclass(frozen=True)
class Rows:
    """For each row its status, as an index into `STATUSES`, and its utilisation: NaN unless it passes or fails."""

    status: NDArray[np.int8]
    utilisation: Floats


class Scope:
    """The values of terms over some rows, each computed once. With `pinned`, `given` may set any step."""

    def __init__(self, given: Mapping[str, Any], *, pinned: bool = False) -> None:
        self._given, self._pinned = given, pinned
        self._values: dict[Term, Any] = {}

    def is_given(self, term: Term) -> bool:
        return self._given.get(term.name) is not None and (self._pinned or term.fact is not None)

    def of(self, tree: Expression, links: Mapping[str, Term]) -> Any:
        return evaluate(tree, lambda name: self.value(links[name]))

    def value(self, term: Term) -> Any:
        if term not in self._values:
            self._values[term] = self._compute(term)
        return self._values[term]

    def _compute(self, term: Term) -> Any:
        sort, definition = term.type.sort, term.definition
        if self.is_given(term):
            given = self._given[term.name]
            if sort == "shape":
                return given
            return np.asarray(given, dtype=str) if sort == "word" else finite(np.asarray(given, dtype=float))
        result: Any = None if sort == "shape" else np.str_("") if sort == "word" else np.float64(np.nan)
        if definition is None:
            return result
        if definition.function:
            return self._call(definition, term.links)
        if definition.result_of:
            call, name = definition.result_of
            return self.value(term.links[call])[name]
        undecided: Any = np.True_
        for branch in definition.branches:
            holds = self.of(branch.when, term.links) if branch.when else np.float64(1)
            taken = undecided & (holds == 1)
            if taken.any():
                term.taken.add(branch.name)
            if taken.all():
                return self.of(branch.formula, term.links)
            if taken.any():
                result = np.where(taken, self.of(branch.formula, term.links), result)
            undecided = undecided & (holds == 0)
            if not undecided.any():
                break
        return result

    def _call(self, definition: Definition, links: Mapping[str, Term]) -> dict[str, Any]:
        function = definition.function
        assert function is not None
        values = {name: self.of(argument, links) for name, argument in definition.arguments.items()}
        shapes = {name: values.pop(name, None) for name, fact in function.takes.items() if fact.sort == "shape"}
        for name, fact in function.takes.items():
            if name not in shapes:
                values.setdefault(name, np.str_("") if fact.words else np.float64(np.nan))
        shape = np.broadcast_shapes(*map(np.shape, values.values()))
        usable = np.ones(shape or (1,), dtype=bool)
        for name, value in (values | shapes).items():
            if not function.takes[name].optional:
                usable &= ~is_unknown(value)
        results = {name: np.full(usable.shape, np.nan) for name in function.gives}
        if usable.any():
            rows: Any = slice(None) if usable.all() else usable
            with np.errstate(all="ignore"):
                found = function.function(
                    **{k: np.broadcast_to(v, usable.shape)[rows] for k, v in values.items()}, **shapes
                )
            for name in results:
                results[name][rows] = found[name]
        return {name: finite(result).reshape(shape) for name, result in results.items()}


def judge(rule: LinkedRule, scope: Scope, rows: int) -> Rows:
    """A row passes only by a true comparison of two finite numbers."""
    status = np.full(rows, NOT_CHECKED, dtype=np.int8)
    utilisation = np.full(rows, np.nan)
    live = np.ones(rows, dtype=bool)
    gates = [(rule.when, NOT_APPLICABLE)] if rule.when else []
    for condition, otherwise in gates + [(valid, OUT_OF_RANGE) for valid in rule.valid]:
        holds = scope.of(condition, rule.links)
        status[live & (holds == 0)] = otherwise
        live &= holds == 1
        if not live.any():
            return Rows(status, utilisation)
    demand, capacity = scope.of(rule.demand, rule.links), scope.of(rule.capacity, rule.links)
    live &= np.isfinite(demand) & np.isfinite(capacity)
    passes = (demand < capacity if rule.strict else demand <= capacity) & (capacity >= 0)
    with np.errstate(all="ignore"):
        # The quotient may round to 1 where the comparison fails.
        ratio = np.maximum(demand / capacity, ~passes * np.nextafter(1.0, 2.0))
    if not np.all(capacity > 0):
        ratio = np.where(capacity > 0, ratio, np.where(passes, 0.0, np.inf))
    np.copyto(status, PASS + ~passes * np.int8(FAIL - PASS), where=live)
    np.copyto(utilisation, ratio, where=live)
    return Rows(status, utilisation)
