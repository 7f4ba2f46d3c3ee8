"""The shipped rules against structuralcodes, on 1,000 random sections."""

import math
import os

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004 as peer
from structuralcodes.geometry import CompoundGeometry, PointGeometry, RectangularGeometry
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle, UserDefined
from structuralcodes.sections import BeamSection

from coreengine.rules.evaluate import Scope
from tests.validation.rules import basis

COUNT = 1000
SOLVED = int(os.environ.get("PEER_SOLVES", "40"))  # its own solver takes a minute for all of them
random = np.random.default_rng(1992)


def between(low, high):
    return random.uniform(low, high, COUNT)


# In N and mm, as the peer wants them.
b, h, c = between(400, 1500), between(300, 1800), between(30, 75)
phi, spacing = random.choice([12.0, 16, 20, 25, 32, 40], COUNT), between(90, 350)
f_ck, f_yk = (
    random.choice([20.0, 25, 30, 35, 40, 45, 50] * 4 + [55, 60, 70, 80], COUNT),
    random.choice([400.0, 500, 600], COUNT),
)
d, d_2, A_sl = h - c - phi / 2, between(40, 90), b / spacing * math.pi / 4 * phi**2
A_s2, f_cd, f_yd = A_sl * between(0.1, 1.2), f_ck / 1.5, f_yk / 1.15
N = np.where(between(0, 1) < 0.25, -between(0, 0.9) * (A_sl + A_s2) * f_yd, between(0, 1) ** 2 * 0.95 * f_cd * b * h)
A_sw, s, cot_theta = between(100, 2000), between(100, 400), between(1, 2.5)
prestressed, creep, stress, tilt = between(0, 1) < 0.5, between(0, 2.5), between(50, 350), between(0.15, 0.9)
SECTION = {
    **{k: v / 1e3 for k, v in {"b": b, "h": h, "c": c, "phi": phi, "spacing": spacing, "d": d, "d_2": d_2}.items()},
    "A_sl": A_sl / 1e6,
    "A_s2": A_s2 / 1e6,
    "f_ck": f_ck * 1e6,
    "f_yk": f_yk * 1e6,
    "situation": "persistent",
}


def ours(rule, *names, **facts):
    scope, linked = Scope(SECTION | facts), basis().rules[rule]
    return [scope.value(linked.term(name)) for name in names]


def calculator(i, concrete, steel):
    bars = [
        PointGeometry((0, h[i] / 2 - depth), math.sqrt(4 * area / math.pi), GenericMaterial(7850, steel))
        for area, depth in ((A_sl[i], d[i]), (A_s2[i], d_2[i]))
    ]
    outline = RectangularGeometry(b[i], h[i], GenericMaterial(2400, concrete), concrete=True)
    return BeamSection(CompoundGeometry([outline, *bars])).section_calculator


def resultants(section, i, top, bottom):
    """The peer's N and M for a strain plane, in our signs."""
    N, M, *_ = section.integrator.integrate_strain_response_on_geometry(
        section.section.geometry, [-(top + bottom) / 2, -(top - bottom) / h[i], 0]
    )
    return -N, -M


def test_shear_without_links():
    (found,) = ours("ec2.shear-no-links", "V_Rd_c", N_Ed=N)
    expected = [peer.VRdc(f_ck[i], d[i], A_sl[i], b[i], N[i], b[i] * h[i], f_cd[i]) for i in range(COUNT)]
    assert found == pytest.approx(expected, rel=1e-9, abs=1e-3)


def test_shear_with_links():
    facts = {"N_Ed": N, "A_sw": A_sw / 1e6, "s": s / 1e3, "cot_theta": cot_theta, "prestressed": prestressed}
    links, struts = ours("ec2.shear-links", "V_Rd_s", "V_Rd_max", **facts)
    theta, z = np.degrees(np.arctan(1 / cot_theta)).clip(21.8, 45), 0.9 * d
    assert links == pytest.approx([peer.VRds(A_sw[i], s[i], z[i], theta[i], f_yk[i]) for i in range(COUNT)], rel=1e-9)
    # The peer raises α_cw for any thrust; we do for prestress only.
    thrust = np.where(prestressed, N, 0)
    expected = [peer.VRdmax(b[i], z[i], f_ck[i], theta[i], thrust[i], b[i] * h[i], f_cd[i]) for i in range(COUNT)]
    assert struts == pytest.approx(expected, rel=1e-9)


def test_crack_width():
    """The peer turns a chosen strain plane into forces; from those forces we must find the plane and the width."""
    E_cm = np.array([peer.Ecm(peer.fcm(f)) for f in f_ck])
    x, forces, expected = tilt * d * 0.8, [], []
    for i in range(COUNT):
        curvature = stress[i] / 2e5 / (d[i] - x[i])
        concrete = UserDefined([-1.0, 0, 1], [-E_cm[i] / (1 + creep[i]), 0, 0])
        section = calculator(i, concrete, UserDefined([-1.0, 0, 1], [-2e5, 0, 2e5]))
        forces.append(resultants(section, i, curvature * x[i], curvature * (x[i] - h[i])))
        rho = A_sl[i] / (b[i] * peer.hc_eff(h[i], d[i], x[i]))
        close = spacing[i] <= peer.w_spacing(c[i], phi[i])
        s_r = peer.sr_max_close(c[i], phi[i], rho, 0.8, 0.5) if close else peer.sr_max_far(h[i], x[i])
        expected.append(peer.wk(s_r, peer.eps_sm_eps_cm(stress[i], 2e5 / E_cm[i], rho, 0.4, peer.fctm(f_ck[i]), 2e5)))
    N_s, M_s = np.array(forces).T
    assert (M_s > 0).all()
    found = ours("ec2.crack-width", "x", "sigma_s", "w_k", N_Ed=N_s, M_Ed=M_s / 1e3, phi_creep=creep)
    for value, wanted in zip(found, (x / 1e3, stress * 1e6, np.array(expected) / 1e3), strict=True):
        assert value == pytest.approx(wanted, rel=1e-6)


def design_section(i):
    strains = -peer.eps_c2(f_ck[i]), -peer.eps_cu2(f_ck[i])
    concrete = ParabolaRectangle(f_cd[i], *strains, peer.n_parabolic_rectangular(f_ck[i]))
    if f_ck[i] > 50:  # the peer would cut this curve into too few straight pieces
        eps = np.array([strains[1], *np.linspace(strains[0], 0, 25), 1])
        concrete = UserDefined(eps, concrete.get_stress(eps.copy()), eps_u=(strains[1], 100))
    return calculator(i, concrete, ElasticPlastic(2e5, f_yd[i], eps_su=50))  # the level branch has no strain limit


def test_bending_with_axial_force():
    M_Rd, x_u = ours("ec2.bending", "M_Rd", "x_u", N_Ed=N, M_Ed=1.0)
    wholly_compressed = x_u * 1e3 > h
    assert 30 < wholly_compressed.sum() < 200
    for i in range(COUNT):
        section, x, eps_cu = design_section(i), x_u[i] * 1e3, peer.eps_cu2(f_ck[i])
        # The plane of figure 6.1 through our neutral axis must carry N, and give our moment.
        eps = peer.eps_c2(f_ck[i]) if wholly_compressed[i] else eps_cu
        curvature = eps / (x - h[i] * (1 - eps / eps_cu))
        N_peer, M_peer = resultants(section, i, curvature * x, curvature * (x - h[i]))
        tolerance = 1e-6 if f_ck[i] <= 50 else 2e-3  # exact, or in 24 straight pieces
        assert N_peer == pytest.approx(N[i], abs=tolerance * f_cd[i] * b[i] * min(x, h[i]))
        assert M_Rd[i] * 1e3 == pytest.approx(M_peer, rel=tolerance)
        if i < SOLVED and not wholly_compressed[i]:  # the peer's solver misses the inner pivot
            assert M_Rd[i] * 1e3 == pytest.approx(-section.calculate_bending_strength(n=-N[i], tol=10).m_y, rel=2e-3)
