"""The results of a run, and their JSON form."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from .model.numbers import in_unit
from .model.project_file import ProjectFile
from .model.structure import Analysis, Structure
from .model.subjects import Subject, label
from .registry import PROGRAM, Plugin, program_version
from .rules.basis import Basis, Deviation
from .rules.evaluate import NOT_CHECKED, STATUSES, Rows, Scope, Status
from .rules.linking import LinkedRule
from .rules.trace import Reading, Working, work_out

Verdict = Literal["pass", "fail", "incomplete"]


@dataclass(frozen=True, eq=False)
class Check:
    """One rule on one member, by its worst row. Without `linked` it is a limit state that no rule covered.

    Where the rule governs some rows only, the worst is that of those rows; `rows` and `governing` hold all of them.
    """

    rule: str
    title: str
    subject: Subject
    status: Status
    utilisation: float | None
    governs: bool
    row: int | None
    rows: Rows
    governing: NDArray[np.bool_]
    basis: Basis
    linked: LinkedRule | None = None
    remark: str = ""
    excluded: str = ""
    scopes: dict[int, Scope] = field(default_factory=dict, repr=False)  # shared by the checks of one subject

    @property
    def member(self) -> str:
        return self.subject.member

    @property
    def location(self) -> str:
        return "" if self.row is None else label(self.subject.location, self.row)

    @property
    def combination(self) -> str:
        return "" if self.row is None else label(self.subject.combination, self.row)

    @property
    def source(self) -> str:
        return "" if self.row is None else label(self.subject.source, self.row)

    @property
    def situation(self) -> str:
        return "" if self.row is None else label(self.subject.situation, self.row)

    @cached_property
    def working(self) -> Working | None:
        return None if self.row is None else self.working_at(self.row)

    def working_at(self, row: int) -> Working | None:
        return work_out(self.linked, self._scope(row), self.subject.missing) if self.linked else None

    def _scope(self, row: int) -> Scope:
        if row not in self.scopes:
            situation = {"situation": label(self.subject.situation, row)}
            self.scopes[row] = Scope(self.subject.take(row) | self.basis.common | situation)
        return self.scopes[row]

    @property
    def reason(self) -> str:
        """Why there is no comparison, for all rows or, in a failing check, for some."""
        if self.status is Status.FAIL and (open_rows := np.flatnonzero(self.rows.status == NOT_CHECKED)).size:
            working = self.working_at(int(open_rows[0]))
            return f"besides, {open_rows.size} rows are not checked: {working.reason if working else ''}"
        if self.status in (Status.PASS, Status.FAIL):
            return ""
        return self.remark or (self.working.reason if self.working else "")

    @property
    def counts(self) -> dict[str, int]:
        counts = np.bincount(self.rows.status, minlength=len(STATUSES))
        return {status.value: int(n) for status, n in zip(STATUSES, counts, strict=True) if n}

    def as_dict(self) -> dict[str, Any]:
        entry: dict[str, Any] = {
            "rule": self.rule,
            "title": self.title,
            "member": self.member,
            "status": self.status.value,
            "utilisation": self.utilisation if self.utilisation is None or math.isfinite(self.utilisation) else None,
            "governs": self.governs,
            "location": self.location,
            "combination": self.combination,
            "situation": self.situation,
            "source": self.source,
            "demand": None,
            "capacity": None,
            "unit": self.linked.unit if self.linked else "",
            "reason": self.reason,
            "excluded": self.excluded,
            "rows": self.counts,
        }
        if self.linked and self.row is not None and self.status in (Status.PASS, Status.FAIL):
            scope, rule = self._scope(self.row), self.linked
            for name, side in (("demand", rule.demand), ("capacity", rule.capacity)):
                entry[name] = in_unit(float(scope.of(side, rule.links)), rule.unit)
        return entry


def _printed(reading: Reading) -> Any:
    if isinstance(reading.value, float):
        return in_unit(reading.value, reading.unit) if math.isfinite(reading.value) else None
    return reading.value


@dataclass(frozen=True, eq=False)
class Results:
    """A checked project."""

    file: ProjectFile
    structure: Structure[Any]
    basis: Basis
    analysis: Analysis
    checks: Sequence[Check]
    plugins: Sequence[Plugin]

    @property
    def verdict(self) -> Verdict:
        governing = {check.status for check in self.checks if check.governs}
        if Status.FAIL in governing:
            return "fail"
        hidden = any(check.excluded and check.status is Status.FAIL for check in self.checks)
        unproven = governing & {Status.OUT_OF_RANGE, Status.NOT_CHECKED} or Status.PASS not in governing
        return "incomplete" if hidden or unproven else "pass"

    @property
    def governing(self) -> Check | None:
        """The check that decides: the one with the worst status, and among those the highest utilisation."""
        return worst_of([check for check in self.checks if check.governs])

    @property
    def departures(self) -> list[Deviation]:
        return [*self.basis.departures, *self.analysis.departures]

    @property
    def digests(self) -> Mapping[str, Any]:
        """SHA-256 of the project, of the files that it names and of each rule set."""
        return {
            "project": sha256(self.file.file.content).hexdigest(),
            "files": {name: sha256(content).hexdigest() for name, content in sorted(self.file.folder.held.items())},
            "rule_sets": {name: rule_set.digest for name, rule_set in self.basis.sets.items()},
        }

    def as_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "verdict": self.verdict,
            "project": self.file.project.project.name,
            "structure": self.structure.name,
            "checks": [check.as_dict() for check in self.checks],
            "key_results": {
                r.name: {"value": _printed(r), "unit": r.unit, "means": r.means} for r in self.analysis.key_results
            },
            "departures": [vars(departure) for departure in self.departures],
            "warnings": list(self.analysis.warnings),
            "digests": self.digests,
            "software": {PROGRAM: program_version()}
            | {p.name: p.version for p in self.plugins if p.package != PROGRAM},
        }

    def as_json(self) -> str:
        return json.dumps(self.as_dict(), indent=1, allow_nan=False)


def worst_of(checks: Sequence[Check]) -> Check | None:
    """Among checks that tie within 1e-6, the first."""
    if not checks:
        return None
    status = max((check.status for check in checks), key=STATUSES.index)
    equal = [check for check in checks if check.status is status]
    highest = max(check.utilisation or 0.0 for check in equal)
    return next(check for check in equal if (check.utilisation or 0.0) >= highest * (1 - 1e-6))
