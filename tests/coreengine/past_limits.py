"""Input past each limit. As a program it prints each refusal, while memory and processor time are capped."""

import io
import json
import sys
import zipfile
from pathlib import Path

from coreengine import limits
from coreengine.api import InputError, check, load, load_bytes
from tests.helpers import example

HEADER = b"section,combination,situation,N [kN],V [kN],M [kNm]\n"


def sparse(path, size):
    with path.open("wb") as file:
        file.truncate(size)
    return path


def table(content, changes=None):
    file = example("section-forces", changes)
    file.folder.held["forces.csv"] = content
    check(file)


def load_cases(count, places):
    rows = "".join(f"{x},G{i},1,1,1\n" for x in range(places) for i in range(count))
    cases = {f"G{i}": {"kind": "permanent"} for i in range(count)}
    table(f"location,case,N [kN],V [kN],M [kNm]\n{rows}".encode(), {"forces.load_cases": cases})


def workbook():
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("xl/sharedStrings.xml", "")
        archive.infolist()[0].file_size = limits.WORKBOOK_BYTES + 1
    table(packed.getvalue())


def rule(folder, formula, steps=()):
    entry = {
        "id": "own.rule", "title": "Own", "source": {"document": "Note", "clause": "1"}, "backing": "ruling",
        "subject": "concrete_section", "situations": ["persistent"], "steps": dict(steps), "require": f"{formula} <= 1",
    }  # fmt: skip
    (folder / "own.yaml").write_text(json.dumps({"format": 1, "ruleset": "own", "title": "Own", "rules": [entry]}))
    check(example("section-forces", {"basis.rule_folders": [str(folder)]}))


def mesh():
    cells = [
        {"name": f"tube {n}", "width": "90 m", "roof": f"{kind}roof", "floor": f"{kind}floor"}
        for n, kind in enumerate(["", "gallery "] * 5)
    ]
    walls = ["outer wall", *["inner wall"] * 9, "outer wall"]
    check(example("immersed-box", {"box.element_length": "20 mm", "box.cells": cells, "box.walls": walls}))


def aliases(first, copies, levels):
    lines = [f"a0: &a0 {first}", *(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * copies)}]" for n in range(levels))]
    load_bytes("\n".join(lines).encode())


CASES = {
    "project size": lambda folder: load(sparse(folder / "big", limits.YAML_BYTES + 1)),
    "nesting": lambda _: load_bytes(b"a: " + b"[" * 1_000_000),
    "aliases": lambda _: aliases("x", 9, 30),
    "aliases of long text": lambda _: aliases("x" * 1_000_000, 9, 5),
    "table size": lambda folder: check(example("section-forces", {"forces.file": str(sparse(folder / "big", limits.DATA_FILE_BYTES + 1))})),
    "rows": lambda _: table(HEADER + b"Roof\n" * (limits.ROWS + 1000)),
    "columns": lambda _: table(HEADER.strip() + b",x" * limits.TABLE_COLUMNS),
    "title rows": lambda _: table(b"Title\n" * (limits.TABLE_TITLE_ROWS + 1) + HEADER),
    "row length": lambda _: table(HEADER + b"," * 20_000_000),
    "workbook": lambda _: workbook(),
    "combinations": lambda _: load_cases(30, 1),
    "combined rows": lambda _: load_cases(11, 2500),
    "expression length": lambda folder: rule(folder, "1" + " + 1" * 100_000),
    "expression depth": lambda folder: rule(folder, "(" * 900 + "1" + ")" * 900),
    "exponent": lambda folder: rule(folder, "9**9**9**9"),
    "chain of steps": lambda folder: rule(folder, "s0", {f"s{n}": {"is": f"s{n + 1}" if n < 2000 else "1"} for n in range(2001)}),
    "mesh": lambda _: mesh(),
}  # fmt: skip

if __name__ == "__main__":
    import resource

    resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
    for name, case in CASES.items():
        try:
            case(Path(sys.argv[1]))
        except InputError as error:
            print(json.dumps([name, str(error)[:3000]]), flush=True)
