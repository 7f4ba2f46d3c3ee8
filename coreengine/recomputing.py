"""Running a stored calculation again, and holding its rules against the installed ones."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from .engine import basis_for, check
from .errors import InputError
from .model.project import Codes
from .model.project_file import ProjectFile
from .registry import installed
from .results import Results
from .rules.basis import Basis
from .rules.comparison import compare_bases
from .rules.rule_sets import RuleSet

_TOLERANCE = 1e-6  # to which machines agree
_WORDING = ("software", "title", "reason", "means", "warnings")


@dataclass
class Findings:
    """A calculation with `faults` is not confirmed. `remarks` are for the checker to weigh."""

    faults: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    results: Results | None = None


def recompute(file: ProjectFile, rule_sets: Mapping[str, RuleSet], stored: Mapping[str, Any]) -> Findings:
    """Run `file` under `rule_sets`, and compare with `stored`, which is the JSON form of earlier results."""
    findings = Findings()
    for name, made_with in stored["software"].items():
        versions = {p.name: p.version for p in installed().plugins} | {
            p.package: p.version for p in installed().plugins
        }
        if (here := versions.get(name)) != made_with:
            findings.remarks.append(f"it was made with {name} {made_with}; {here or 'none'} is installed here")
    try:
        findings.results = check(file, rule_sets=rule_sets)
    except InputError as error:
        findings.faults += [f"the attached project does not run: {fault}" for fault in error.faults]
        return findings
    findings.faults += result_differences(stored, findings.results.as_dict())
    _compare_rules(findings.results.basis, findings)
    findings.remarks += [
        f"excluded by the project: {e.rule}{f' of {e.member}' if e.member else ''} ({e.reason})"
        for e in findings.results.basis.codes.exclusions
    ]
    findings.remarks += [
        f"declared departure: {d.subject}, {d.change} ({d.reason})" for d in findings.results.departures
    ]
    return findings


def result_differences(stored: Mapping[str, Any], again: Mapping[str, Any]) -> list[str]:
    def by_name(results: Mapping[str, Any]) -> dict[str, Any]:
        return {f"{entry['rule']} of {entry['member']}": entry for entry in results["checks"]}

    old, new = by_name(stored), by_name(again)
    found = list(_differences("", {**stored, "checks": None}, {**again, "checks": None}))
    found += ["the attached results list a check twice"] if len(old) < len(stored["checks"]) else []
    found += [f"{name} is missing from the attached results" for name in new if name not in old]
    for name, entry in old.items():
        found += _differences(name, entry, new[name]) if name in new else [f"{name} is not among the recomputed checks"]
    return found


def _differences(name: str, old: Any, new: Any) -> Iterator[str]:
    """A later version may add entries to the results, so only those that were stored are compared."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key in (key for key in old if key not in _WORDING):
            yield from _differences(f"{name}, {key}" if name else key, old[key], new.get(key))
    elif old != new and not (
        isinstance(old, float)
        and isinstance(new, float)
        and math.isclose(old, new, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE)
    ):
        before, after = (f"{value:.8g}" if isinstance(value, float) else value for value in (old, new))
        yield f"{name}: attached {before}, recomputed {after}"


def _compare_rules(basis: Basis, findings: Findings) -> None:
    own = {name: rule_set for name, rule_set in basis.sets.items() if rule_set.own}
    findings.remarks += [f"the rule set {name} is the project's own, and needs a review of its own" for name in own]
    ours = installed().rule_sets
    if foreign := [name for name in basis.sets if name not in own and name not in ours]:
        findings.faults += [f"the rule set {name} is not installed here, so it cannot be compared" for name in foreign]
        return
    # Without the project's values, which would hide a difference under them.
    codes = Codes(codes=(*basis.codes.codes, *own), annex=basis.codes.annex)
    try:
        bases = [basis_for(codes, rule_sets={**sets, **own}) for sets in (ours, basis.sets)]
    except InputError as error:
        findings.faults += [f"the installed rules do not fit this project: {fault}" for fault in error.faults]
        return
    departed = {departure.parameter.rpartition(".")[2] for departure in basis.codes.departures if departure.parameter}
    changes = compare_bases(*bases)
    for change in changes:
        text = f"installed → attached rules: {change} [{change.place}]"
        declared = change.what == "parameter" and change.name in departed and change.aspect in ("value", "formula")
        # A departure from one code's parameter does not excuse its namesake in another.
        declared &= len([names for names in basis.definitions.values() if change.name in names]) == 1
        if change.sort == "meaning" and not declared:
            findings.faults.append(f"{text}, with no declared departure")
        else:
            findings.remarks.append(text + (", overridden by a declared departure" if declared else ""))
    if not changes and (other := [n for n, s in basis.sets.items() if n not in own and s.digest != ours[n].digest]):
        findings.remarks.append(f"the files of {', '.join(other)} differ from the installed ones, but no rule in force")
