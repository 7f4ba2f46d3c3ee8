"""Tables as programs and people save them."""

import io
import re
import zipfile
from collections import Counter

import numpy as np
import pytest
from coreengine.plugins.section_forces.model import Forces
from coreengine.plugins.section_forces.table import read_table
from openpyxl import Workbook

from coreengine.api import InputError
from tests.fuzzing import texts
from tests.plugins.section_forces.tables import CLEAN, HEADER, SAMPLE_SETTINGS, SAMPLES, checks, of, run

ROWS = [line.split(",") for line in CLEAN.splitlines()]
BODY = CLEAN.partition("\n")[2]
DUTCH = CLEAN.replace(",", ";").replace(".", ",")
SIGNS = {"N": "compression positive", "M": "inner tension positive"}


def read(table, **settings):
    forces = Forces.model_validate({"file": "t.csv", "signs": SIGNS, "units": {"location": "m"}} | settings)
    return read_table(table.encode() if isinstance(table, str) else table, forces)


def workbook(**sheets):
    book, packed = Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append([float(cell) if re.fullmatch(r"-?\d+\.\d+", cell) else cell or None for cell in row])
    book.save(packed)
    return packed.getvalue()


def rewritten(book, pattern, replacement):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book)) as old, zipfile.ZipFile(packed, "w") as new:
        for name in old.namelist():
            content, count = re.subn(pattern, replacement, old.read(name))
            assert count or not name.endswith("sheet1.xml")
            new.writestr(name, content)
    return packed.getvalue()


WITH_FORMULA = workbook(A=[*ROWS[:3], [*ROWS[3][:4], "=E3", *ROWS[3][5:]], *ROWS[4:]])
FORMS = {
    **{
        name: f"Krachten – coördinaten\n{CLEAN}".encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")
    },
    "BOM on the header": CLEAN.encode("utf-8-sig"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons and decimal commas": f"sep=;\n{DUTCH}",
    "quoted decimal commas": "\n".join(",".join(f'"{cell.replace(".", ",")}"' for cell in row) for row in ROWS),
    "thousands points": re.sub(r"(\d)(\d{3},)", r"\1.\2", DUTCH),
    "thousands spaces": re.sub(r"(\d)(\d{3},)", "\\1\u202f\\2", DUTCH),
    "thousands commas settled by other cells": re.sub(r"(-?\d)(\d{3})\.0", r'"\1,\2"', CLEAN),
    "Unicode minus": CLEAN.replace("-", "−"),
    "exponents": CLEAN.replace("812.4", "8.124E+02"),
    "units in cells": CLEAN.replace("812.4", "812.4 kN"),
    "title rows": f"Forces; roof, all\n\nDate,2026-01-01\n{CLEAN}",
    "units on a second row": f"section,location,combination,situation,N,V,M\n,[m],,,[kN],(kN),kN m\n{BODY}",
    "units below a line break": CLEAN.replace("N [kN]", '"N\n[kN]"'),
    "other spelling of heads": f" SECTION , Location,Combination ,Situation, n [KN] ,V_Ed (kN),M_kNm\n{BODY}",
    "other capitals in cells": CLEAN.replace("persistent", " Persistent "),
    "other units": f"{HEADER.replace('N [kN]', 'N [MN]')}\n{BODY.replace('812.4', '0.8124')}",
    "empty rows": CLEAN.replace("\nRoof,2.0", "\n\n  \n,,,,,,\nRoof,2.0") + "\n\x1a",
    "separator at the end": CLEAN.replace("\n", ",\n"),
    "repeated header": CLEAN.replace("\nRoof,2.0", f"\n{HEADER}\nRoof,2.0"),
    "columns reversed": "\n".join(",".join(reversed(row)) for row in ROWS),
    "workbook": workbook(Forces=ROWS),
    "workbook, offset, after notes": workbook(
        Notes=[["Read me"]], Forces=[["Title"], [], *(["", *row] for row in ROWS)]
    ),
    "workbook with numbers as text": workbook(A=[line.split(";") for line in DUTCH.splitlines()]),
    "workbook that understates its size": rewritten(
        workbook(A=ROWS), rb'<dimension ref="[^"]*"', b'<dimension ref="A1:G3"'
    ),
    "workbook with a formula": rewritten(WITH_FORMULA, rb"</f><v ?(/>|></v>)", b"</f><v>812.4</v>"),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_table_as_saved_holds_the_same_forces(form):
    table, x = read(FORMS[form]), np.arange(15) / 2
    assert table.positions == pytest.approx(x)
    assert table.forces["N"] == pytest.approx([812.4e3] * 15)
    assert table.forces["V"] == pytest.approx(1400e3 - 400e3 * x)
    assert table.forces["M"] == pytest.approx(-2300e3 + 1400e3 * x - 200e3 * x**2)
    assert [[n.lower() for n in table.labels[role].names] for role in ("section", "combination", "situation")] == [
        ["roof"],
        ["ugt/1"],
        ["persistent"],
    ]


def test_the_three_samples_give_the_same_checks_and_leave_cracking_open():
    results = [run((SAMPLES / name).read_bytes(), changes) for name, changes in SAMPLE_SETTINGS.items()]
    assert checks(results[0]) == checks(results[1]) == checks(results[2])
    assert [of(r, "ec2.bending").source for r in results] == [f"forces.csv, row {n}" for n in (2, 6, 2)]
    for r in results:
        assert (r.verdict, of(r, "concrete_section.cracking").status, r.analysis.warnings) == (
            "incomplete",
            "not-checked",
            [],
        )
        assert of(r, "ec2.shear-links").as_dict()["demand"] == 1400  # and not the envelope's 1540


def test_a_number_in_a_workbook_is_never_ambiguous():
    table = read(workbook(A=[["N [kN]", "V [kN]", "M [kNm]"], ["1.125", "2.375", "0,5"]]))
    assert [table.forces[role][0] for role in "NVM"] == [1125, 2375, 500]


@pytest.mark.parametrize("cell", ["1,250", "1.250"])
def test_an_ambiguous_number_needs_the_project_to_settle_it(cell):
    table = f"N [kN];V [kN];M [kNm]\n{cell};10;20"
    with pytest.raises(InputError, match=f"t.csv:2: column 'N': '{cell}' is ambiguous.*forces.decimal"):
        read(table)
    readings = [read(table, decimal=mark).forces["N"][0] for mark in ("comma", "point")]
    assert readings == ([1250, 1250e3] if "," in cell else [1250e3, 1250])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        *((",800.0,", f",{cell},", "5: column 'V': expected a number")
          for cell in ("n/a", "NaN", "inf", "#REF!", "-", "8_0", "8 0", "(800)", "800-", "800 MN")),
        (",800.0,", ",,", "5: column 'V': is empty"),
        (",800.0,", ",1e300,", "5: column 'V': '1e300' is too large"),
        (",800.0,", ',"800,5",', "5: column 'V': '800,5' is no number with a decimal point"),
        (",800.0,", ',"1,250",', "5: column 'V': '1,250' is ambiguous"),
        (",800.0,", ",800,5,", "5: expected 7 cells as in the header, got 8"),
        (",800.0,", ",", "5: expected 7 cells as in the header, got 6"),
        ("Roof,1.5,UGT/1", 'Roof,1.5,"UGT/1', "5: a quotation mark opens here"),
        ("Roof,1.5", ",1.5", "5: column 'section': is empty"),
        ("Roof,1.5", "Rof,1.5", "5: column 'section': unknown section 'Rof'; did you mean 'Roof'"),
        ("1.5,UGT/1,persistent", "1.5,UGT/1,ULS", "5: column 'situation': unknown situation 'ULS'"),
        ("1.5,UGT/1,persistent", "1.5,UGT/1,", "5: column 'situation': is empty"),
        ("Roof,1.5", "Combination: SLS\nRoof,1.5", "5: expected 7 cells"),
        ("Roof,1.5", HEADER.replace("[kN]", "[MN]") + "\nRoof,1.5", "5: column 'N': expected a number"),
        ("section,", "Roof,9,UGT/1,persistent,1,2,3\nsection,", "1: looks like a row of forces"),
        ("V [kN]", "V", "1: column 'V': expected a unit such as kN"),
        ("M [kNm]", "M [kN]", "1: column 'M': expected a unit such as kNm"),
        ("M [kNm]", "M_max [kNm]", "1: no column for M among.*envelopes"),
        ("M [kNm]", "M [kNm],My [kNm]", "1: columns 7 .* and 8 .* may both be M"),
        ("M [kNm]", "M [kNm]\n,,,,MN,kN,kNm", "2: column 'N \\[kN\\]': the unit 'MN' differs"),
        (BODY, "", "1: has a header but no rows"),
        (CLEAN, "", "1: expected a header"),
    ],
    ids=lambda text: text[:24],
)  # fmt: skip
def test_a_fault_is_named_by_row_and_column(old, new, message):
    with pytest.raises(InputError, match=f"^forces.csv:{message}"):
        run(CLEAN.replace(old, new, 1))


def test_faults_far_down_are_found_and_counted():
    rows = [f"Roof,0,A,persistent,1,{'x' if n >= 6000 else 1},1" for n in range(6100)]
    with pytest.raises(InputError, match=r"(?s)^t.csv:6002: column 'V': expected a number, got 'x'.*and 50 more"):
        read("\n".join([HEADER, *rows]))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (WITH_FORMULA, "t.csv:4: column 'N': .*a formula without a saved value"),
        (workbook(A=[*ROWS, ["=A2"] * 7]), "t.csv:17: column 'N': .*a formula without a saved value"),
        (workbook(A=ROWS)[:900], "cannot be read as an .xlsx workbook"),
        (rewritten(workbook(A=ROWS), rb'<row r="9"', b"<row <"), "cannot be read as an .xlsx workbook"),
        (b"\xd0\xcf\x11\xe0" + bytes(500), "save it as .xlsx"),
    ],
    ids=["formula", "row of formulas", "cut short", "damaged sheet", "xls"],
)
def test_a_faulty_workbook(content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_no_sheet_is_passed_over_in_silence():
    book = workbook(ULS=ROWS, SLS=ROWS[:3])
    with pytest.raises(InputError, match=r"forces\.sheet: is missing; several sheets hold forces: ULS, SLS"):
        run(book)
    assert run(book, {"forces.sheet": "ULS"}).analysis.warnings == [
        "Of forces.csv only the sheet 'ULS' is read, and not: SLS."
    ]


def test_any_text_gives_a_table_with_all_its_rows_or_our_own_error():
    head, outcomes = "\n".join(CLEAN.splitlines()[:5]), Counter()
    for text in texts(7, 800, [head, head.replace(",", ";").replace(".", ",")], ["\r", "[kN]", "N", "_max"]):
        try:
            table = read(text)
        except InputError:
            outcomes["refused"] += 1
            continue
        outcomes["read"] += 1
        assert len(table.lines) >= text.count("persistent"), text
        assert all(np.isfinite(values).all() and len(values) == len(table.lines) for values in table.forces.values())
    assert min(outcomes["read"], outcomes["refused"]) > 100
