"""The N-M diagram."""

import numpy as np
import pytest
from coreengine.reports.chapters.interaction import interaction_plot

from coreengine.api import Face, Materials, Reinforcement, basis_for, concrete_section
from coreengine.judging import check_subject


@pytest.mark.parametrize("governing_moment", [3e6, -9e5])
def test_the_curve_keeps_the_sign_of_the_moments_and_the_points_are_bounded(governing_moment):
    random = np.random.default_rng(3)
    N, M = random.uniform(0, 5e6, 20_000), random.uniform(-5e5, 1.5e6, 20_000)
    N[0], M[0] = 0, governing_moment
    faces = Reinforcement(Face(bars="Ø32-100", cover="84 mm"), Face(bars="Ø25-200", cover="77.5 mm"))
    materials = Materials(concrete="C35/45", reinforcement="B500B")
    subject = concrete_section("roof", materials, faces, b=1.0, h=1.2, N=N, V=0.0, M=M, situation="persistent")
    curve, forces, governing = interaction_plot(check_subject(subject, basis_for(["eurocode"]))).panels[0].curves
    sagging = slice(len(curve.x) // 2)
    assert np.interp(0, curve.y[sagging], curve.x[sagging]) == pytest.approx(3610.3, rel=2e-3)  # structuralcodes 0.7.2
    assert (governing.x.item(), governing.y.item()) == (governing_moment / 1e3, 0)
    assert 20 < len(forces.x) < 200
