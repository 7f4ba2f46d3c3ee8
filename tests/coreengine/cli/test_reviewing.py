"""`rules lint`, `test`, `list`, `show` and `diff`, `diff` and `explain`."""

import pytest

from tests.hangers import OVERLAY, PROJECT, RULES, write
from tests.helpers import EXAMPLES, cli

pytestmark = pytest.mark.usefixtures("here")
SPARE = "steps:\n  {}\nrules:"
FAULTS = [
    ("C_Rd_t * f_t * A", "C_Rd_t * f_t + A", "f_t + A", "a stress"),
    ("0.18 / gamma_M", "0.18 / gamma_m + 0 * gamma_M", "gamma_m", "unknown name 'gamma_m'; did you mean 'gamma_M'?"),
    ("      F_Rd:", "      idle: {is: 2 * A}\n      F_Rd:", "idle", "'idle' is never used"),
    ("rules:", SPARE.format("idle: {is: 2 * A}"), "idle", "'idle' is never used"),
    ("rules:", SPARE.format("u_1: {is: u_2}\n  u_2: {is: u_1}"), "u_1:", "depends on itself: u_1 → u_2 → u_1"),
    ('is: "800[MPa]"', "is: F_Rd / A", "F_Rd: {is", "depends on itself"),
    ('    source: {document: HC, clause: "3.10"}\n', "", "id: hc.side", "source: is missing"),
    ("A: 2500 mm2, F", "A: 1500 mm2, F", "thick", "no example reaches the case 'thick' of f_t"),
    ("    examples:\n      - {given: {A: 2500 mm2}, expect: {a: 50 mm}, source: By hand}\n", "", "id: hc.side", "has no worked example"),
    ("{given: {A: 2500 mm2},", "{given: {A: 2500 mm},", "2500 mm}", "expected an area"),
]  # fmt: skip


def line_of(path, text):
    return next(n for n, line in enumerate(path.read_text().splitlines(), 1) if text in line)


def test_the_shipped_rules_are_clean():
    run = cli("rules", "lint", "--json")
    assert (run.json["faults"], run.status) == ([], 0)


@pytest.mark.parametrize(("old", "new", "line", "message"), FAULTS)
def test_lint_names_each_fault_once_with_its_file_and_line(old, new, line, message):
    path = write("rules/hanging.yaml", RULES, (old, new))
    run = cli("rules", "lint", "rules")
    first, _ = run.out.splitlines()
    assert run.status == 1
    assert first.startswith(f"{path}:{line_of(path, line)}: ")
    assert message in first


def test_lint_finds_several_kinds_of_fault_in_one_reading():
    chosen = [FAULTS[i] for i in (0, 3, 6, 9)]
    write("rules/hanging.yaml", RULES, *(fault[:2] for fault in chosen))
    found = cli("rules", "lint", "rules").out
    assert [fault[3] for fault in chosen if fault[3] not in found] == []


@pytest.mark.parametrize("command", ["lint", "test"])
def test_broken_yaml_is_a_fault_and_no_folder_is_unusable(command):
    assert cli("rules", command, "rules").status == 0
    assert cli("rules", command, write("bad.yaml", "ruleset: [\n")).status == 1
    assert cli("rules", command, "nowhere").status == 2


def test_rules_test_names_the_example_that_disagrees():
    path = write("rules/hanging.yaml", RULES, ("240 kN", "250 kN"))
    run = cli("rules", "test", "rules")
    assert (run.status, run.out.splitlines()) == (1, [
        f"{path}:{line_of(path, '250 kN')}: rules.0.examples.1.expect.F_Rd: expected 250 kN, got 240", "Ran 3 examples: 1 fault.",
    ])  # fmt: skip


def test_list_and_show():
    annex = write("annex.yaml", OVERLAY)
    assert [rule["id"] for rule in cli("rules", "list", "hanging", "--json").json["rules"]] == ["hc.tension", "hc.side"]
    tables = cli("rules", "list", annex, "--parameters", "--coverage", "--json").json
    assert [(p["name"], p["value"], p["overlays"]) for p in tables["parameters"]] == [
        ("C_Rd_t", "0.1", "hanging"),
        ("gamma_M", "1.8", "hanging → hanging-xx"),
    ]
    assert [(c["clause"], c["covered"]) for c in tables["coverage"] if c["clause"][0] == "3"] == [
        ("3.1", "yes"),
        ("3.9", "no"),
        ("3.10", "yes"),
    ]
    shown = cli("rules", "show", "hc.tension", "--set", annex).out
    for text in (
        "HC, 3.1 (backing: ruling)",
        "Valid if    A ≤ 5000 mm²",
        "1.5    [hanging, hanging.yaml:7",
        "1.8    [hanging-xx, annex.yaml:6",
        "Example 2, reproduced",
    ):
        assert text in shown
    assert "did you mean 'hc.tension'" in cli("rules", "show", "hc.tensoin").err


def test_rules_diff_of_an_overlay_with_its_effect():
    run = cli("rules", "diff", write("annex.yaml", OVERLAY), "--project", ".", "--json")
    assert [(c["name"], c["before"], c["after"], c["sort"], c["rules"]) for c in run.json["changes"]] == [
        ("gamma_M", "1.5", "1.8", "meaning", ["hc.tension"]), ("C_Rd_t", "0.12", "0.10", "follows", ["hc.tension"]),
    ]  # fmt: skip
    moved = [c[side]["utilisation"] for c in run.json["checks"] for side in ("before", "after")]
    assert moved == pytest.approx([90 / 120, 90 / 100, 60 / 240, 60 / 200])
    assert cli("rules", "diff", "hanging", "rules").out == "No differences.\n"


def test_rules_diff_of_two_versions_of_the_projects_own_set():
    write("project.yaml", PROJECT, ("[hanging]", "[hanging]\n  rule_folders: [own]"))
    write("own/annex.yaml", OVERLAY)
    write("next/annex.yaml", OVERLAY, ("1.8", "2.25"))
    found = cli("rules", "diff", "own", "next", "--project", ".").out
    assert "0.90 → 1.12" in found or "0.90 → 1.13" in found  # 90/100 and 90/80
    assert found.endswith("Verdict: pass → fail\n")


def test_rules_diff_of_an_annex_runs_the_project_under_each():
    run = cli("rules", "diff", "eurocode", "eurocode-nl", "--project", EXAMPLES["section-forces"], "--json")
    assert any(change["text"].startswith("gamma_G,inf 1.0 → 0.9") for change in run.json["changes"])
    assert "ec2.cover" in {check["rule"] for check in run.json["checks"]}


def test_diff_of_two_projects():
    write("next.yaml", PROJECT, ("90 kN", "132 kN"), ("  south: {load: 60 kN, area: 2500 mm2}\n", ""))
    lines = [" ".join(line.split()) for line in cli("diff", "project.yaml", "next.yaml").out.splitlines()]
    assert "hangers.north.load: 90 kN → 132 kN line 8" in lines
    assert "hc.tension north 0.75 → 1.10 pass → fail" in lines
    assert "hc.tension south 0.25 → – pass → absent" in lines
    assert lines[-1] == "Verdict: pass → fail"
    assert cli("diff", "project.yaml", ".").out == "No differences.\nVerdict: pass\n"


def test_explain_goes_down_to_the_lines_and_the_origins():
    write(
        "project.yaml",
        PROJECT,
        ("[hanging]", "[hanging]\n  departures: [{parameter: gamma_M, value: '1.2', reason: Tested bars}]"),
    )
    run = cli("explain", ".", "hc.tension")
    for text in (
        "= 0.15 · 1000 MPa · 1000 mm² = 150 kN", "thin, since A < 2000 mm²", "← hangers.north.load, project.yaml:9",
        "← the project, project.yaml:6, as a departure: Tested bars", "replaces 1.5    [hanging, hanging.yaml:7, HC, 2.1",
        "project.yaml:10  hangers.north.area: 1000 mm2", "pass: utilisation 0.60",
    ):  # fmt: skip
        assert text in run.out
    assert "square: a = 50 mm" in cli("explain", ".", "hc.side").out
    assert cli("explain", ".", "hc.tension", "--member", "south", "--json").json["utilisation"] == pytest.approx(
        60 / 300
    )
    assert cli("explain", ".", "hc.tension", "--member", "west").status == 2
