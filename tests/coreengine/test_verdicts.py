"""Nothing passes by default or by absence."""

import json
import math

import numpy as np
import pytest

from coreengine.api import InputError, Labels, LimitState, Subject
from tests.toy import BAR, parameter, rule, rule_set, run

NAN, INF = math.nan, math.inf


def bar(situation="persistent", **facts):
    return [
        Subject(
            "bar", "Bar", {k: np.array(v, float) if isinstance(v, list) else v for k, v in facts.items()}, situation
        )
    ]


def entries(results):
    return {check.rule: check for check in results.checks}


@pytest.mark.parametrize(
    ("F", "R", "status", "utilisation"),
    [
        (1.0, 2.0, "pass", 0.5), (2.0, 2.0, "pass", 1.0), (np.nextafter(2.0, 3), 2.0, "fail", 1.0), (0.0, 0.0, "pass", 0.0),
        (1.0, 0.0, "fail", INF), (1.0, -1.0, "fail", INF), (0.0, -1.0, "fail", INF), (-2.0, -1.0, "fail", INF),
        (NAN, 2.0, "not-checked", None), (1.0, NAN, "not-checked", None), (1.0, INF, "not-checked", None),
        (-INF, 1.0, "not-checked", None), (None, 1.0, "not-checked", None),
    ],
)  # fmt: skip
def test_comparison(F, R, status, utilisation):
    results = run(bar(F=F, R=R), rule_set(rules=[rule()]))
    (check,) = results.checks
    assert (check.status, check.utilisation) == (status, pytest.approx(utilisation))
    assert results.verdict == {"not-checked": "incomplete"}.get(status, status)
    assert status != "fail" or check.utilisation > 1
    assert json.loads(results.as_json())["checks"][0]["status"] == status


@pytest.mark.parametrize(
    "fields",
    [
        {"when": "L > 1[m]"}, {"when": "not L > 1[m]"}, {"when": "braced"}, {"when": 'grade == "mild"'},
        {"when": 'grade in ("mild", "high")'}, {"when": "L > 1[m] or F > 0"}, {"valid": "L < 9[m]"},
        {"require": "min(F * L / 1[m], F) <= R"}, {"require": "F * (L / 1[m])**0 <= R"}, {"require": "F * 1**(L / 1[m]) <= R"},
        {"require": "min(F / (F / R - F / R), F) <= R"}, {"require": "max(F * ln(-1), 0) <= R"},
        {"steps": {"k": {"cases": {"long": {"when": "L > 1[m]", "is": "2"}, "short": {"is": "1"}}}}, "require": "k * F <= R"},
        {"steps": {"k": {"cases": {"pull": {"when": "F < 0", "is": "2"}}}}, "require": "k * F <= R"},
    ],
)  # fmt: skip
def test_a_missing_or_non_finite_value_is_never_simply_false(fields):
    results = run(bar(F=1.0, R=9.0), rule_set(rules=[rule(**fields)]))
    assert [(check.status, bool(check.reason)) for check in results.checks] == [("not-checked", True)]
    assert results.verdict == "incomplete"


def test_the_reason_names_what_is_missing():
    (check,) = run(bar(F=1.0), rule_set(rules=[rule()])).checks
    assert check.reason == "R (resistance) is missing"
    subject = Subject("bar", "Bar", {"R": 1.0}, missing={"F": "the solver gave up"})
    assert run([subject], rule_set(rules=[rule()])).checks[0].reason == "the solver gave up"


def test_out_of_range_is_incomplete_and_says_why():
    results = run(bar(F=1.0, R=2.0, L=12.0), rule_set(rules=[rule(valid="L <= 9[m]")]))
    assert (results.verdict, results.checks[0].reason) == ("incomplete", "needs L ≤ 9 m, but has 12 m ≤ 9 m")


def test_one_open_row_among_passing_ones_is_not_checked_and_a_failure_outranks_it():
    assert run(bar(F=[1, NAN, 1], R=2.0), rule_set(rules=[rule()])).verdict == "incomplete"
    (check,) = run(bar(F=[1, NAN, 3], R=2.0), rule_set(rules=[rule()])).checks
    assert (check.status, check.row, check.counts) == ("fail", 2, {"pass": 1, "not-checked": 1, "fail": 1})


def test_among_rows_that_tie_the_first_governs_but_a_failure_is_never_lost_in_a_tie():
    assert run(bar(F=[0.5, 1, 1 + 1e-9], R=2.0), rule_set(rules=[rule()])).checks[0].row == 1
    assert run(bar(F=[2, 2 + 1e-9], R=2.0), rule_set(rules=[rule()])).checks[0].row == 1


@pytest.mark.parametrize(
    ("subject", "rules"),
    [
        (bar(F=1.0, R=2.0), []),
        (bar(F=1.0, R=2.0), [rule(covers=[])]),
        (bar(F=1.0, R=2.0), [rule(purpose="advice")]),
        (bar(F=[1, -1], R=2.0), [rule(when="F > 0")]),
        (bar(F=[], R=2.0), [rule()]),
        (bar("frequent", F=1.0, R=2.0), [rule(situations=["persistent"])]),
        (bar(Labels(["persistent", "accidental"], np.arange(2)), F=1.0, R=2.0), [rule(situations=["persistent"])]),
    ],
)
def test_a_limit_state_without_a_rule_or_without_rows_is_not_checked(subject, rules):
    results = run(subject, rule_set(rules=rules))
    assert (results.verdict, entries(results)["bar.strength"].status) == ("incomplete", "not-checked")


def test_excluding_a_failure_gives_incomplete():
    rules = rule_set(rules=[rule(), rule("toy.length", covers=[], require="L <= 9[m]")])
    exclusions = [{"rule": "toy.length", "reason": "agreed"}]
    assert run(bar(F=1.0, R=2.0), rules, exclusions=exclusions).verdict == "pass"
    assert run(bar(F=1.0, R=2.0, L=10.0), rules, exclusions=exclusions).verdict == "incomplete"
    assert (
        run(bar(F=1.0, R=2.0), rule_set(rules=[rule()]), exclusions=[{"rule": "toy.strength", "reason": "x"}]).verdict
        == "incomplete"
    )
    with pytest.raises(InputError, match=r"did you mean 'toy\.length'"):
        run(bar(F=1.0, R=2.0), rules, exclusions=[{"rule": "toy.lenght", "reason": "x"}])


ALTERNATIVE = rule_set(
    "other", rules=[rule("other.strength", alternative_to="toy.strength", valid="L <= 9[m]", require="F <= 2 * R")]
)


def test_an_alternative_stands_beside_unless_the_project_lets_it_govern():
    beside = run(bar(F=3.0, R=2.0, L=1.0), rule_set(rules=[rule()]), ALTERNATIVE)
    assert (beside.verdict, entries(beside)["other.strength"].governs) == ("fail", False)
    governing = run(bar(F=3.0, R=2.0, L=1.0), rule_set(rules=[rule()]), ALTERNATIVE, governing=["other"])
    replaced = entries(governing)["toy.strength"]
    assert (governing.verdict, replaced.governs, replaced.status) == ("pass", False, "fail")


def test_out_of_its_range_an_alternative_hands_the_row_back():
    results = run(bar(F=[3.9, 3], R=2.0, L=[1, 10]), rule_set(rules=[rule()]), ALTERNATIVE, governing=["other"])
    assert (results.verdict, entries(results)["toy.strength"].utilisation) == ("fail", 1.5)
    assert (
        run(bar(F=[3.9, 1], R=2.0, L=[1, 10]), rule_set(rules=[rule()]), ALTERNATIVE, governing=["other"]).verdict
        == "pass"
    )


def test_an_irreplaceable_rule_has_no_alternative():
    with pytest.raises(InputError, match="cannot be replaced"):
        run(bar(F=1.0, R=2.0), rule_set(rules=[rule(irreplaceable=True)]), ALTERNATIVE)


def test_a_departure_replaces_a_rule_and_is_listed():
    departure = {"rule": "toy.strength", "replaced_by": "other.strength", "reason": "tests"}
    results = run(bar(F=3.0, R=2.0, L=1.0), rule_set(rules=[rule()]), ALTERNATIVE, departures=[departure])
    assert (results.verdict, [d.subject for d in results.departures]) == ("pass", ["toy.strength"])


FACTORED = rule_set(parameters={"gamma": parameter(value="1.5")}, rules=[rule(require="gamma * F <= R")])


def test_a_parameter_of_the_code_changes_only_with_a_reason():
    with pytest.raises(InputError, match="list it under 'departures'"):
        run(bar(F=1.0, R=1.2), FACTORED, parameters={"gamma": "1.0"})
    results = run(bar(F=1.0, R=1.2), FACTORED, departures=[{"parameter": "gamma", "value": "1.0", "reason": "agreed"}])
    assert (results.verdict, results.departures[0].change) == ("pass", "1.5 → 1.0")
    with pytest.raises(InputError, match="expected a pure number"):
        run(bar(F=1.0, R=1.2), FACTORED, departures=[{"parameter": "gamma", "value": "1 mm", "reason": "agreed"}])


def test_overlays_keep_their_history_and_equals_may_not_disagree():
    one, two = (rule_set(name, extends="toy", parameters={"gamma": parameter(value="2")}) for name in ("one", "two"))
    results = run(bar(F=1.0, R=4.0), FACTORED, one)
    assert results.checks[0].utilisation == 0.5
    assert [d.set_in for d in results.basis.definitions["toy"]["gamma"].history] == ["toy", "one"]
    with pytest.raises(InputError, match="also set at"):
        run(bar(F=1.0, R=4.0), FACTORED, one, two)


def test_a_value_that_is_not_known_is_asked_of_the_project():
    asking = rule_set(parameters={"gamma": parameter(valid="gamma >= 1")}, rules=[rule(require="gamma * F <= R")])
    assert "must be set under basis.parameters" in run(bar(F=1.0, R=4.0), asking).checks[0].reason
    assert run(bar(F=1.0, R=4.0), asking, parameters={"gamma": "2"}).checks[0].utilisation == 0.5
    with pytest.raises(InputError, match="expected gamma ≥ 1"):
        run(bar(F=1.0, R=4.0), asking, parameters={"gamma": "0.5"})


def test_an_annex_is_never_guessed():
    base, annex = (
        FACTORED | {"annex": "plain"},
        rule_set("toy-xx", extends="toy", annex="XX", parameters={"gamma": parameter(value="2")}),
    )
    assert run(bar(F=1.0, R=4.0), base, annex, codes=["toy"], annex="XX").checks[0].utilisation == 0.5
    for choice, message in (({}, "is missing"), ({"annex": "YY"}, "unknown annex")):
        with pytest.raises(InputError, match=message):
            run(bar(F=1.0, R=4.0), base, annex, codes=["toy"], **choice)
    with pytest.raises(InputError, match="stand on the annex XX"):
        run(bar(F=1.0, R=4.0), base, annex, annex="plain")


def test_rows_are_judged_alike_across_chunks_and_situations():
    random = np.random.default_rng(1)
    F, index = random.uniform(0, 2, 50_000), random.integers(0, 2, 50_000)
    by_situation = {"cases": {"accident": {"when": 'situation == "accidental"', "is": "1"}, "usual": {"is": "1.5"}}}
    rules = rule_set(parameters={"gamma": parameter(**by_situation)}, rules=[rule(require="gamma * F <= R")])
    (check,) = run(bar(Labels(["persistent", "accidental"], index), F=F, R=2.0), rules).checks
    assert check.rows.utilisation == pytest.approx(np.where(index, 1, 1.5) * F / 2)
    assert check.working.utilisation == check.utilisation


def test_a_structure_can_say_why_a_limit_state_is_not_covered():
    subject = Subject("bar", "Bar", {"F": 1.0, "R": 2.0}, "frequent", missing={"strength": "no ultimate loads"})
    assert (
        entries(run([subject], rule_set(rules=[rule(situations=["persistent"])])))["bar.strength"].reason
        == "no ultimate loads"
    )


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"when": "braced and L <= 1[m]"}, "applies only where L ≤ 1 m; here L = 2 m"),
        ({"when": "not braced and L <= 1[m]"}, "applies only where braced (it is braced) is false"),
        ({"when": "given(R) and R > 0"}, "applies only where R (resistance) is given"),
        ({"when": "not (given(L) or R > 0)"}, "applies only where L (length) is not given"),
        ({"when": 'grade == "high" or 1[m] <= L < 2[m]'}, "applies only where grade = high or L < 2 m; here grade = mild and L = 2 m"),
        ({"valid": "braced and L <= 1[m]"}, "needs that L ≤ 1 m, but has L = 2 m"),
        ({"valid": "3[m] <= L <= 4[m]"}, "needs 3 m ≤ L ≤ 4 m, but has 3 m ≤ 2 m ≤ 4 m"),
    ],
)  # fmt: skip
def test_the_reason_names_the_part_of_the_condition_that_does_not_hold(fields, reason):
    assert (
        run(bar(F=1.0, L=2.0, braced=True, grade="mild"), rule_set(rules=[rule(**fields)])).checks[0].reason == reason
    )


def test_a_comparison_does_not_govern_with_its_code():
    lenient = rule("other.strength", alternative_to="toy.strength", purpose="comparison", require="F <= 2 * R")
    sets = rule_set(rules=[rule()]), rule_set("other", rules=[lenient])
    assert run(bar(F=3.0, R=2.0), *sets, governing=["other"]).verdict == "fail"


def test_a_rule_that_replaces_another_still_answers_for_its_own_range():
    rules = rule_set(rules=[rule(), rule("toy.second", covers=[], valid="L <= 9[m]")])
    departure = {"rule": "toy.strength", "replaced_by": "toy.second", "reason": "agreed"}
    assert run(bar(F=1.0, R=2.0, L=10.0), rules, departures=[departure]).verdict == "incomplete"


def test_a_limit_state_is_asked_unless_it_is_known_not_to_be(monkeypatch):
    def verdict(braced, only_if="braced"):
        monkeypatch.setitem(vars(BAR), "requires", (LimitState("strength"), LimitState("bracing", only_if=only_if)))
        return run(bar(F=1.0, R=2.0, braced=braced), rule_set(rules=[rule()])).verdict

    assert [verdict(braced) for braced in (False, True, NAN)] == ["pass", "incomplete", "incomplete"]
    with pytest.raises(ValueError, match="bracd"):
        verdict(True, "bracd")
