"""M_Rd at given N over 10,000 rows. The peer is timed on every hundredth row, with its mesh kept between rows."""

import numpy as np
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from coreengine.api import Laws, Section, resistance

from .timing import Measurement, best_of

ROWS, EVERY = 10_000, 100
B, H, F_CD, F_YD, LAYERS = 1000.0, 1200.0, 35 / 1.5, 500 / 1.15, ((8042.0, 1100.0), (2454.0, 90.0))


def peer_section(integrator, **options):
    concrete = GenericMaterial(2400, ParabolaRectangle(-F_CD, eps_0=-0.002, eps_u=-0.0035, n=2))
    steel = GenericMaterial(7850, ElasticPlastic(200_000, F_YD, eps_su=1.0))
    geometry = RectangularGeometry(B, H, concrete)
    for area, depth in LAYERS:
        geometry = add_reinforcement(geometry, (0, H / 2 - depth), np.sqrt(4 * area / np.pi), steel)
    return BeamSection(geometry, integrator=integrator, **options).section_calculator


def run():
    N = np.random.default_rng(2).uniform(-2e6, 15e6, ROWS)

    def ours():
        section = Section.rectangle(B / 1e3, H / 1e3, [(area / 1e6, depth / 1e3) for area, depth in LAYERS])
        return resistance(section, Laws.of(F_CD * 1e6, 0.002, 0.0035, 2, F_YD * 1e6, 200e9), N).M

    def moments(calculator, forces, **options):
        return np.array([abs(calculator.calculate_bending_strength(n=-n, **options).m_y) / 1e3 for n in forces])

    time, M_Rd = best_of(ours, 7)
    fibres = peer_section("fiber")
    peer, approximate = best_of(lambda: moments(fibres, N[::EVERY]), 2)
    np.testing.assert_allclose(M_Rd[::EVERY], approximate, rtol=0.05)  # the error of its default mesh
    np.testing.assert_allclose(M_Rd[::1000], moments(peer_section("marin"), N[::1000]), rtol=1e-6)
    return [Measurement("section", time, peer * EVERY, 1000, "structuralcodes' fibre solver, per row")]
