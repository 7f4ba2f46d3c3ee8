"""Running a project over a list of values."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from ..engine import check
from ..errors import InputError
from ..model.project_file import ProjectFile
from ..results import worst_of
from ..rules.trace import Reading


@dataclass(frozen=True)
class Point:
    """One run of a study. If it could not be run, the verdict is `error` and `reason` says why.

    `utilisations` has the worst of each governing rule, and `governing` is the rule that decides.
    """

    values: Mapping[str, Any]
    verdict: str
    reason: str = ""
    governing: str = ""
    member: str = ""
    utilisations: Mapping[str, float | None] = field(default_factory=dict)
    key_results: Mapping[str, Reading] = field(default_factory=dict)


def run_point(project: ProjectFile, values: Mapping[str, Any]) -> Point:
    try:
        results = check(project.changed(values))
    except InputError as error:
        return Point(
            values, "error", "; ".join(f"{fault.field}: {fault.message}".lstrip(": ") for fault in error.faults)
        )
    except Exception as error:  # one point must not end a long study
        return Point(values, "error", repr(error))
    checks = [c for c in results.checks if c.governs]
    worst = [worst_of([c for c in checks if c.rule == rule]) for rule in dict.fromkeys(c.rule for c in checks)]
    deciding = results.governing
    return Point(
        values,
        results.verdict,
        *((deciding.reason, deciding.rule, deciding.member) if deciding else ("", "", "")),
        {c.rule: c.utilisation for c in worst if c},
        {reading.name: reading for reading in results.analysis.key_results},
    )


def grid(vary: Mapping[str, Iterable[Any]]) -> list[dict[str, Any]]:
    """Every combination of the values of some fields; the last field varies fastest."""
    return [dict(zip(vary, values, strict=True)) for values in product(*vary.values())]


def study(project: ProjectFile, points: Iterable[Mapping[str, Any]]) -> list[Point]:
    """Check the project once for each set of changed values, such as `{"lining.thickness": "0.4 m"}`."""
    return [run_point(project, values) for values in points]
