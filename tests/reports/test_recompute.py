import io
import json
import subprocess
from pathlib import Path

import pypdf
import pytest
from coreengine.reports.printed_summary import summary_differences
from coreengine.reports.stored import read_report

from coreengine.api import check, installed
from coreengine.recomputing import recompute
from tests.hangers import OVERLAY, PROJECT, RULES, results, sets_of, unsigned, write
from tests.helpers import cli, needs
from tests.reports.keys import party

pytestmark = pytest.mark.usefixtures("here")
AUTHOR, CHECKER = party("Author"), party("Checker")
HEAVY = PROJECT.replace("90 kN", "130 kN")


def attached(pdf):
    return {entry.name: entry.content for entry in pypdf.PdfReader(io.BytesIO(pdf)).attachment_list}


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(path).pages).split())


def with_attachments(pdf, files):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf))
    for entry in list(writer.attachment_list):
        if entry.name in files:
            entry.delete()
    for name, content in files.items():
        writer.add_attachment(name, content)
    writer.write(output := io.BytesIO())
    return output.getvalue()


def prove(pdf):
    """The author signs whatever it is, so only the recomputation can find fault."""
    run = cli("verify", write("proof.pdf", AUTHOR.sign(pdf)), "--trust", AUTHOR.pem(), "--recompute", "--json")
    assert run.json["signatures"][0]["intact"]
    assert run.status == (0 if run.json["recomputed"]["agrees"] else 1)
    return run.json["recomputed"]


def test_the_checkers_whole_path(here, monkeypatch):
    assert cli("rules", "approve", "--all", "--project", ".", "--key", CHECKER.p12()).status == 0
    assert cli("report", "project.yaml", "-o", "inbox/report.pdf", "--key", AUTHOR.p12()).status == 0
    assert "hc.tension approved by Checker" in text_of("inbox/report.pdf")
    trust, key = ["--trust", AUTHOR.pem().resolve(), "--trust", CHECKER.pem().resolve()], CHECKER.p12().resolve()
    with monkeypatch.context() as elsewhere:
        elsewhere.chdir("inbox")
        run = cli("verify", "report.pdf", "--recompute", *trust)
        assert (run.status, [path.name for path in Path().iterdir()]) == (0, ["report.pdf"])
        assert "2 rules approved by Checker, whose certificate is trusted" in run.out
        assert cli("sign", "report.pdf", "--role", "checker", "--key", key, "-o", "checked.pdf").status == 0
        assert cli("verify", "checked.pdf", "--recompute", *trust).status == 0

    edited = write("rules/hanging.yaml", RULES, ("0.18 /", "0.15 /")).read_text()
    changes = cli("rules", "diff", "hanging", "rules", "--project", "project.yaml").out
    assert "C_Rd,t 0.12 → 0.10" in changes
    assert "0.75 → 0.90" in changes  # 90/120 and 90/100
    run = cli("rules", "approvals", "--set", "rules", "--json")
    assert (run.status, [(a["rule"], a["state"]) for a in run.json["approvals"]]) == (
        1,
        [("hc.tension", "ended"), ("hc.side", "approved")],
    )
    with monkeypatch.context() as authors_machine:
        authors_machine.setitem(installed().rule_sets, "hanging", sets_of(edited)["hanging"])
        assert cli("report", "project.yaml", "-o", "second.pdf", "--key", AUTHOR.p12()).status == 0
    assert "hc.tension changed since the review by Checker" in text_of("second.pdf")
    run = cli("verify", "second.pdf", "--recompute", *trust)
    assert run.status == 1
    assert "C_Rd,t 0.12 → 0.10 (formula 0.18/gamma_M → 0.15/gamma_M)" in run.out
    assert cli("verify", "second.pdf", *trust).status == 0
    revised = cli("diff", "inbox/checked.pdf", "second.pdf").out
    assert "C_Rd,t 0.12 → 0.10" in revised
    assert "0.75 → 0.90" in revised


def test_results_that_do_not_follow_from_the_attached_project():
    faults = prove(with_attachments(unsigned(), {"project.yaml": HEAVY.encode()}))["faults"]
    assert "verdict: attached pass, recomputed fail" in faults
    assert "hc.tension of north, utilisation: attached 0.75, recomputed 1.0833333" in faults


def test_pages_that_do_not_show_the_attached_results():
    files = {"project.yaml": HEAVY.encode(), "results.json": results(HEAVY).as_json().encode()}
    assert prove(with_attachments(unsigned(), files))["faults"] == [
        "the printed verdict is pass on 4 checks, but the results give fail on 4 checks",
        "the printed highest utilisation is 0.75, but the results give 1.08",
        "the printed summary does not show Tension as the results do: north, C1, 1.08, fail",
    ]


def test_one_wrong_figure_in_the_printed_summary():
    report = read_report(unsigned(), "report.pdf")
    assert list(summary_differences(report.summary, report.results)) == []
    assert len(list(summary_differences(report.summary.replace("0.50", "0.40"), report.results))) == 1


def test_a_report_of_another_version_says_so():
    stored = json.loads(attached(unsigned())["results.json"]) | {"software": {"tunnelcheck": "0.0.1"}}
    found = prove(with_attachments(unsigned(), {"results.json": json.dumps(stored).encode()}))
    assert found["agrees"]
    assert found["remarks"][0].startswith("it was made with tunnelcheck 0.0.1;")


def test_names_in_a_pdf_neither_place_nor_read_a_file(here):
    manifest = json.loads(attached(unsigned())["manifest.json"])
    manifest["files"] = {"../placed.txt": "../placed.txt", str(here / "also.txt"): "../placed.txt"}
    project = PROJECT.replace(
        "[hanging]", f"[hanging]\n  rule_folders: ['{write('own/a.yaml', OVERLAY).parent.resolve()}']"
    )
    files = {"manifest.json": json.dumps(manifest).encode(), "../placed.txt": b"x", "project.yaml": project.encode()}
    assert "expected a folder with rule files" in prove(with_attachments(unsigned(), files))["faults"][0]
    assert not (here.parent / "placed.txt").exists()
    assert not (here / "also.txt").exists()


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("manifest.json", b"[]", "its attached manifest"),
        ("results.json", b'{"format": 1, "verdict": "pass"}', "its attached results: checks"),
        ("project.yaml", b"format: !!python/object/apply:print [1]", "is not allowed"),
    ],
)
def test_unreadable_attachments_do_not_verify(name, content, message):
    assert message in prove(with_attachments(unsigned(), {name: content}))["faults"][0]


def findings(project=PROJECT, *edits):
    rules = write("edited.yaml", RULES, *edits).read_text()
    made = check(write("project.yaml", project), rule_sets=sets_of(rules))
    return recompute(made.file, sets_of(rules), made.as_dict())


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (("value: 1.5", "value: 1.50001"), "gamma_M 1.50000 → 1.50001"),
        (('"800[MPa]"', '"900[MPa]"'), "f_t, formula"),
        (("A <= 5000", "A <= 9000"), "rule hc.tension, valid if"),
        (("covers: tension", "covers: tension\n    situations: [persistent]"), "rule hc.tension, situations"),
        (("    steps:\n      square", "    purpose: advice\n    steps:\n      square"), "rule hc.side, purpose"),
        (("id: hc.side", "id: hc.edge"), "rule hc.side is removed"),
        (("value: 1.5", "value: 1.5\n    set_by: project"), "gamma_M, open to the project: no → yes"),
    ],
)
def test_a_quiet_edit_of_the_rules_is_a_fault(edit, message):
    assert message in findings(PROJECT, edit).faults[0]


def test_comments_wording_and_declared_departures_are_no_fault():
    departure = "[hanging]\n  departures: [{parameter: gamma_M, value: '1.2', reason: Tested bars}]"
    project = PROJECT.replace("[hanging]", departure)
    assert findings(PROJECT, ("rules:", "# Chapter 3\nrules:"), ("5000[mm2]", "0.005[m2]")).faults == []
    assert "title: Tension → Pull" in findings(PROJECT, ("title: Tension", "title: Pull")).remarks[0]
    found = findings(project, ("value: 1.5", "value: 1.2"))
    assert (found.faults, found.remarks[-1]) == ([], "declared departure: gamma_M, 1.2 → 1.2 (Tested bars)")
    assert len(findings(project, ("0.18 /", "0.2 /")).faults) == 1


def test_the_checker_is_told_of_exclusions():
    found = findings(PROJECT.replace("[hanging]", "[hanging]\n  exclusions: [{rule: hc.side, reason: Agreed}]"))
    assert (found.faults, found.remarks[-1]) == ([], "excluded by the project: hc.side (Agreed)")


def test_a_rule_set_that_is_not_installed_cannot_verify():
    found = findings(PROJECT.replace("[hanging]", "[hung]"), ("ruleset: hanging", "ruleset: hung"))
    assert found.faults == ["the rule set hung is not installed here, so it cannot be compared"]


def test_the_projects_own_rules_must_declare_what_they_replace():
    project = PROJECT.replace("[hanging]", "[hanging]\n  rule_folders: [own]")
    write("own/annex.yaml", OVERLAY)
    assert findings(project).faults == []
    lenient = "rules: [{id: mine, title: Mine, source: {document: D, clause: '1'}, backing: ruling, subject: hanger,"
    write("own/annex.yaml", OVERLAY + lenient + " alternative_to: hc.tension, require: 'F <= 1[MN]'}]")
    found = findings(project.replace("[own]", "[own]\n  governing: [hanging-xx]"))
    assert found.faults == []
    assert ("hc.tension", "replaced by mine") in [(d.subject, d.change) for d in found.results.departures]


def test_a_blind_package_holds_no_result():
    notes = "report:\n  paragraphs:\n  - {chapter: summary, text: North is at 0.75.}\n  - {chapter: basis, text: Bars are new.}\n"
    write("project.yaml", PROJECT + notes + "# F_Rd came to 120 kN\n")
    for name in ("blind.pdf", "blind.html"):
        run = cli("report", "project.yaml", "--basis-only", "-o", name)
        assert (run.status, "pass" in run.out) == (0, False)
    pdf = Path("blind.pdf").read_bytes()
    files = attached(pdf)
    assert sorted(files) == ["manifest.json", "project.yaml", "rules-hanging-hanging.yaml"]
    page = Path("blind.html").read_text("utf-8").partition("<body>")[2].partition("<script>")[0]
    for text in (text_of("blind.pdf"), page, files["project.yaml"].decode()):
        assert "Bars are new." in text
        assert [word for word in ("0.75", "120 kN", "Verdict", "sways") if word in text] == []
    assert "Hangers in a row." in page
    assert "no results to confirm" in prove(pdf)["faults"][0]
    assert cli("report", "project.yaml", "--basis-only", "-o", "blind.xlsx").status == 2


@needs("pdftotext")
def test_a_users_text_stays_text_in_the_pdf(here):
    secret = write("secret.txt", "not for the report").resolve()
    names = [
        "<script>x</script>",
        "{{ 7*7 }} Verdict: fail",
        f"<link rel=attachment href='file://{secret}'>",
        "隧道 שלום",
    ]
    project = PROJECT.replace("north", json.dumps(names[2])).replace("south", json.dumps(names[3]))
    pdf = unsigned(project.replace("Ceiling", json.dumps(" ".join(names[:2]))))
    text = subprocess.run(["pdftotext", write("text.pdf", pdf), "-"], capture_output=True, text=True).stdout
    assert all("".join(name.split()) in "".join(text.split()) for name in names[:2])
    assert not any(b"not for the report" in content for content in attached(pdf).values())
    assert prove(pdf)["faults"] == []
