"""Neither a faulty plugin nor a project's own folder takes a check away unseen."""

import os
from pathlib import Path
from types import SimpleNamespace

import pytest
import yaml

from coreengine.api import Analysis, InputError, Project, Registry, Structure, Subject, check, hookimpl
from tests.hangers import write
from tests.helpers import cli
from tests.toy import BAR, parameter, rule, rule_set

TITLE = {"name": "Toy", "revision": "A", "date": "2026-01-01", "author": "Author", "checker": "Checker"}
CODE = rule_set(rules=[rule()])
TOO_LONG = rule("toy.length", covers=[], require="L <= 1[m]")
posix = pytest.mark.skipif(os.name != "posix", reason="needs links")


@pytest.fixture(autouse=True)
def _here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def fails():
    raise RuntimeError("no licence")


def plugin(**hooks):
    return SimpleNamespace(**{f"tunnelcheck_{name}": hookimpl(hook) for name, hook in hooks.items()})


def folder(name, *files):
    for i, file in enumerate(files):
        write(f"{name}/{i}.yaml", yaml.safe_dump(file))
    return lambda: [Path(name)]


def run(code=(CODE,), hooks=None, others=None, **basis):
    """A bar of 2 m at half its resistance, whose structure, kind and code come from one plugin."""
    bar = Subject("bar", "Bar", {"F": 1.0, "R": 2.0, "L": 2.0})
    sound = {
        "structures": lambda: [Structure("toy", "Toy", Project, lambda job: Analysis([bar]))],
        "subject_kinds": lambda: [BAR],
        "rule_sets": folder("code", *code),
    }
    data = {"format": 1, "structure": "toy", "project": TITLE, "basis": {"codes": ["toy"]} | basis}
    registry = Registry({"toy": plugin(**sound | (hooks or {}))} | (others or {}))
    return check(write("project.yaml", yaml.safe_dump(data)), registry=registry)


@pytest.mark.parametrize("hook", ["structures", "subject_kinds", "rule_functions", "rule_sets"])
def test_a_plugin_that_fails_in_one_hook_is_not_used_in_part(hook):
    with pytest.raises(InputError, match=r"plugin 'toy'.*no licence"):
        run(hooks={hook: fails})


def test_a_code_whose_kinds_fail_does_not_lose_its_rules():
    more = plugin(
        rule_sets=folder("more", rule_set("more", rules=[rule("more.x", subject="rod")])), subject_kinds=fails
    )
    with pytest.raises(InputError, match=r"plugin 'more'.*no licence"):
        run(others={"more": more}, codes=["toy", "more"])


def test_a_misspelt_kind_is_refused_even_while_another_plugin_is_at_fault():
    with pytest.raises(InputError, match="did you mean 'bar'"):
        run([rule_set(rules=[rule(), TOO_LONG | {"subject": "barr"}])], others={"x": plugin(subject_kinds=fails)})


def test_a_file_with_a_misspelt_set_is_a_fault_of_its_plugin():
    with pytest.raises(InputError, match=r"plugin 'toy'.*1\.yaml.*no 'title'"):
        run([CODE, {"format": 1, "ruleset": "toyy", "rules": [TOO_LONG]}])


def test_a_project_with_an_annex_is_warned_of_a_plugin_that_may_hold_part_of_it():
    results = run([CODE | {"annex": "XX"}], others={"annexes": plugin(rule_sets=fails)}, annex="XX")
    assert "'annexes' is at fault" in results.analysis.warnings[0]


def test_a_broken_annex_stops_nobody_else():
    broken = plugin(rule_sets=folder("xx", rule_set("xx", extends="gone", annex="XX", versoin="1")))
    assert run(others={"xx": broken}).verdict == "pass"


def test_an_annex_cannot_be_taken_over():
    strict = rule_set("toy-xx", extends="toy", annex="XX", rules=[TOO_LONG])
    empty = folder("empty", rule_set("zz", extends="toy", annex="XX"))
    assert run([CODE, strict], others={"zz": plugin(rule_sets=empty)}, annex="XX").verdict == "fail"
    with pytest.raises(InputError, match="both toy-xx and zz claim"):
        run([CODE, strict], annex="XX", rule_folders=["empty"])


def test_a_value_that_a_folder_supplies_to_a_code_is_a_departure():
    code = [rule_set(rules=[rule(), TOO_LONG | {"when": "not braced"}])]
    assert run(code).verdict == "incomplete"
    folder("own", rule_set("own", extends="toy", steps={"braced": {"is": "true", "fallback": True}}))
    results = run(code, rule_folders=["own"])
    assert (results.verdict, [d.subject for d in results.departures]) == ("pass", ["braced"])


def test_a_folder_that_only_adds_makes_no_departure():
    added = rule("own.x", require="k * F <= R")
    folder("own", rule_set("own", extends="toy", parameters={"k": parameter(value="1.5")}, rules=[added]))
    assert run(rule_folders=["own"]).departures == []


def test_a_folder_that_widens_the_range_of_an_open_parameter_departs():
    code = [rule_set(parameters={"k": parameter(valid="k >= 1")}, rules=[rule(require="k * F <= R")])]
    for setting, departures in (({"value": "1.2"}, []), ({"value": "0.5", "valid": "k > 0"}, ["k"])):
        folder("own", rule_set("own", extends="toy", parameters={"k": parameter(**setting)}))
        assert [d.subject for d in run(code, rule_folders=["own"]).departures] == departures


def test_a_folder_cannot_replace_an_irreplaceable_rule():
    folder("own", rule_set("own", extends="toy", rules=[rule(require="F <= 9 * R")]))
    with pytest.raises(InputError, match="cannot be replaced"):
        run([rule_set(rules=[rule(irreplaceable=True)])], rule_folders=["own"])


@posix
def test_rules_behind_a_link_are_read():
    folder("own", rule_set("own"))
    folder("office", rule_set("office", rules=[TOO_LONG]))
    Path("own/office").symlink_to("../office")
    Path("office/back").symlink_to("../own")
    assert run(rule_folders=["own"]).verdict == "fail"


@posix
@pytest.mark.parametrize("command", ["check {}", "rules list {}", "report {} -o x.html", "keygen --name A -o {}.p12"])
def test_a_path_that_the_system_refuses_is_unusable_input(command):
    found = cli(*command.format("n" * 300).split())
    assert (found.status, "too long" in found.err) == (2, True)
