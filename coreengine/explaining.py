"""One check unfolded, from its requirement down to the lines of the project and the origin of each parameter."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .errors import InputError, unknown
from .model.numbers import show_utilisation
from .model.subjects import COMMON_FACTS
from .results import Check, Results, worst_of
from .rules.catalogue import chain_text, origin_text
from .rules.linking import Term
from .rules.meaning import formula_text
from .rules.printing import as_text, in_numbers
from .rules.trace import Formula, Tracer
from .rules.working_text import formula_as_text, working_as_dict


def find_check(results: Results, rule: str, member: str | None = None) -> Check:
    """The worst member, among those that the rule governs if there are any."""
    checks = [check for check in results.checks if check.rule == rule]
    if not checks:
        if rule in results.basis.rules:
            raise InputError(f"'{rule}' is for a {results.basis.rules[rule].kind.name}, and this project has none")
        raise InputError(unknown("rule", rule, {check.rule for check in results.checks}))
    named = [check for check in checks if member in (None, check.member)]
    if (worst := worst_of([check for check in named if check.governs] or named)) is None:
        raise InputError(unknown("member", str(member), [check.member for check in checks]))
    return worst


class _Unfolding:
    def __init__(self, results: Results, check: Check, tracer: Tracer) -> None:
        self._file, self._subject, self._tracer = results.file, check.subject, tracer
        self._seen: set[Term] = set()
        self.fields: dict[str, None] = {}

    def _source(self, name: str) -> str:
        origin = f"basis.{name}" if name in COMMON_FACTS else self._subject.origins.get(name, "the analysis")
        if not (entries := self._file.entries(origin)):
            return "the combination" if name == "situation" else origin
        self.fields[origin] = None
        lines = dict.fromkeys([min(e.line for e in entries), max(e.line for e in entries)])
        return f"{origin}, {Path(self._file.file.name).name}:{'-'.join(map(str, lines))}"

    def under(self, formulas: list[Formula | None], links: Any) -> list[dict[str, Any]]:
        names = dict.fromkeys(name for formula in formulas if formula for name in formula.operands)
        return [self.node(links[name]) for name in names]

    def node(self, term: Term) -> dict[str, Any]:
        line = self._tracer.line(term)
        node: dict[str, Any] = {"name": term.name, "role": line.role, "means": line.reading.means}
        if term in self._seen:
            return node | {"is": "" if line.role == "call" else str(line.reading), "see_above": True}
        self._seen.add(term)
        node["is"] = formula_as_text(line.formula) if line.formula else str(line.reading)
        if line.definition is None:
            missing = self._subject.missing.get(term.name) if line.reading.value is None else None
            return node | {
                "origin": missing or ("not given" if line.reading.value is None else self._source(term.name))
            }
        node["origin"] = origin_text(line.definition)
        node["replaces"] = chain_text(line.definition)[-2::-1]
        if line.branch and (line.branch.name or line.condition):
            node["case"] = line.branch.name + (f", since {formula_text(line.condition.tree)}" if line.condition else "")
        if line.role == "result":
            return node | {"uses": [self.node(link) for link in term.links.values()]}
        if line.role == "call":
            node["is"] = ", ".join(f"{result.name} = {result}" for result in line.results)
        # The cases that were passed over helped to decide too.
        earlier = []
        for branch in line.definition.branches:
            if branch is line.branch:
                break
            earlier += [self._tracer.formula(branch.when, term.links, "truth")] if branch.when else []
        return node | {
            "uses": self.under([line.formula, line.condition, *earlier, *line.arguments.values()], term.links)
        }


def explanation(results: Results, check: Check) -> dict[str, Any]:
    found: dict[str, Any] = {"format": 1, **check.as_dict(), "conditions": [], "lines": [], "factors": ""}
    if (working := check.working) is None:
        return found
    unfolding = _Unfolding(results, check, Tracer(working.scope, check.subject.missing))
    gates = [("Required", working.require), ("Applies if", working.when), *(("Valid if", v) for v in working.valid)]
    for label, formula in ((label, formula) for label, formula in gates if formula):
        found["conditions"].append({
            "label": label, "symbols": formula_text(formula.tree), "numbers": as_text(in_numbers(formula)),
            "holds": formula.result.value, "uses": unfolding.under([formula], working.rule.links),
        })  # fmt: skip
    entries = {entry.field: entry for field in unfolding.fields for entry in results.file.entries(field)}
    combination = next((c for c in results.analysis.combinations if c.name == check.combination.split(",")[0]), "")
    return found | {
        "source": f"{working.rule.text.source} ({working.rule.text.backing}); {working.rule.set_in}, {working.rule.place}",
        "factors": str(combination),
        "values": working_as_dict(working)["values"],
        "file": Path(results.file.file.name).name,
        "lines": [vars(entry) for entry in sorted(entries.values(), key=lambda entry: entry.line)],
    }


def _tree(nodes: list[dict[str, Any]], indent: str) -> Iterator[str]:
    for node in nodes:
        last = node is nodes[-1]
        inner = indent + ("   " if last else "│  ")
        value = f"{':' if node['role'] == 'call' else ' ='} {node['is']}" if node["is"] else ""
        yield f"{indent}{'└─' if last else '├─'} {node['name']}{value}" + (
            "  (see above)" * node.get("see_above", False)
        )
        if not node.get("see_above"):
            about = "; ".join(filter(None, [node["means"], node.get("case")]))
            notes = [f"{about}  ← {node['origin']}".strip(), *(f"replaces {old}" for old in node.get("replaces", ()))]
            yield from (f"{inner}{'│' if node.get('uses') else ' '}   {note}" for note in notes)
            yield from _tree(node.get("uses", []), inner)


def explanation_as_text(found: dict[str, Any]) -> Iterator[str]:
    yield f"{found['rule']}: {found['title']}"
    yield from [found["source"]] if "source" in found else []
    yield " · ".join(filter(None, (found[key] for key in ("member", "location", "combination", "situation"))))
    yield from [f"Factors: {found['factors']}"] if found["factors"] else []
    for condition in found["conditions"]:
        holds = {True: "holds", False: "does not hold", None: "cannot be judged"}[condition["holds"]]
        yield f"\n{condition['label']} {condition['symbols']}:  {condition['numbers']}  ({holds})"
        yield from _tree(condition["uses"], "")
    yield from ["\nLines of the project"] if found["lines"] else []
    for entry in found["lines"]:
        note = "; ".join(filter(None, ["assumed" * entry["assumed"], entry["source"]]))
        yield f"  {found['file']}:{entry['line']}  {entry['field']}: {entry['text']}" + (f"  ({note})" if note else "")
    outcome = found["reason"] or f"utilisation {show_utilisation(found['utilisation'])}"
    role = (
        "" if found["governs"] else f" (excluded: {found['excluded']})" if found["excluded"] else " (does not govern)"
    )
    yield f"\n{found['status']}: {outcome}{role}"
