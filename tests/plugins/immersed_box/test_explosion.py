"""Explosion loads, from the project file to the verdict."""

from functools import cache

import numpy as np
import pytest
from coreengine.plugins.immersed_box.explosion.beams import Beam
from coreengine.plugins.immersed_box.explosion.elastic import swing
from coreengine.plugins.immersed_box.explosion.hinges import Strength, mechanism
from coreengine.plugins.immersed_box.explosion.loads import Detonation, history
from coreengine.plugins.immersed_box.explosion.model import BlastLoad
from coreengine.plugins.immersed_box.explosion.source import reflected
from coreengine.plugins.immersed_box.explosion.variants.quantities import of_layout
from pytest import approx

from coreengine.api import InputError, check
from tests.helpers import example
from tests.validation.rules import basis

from .plain_box import FACE, TWO_CELLS, box, governing

CODES = ("eurocode", "practice")
CALAND_ROOF = Beam("clamped", 14.5, 1.2, 31e9, 2500)


def checked(load, more=None):
    block = {"tubes": ["tube"], "loads": [{"name": "blast", **load}]}
    return check(box({"explosion": block} | (more or {})))


def key(results, name):
    return next(reading.value for reading in results.analysis.key_results if reading.name == name)


def accidental(check, name):
    return check.subject.facts[name][check.subject.rows_in("accidental")]


@pytest.mark.parametrize(("x", "impulse"), [(10, 12.3), (50, 37.8), (90, 42.9), (200, 32.6), (500, 20.5)])
def test_impulse_of_a_detonation(x, impulse):
    # The closed form of the integral
    assert Detonation.of(basis()).at(x).impulse == approx(impulse * 1e3, rel=4e-3)


def test_the_envelope_over_distance_misses_no_distance():
    detonation, wall = Detonation.of(basis()), Beam("clamped", 6, 0.8, 31e9, 2500)
    envelope = swing(wall, detonation)
    others = [swing(wall, detonation.at(x)) for x in np.random.default_rng(1).uniform(1, 1500, 300)]
    assert max(s.q_out for s in others) <= 1.005 * envelope.q_out
    assert max(s.q_in for s in others) <= 1.005 * envelope.q_in


@pytest.mark.parametrize(
    ("name", "peak", "duration"),
    [("bleve-326K", 1300, 80), ("bleve-326K-far", 150, 240), ("bleve-340K", 1680, 75.6), ("bleve-caland", 500, 50)],
)
def test_bleve_presets(name, peak, duration):
    pulse = history(BlastLoad(name="x", type=name), basis(*CODES))
    assert (pulse.peak, pulse.duration) == approx((peak * 1e3, duration / 1e3), rel=1e-3)


def test_a_table_is_the_same_as_the_triangle_that_it_draws():
    table = [["5 ms", "500 kPa"], ["30 ms", "250 kPa"], ["55 ms", "0 kPa"]]
    own = swing(CALAND_ROOF, history(BlastLoad(name="x", type="gas", table=table), basis()))
    assert (own.u_out, own.u_in) == approx((20.16e-3, 12.47e-3), rel=1e-3)


def test_reflection():
    assert reflected(150e3, 100e3) == approx(459e3, rel=1e-3)


def test_static_pressure_puts_the_sections_in_tension():
    results = checked({"type": "oosterweel"})
    bending = governing(results, "ec2.bending", "Left wall")
    # Without cover the roof has 500 − 100 − 25 kPa on 11 m; half a metre of wall hangs between axis and face.
    assert accidental(bending, "N_Ed").min() == approx(-375e3 * 5.5 + 12.5e3, rel=1e-3)
    # With it, suction gives 300 + 100 + 10 + 25 kPa, and the foot has 6.5 m of wall above it.
    assert accidental(bending, "N_Ed").max() == approx(435e3 * 5.5 + 6.5 * 25e3, rel=1e-3)


def test_the_equivalents_of_a_pulse_go_into_the_frame():
    pulse = {"type": "pulse", "peak": "200 kPa", "duration": "50 ms"}
    results = checked(pulse, more={"explosion.water_mass": [0]})
    a = 22.4 * np.sqrt(31e9 / 12 / 2500) / 10**2 * 0.05
    q_out, q_in = 200e3 * (2 - 2 * np.arctan(a) / a), 200e3 * np.hypot(1 - np.sin(a) / a, (1 - np.cos(a)) / a)
    assert (key(results, "roof_q_out"), key(results, "roof_q_in")) == approx((q_out, q_in))
    shear = accidental(governing(results, "ec2.bending", "Roof, tube"), "V_Ed")
    assert shear.max() == approx((q_in + 135e3) * 5, rel=1e-3)
    assert results.verdict == "pass"


def test_water_on_the_roof_can_raise_the_rebound():
    dry, wet = (checked({"type": "bleve-caland"}, more={"explosion.water_mass": m}) for m in ([0], [0, 1]))
    assert key(wet, "roof_q_out") == key(dry, "roof_q_out")
    assert key(wet, "roof_q_in") > 1.05 * key(dry, "roof_q_in")


def test_a_static_load_without_suction_gets_a_warning():
    load = {"type": "static", "pressure": "50 kPa"}
    assert any("no suction" in warning for warning in checked(load).analysis.warnings)
    assert not any("no suction" in warning for warning in checked(load | {"suction": "30 kPa"}).analysis.warnings)


def test_a_comparison_does_not_govern_and_a_design_load_does():
    compared, designed = (checked({"type": "bleve-326K", "design": design}) for design in ("comparison", "elastic"))
    assert (compared.verdict, designed.verdict) == ("pass", "fail")
    assert any("'tube' has 50 m²" in warning for warning in designed.analysis.warnings)
    assert any("only compared" in warning for warning in compared.analysis.warnings)


def test_a_gas_explosion_without_its_curve_is_not_checked():
    results = checked({"type": "gas"})
    assert results.verdict == "incomplete"
    assert "gas explosion is not given" in results.governing.reason
    assert results.analysis.describe(results)


SHORT = {"type": "pulse", "peak": "700 kPa", "duration": "60 ms"}


@cache
def yielding():
    return checked(SHORT | {"design": "plastic"})


def test_yielding_carries_a_pulse_that_the_elastic_section_cannot():
    assert governing(checked(SHORT), "ec2.bending", "Roof, tube").status.value == "fail"
    results = yielding()
    rotation = governing(results, "explosion.rotation", "Roof, tube")
    assert (rotation.governs, rotation.status.value, results.verdict) == (True, "pass", "pass")
    assert governing(results, "explosion.shear-at-yield", "Roof, tube").governs
    assert results.analysis.describe(results)


def test_the_pull_of_the_blast_lowers_the_resistance():
    results = yielding()
    N = governing(results, "explosion.axial-force-at-yield", "Roof, tube").subject.facts["N_Ed"].min()
    table = next(p for p in results.analysis.describe(results) if p.title.startswith("Elasto")).blocks[1]
    # Equal bars at both faces: M ≈ (A_s f_y + N/2) z, with z between the 0.8 m of the bars and d = 0.9 m.
    bounds = [16 * (8042 * 500 + N / 2) * z / 10**2 / 1e3 for z in (0.8, 0.9)]
    assert N < -1000e3
    assert bounds[0] < float(table.rows[0][3]) < bounds[1]


def test_a_hinge_that_is_not_ductile_is_out_of_range():
    results = checked({"type": "pulse", "peak": "1500 kPa", "duration": "12 ms", "design": "plastic"})
    assert governing(results, "explosion.rotation", "Roof, tube").status.value == "out-of-range"


def test_a_member_that_fails_in_shear_first_does_not_pass():
    results = checked(SHORT | {"design": "plastic"}, more={"members.roof.links": None})
    assert governing(results, "explosion.shear-at-yield", "Roof, tube").status.value == "fail"


def test_the_shear_at_yield_is_that_of_the_stronger_end_too():
    def shear(more):
        results = checked({"type": "bleve-326K", "design": "plastic"}, more)
        facts = governing(results, "explosion.shear-at-yield", "Roof, tube").subject.facts
        return facts["V_Ed"][facts["N_Ed"] < 0].max()

    stronger = {"members.roof.zones": [{"at": "end", "length": "3 m", "inner": FACE | {"bars": "Ø40-100"}}]}
    plain = shear({})
    # (12 566 − 8042) mm² at 500 MPa on some 0.8 m adds ΔM at one end, so 4 ΔM/L² to R and 2 ΔM/L to V.
    assert shear(stronger) - plain == approx(2 * 4524 * 500 * 0.8 / 10, rel=0.15)
    assert shear({"explosion.supports": {"roof": "simple"}}) == approx(plain)


def test_a_member_that_the_pull_exhausts_does_not_pass():
    weak = FACE | {"bars": "Ø12-200"}
    results = checked(
        {"type": "bleve-326K", "design": "plastic"}, more={"members.wall.inner": weak, "members.wall.outer": weak}
    )
    assert governing(results, "explosion.rotation", "Left wall").status.value == "not-checked"
    assert results.verdict == "fail"


def test_the_neighbours_of_a_yielding_tube_are_checked_elastically():
    results = checked(
        SHORT | {"design": "plastic"}, more=TWO_CELLS | {"box.inner_walls": "hinged", "ground.layers.0.top": "-7 m"}
    )
    rows = {m: len(accidental(governing(results, "ec2.bending", m), "M_Ed")) for m in ("Roof, tube", "Roof, other")}
    assert rows["Roof, tube"] == 0 < rows["Roof, other"]
    assert governing(results, "explosion.first-yield", "Inner wall 1").subject.facts["support"] == "simple"


def test_hinges_form_where_the_bars_stop_and_in_a_weaker_joint():
    s, beam = np.linspace(0, 10, 101), Beam("clamped", 10, 1, 31e9, 2500)

    def R_u(hogging, joint=np.inf):
        M = np.array([np.full(101, 1000.0), hogging])
        return mechanism(beam, Strength(s, M, 0 * M), True, joint).R_u

    assert R_u(np.full(101, 2000.0)) == approx(8 * 3000 / 10**2)
    assert R_u(np.full(101, 2000.0), joint=500) == approx(8 * 1500 / 10**2)
    # Hinges of 100 at 1 m from each end leave a span of 8 m.
    assert R_u(np.where(np.abs(s - 5) > 4.01, 2000.0, 100.0)) == approx(8 * 1100 / 8**2, rel=5e-3)


def test_the_rok_applies_its_pressure_where_it_asks_for_one():
    parameters = {"shipping": "none", "bed": "gravel", "adr_category": "A", "external_risk": "yes"}

    def run(**more):
        return check(
            box({"basis.codes": ["eurocode", "rok"], "basis.annex": "NL", "basis.parameters": parameters | more})
        )

    def applied(results):
        return any("prescribed explosion in tube, outward" in c.factors for c in results.analysis.combinations)

    assert applied(run(p_explosion="100 kPa"))
    assert not applied(run(adr_category="C"))
    with pytest.raises(InputError, match="p_explosion"):
        run()
    del parameters["adr_category"]
    with pytest.raises(InputError, match="adr_category"):
        run()


def test_quantities():
    results = checked({"type": "static-deflagration"})
    # Bars on 36 m of centre line, and legs of 832 mm on 32 m of clear span
    assert key(results, "steel_mass") == approx(7850 * (36 * 2 * 8042.5e-6 + 32 * 314.16e-6 / 0.045 * 0.832), rel=1e-4)
    layouts = {layout.name: of_layout(layout) for layout in example("coentunnel").project.variants.layouts}
    concrete = [layouts[name].concrete for name in ("one special tube", "two special tubes", "sandwich")]
    assert concrete == approx([113.9, 140.3, 148.6], abs=0.06)
    assert layouts["sandwich"].lining == approx(16.75 + 10.25 + 4 * 0.5 * 5.8)


@pytest.mark.parametrize(
    ("load", "changes", "field"),
    [
        ({"type": "static"}, {}, "explosion.loads.0.pressure"),
        ({"type": "oosterweel", "pressure": "1 kPa"}, {}, "explosion.loads.0.pressure"),
        ({"type": "oosterweel", "design": "plastic"}, {}, "explosion.loads.0.design"),
        ({"type": "gas", "peak": "1 kPa"}, {}, "explosion.loads.0.duration"),
        ({"type": "pulse", "table": [["2 ms", "1 kPa"], ["1 ms", "0 kPa"]]}, {}, "explosion.loads.0.table.1"),
        ({"type": "pulse", "table": [["1 ms", "1 kPa"], ["1 ms", "0 kPa"]]}, {}, "explosion.loads.0.table"),
        ({"type": "deflagration", "tubes": ["tub"]}, {}, "explosion.loads.0.tubes.0"),
        ({"type": "deflagration"}, {"explosion.supports": {"rof": "simple"}}, "explosion.supports.rof"),
        (
            {"type": "deflagration"},
            TWO_CELLS | {"box.inner_walls": "hinged", "explosion.supports.inner": "clamped"},
            "explosion.supports.inner",
        ),
        ({"type": "deflagration"}, {"basis.codes": ["eurocode"]}, "basis.codes"),
        ({"type": "oosterweel"}, {"variants.reference": "none"}, "variants.reference"),
    ],
)
def test_impossible_input_names_its_field(load, changes, field):
    with pytest.raises(InputError) as error:
        checked(load, more=changes)
    assert error.value.faults[0].field == field
