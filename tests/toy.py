"""A structure whose subjects a test supplies, for testing the engine alone."""

from types import SimpleNamespace

import yaml

from coreengine.api import (
    Analysis,
    Fact,
    LimitState,
    Project,
    Registry,
    Structure,
    SubjectKind,
    basis_for,
    check,
    hookimpl,
    load_bytes,
)
from coreengine.rules.rule_sets import rule_sets_from

BAR = SubjectKind(
    "bar",
    "A bar",
    {
        "F": Fact("force", "kN"),
        "R": Fact("resistance", "kN"),
        "L": Fact("length", "m"),
        "braced": Fact("it is braced", sort="truth"),
        "grade": Fact("grade", words=("mild", "high")),
    },
    (LimitState("strength", ("persistent", "accidental")),),
)
SOURCE = {"source": {"document": "Test", "clause": "1"}, "backing": "ruling"}


def rule(name="toy.strength", **fields):
    return {"id": name, "title": name, **SOURCE, "subject": "bar", "covers": "strength", "require": "F <= R"} | fields


def parameter(**fields):
    return {"means": "a factor", **SOURCE} | fields


def rule_set(name="toy", **fields):
    return {"format": 1, "ruleset": name, "title": name} | fields


def registry(subjects=()):
    plugin = SimpleNamespace(
        tunnelcheck_structures=hookimpl(lambda: [Structure("toy", "Toy", Project, lambda job: Analysis(subjects))]),
        tunnelcheck_subject_kinds=hookimpl(lambda: [BAR]),
    )
    return Registry({"toy": plugin})


def sets_of(*sets):
    return rule_sets_from({f"{s['ruleset']}.yaml": yaml.safe_dump(s, sort_keys=False).encode() for s in sets})


def toy_basis(*sets):
    return basis_for([s["ruleset"] for s in sets], rule_sets=sets_of(*sets), registry=registry())


def run(subjects, *sets, **basis):
    title = {"name": "Toy", "revision": "A", "date": "2026-01-01", "author": "Author", "checker": "Checker"}
    data = {"format": 1, "structure": "toy", "project": title, "basis": {"codes": [s["ruleset"] for s in sets]} | basis}
    own = registry(subjects)
    return check(load_bytes(yaml.safe_dump(data).encode(), registry=own), registry=own, rule_sets=sets_of(*sets))
