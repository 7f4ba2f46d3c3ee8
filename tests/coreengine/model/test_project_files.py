"""Project files as people save them, and as they get them wrong."""

import unicodedata

import pytest

from coreengine.api import InputError, load_bytes
from coreengine.model.yaml_files import read_yaml
from tests.helpers import EXAMPLES, cli

TEXT = (EXAMPLES["section-forces"] / "project.yaml").read_text(encoding="utf-8").replace("Client", "Société Générale")


def edited(*pairs):
    text = TEXT
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return text


def line_of(words):
    return TEXT[: TEXT.index(words)].count("\n") + 1


SAVED = {
    **{name: TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")},
    "CRLF": TEXT.replace("\n", "\r\n").encode(),
    "CR": TEXT.replace("\n", "\r").encode(),
    "no-break spaces": TEXT.replace(" ", "\u00a0").encode(),
    "separate accents": unicodedata.normalize("NFD", TEXT).encode(),
    "decimal commas": edited(
        "1.1 m", "1,1 m", "cover: 75 mm", "cover: 7,5 cm", "aggregate: 32 mm", "aggregate: 0,032 m"
    ).encode(),
    "small o": TEXT.replace("Ø", "ø").encode(),
    "date": edited("2026-12-21", "21 December 2026").encode(),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_file_as_saved_equals_the_clean_one(form):
    assert load_bytes(SAVED[form]).project == load_bytes(TEXT.encode()).project


def test_text_stays_as_typed():
    text = edited(
        "revision: A",
        "revision: 1.10",
        "annex: recommended",
        "annex: NO",
        "CALC-002",
        "0012",
        "Société Générale",
        "12:30",
    )
    project = load_bytes(text.encode()).project
    assert (project.project.revision, project.project.document, project.project.client) == ("1.10", "0012", "12:30")
    assert project.basis.annex == "NO"


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("{x: 0,6, y: 0,4}", {"x": "0,6", "y": "0,4"}), ("{x: -1,5 m}", {"x": "-1,5 m"}), ("{x: Ø12-112,5}", {"x": "Ø12-112,5"}),
        ("{x: 1,2: 3}", {"x": "1", "2": "3"}), ("[1,5 m, 2,5 m]", ["1,5 m", "2,5 m"]), ("[1, 5]", ["1", "5"]),
        ("[1,2,3]", ["1", "2", "3"]), ("[0.5,0.7]", ["0.5", "0.7"]), ("[5 kN/m2,6 kN/m2]", ["5 kN/m2", "6 kN/m2"]),
        ("[B1,2a]", ["B1", "2a"]), ("[1,5 m,2,5 m]", ["1,5 m", "2,5 m"]),
    ],
)  # fmt: skip
def test_decimal_commas_between_brackets(text, data):
    assert read_yaml(f"a: {text}".encode(), "f").data == {"a": data}


def test_aliases_and_merges():
    assert read_yaml(b"a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}", "f").data["b"] == {"x": "1", "y": "3"}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("thickness: 1.1 m", "thickness: 1.1", "sections.Roof.thickness: '1.1' has no unit; expected a length"),
        ("thickness: 1.1 m", "thickness: 1.1 kN", "sections.Roof.thickness: '1.1 kN' is a force; expected a length"),
        ("thickness: 1.1 m", "thickness: 1,100 m", "sections.Roof.thickness: '1,100' is ambiguous"),
        ("thickness: 1.1 m", "thickness: -1.1 m", "sections.Roof.thickness: expected more than 0 m"),
        ("thickness: 1.1 m", "thickness: 0.2 m", "sections.Roof.thickness: the bars and their cover take 212 mm"),
        ("thickness: 1.1 m", "thicknes: 1.1 m", "sections.Roof.thicknes: unknown key 'thicknes'; did you mean 'thickness'?"),
        ("water_head: 15 m", "thickness: 2 m", f"sections.Roof.thickness: is given twice; the first is on line {line_of('thickness:')}"),
        ("Roof:\n    thickness: 1.1 m", "Roof:", "sections.Roof.thickness: is missing; expected a value in a unit such as m"),
        ("cover: 75 mm", "cover: 1,250 mm", "sections.Roof.inner.cover: '1,250' is ambiguous"),
        ("Ø25-125", "25-125", "sections.Roof.inner.bars: expected bars such as Ø32-100"),
        ("2026-12-21", "03/04/2026", "project.date: '03/04/2026' is ambiguous"),
        ("revision: A", "revision: ' '", "project.revision: is empty"),
        ("CC2", "CC4", "basis.consequence_class: expected 'CC1', 'CC2' or 'CC3', got 'CC4'"),
        ("[eurocode]", "[0,5]", "'0,5' is ambiguous in a list"),
        ("format: 1", "format: 2", "format: this version of tunnelcheck reads format 1"),
        ("Design office", "Smith, Jones", "project.author.Jones: unknown key 'Jones'"),
        ("  revision: A", "\trevision: A", "not valid YAML"),
        ("revision: A", "revision: A: B", "put text with a colon in quotes"),
        ("revision: A", "revision: A\x07", "control character U+0007"),
        ("revision: A", 'revision: "C:\\all"', "project.revision: a backslash in double quotes"),
        ("revision: A", "revision: !!python/name:os.getcwd A", "project.revision: the YAML tag"),
        ("revision: A", "revision: *none", "project.revision: the alias *none has no anchor"),
    ],
)  # fmt: skip
def test_one_message_names_file_line_and_field(old, new, message):
    with pytest.raises(InputError) as error:
        load_bytes(edited(old, new).encode(), "p.yaml")
    (fault,) = error.value.faults
    assert str(fault).startswith(f"p.yaml:{line_of(old)}: ")
    assert message in str(fault)


@pytest.mark.parametrize(
    "content",
    [
        edited("Société Générale", "Мосметрострой").replace("Ø", "O").encode("cp1251"),
        edited("Société", "Soci?té").encode().replace(b"Soci?", b"Soci\xe9"),
    ],
    ids=["another code page", "mixed"],
)
def test_another_encoding_is_not_read_as_nonsense(content):
    with pytest.raises(InputError, match=f":{line_of('client:')}: .*save the file as UTF-8"):
        load_bytes(content)


def test_faults_give_status_2_and_leave_the_old_report(tmp_path):
    (tmp_path / "project.yaml").write_text(edited("1.1 m", "1.1", "links:", "link:"), encoding="utf-8")
    (tmp_path / "old.pdf").write_bytes(b"old")
    run = cli("report", tmp_path, "-o", tmp_path / "old.pdf")
    assert run.status == 2
    assert [line.split(": ")[1] for line in run.err.splitlines()] == ["sections.Roof.thickness", "sections.Roof.link"]
    assert (tmp_path / "old.pdf").read_bytes() == b"old"


def test_a_file_that_is_not_there(tmp_path):
    run = cli("check", tmp_path / "none.yaml")
    assert (run.status, run.err.split(": ")[:2]) == (2, [str(tmp_path / "none.yaml"), "cannot be read"])
