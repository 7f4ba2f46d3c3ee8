"""One rule's sheet: a row for each symbol, and a column for each member at its governing row."""

import re
from collections.abc import Sequence
from typing import Any

from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation

from coreengine.api import (
    Check,
    LinkedRule,
    Term,
    formula_text,
    in_unit,
    names_in,
    pretty_unit,
    reading_of,
    written_text,
)

from .cells import Live, put
from .formulas import MISSING, Formulas, number, quoted

_LABELS = ("Member", "Where", "Combination")
_FIRST_COLUMN, _FIRST_ROW = 5, 8
_OUTCOME = ("applies", "in_range", "demand", "capacity", "status", "utilisation")


def _role(term: Term) -> str:
    d = term.definition
    if d is None or not (d.branches or d.function or d.result_of):
        return "input"
    if d.function or d.result_of:
        return "fixed"
    return "formula" if len(d.branches) > 1 or d.branches[0].when or names_in(d.branches[0].formula) else "input"


class RuleSheet:
    """The cell of `V_Ed` for the first member is named `V_Ed_m1`: a bare `c` or `N1` would be an address."""

    def __init__(self, sheet: Any, rule: LinkedRule) -> None:
        self._sheet, self._rule = sheet, rule
        self._terms = sorted(rule.terms(), key=lambda term: _role(term) != "input")
        self._stems: dict[Term, str] = {}
        taken = set(_OUTCOME)
        for term in self._terms:
            stem = term.name
            while stem.lower() in taken:  # a spreadsheet takes `V` and `v` for one name
                stem += "_"
            taken.add(stem.lower())
            self._stems[term] = stem
        self._outcome_row = _FIRST_ROW + len(self._terms) + 1

    def write(self, checks: Sequence[Check]) -> list[dict[str, str]]:
        """For each check, the addresses of its status and its utilisation."""
        self._captions()
        return [self._column(check, i) for i, check in enumerate(checks, 1)]

    def _captions(self) -> None:
        sheet, rule = self._sheet, self._rule
        put(sheet, 1, 1, rule.text.title, "title")
        put(sheet, 2, 1, f"{rule.id}; {rule.text.source}; backing: {rule.text.backing}")
        for row, label in enumerate(_LABELS, 4):
            put(sheet, row, 4, label, "label")
        rows: list[tuple[str, ...]] = [("Symbol", "Meaning", "Rule", "Unit")]
        for term in self._terms:
            d, unit = term.definition, pretty_unit(term.unit)
            if d and d.function:
                rows.append(
                    (
                        term.name,
                        "TRUE while the fixed values below hold",
                        f"arguments of {d.function.name} unchanged",
                        "",
                    )
                )
            elif d and d.result_of:
                rows.append((term.name, term.means, f"FIXED VALUE: {written_text(d)}", unit))
            else:
                origin = f" ({d.set_in})" if d and d.parameter else ""
                rule_text = ("given, or else " * bool(term.fact) + written_text(d) + origin) if d else "input"
                rows.append((term.name, term.means, rule_text, unit))
        unit = pretty_unit(rule.unit)
        rows += [
            ("Outcome", "", "", ""),
            ("applies", "the rule applies", formula_text(rule.when) if rule.when else "always", ""),
            ("in_range", "the input is within its range", "; ".join(map(formula_text, rule.valid)) or "always", ""),
            ("demand", "", formula_text(rule.demand), unit),
            ("capacity", "", formula_text(rule.capacity), unit),
            ("status", "", formula_text(rule.require), ""),
            ("utilisation", "", "demand/capacity", ""),
            ("", "status in the report", "", ""),
            ("", "utilisation in the report", "", ""),
        ]
        for row, texts in enumerate(rows, _FIRST_ROW - 1):
            for column, text in enumerate(texts, 1):
                put(sheet, row, column, text or None, "head" if row in (_FIRST_ROW - 1, self._outcome_row - 1) else "")
        for letter, width in zip("ABCD", (17, 42, 46, 13), strict=True):
            sheet.column_dimensions[letter].width = width
        sheet.freeze_panes = sheet.cell(_FIRST_ROW, 2)

    def _named(self, row: int, column: int, name: str, value: Any, style: str) -> str:
        put(self._sheet, row, column, value, style)
        address = f"{quote_sheetname(self._sheet.title)}!${get_column_letter(column)}${row}"
        self._sheet.defined_names[name] = DefinedName(name, attr_text=address)
        return address

    def _column(self, check: Check, index: int) -> dict[str, str]:
        assert check.working
        sheet, scope, column = self._sheet, check.working.scope, _FIRST_COLUMN + index - 1
        letter, names = get_column_letter(column), {term: f"{stem}_m{index}" for term, stem in self._stems.items()}
        formulas = Formulas(names)
        sheet.column_dimensions[letter].width = 20
        for row, text in enumerate((check.member, check.location, check.combination), 4):
            put(sheet, row, column, text or None, "label")
        for row in (_FIRST_ROW - 1, self._outcome_row - 1):
            put(sheet, row, column, f"m{index}", "label")
        for row, term in enumerate(self._terms, _FIRST_ROW):
            role = "input" if scope.is_given(term) else _role(term)
            value: Any = reading_of(term, scope.value(term)).value
            if role == "formula":
                value = Live(formulas.cases(term))
            elif term.type.sort == "call":
                value, role = Live(_unchanged(term, formulas, scope)), "formula"
            else:
                value = MISSING if value is None else in_unit(value, term.unit) if isinstance(value, float) else value
            self._named(row, column, names[term], value, role)
            if role == "input" and term.type.sort == "word":
                self._choices(
                    f"{letter}{row}",
                    self._rule.text.situations if term.name == "situation" else sorted(term.type.words),
                )
        cells = f"{letter}{_FIRST_ROW}:{letter}{_FIRST_ROW + len(self._terms) - 1}"
        doubts = [f"COUNTBLANK({cells})>0", *(f"NOT({names[t]})" for t in self._terms if t.type.sort == "call")]
        outcome = self._outcome(formulas, index, doubts)
        addresses = {
            name: self._named(
                row, column, f"{name}_m{index}", Live(outcome[name]), "result" if name in _OUTCOME[-2:] else "formula"
            )
            for row, name in enumerate(_OUTCOME, self._outcome_row)
        }
        for row, reported in enumerate((check.status.value, check.utilisation), self._outcome_row + len(_OUTCOME)):
            put(sheet, row, column, "–" if reported is None else reported, "reported")
        return addresses

    def _choices(self, address: str, words: Sequence[str]) -> None:
        listed = ",".join(words)
        if len(listed) < 250 and all(re.fullmatch(r"\w[\w ./-]*", word) for word in words):
            choices = DataValidation(type="list", formula1=quoted(listed), showErrorMessage=True)
            choices.add(address)
            self._sheet.add_data_validation(choices)
            self._sheet[address].number_format = "@"

    def _outcome(self, formulas: Formulas, index: int, doubts: list[str]) -> dict[str, str]:
        """As the engine judges. An emptied cell would count as zero, so it gives not-checked, as stale fixed values do."""
        rule, valid = self._rule, "TRUE()"
        applies, in_range, demand, capacity, status, _ = (f"{name}_m{index}" for name in _OUTCOME)
        for tree in reversed(rule.valid):
            condition = formulas.of(tree, rule.links)
            valid = condition if valid == "TRUE()" else f"IF({condition},{valid},FALSE())"
        values = {
            "applies": formulas.of(rule.when, rule.links) if rule.when else "TRUE()",
            "in_range": valid,
            "demand": formulas.of(rule.demand, rule.links, rule.unit),
            "capacity": formulas.of(rule.capacity, rule.links, rule.unit),
        }
        holds = f"AND({demand}*1{'<' if rule.strict else '<='}{capacity}*1,{capacity}>=0)"
        judged = f'IF({applies}*1=0,"not-applicable",IF({in_range}*1=0,"out-of-range",IF({holds},"pass","fail")))'
        ratio = f'IF({capacity}>0,MAX({demand}/{capacity},0),IF({status}="pass",0,"∞"))'
        return {name: f"IFERROR({text},{quoted(MISSING)})" for name, text in values.items()} | {
            "status": f'IFERROR(IF(OR({",".join(doubts)}),"not-checked",{judged}),"not-checked")',
            "utilisation": f'IF(OR({status}="pass",{status}="fail"),{ratio},"–")',
        }


def _unchanged(call: Term, formulas: Formulas, scope: Any) -> str:
    """Whether a rule function would still be given what it was given when its results were fixed."""
    assert call.definition and call.definition.function
    tests = []
    for name, tree in call.definition.arguments.items():
        if call.definition.function.takes[name].sort == "shape":
            continue
        now, then = formulas.of(tree, call.links), scope.of(tree, call.links).item()
        if then != then or then == "":
            tests.append(f"ISERROR({now})")
        elif isinstance(then, str):
            tests.append(f"EXACT({now},{quoted(then)})")
        else:
            tests.append(f"ABS(({now})-({number(then)}))<={1e-9 * abs(then):.1E}")
    return f"IFERROR(AND({','.join(tests) or 'TRUE()'}),FALSE())"
