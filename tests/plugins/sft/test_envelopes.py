"""The short cuts through the combinations against trying everything."""

from itertools import product

import numpy as np
import pytest
from coreengine.plugins.sft.actions import BASIC
from coreengine.plugins.sft.analysis import solve
from coreengine.plugins.sft.dominance import undominated, undominated_at_each_place
from coreengine.plugins.sft.envelopes import place_traffic
from coreengine.plugins.sft.response import PRESTRESS
from coreengine.plugins.sft.solution import resultants
from coreengine.plugins.sft.subjects import tube_section

from coreengine.api import basis_for
from coreengine.judging import check_subject
from tests.helpers import example


@pytest.fixture(scope="module")
def arch():
    changes = {
        "alignment.radius": "900 m",
        "alignment.divisions": "16",
        "alignment.spans": ["70 m", "110 m", "90 m"],
        "tethers.lengths": ["60 m", "150 m"],
        "loads.temperature": None,
        "ends.end.joint": "two-stage",
        "tube.prestress.force": "90 MN",
    }
    project = example("sft", changes).project
    basis = basis_for(project.basis)
    return solve(project, basis), basis


def every_row(solution, situation, P):
    """(row, 6), for all sections, combinations and placings of the traffic."""
    placed = place_traffic(solution.response.tube(0))
    placed[PRESTRESS, :, 0] = P
    factors = solution.envelopes.factors[[c.situation == situation for c in solution.envelopes.combinations]]
    rest = np.tensordot(factors[:, :-1], placed[: len(BASIC)], 1)
    return (rest[:, None] + factors[:, -1, None, None, None] * placed[len(BASIC) :]).reshape(-1, 6)


def kept(solution, situation):
    rows = solution.tube_rows[0]
    return rows.take(np.array([solution.envelopes.combinations[c].situation == situation for c in rows.combination]))


@pytest.mark.parametrize("situation", ["persistent", "frequent"])
@pytest.mark.parametrize(("sign", "P"), [(1, 99e6), (-1, 81e6)])
def test_every_row_is_covered_by_one_that_is_kept(arch, situation, sign, P):
    senses = np.array([[sign], [1], [1], [1]])
    left = np.array(resultants(every_row(arch[0], situation, P))) * senses
    rows = np.array(resultants(kept(arch[0], situation).values)) * senses
    assert rows.shape[1] < left.shape[1] / 50
    for row in rows.T[np.argsort(-rows[3])]:
        left = left.compress((left > row[:, None] + 1.0).any(axis=0), axis=1)
    assert left.size == 0


def test_no_sampled_row_uses_more_of_a_rule_than_the_kept_ones(arch):
    solution, basis = arch
    for situation in ("persistent", "characteristic", "quasi-permanent"):
        every = np.vstack([every_row(solution, situation, P) for P in (81e6, 99e6)])
        extremes = [np.argsort(sign * force)[::97][:40] for force in resultants(every) for sign in (1, -1)]
        worst = []
        for rows in (every[np.concatenate(extremes)], kept(solution, situation).values):
            forces = dict(zip("NVTM", resultants(rows), strict=True))
            subject = tube_section(solution.response.project, "Tube", situation=situation, **forces)
            checks = [c for c in check_subject(subject, basis) if c.linked and c.status != "not-applicable"]
            # A row beyond a rule's range is worse than any within it.
            worst.append({c.rule: np.inf if "out-of-range" in c.counts else c.utilisation for c in checks})
        # This rule applies below a limit on N only, and a ring with even bars cannot fail it there.
        assert worst[0].pop("ec2.yield-limit", 0) < 1
        assert worst[0]
        assert {rule: u for rule, u in worst[0].items() if u > worst[1].get(rule, 0) * (1 + 1e-5)} == {}


def test_a_kept_row_has_the_forces_of_its_combination(arch):
    solution, rows = arch[0], arch[0].tube_rows[0]
    placed = place_traffic(solution.response.tube(0))[:, rows.place]
    placed[PRESTRESS, :, 0] = rows.values[:, 6]
    factors = solution.envelopes.factors[rows.combination]
    traffic = placed[len(BASIC) + rows.placing, np.arange(len(rows))] * factors[:, -1:]
    expected = np.einsum("rb,brc->rc", factors[:, :-1], placed[: len(BASIC)]) + traffic
    assert rows.values[:, :6] == pytest.approx(expected, abs=1.0)


def test_traffic_is_placed_as_the_worst_of_all_patterns(arch):
    forces = arch[0].response.tube(0)
    patterns = np.tensordot(np.array(list(product((0, 1), repeat=3))), forces[len(BASIC) :, :, 4], 1)
    most, least = place_traffic(forces)[-2:, :, 4]
    assert most == pytest.approx(patterns.max(axis=0), abs=1.0)
    assert least == pytest.approx(patterns.min(axis=0), abs=1.0)


def test_extremes_are_those_of_all_rows(arch):
    solution = arch[0]
    every = every_row(solution, "characteristic", 0.0).reshape(-1, solution.response.tube(0).shape[1], 6)
    bounds = solution.envelopes.bounds(solution.response.tube(0), ["characteristic"])
    assert bounds == pytest.approx(np.array([every.min(axis=0), every.max(axis=0)]), abs=1.0)


@pytest.mark.parametrize("seed", range(3))
def test_exactly_the_undominated_rows_are_kept(seed):
    demands = np.random.default_rng(seed).integers(-4, 5, (3, 300)).astype(float)
    distinct = {tuple(row) for row in demands.T}
    expected = sorted(a for a in distinct if not any(b != a and all(np.greater_equal(b, a)) for b in distinct))
    assert sorted(map(tuple, demands.T[undominated(demands)])) == expected
    assert sorted(map(tuple, demands.T[undominated_at_each_place(demands[:, :, None])[:, 0]])) == expected
