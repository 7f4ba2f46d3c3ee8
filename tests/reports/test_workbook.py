import io
import json
import subprocess

import openpyxl
import pytest
from coreengine.reports.workbook.formulas import MISSING
from coreengine.reports.workbook.sheets import render_workbook

from coreengine.api import Subject, check, in_unit, installed
from tests import hangers, toy
from tests.helpers import EXAMPLES, needs

STRUCTURES = {
    name: min(s.examples, key=lambda e: e != name.replace("_", "-"))
    for name, s in installed().structures.items()
    if s.examples
}
INJECTED = "=cmd|' /C calc'!A0"
# The traps of a spreadsheet: the binding of minus and power, names that differ in case, and texts in MIN or a comparison.
FORMULAS = [
    "-x**2 + 20", "(-x)**2", "2**-x", "2**x**0.5", "x - (X - 1) + 9", "x / (X / 2) / 3", "x * -X + 40", "floor(-x) + 9", "ceil(x)",
    "ceil(-x) + 9", "min(x, X, 9) + max(x, 1)", "ln(x) + log10(X) + exp(1)", "sin(30[deg]) + cos(x) + tan(1) + pi",
    "asin(1 / x) + acos(1 / x) + atan(x)", "abs(-x) * sqrt(L / 3.7e-4[mm])", "min(R / 1[kN], 5)", "sqrt(-x)", "x / (X - X)",
]  # fmt: skip
CONDITIONS = [
    "braced", "not braced or R > 0", "braced or R > 0", "not given(R)", "given(R) and R > 0", "R > 0", "grade == 'high'",
    "grade != 'high'", "grade in ('mild', 'high')", "1 < x < X", "given(grade) and given(L)",
]  # fmt: skip


def every_operator(facts):
    steps = {"x": {"value": "2.5"}, "X": {"value": "7"}}
    rules = [toy.rule(f"f{i}", steps={"y": {"is": text}}, require="F <= y * 1[kN]") for i, text in enumerate(FORMULAS)]
    for i, text in enumerate(CONDITIONS):
        cases = {"yes": {"when": text, "is": "2[kN]"}, "no": {"is": "4[kN]"}}
        rules.append(toy.rule(f"c{i}", steps={"y": {"cases": cases}}, require="F <= y"))
    rules += [
        toy.rule("zero", require="F <= 0 * F"),
        toy.rule("strict", require="F < 1[kN]"),
        toy.rule("range", valid="L < 1[m]"),
    ]
    return toy.run(
        [Subject("bar", name, {"F": 1e3, "L": 2.0} | more) for name, more in facts.items()],
        toy.rule_set(steps=steps, rules=rules),
    )


def opened(results):
    return openpyxl.load_workbook(io.BytesIO(render_workbook(results, {})))


def named(book, sheet, name):
    return book[sheet][book[sheet].defined_names[name].attr_text.partition("!")[2].replace("$", "")]


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """Each workbook's results, and the workbook as LibreOffice computes it. Ours hold no values for their formulas."""
    folder = tmp_path_factory.mktemp("workbooks")
    runs = {name: check(EXAMPLES[example]) for name, example in STRUCTURES.items()}
    runs["operators"] = every_operator(
        {"full": {"R": 3e3, "braced": False, "grade": "high"}, "some": {"braced": True}, "bare": {}}
    )
    with hangers.plugged_in():
        runs["edited"] = hangers.results(
            hangers.PROJECT.replace("north", json.dumps(INJECTED)).replace("Ceiling", "=1+1")
        )
    for name, results in runs.items():
        book = opened(results)
        if name == "edited":
            named(book, "hc.tension", "A_m1").value = 3000
            named(book, "hc.tension", "F_m2").value = None
            named(book, "hc.side", "A_m1").value = 40000
        book.save(folder / f"{name}.xlsx")
    command = [
        "soffice",
        f"-env:UserInstallation={(folder / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "xlsx",
    ]
    subprocess.run([*command, "--outdir", folder / "out", *folder.glob("*.xlsx")], check=True, capture_output=True)
    return {
        name: (results, openpyxl.load_workbook(folder / "out" / f"{name}.xlsx", data_only=True))
        for name, results in runs.items()
    }


def summary(book):
    rows = [row for row in book["Summary"].iter_rows(values_only=True) if row[6]]
    return {(row[0], row[2]): (row[5], row[6], row[9]) for row in rows[1:]}


@needs("soffice")
@pytest.mark.parametrize("name", [*STRUCTURES, "operators"])
def test_libreoffice_recalculates_our_values(recalculated, name):
    results, book = recalculated[name]
    rows, compared = summary(book), 0
    governing = [c for c in results.checks if c.governs]
    assert len(rows) == len(governing)
    for c in (c for c in governing if c.linked):
        utilisation, status, where = rows[c.rule, c.member]
        expected = {None: "–", float("inf"): "∞"}.get(c.utilisation) or pytest.approx(
            c.utilisation, rel=1e-9, abs=1e-12
        )
        assert (status, utilisation) == (c.status, expected), (c.rule, c.member)
        sheet, column = where.split(", m")
        cells = {}
        for row in book[sheet].iter_rows(min_row=8, values_only=True):
            cells.setdefault(row[0], []).append(row[3 + int(column)])
        for reading in (line.reading for line in c.working.lines if line.role != "call"):
            value = MISSING if reading.value is None else reading.value
            value = (
                pytest.approx(in_unit(value, reading.unit), rel=1e-9, abs=1e-12) if isinstance(value, float) else value
            )
            assert value in cells[reading.name], (c.rule, c.member, reading.name)
            compared += 1
    assert compared > 100


@needs("soffice")
def test_a_changed_input_moves_the_result_and_never_passes_on_stale_or_empty_cells(recalculated):
    _, book = recalculated["edited"]
    rows = summary(book)
    assert rows["hc.tension", INJECTED][:2] == (pytest.approx(90 / (0.12 * 800 * 3)), "pass")
    assert rows["hc.tension", "south"][:2] == rows["hc.side", "south"][:2] == ("–", "not-checked")
    assert book["Summary"]["A1"].value == "=1+1"


def test_steps_are_formulas_fixed_values_are_marked_and_text_is_text(here):
    book = opened(hangers.results(hangers.PROJECT.replace("north", json.dumps(INJECTED + "\x07"))))
    assert named(book, "hc.tension", "F_m1").value == 90
    assert "C_Rd_t_m1*(f_t_m1*1000000)*(A_m1/1000000)/1000" in named(book, "hc.tension", "F_Rd_m1").value
    fixed = named(book, "hc.side", "a__m1")  # beside A_m1
    assert (fixed.value, book["hc.side"].cell(fixed.row, 3).value) == (50, "FIXED VALUE: a of square")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row if "cmd|" in str(cell.value)]
    assert {(cell.data_type, cell.quotePrefix) for cell in cells} == {("s", True)}
