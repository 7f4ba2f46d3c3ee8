"""From one subject to its checks: which rows each rule governs, and which limit states were left uncovered."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .model.quantities import Floats
from .model.subjects import SITUATIONS, Labels, LimitState, Subject, SubjectKind
from .results import Check
from .rules.basis import Basis
from .rules.evaluate import FAIL, NOT_APPLICABLE, NOT_CHECKED, OUT_OF_RANGE, PASS, STATUSES, Rows, Scope, Status, judge
from .rules.linking import LinkedRule

Mask = NDArray[np.bool_]
_CHUNK = 16_384  # rows whose intermediate values stay in the processor's cache


def run_rules(
    subject: Subject, rules: Sequence[LinkedRule], basis: Basis, advance: Callable[[int], None] | None = None
) -> dict[str, Rows]:
    """Status and utilisation of every row under each rule."""
    count = subject.rows
    found = {rule.id: Rows(np.full(count, NOT_APPLICABLE, np.int8), np.full(count, np.nan)) for rule in rules}
    for situation in SITUATIONS:
        index = np.flatnonzero(subject.rows_in(situation))
        for start in range(0, len(index), _CHUNK):
            part = index[start : start + _CHUNK]
            rows = slice(part[0], part[-1] + 1) if part[-1] - part[0] + 1 == len(part) else part
            scope = Scope(subject.take(rows) | basis.common | {"situation": situation})
            for rule in rules:
                if situation in rule.text.situations:
                    outcome = judge(rule, scope, len(part))
                    found[rule.id].status[rows] = outcome.status
                    found[rule.id].utilisation[rows] = outcome.utilisation
            if advance:
                advance(len(part))
    return found


def step_values(subject: Subject, rule: str, basis: Basis, *steps: str) -> list[Floats]:
    """Steps of a rule over all rows of a subject in one situation, for an analysis that needs a code's value."""
    if isinstance(subject.situation, Labels):
        raise ValueError("expected a subject in one situation")
    scope = Scope({**subject.facts, **basis.common, "situation": subject.situation})
    return [np.broadcast_to(scope.value(basis.rules[rule].term(step)), subject.rows) for step in steps]


def check_subject(subject: Subject, basis: Basis, advance: Callable[[int], None] | None = None) -> list[Check]:
    """The checks of one subject, such as a variant that a structure compares with its own."""
    kind = _kind_of(subject, basis)
    rules = [rule for rule in basis.rules.values() if rule.kind is kind]
    found = run_rules(subject, rules, basis, advance)
    governing = _governing(rules, found, basis)
    checks = [_check(rule, subject, found[rule.id], governing[rule.id], basis) for rule in rules]
    for state in kind.requires:
        # Where it is not known whether the state is asked (NaN), it is.
        if state.only_if and np.all(np.equal(_flag(subject, state.only_if), 0)):
            continue
        covering = [
            r
            for r in rules
            if any(state.name in basis.rules[n].text.covers for n in (r.id, *basis.replacements.get(r.id, ())))
        ]
        checks += _gap(state, subject, [governing[rule.id] for rule in covering], basis)
    scopes: dict[int, Scope] = {}
    return [_with_exclusion(replace(check, scopes=scopes), basis) for check in checks]


def _flag(subject: Subject, name: str) -> Any:
    value = subject.facts.get(name)
    return 0 if value is None else value


def _kind_of(subject: Subject, basis: Basis) -> SubjectKind:
    """A plugin's slip here would leave rows unjudged, so it stops the run."""
    kind = basis.kinds[subject.kind]
    if stray := subject.facts.keys() - kind.facts.keys():
        raise ValueError(f"a {kind.name} has no facts {sorted(stray)}")
    for state in kind.requires:
        strays = {state.only_if, state.unless} - {"", *kind.facts} | set(state.situations) - set(SITUATIONS)
        if strays:
            raise ValueError(f"the limit state '{state.name}' of a {kind.name} names the unknown {sorted(strays)}")
    situations = subject.situation.names if isinstance(subject.situation, Labels) else [subject.situation]
    if odd := set(situations) - set(SITUATIONS):
        raise ValueError(f"'{subject.member}' has rows in the unknown situations {sorted(odd)}")
    for name, value in subject.facts.items():
        if (words := kind.facts[name].words) and value is not None and not np.isin(value, ["", *words]).all():
            raise ValueError(f"{name} of '{subject.member}' must be one of {words}")
    return kind


def _governing(rules: Sequence[LinkedRule], found: dict[str, Rows], basis: Basis) -> dict[str, Mask]:
    governing = {r.id: (found[r.id].status != NOT_APPLICABLE) & basis.may_govern(r) for r in rules}
    for new, olds in basis.replacements.items():
        if new in found:
            status = found[new].status
            decides = (status == PASS) | (status == FAIL)
            # Out of its range an alternative hands the row back, even to a rule that exempts it.
            # A rule that governs in its own right has nobody to hand its own duty to.
            if not basis.stands_alone(basis.rules[new]):
                governing[new] &= status != OUT_OF_RANGE
            for old in olds:
                governing[old] &= ~decides
    return governing


def _check(rule: LinkedRule, subject: Subject, rows: Rows, governing: Mask, basis: Basis) -> Check:
    governs = bool(governing.any())
    status = np.where(governing, rows.status, NOT_APPLICABLE) if governs else rows.status
    worst = int(status.max(initial=NOT_APPLICABLE))
    candidates = status == worst
    utilisation, remark = None, ""
    if worst in (PASS, FAIL):
        candidates &= rows.utilisation >= rows.utilisation[candidates].max() * (1 - 1e-6)
    elif worst == NOT_APPLICABLE:
        candidates = np.any([subject.rows_in(situation) for situation in rule.text.situations], axis=0)
        remark = "" if candidates.any() else f"there are no rows for: {', '.join(rule.text.situations)}"
    row = int(candidates.argmax()) if candidates.any() else None
    if worst in (PASS, FAIL):
        utilisation = float(rows.utilisation[row])
    return Check(
        rule.id,
        rule.text.title,
        subject,
        STATUSES[worst],
        utilisation,
        governs,
        row,
        rows,
        governing,
        basis,
        rule,
        remark,
    )


def _gap(state: LimitState, subject: Subject, governing: list[Mask], basis: Basis) -> Iterator[Check]:
    covered = np.any([np.zeros(subject.rows, dtype=bool), *governing], axis=0)
    needed = np.zeros(subject.rows, dtype=bool)
    for situation in SITUATIONS:
        rows = subject.rows_in(situation)
        if situation in state.situations or (covered & rows).any():
            needed |= rows
    exempt = np.broadcast_to(np.equal(_flag(subject, state.unless), 1), needed.shape)
    left = needed & ~covered & ~exempt
    if not left.any() and (covered.any() or (exempt.size and exempt.all() and not state.situations)):
        return
    if subject.missing.get(state.name):
        remark = subject.missing[state.name]
    elif not governing:
        remark = f"none of the chosen codes has a rule for {state.name}"
    elif left.any():
        remark = f"no rule for {state.name} applies to {left.sum()} of the rows"
    else:
        remark = f"there are no rows to which a rule for {state.name} applies"
    rows_left = Rows(np.where(left, NOT_CHECKED, NOT_APPLICABLE).astype(np.int8), np.full(len(left), np.nan))
    yield Check(
        gap_id(subject.kind, state), state.name.capitalize(), subject, Status.NOT_CHECKED, None, True,
        int(left.argmax()) if left.any() else None, rows_left, left, basis, remark=remark,
    )  # fmt: skip


def gap_id(kind: str, state: LimitState) -> str:
    return f"{kind}.{state.name.replace(' ', '-')}"


def _with_exclusion(check: Check, basis: Basis) -> Check:
    for exclusion in basis.codes.exclusions:
        if check.governs and exclusion.rule == check.rule and exclusion.member in (None, check.member):
            return replace(check, governs=False, excluded=exclusion.reason)
    return check
