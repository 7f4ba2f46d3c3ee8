"""What changed between two revisions of a calculation or of its rules, and what that did to the checks."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from .engine import basis_for, check
from .model.numbers import show_utilisation
from .model.project_file import ProjectFile
from .rules.basis import Basis
from .rules.comparison import Change, compare_bases
from .rules.library import Library
from .rules.rule_sets import RuleSet, rule_sets_from
from .rules.selection import lineage


@dataclass(frozen=True)
class Revision:
    """`results` is their JSON form, or None for a blind package."""

    file: ProjectFile
    basis: Basis
    results: Mapping[str, Any] | None


def _own_sets(file: ProjectFile) -> dict[str, RuleSet]:
    names = [name for folder in file.project.basis.rule_folders for name in file.folder.yaml_files(folder)]
    return rule_sets_from({name: file.folder.read(name) for name in names}, own=True)


def stored_revision(file: ProjectFile, rule_sets: Mapping[str, RuleSet], results: Mapping[str, Any] | None) -> Revision:
    """As a report holds it: nothing is recomputed."""
    return Revision(
        file, basis_for(file.project.basis, rule_sets={**rule_sets, **_own_sets(file)}, file=file.file), results
    )


def _input_changes(a: ProjectFile, b: ProjectFile) -> list[dict[str, Any]]:
    def texts(file: ProjectFile) -> dict[str, str]:
        notes = {e: "; ".join(filter(None, ["assumed" * e.assumed, e.source])) for e in file.entries()}
        return {entry.field: entry.text + (f" ({note})" if note else "") for entry, note in notes.items()}

    old, new = texts(a), texts(b)
    lines = {entry.field: entry.line for entry in b.entries()}
    return [
        {"field": name, "before": old.get(name), "after": new.get(name), "line": lines.get(name)}
        for name in {**new, **old}
        if old.get(name) != new.get(name)
    ]


def check_changes(a: Mapping[str, Any], b: Mapping[str, Any]) -> dict[str, Any]:
    """The verdicts, and each check whose status, role or utilisation moved."""

    def by_name(results: Mapping[str, Any]) -> dict[tuple[str, str], dict[str, Any]]:
        return {
            (c["rule"], c["member"]): {k: c[k] for k in ("status", "utilisation", "governs")} for c in results["checks"]
        }

    def same(x: dict[str, Any] | None, y: dict[str, Any] | None) -> bool:
        if x is None or y is None:
            return all(side is None or side["status"] == "not-applicable" for side in (x, y))
        if x["utilisation"] is None or y["utilisation"] is None:
            return x == y
        close = math.isclose(x["utilisation"], y["utilisation"], rel_tol=1e-6, abs_tol=1e-9)
        return close and (x["status"], x["governs"]) == (y["status"], y["governs"])

    old, new = by_name(a), by_name(b)
    moved = [
        {"rule": key[0], "member": key[1], "before": old.get(key), "after": new.get(key)}
        for key in {**old, **new}
        if not same(old.get(key), new.get(key))
    ]
    return {"verdict": {"before": a["verdict"], "after": b["verdict"]}, "checks": moved}


def changes_as_dicts(changes: Sequence[Change]) -> list[dict[str, Any]]:
    return [asdict(change) | {"text": str(change)} for change in changes]


def compare_revisions(a: Revision, b: Revision) -> dict[str, Any]:
    old, new = a.file.folder.held, b.file.folder.held
    found = {
        "format": 1,
        "inputs": _input_changes(a.file, b.file),
        "files": [name for name in sorted({**old, **new}) if old.get(name) != new.get(name)],
        "changes": changes_as_dicts(compare_bases(a.basis, b.basis)),
    }
    if a.results and b.results:
        found |= check_changes(a.results, b.results)
        found["software"] = {"before": a.results["software"], "after": b.results["software"]}
    return found


def compare_libraries(a: Library, b: Library) -> list[Change]:
    """Sets with the same id are versions of each other. Without any such, the two sides are compared as wholes."""
    common = [name for name in a.chosen if name in b.chosen]
    if not common:
        return compare_bases(*(basis_for(side.chosen, rule_sets=side.available) for side in (a, b)))
    changes: dict[tuple[str, ...], Change] = {}
    for name in sorted(common, key=lambda name: len(lineage(name, b.available))):
        for change in compare_bases(a.basis(name), b.basis(name)):
            # An overlay repeats what changed in the set under it.
            changes.setdefault((change.name, change.aspect, change.place), change)
    for side, other, aspect in ((a, b, "removed"), (b, a, "added")):
        gone = [
            name for name in side.chosen if name not in other.chosen and (other.files or name not in other.available)
        ]
        changes |= {(name,): Change(name, "rule set", aspect, "", "") for name in gone}
    return list(changes.values())


def results_under(file: ProjectFile, side: Library, other: Library) -> dict[str, Any]:
    """The project's results with the sets of `side` in force, and without those that only `other` has."""
    codes, own = file.project.basis, _own_sets(file)
    here, there = ({n for name in s.chosen for n in lineage(name, s.available)} for s in (side, other))
    versions = bool(set(side.chosen) & set(other.chosen))
    dropped = set() if versions else there - here
    available = {**side.available, **own}
    available |= {name: replace(side.available[name], own=True) for name in side.chosen if name in own}
    changes: dict[str, Any] = {"basis.rule_folders": []} if own else {}
    if not versions:
        known = {**other.available, **available}
        kept = [code for code in codes.codes if code not in known or not dropped & set(lineage(code, known))]
        changes["basis.codes"] = list(dict.fromkeys([*kept, *side.chosen]))
        if any(known[name].head.annex for name in here ^ there):
            annexes = [known[n].head.annex for name in side.chosen for n in lineage(name, known) if known[n].head.annex]
            changes["basis.annex"] = annexes[-1] if annexes else codes.annex
        lost = {
            p
            for name in dropped
            for part, _ in known[name].parts
            for p, entry in part.parameters.items()
            if entry.means
        }
        changes["basis.parameters"] = {
            p: text for p, text in codes.parameters.items() if p.rpartition(".")[2] not in lost
        }
        available = {name: s for name, s in available.items() if not (s.own and name in dropped)}
    return check(file.changed(changes) if changes else file, rule_sets=available).as_dict()


def _outcomes(entry: Mapping[str, Any]) -> list[str]:
    sides = [entry["before"], entry["after"]]
    numbers = [side["utilisation"] if side else None for side in sides]
    texts = list(map(show_utilisation, numbers))
    if None not in numbers and texts[0] == texts[1] and numbers[0] != numbers[1]:
        decimals = next((n for n in range(3, 10) if len({f"{u:.{n}f}" for u in numbers}) == 2), 10)
        texts = [f"{u:.{decimals}f}" for u in numbers]
    words = [
        side["status"] + ("" if side["governs"] or side["status"] == "not-applicable" else ", not governing")
        if side
        else "absent"
        for side in sides
    ]
    return [" → ".join(dict.fromkeys(pair)) for pair in (texts, words)]


def comparison_as_text(found: Mapping[str, Any]) -> Iterator[str]:
    """From `compare_revisions`, or from the part of it that two rule sets have."""
    blocks: dict[str, list[str]] = {
        "Inputs": [
            f"{e['field']}: {e['before'] or 'none'} → {e['after'] or 'none'}"
            + (f"    line {e['line']}" if e["line"] else "")
            for e in found.get("inputs", ())
        ],
        "Files that differ": found.get("files", []),
    }
    for sort, title in (("meaning", "Rules"), ("follows", "Values that follow"), ("wording", "Wording only")):
        blocks[title] = []
        for change in (change for change in found["changes"] if change["sort"] == sort):
            blocks[title].append(f"{change['text']}    {change['place']}".rstrip())
            blocks[title] += (
                [f"    used by {', '.join(change['rules'])}"] if change["rules"] and sort == "meaning" else []
            )
    if (software := found.get("software")) and software["before"] != software["after"]:
        blocks["Software"] = [" → ".join(", ".join(f"{n} {v}" for n, v in side.items()) for side in software.values())]
    rows = [[entry["rule"], entry["member"], *_outcomes(entry)] for entry in found.get("checks", ())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    blocks["Checks"] = ["   ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    for title, lines in blocks.items():
        yield from [title, *(f"  {line}" for line in lines), ""] if lines else []
    if not any(blocks.values()):
        yield "No differences."
    elif "checks" in found and not rows:
        yield "No check changes."
    if "verdict" in found:
        yield f"Verdict: {' → '.join(dict.fromkeys(found['verdict'].values()))}"
