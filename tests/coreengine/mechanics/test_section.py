"""The section solver against closed forms, and against a sum over thin fibres."""

import math

import numpy as np
import pytest

from coreengine.api import Laws, Section, cracked_state, interaction_diagram, resistance
from coreengine.mechanics.section import axial_limits, loaded_state, radial_resistance, uncracked_state

PARABOLA = Laws.of(30e6, 2e-3, 3.5e-3, 2, 435e6, 200e9)
LAWS = {
    "parabola": PARABOLA,
    "bilinear": Laws.of(30e6, 1.75e-3, 3.5e-3, 1, 435e6, 200e9),
    "C90": Laws.of(60e6, 2.6005e-3, 2.6e-3, 1.4, 435e6, 200e9),
    "rising": Laws.of(30e6, 2e-3, 3.5e-3, 2, 435e6, 200e9, 727e6, 0.02),
}
SLAB = Section.rectangle(1, 0.6, [(4e-3, 0.53), (1e-3, 0.06)])
RING = Section.ring(4, 0.4, [(0.03, 1.9, 36)])
# A trapezium 2 m deep, 3 m wide on top and 1 m below, with a square hole.
BOX = Section.polygon(
    [(-1.5, 2), (1.5, 2), (0.5, 0), (-0.5, 0)], [[(-0.4, 0.8), (0.4, 0.8), (0.4, 1.6), (-0.4, 1.6)]], [(0.01, 0.1), (4e-3, 1.9)]
)  # fmt: skip


def chord(radius, y):
    return 2 * np.sqrt(np.maximum(radius**2 - y**2, 0))


WIDTHS = {
    "slab": (SLAB, lambda y: np.ones_like(y)),
    "ring": (RING, lambda y: chord(2, y - RING.h / 2) - chord(1.6, y - RING.h / 2)),
    "box": (BOX, lambda y: 3 - y - 0.8 * ((y > 0.4) & (y < 1.2))),
}


def fibres(name, state, concrete, steel):
    """N and M of each plane, from the true outline."""
    section, width = WIDTHS[name]
    step = section.h.item() / 4000
    y = (np.arange(4000)[:, None] + 0.5) * step
    area = width(y) * step
    centre = (area * y).sum() / area.sum()
    forces = np.vstack([area * concrete(state.strain(y)), section.A_bars * steel(state.strain(section.y_bars))])
    return forces.sum(axis=0), (forces * (centre - np.vstack([y, section.y_bars]))).sum(axis=0)


def design_stresses(laws):
    def concrete(eps):
        return laws.f_cd * (1 - (1 - np.clip(eps / laws.eps_c, 0, 1)) ** laws.n)

    def steel(eps):
        return np.sign(eps) * np.minimum(200e9 * abs(eps), 435e6 + laws.E_h * (abs(eps) - 435e6 / 200e9))

    return concrete, steel


def close(section, found, N, M):
    scale = 30e6 * section.area.item()
    assert found[0] == pytest.approx(N, abs=3e-4 * scale)
    assert found[1] == pytest.approx(M, abs=1e-4 * scale * section.h.item())


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("name", WIDTHS)
def test_the_ultimate_plane_carries_the_force_and_touches_a_limit(name, law):
    section, laws = WIDTHS[name][0], LAWS[law]
    least, most = axial_limits(section, laws)
    N = least + (most - least) * np.array([1e-3, 0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 0.999])
    state = resistance(section, laws, N)
    close(section, fibres(name, state, *design_stresses(laws)), N, state.M)
    pivot = section.h * (1 - laws.eps_c / laws.eps_cu)
    used = [
        state.eps_top / laws.eps_cu,
        state.strain(pivot) / laws.eps_c,
        -state.strain(section.y_bars.max()) / laws.eps_ud,
    ]
    assert np.nanmax(used, axis=0) == pytest.approx(1)


def test_one_layer_in_pure_bending_has_the_textbook_moment():
    force = 4e-3 * 435e6
    state = resistance(Section.rectangle(1, 0.6, [(4e-3, 0.53)]), PARABOLA, 0)
    assert state.M.item() == pytest.approx(force * (0.53 - 99 / 238 * force / (17 / 21 * 30e6)))


def test_there_is_no_resistance_beyond_the_axial_limits():
    least, most = axial_limits(SLAB, PARABOLA)
    assert (least.item(), most.item()) == pytest.approx((-5e-3 * 435e6, 18e6 + 5e-3 * 400e6))
    assert np.isnan(resistance(SLAB, PARABOLA, [least.item() - 1, most.item() + 1, np.nan]).M).all()


def test_rows_may_differ_in_section_and_sign():
    h, upside_down = np.array([0.6, 0.6, 0.9]), np.array([False, True, True])
    rows = Section.rectangle(1, h, [(4e-3, h - 0.07), (1e-3, 0.06)]).flipped(upside_down)
    alone = [Section.rectangle(1, depth, [(1e-3, depth - 0.06), (4e-3, 0.07)]) for depth in (0.6, 0.9)]
    expected = [resistance(section, PARABOLA, 1e6).M.item() for section in (SLAB, *alone)]
    assert resistance(rows, PARABOLA, np.full(3, 1e6)).M.tolist() == pytest.approx(expected)


@pytest.mark.parametrize("law", ["parabola", "rising"])
@pytest.mark.parametrize("name", WIDTHS)
def test_a_scaled_point_of_the_diagram_is_traced_back_to_it(name, law):
    section = WIDTHS[name][0]
    N, M = interaction_diagram(section, LAWS[law], 25)
    close(section, radial_resistance(section, LAWS[law], 0.4 * N, 0.4 * M), N, M)


@pytest.mark.parametrize("name", WIDTHS)
def test_the_plane_under_design_forces_carries_them(name):
    section = WIDTHS[name][0]
    N = 30e6 * section.area * np.array([0, 0.1, 0.3, 0.3])
    M = resistance(section, PARABOLA, N).M * np.array([0.5, 0.95, 0.3, 1.01])
    found = fibres(name, loaded_state(section, PARABOLA, N, M), *design_stresses(PARABOLA))
    close(section, np.array(found)[:, :3], N[:3], M[:3])
    assert np.isnan(found[0][3])


@pytest.mark.parametrize(("solve", "least"), [(cracked_state, 0), (uncracked_state, -np.inf)])
@pytest.mark.parametrize("name", WIDTHS)
def test_elastic_planes_carry_forces_of_every_direction(name, solve, least):
    section, angle = WIDTHS[name][0], np.linspace(0, 2 * math.pi, 49)
    N, M = 2e6 * section.area * np.cos(angle), 5e5 * section.area * section.h * np.sin(angle)
    state = solve(section, 30e9, 200e9, N, M)
    close(section, fibres(name, state, lambda eps: 30e9 * np.maximum(eps, least), lambda eps: 200e9 * eps), N, M)


@pytest.mark.parametrize(
    "arguments",
    [
        ([(0, 0), (1, 0), (0.5, 0)],),
        ([(0, 0), (1, 0), (1, 1), (0, 1)], [[(0, 0.2), (2, 0.2), (2, 0.4), (0, 0.4)]]),
        ([(0, 0), (1, 0), (1, 1), (0, 1)], [], [(1e-3, 1.2)]),
    ],
)
def test_an_impossible_polygon_is_refused(arguments):
    with pytest.raises(ValueError, match="expected"):
        Section.polygon(*arguments)


@pytest.mark.parametrize("sides", [24, 72])
@pytest.mark.parametrize("M", [0.0, 1e3, 1e6])
def test_a_nearly_concentric_load(sides, M):
    """At a uniform 1 ‰ the parabola gives 0.75 f_cd, with a tangent modulus of f_cd / 2 ‰."""
    angles = np.arange(sides) * 2 * np.pi / sides
    circle = np.column_stack([np.sin(angles), np.cos(angles)])
    section = Section.polygon(6.3 * circle, [5.5 * circle], [(0.05, 6.0), (0.05, -6.0)])
    area = sides / 2 * np.sin(2 * np.pi / sides) * (6.3**2 - 5.5**2)
    state = loaded_state(section, Laws.of(30e6, 2e-3, 3.5e-3, 2, 435e6, 200e9), 0.75 * 30e6 * area + 0.1 * 200e6, M)
    EI = 15e9 * area * (6.3**2 + 5.5**2) * (2 + np.cos(2 * np.pi / sides)) / 12 + 200e9 * 0.1 * 6.0**2
    assert state.strain(6.3) == pytest.approx(1e-3, rel=1e-4)
    assert state.curvature == pytest.approx(M / EI, rel=1e-3, abs=1e-10)
