"""Subjects: the tables of facts through which structures and codes meet."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from .quantities import Floats

Situation: TypeAlias = Literal["persistent", "transient", "accidental", "characteristic", "frequent", "quasi-permanent"]
SITUATIONS: tuple[Situation, ...] = get_args(Situation)
ULTIMATE, SERVICE = SITUATIONS[:3], SITUATIONS[3:]


@dataclass(frozen=True)
class Fact:
    """A column of a subject, or an argument or result of a rule function. Numbers are held in SI units.

    `unit` gives the dimension and the unit for printing. A fact with `words` takes one of them. A `shape` is a
    `Section`, the same for all rows. An `optional` argument reaches a rule function even when it is missing.
    """

    means: str
    unit: str = ""
    sort: Literal["number", "truth", "shape"] = "number"
    words: tuple[str, ...] = ()
    optional: bool = False


@dataclass(frozen=True)
class LimitState:
    """What must be checked for each member of a kind. Rules say which one they cover.

    At least one row must be covered, and so must every row of `situations`, except where the fact `unless` is true.
    With `only_if`, it is asked only of members for which that fact is true.
    """

    name: str
    situations: tuple[Situation, ...] = ()
    unless: str = ""
    only_if: str = ""


@dataclass(frozen=True)
class SubjectKind:
    name: str
    title: str
    facts: Mapping[str, Fact]
    requires: tuple[LimitState, ...] = ()


@dataclass(frozen=True)
class Labels:
    """A text for each row, stored once: row i has `names[index[i]]`."""

    names: Sequence[str]
    index: NDArray[np.integer[Any]]


@dataclass(frozen=True, eq=False)
class Subject:
    """The facts of one member, a row for each place and combination. A scalar holds for all rows.

    A fact that is left out, or NaN, is missing: rules that need it give `not-checked`, with the reason in `missing`
    if there is one; under the name of a limit state, `missing` says why no rule covers it.
    `origins` names, for each fact, the field of the project or the analysis that it came from.
    `source` says where each row was read, such as the row of a table.
    """

    kind: str
    member: str
    facts: Mapping[str, Any]
    situation: Situation | Labels = "persistent"
    combination: str | Labels = ""
    location: str | Labels = ""
    origins: Mapping[str, str] = field(default_factory=dict)
    missing: Mapping[str, str] = field(default_factory=dict)
    source: str | Labels = ""

    @property
    def rows(self) -> int:
        labels = [x.index for x in (self.situation, self.combination, self.location) if isinstance(x, Labels)]
        sizes = {len(x) for x in (*self.facts.values(), *labels) if isinstance(x, np.ndarray) and x.ndim}
        if len(sizes) > 1:
            raise ValueError(f"the facts of '{self.member}' differ in length: {sorted(sizes)}")
        return sizes.pop() if sizes else 1

    def take(self, rows: Any) -> dict[str, Any]:
        """The facts of some rows."""
        return {k: v[rows] if isinstance(v, np.ndarray) and v.ndim else v for k, v in self.facts.items()}

    def rows_in(self, situation: str) -> NDArray[np.bool_]:
        if isinstance(self.situation, Labels):
            return np.take(np.array([name == situation for name in self.situation.names], bool), self.situation.index)
        return np.full(self.rows, self.situation == situation)


def label(labels: str | Labels, row: int) -> str:
    return labels.names[int(labels.index[row])] if isinstance(labels, Labels) else labels


@dataclass(frozen=True)
class RuleFunction:
    """What a rule cannot write as a formula, such as an iteration.

    `function` takes each of `takes` by keyword, as arrays of one length, and returns an array for each of `gives`.
    It returns NaN where it finds no answer. `gives` should hold enough for a checker to confirm the result by hand.
    """

    name: str
    title: str
    function: Callable[..., Mapping[str, Floats]]
    takes: Mapping[str, Fact]
    gives: Mapping[str, Fact]


# Known to every rule, whatever its subject.
COMMON_FACTS = {
    "situation": Fact("design situation", words=SITUATIONS),
    "consequence_class": Fact("consequence class", words=("CC1", "CC2", "CC3")),
    "design_life": Fact("design life", "year"),
}
