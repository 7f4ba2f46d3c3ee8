"""The plugin contract, seen from outside."""

import os
import subprocess
import sys
from types import SimpleNamespace

import pytest
import yaml

from coreengine.api import (
    Action,
    Analysis,
    Axes,
    Curve,
    Face,
    InputError,
    Labels,
    Length,
    Materials,
    Part,
    Plot,
    Pressure,
    Project,
    Registry,
    Reinforcement,
    Structure,
    check,
    combine,
    concrete_section,
    factor_matrix,
    hookimpl,
    load,
    write_report,
)  # fmt: skip
from tests.helpers import EXAMPLES, needs

LID = """
format: 1
structure: lid
project: {name: Lid, revision: A, date: 2026-01-01, author: Author, checker: Checker}
basis: {codes: [eurocode], annex: recommended, consequence_class: CC2, design_life: 100 year}
materials: {concrete: {class: C35/45, aggregate: 16 mm}, reinforcement: B500B}
span: 4 m
thickness: 400 mm
load: 40 kPa
face: {bars: Ø16-125, cover: 50 mm, exposure: XC3}
"""


class Lid(Project):
    """A simply supported slab."""

    materials: Materials
    span: Length
    thickness: Length
    load: Pressure
    face: Face


def analyse(job):
    import numpy as np

    lid, actions = job.project, [Action("load", "permanent")]
    combinations = combine(job.basis, actions)
    q, x = factor_matrix(combinations, actions) * lid.load, np.linspace(0, lid.span, 5)
    case, station = np.divmod(np.arange(q.size * x.size), x.size)
    M = q * x * (lid.span - x) / 2
    subject = concrete_section(
        "Slab", lid.materials, Reinforcement(lid.face, lid.face), b=1.0, h=lid.thickness, N=0.0,
        V=(q * (lid.span / 2 - x)).ravel(), M=M.ravel(), situation=Labels([c.situation for c in combinations], case),
        combination=Labels([c.name for c in combinations], case), location=Labels([f"{s:g} m" for s in x], station),
        facts={"wet_face": False},
    )  # fmt: skip
    plot = Plot("Moments of the lid", [Axes("x [m]", "M [kNm]", [Curve("M", x, M.max(axis=0) / 1e3)])])
    return Analysis([subject], lambda results: [Part("analysis", "The lid", [plot])], combinations=combinations)


def structures(*found):
    return SimpleNamespace(tunnelcheck_structures=hookimpl(lambda: list(found)))


@needs("pdftotext")
def test_a_toy_structure_gets_eurocode_checks_and_a_report(tmp_path):
    registry = Registry({"lid": structures(Structure("lid", "Lid of a pit", Lid, analyse))})
    (tmp_path / "project.yaml").write_text(LID, "utf-8")
    results = check(load(tmp_path, registry), registry=registry)
    bending = next(entry for entry in results.as_dict()["checks"] if entry["rule"] == "ec2.bending")
    assert (results.verdict, bending["demand"], bending["location"]) == (
        "pass",
        pytest.approx(1.35 * 40 * 4**2 / 8),
        "2 m",
    )
    write_report(results, tmp_path / "lid.pdf")
    text = subprocess.run(["pdftotext", tmp_path / "lid.pdf", "-"], capture_output=True, text=True, check=True).stdout
    assert all(
        words in text for words in ("Verdict: pass", "Moments of the lid", "Bending with axial force", "108 kNm")
    )


def fails():
    raise RuntimeError("no licence")


@pytest.mark.parametrize(
    ("plugin", "fault"),
    [
        (SimpleNamespace(tunnelcheck_structure=hookimpl(lambda: ["any"])), "did you mean 'tunnelcheck_structures'"),
        (SimpleNamespace(tunnelcheck_structures=fails), "not marked with @hookimpl"),
        (SimpleNamespace(tunnelcheck_structures=hookimpl(lambda config: [])), "config"),
        (SimpleNamespace(TUNNELCHECK_API=2), "needs plugin API 2"),
        (SimpleNamespace(tunnelcheck_rule_sets=hookimpl(lambda: fails())), "no licence"),
        (SimpleNamespace(tunnelcheck_rule_sets=hookimpl(lambda: ["nowhere"])), "expected a folder with rule files"),
        (SimpleNamespace(tunnelcheck_rule_sets=hookimpl(lambda: "rules")), "must return a list"),
        (SimpleNamespace(tunnelcheck_subject_kinds=hookimpl(lambda: None)), "must return a list"),
        (SimpleNamespace(tunnelcheck_rule_functions=hookimpl(lambda: sys.exit(0))), "rule_functions failed"),
        (
            structures(Structure("section_forces", "", Lid, analyse)),
            "'section_forces', which is taken by section_forces",
        ),
    ],
)
def test_a_faulty_plugin_is_named_and_other_projects_still_run(plugin, fault):
    registry = Registry({"aaa": plugin})
    assert check(EXAMPLES["section-forces"], registry=registry).verdict == "pass"
    (faulty,) = registry.faulty
    assert faulty.name == "aaa"
    assert fault in faulty.fault


def test_a_plugin_that_fails_to_import_is_named_to_the_project_that_needs_it(tmp_path):
    (tmp_path / "lid_plugin.py").write_text("import no_such_library")
    (info := tmp_path / "lid_plugin-1.0.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: lid-plugin\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text("[tunnelcheck]\nlid = lid_plugin\n")
    (tmp_path / "project.yaml").write_text(LID, "utf-8")
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    run = subprocess.run(
        [sys.executable, "-m", "coreengine", "check", tmp_path], capture_output=True, text=True, env=environment
    )
    assert run.returncode == 2
    assert all(words in run.stderr for words in ("project.yaml:3: structure", "plugin 'lid'", "no_such_library"))


def test_a_project_is_told_which_code_is_missing():
    with pytest.raises(InputError, match=r"unknown code 'nen6720'.*install that plugin"):
        check(load(EXAMPLES["section-forces"]).changed({"basis.codes": ["eurocode", "nen6720"]}))


def test_a_project_s_own_rules_overlay_the_codes_and_are_reported(tmp_path):
    from coreengine.reports.attachments import attachments
    from coreengine.reports.edition import Edition
    from coreengine.reports.page import report_html

    source = {"source": {"document": "Client", "clause": "4"}, "backing": "ruling"}
    rule = {
        "id": "client.depth",
        "title": "Depth for the client",
        "subject": "concrete_section",
        "require": "h >= 9[m]",
        **source,
    }
    own = {"format": 1, "ruleset": "client", "title": "Client's rules", "extends": "eurocode", "rules": [rule]}
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/client.yaml").write_text(
        yaml.safe_dump(own | {"parameters": {"gamma_c": {"value": 1.4, **source}}})
    )
    for path in EXAMPLES["section-forces"].glob("*.*"):
        (tmp_path / path.name).write_bytes(path.read_bytes())
    results = check(load(tmp_path).changed({"basis.rule_folders": ["rules"]}))
    assert (results.verdict, results.governing.rule, results.basis.value("gamma_c")) == ("fail", "client.depth", 1.4)
    assert [departure.subject for departure in results.departures] == ["gamma_c"]
    assert "Depth for the client" in report_html(results)
    assert (tmp_path / "rules/client.yaml").read_bytes() in attachments(Edition.of(results, {})).values()
