import pytest

from coreengine.api import Action, Codes, FieldError, Psi, basis_for, combine

PSI = Psi(psi_0=0.6, psi_1=0.4, psi_2=0.2)
G, W, E = Action("G", "permanent", "weight"), Action("W", "water", "weight"), Action("E", "permanent")
Q1, Q2 = Action("Q1", "variable", psi=PSI), Action("Q2", "variable", psi=PSI)


def factors(actions, scheme, annex="recommended", consequence_class="CC2"):
    basis = basis_for(Codes(codes=("eurocode",), annex=annex, consequence_class=consequence_class))
    return {tuple(round(f, 9) for f in c.factors.values()) for c in combine(basis, actions) if c.scheme == scheme}


def test_each_source_takes_both_bounds_and_its_actions_stay_together():
    assert factors([G, W, E], "6.10") == {(g, g, e) for g in (1.35, 1.0) for e in (1.35, 1.0)}


def test_each_variable_action_leads_in_turn_and_may_be_absent():
    assert factors([Q1, Q2], "6.10") == {(0, 0), (1.5, 0), (0, 1.5), (1.5, 0.9), (0.9, 1.5)}
    assert factors([Q1, Q2], "6.15b") == {(0, 0), (0.4, 0), (0, 0.4), (0.4, 0.2), (0.2, 0.4)}


def test_variable_actions_of_one_source_exclude_each_other():
    ebb, flood = (Action(name, "variable", "current", PSI) for name in ("ebb", "flood"))
    assert factors([ebb, flood], "6.14b") == {(0, 0), (1, 0), (0, 1)}


def test_accidental_actions_act_alone_and_only_in_their_situation():
    A1, A2 = Action("A1", "accidental"), Action("A2", "accidental")
    assert factors([G, A1, A2], "6.11b") == {(1, 1, 0), (1, 0, 1)}
    assert factors([G, A1], "6.10") == {(1.35, 0), (1, 0)}
    assert factors([G], "6.11b") == set()


def test_dutch_factors_hold_the_consequence_class_once():
    assert factors([G, Q1], "6.10b", "NL", "CC3") == {(g, q) for g in (1.3, 0.9) for q in (0, 1.65)}
    assert factors([G], "6.10", "NL") == set()


def test_the_consequence_class_is_asked_for():
    with pytest.raises(FieldError, match=r"basis\.consequence_class"):
        factors([G], "6.10", consequence_class=None)


def test_too_many_combinations_are_refused():
    with pytest.raises(FieldError, match="limit"):
        factors([Action(f"Q{i}", "variable", psi=PSI) for i in range(30)], "6.10")
