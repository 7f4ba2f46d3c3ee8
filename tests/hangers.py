"""A tiny structure and code, installed for the length of a test, so that a whole report costs little."""

import contextlib
from functools import cache
from pathlib import Path

import pytest

from coreengine.api import (
    Analysis,
    Area,
    Fact,
    Force,
    LimitState,
    Model,
    Paragraph,
    Part,
    Project,
    RuleFunction,
    Structure,
    Subject,
    SubjectKind,
    check,
    installed,
    load_bytes,
)
from coreengine.rules.rule_sets import rule_sets_from

RULES = """\
format: 1
ruleset: hanging
title: Code for hangers
version: "1"
documents: {HC: The hanger code.}
parameters:
  gamma_M:
    means: partial factor
    value: 1.5
    source: {document: HC, clause: "2.1"}
    backing: ruling
  C_Rd_t:
    means: coefficient of the resistance
    is: 0.18 / gamma_M
    source: {document: HC, clause: "2.2"}
    backing: ruling
rules:
  - id: hc.tension
    title: Tension
    source: {document: HC, clause: "3.1"}
    backing: ruling
    subject: hanger
    covers: tension
    valid: A <= 5000[mm2]
    steps:
      f_t:
        means: strength
        cases:
          thin: {when: "A < 2000[mm2]", is: "1000[MPa]"}
          thick: {is: "800[MPa]"}
      F_Rd: {is: C_Rd_t * f_t * A, means: resistance}
    require: F <= F_Rd
    examples:
      - {given: {A: 1000 mm2, F: 60 kN}, expect: {F_Rd: 120 kN, status: pass}, source: By hand}
      - {given: {A: 2500 mm2, F: 300 kN}, expect: {F_Rd: 240 kN, status: fail}, source: By hand}
  - id: hc.side
    title: Side of the bar
    source: {document: HC, clause: "3.10"}
    backing: ruling
    subject: hanger
    steps:
      square: {call: side_of, gives: {a: a}}
    require: a <= 100[mm]
    examples:
      - {given: {A: 2500 mm2}, expect: {a: 50 mm}, source: By hand}
coverage:
  - {source: {document: HC, clause: "3.9"}, subject: Fatigue of the thread}
"""
OVERLAY = """\
format: 1
ruleset: hanging-xx
title: Annex for hangers
extends: hanging
parameters:
  gamma_M: {value: 1.8, source: {document: HC/NA, clause: "1"}, backing: ruling}
"""
# Utilisations by hand: 90/120 = 0.75 and 60/240 = 0.25 in tension; 31.6/100 and 50/100 for the side.
PROJECT = """\
format: 1
structure: hangers
project: {name: Ceiling, revision: A, date: 2026-01-01, author: Author, checker: Checker}
basis:
  codes: [hanging]
hangers:
  north:
    load: 90 kN
    area: 1000 mm2
  south: {load: 60 kN, area: 2500 mm2}
"""


class Hanger(Model):
    load: Force
    area: Area


class Hangers(Project):
    hangers: dict[str, Hanger]


def analyse(job):
    subjects = [
        Subject(
            "hanger",
            name,
            {"F": h.load, "A": h.area},
            combination="C1, day",
            origins={"F": f"hangers.{name}.load", "A": f"hangers.{name}.area"},
        )
        for name, h in job.project.hangers.items()
    ]
    parts = [
        Part("inputs", "Layout", [Paragraph("Hangers in a row.")]),
        Part("analysis", "Sway", [Paragraph("It sways 17 mm.")]),
    ]
    return Analysis(subjects, lambda results: parts)


def side_of(A):
    return {"a": A**0.5}


def sets_of(text=RULES):
    return rule_sets_from({"hanging.yaml": text.encode()})


@contextlib.contextmanager
def plugged_in():
    registry, area = installed(), {"A": Fact("area", "mm2")}
    kind = SubjectKind("hanger", "A hanger", {"F": Fact("load", "kN")} | area, (LimitState("tension"),))
    with pytest.MonkeyPatch.context() as patch:
        # Copies, so that what a test patches into them cannot outlive it.
        added = {
            "structures": {"hangers": Structure("hangers", "Hangers", Hangers, analyse)},
            "kinds": {"hanger": kind},
            "functions": {"side_of": RuleFunction("side_of", "side", side_of, area, {"a": Fact("side", "mm")})},
            "rule_sets": {"hanging": sets_of()["hanging"]},
        }
        for name, entries in added.items():
            patch.setattr(registry, name, getattr(registry, name) | entries)
        patch.setitem(registry.providers, ("structure", "hangers"), "hangers")
        yield


@pytest.fixture
def here(tmp_path, monkeypatch):
    """A working folder with `project.yaml`, and `rules/` as a copy of the code."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TUNNELCHECK_PASSPHRASE", "secret")
    write("project.yaml", PROJECT)
    write("rules/hanging.yaml", RULES)
    with plugged_in():
        yield tmp_path


def write(name, content, *edits):
    """Each edit is a pair of texts, of which the first must occur."""
    for old, new in edits:
        assert old in content
        content = content.replace(old, new)
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def results(project=PROJECT, rules=RULES):
    return check(load_bytes(project.encode()), rule_sets=sets_of(rules))


@cache
def unsigned(project=PROJECT, rules=RULES):
    return installed().formats[".pdf"].render(results(project, rules), {})
