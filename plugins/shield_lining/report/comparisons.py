"""The closed forms and the one-bar procedure, beside the ring."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import get_args

import numpy as np

from coreengine.api import Block, Cell, Paragraph, Part, Table, cell, column_head, show

from ..cross_checks import CrossChecks
from ..mechanics import closed_forms, one_bar
from ..mechanics.forces import ring_forces
from ..mechanics.path import follow_to
from ..model import AnalysisLevel, ShieldLining
from ..rings import Case
from ..solution import capacity


def comparison_parts(project: ShieldLining, checks: CrossChecks) -> list[Part]:
    case = checks.weakest.case
    text = f"These are worked out for {case}. They decide no verdict."
    blocks: list[Block] = [Paragraph(text), _moments(project, case), _limits(checks)]
    note = (
        "The one-bar procedure was calibrated on two rings of 7 segments with a joint at the crown, in soil of 38 MPa "
        "under 500 kPa. For thinner rings, softer soil, more segments or a floating ring it can be twice too high. "
        "The closed forms assume ground all round, so their buckling pressure is an upper estimate."
    )
    D_i = case.ring.D_i
    thickness = (
        f"The inner diameter is {show(D_i / case.ring.segment.d, '', 3)} times the thickness. The traditional twentieth "
        f"would be {show(D_i / 20, 'mm', 3)}. For 7 segments in soil of 38 MPa, Van der Waart van Gulik (2010, 5.3) found the "
        f"largest γ at 1/22, here {show(D_i / 22, 'mm', 3)}. Neither proves a thickness safe."
    )
    return [Part("analysis", "Cross-checks", [*blocks, Paragraph(note, "note"), Paragraph(thickness, "note")])]


def _moments(project: ShieldLining, case: Case) -> Table:
    ring, sigma_2 = case.ring, case.load.sigma_2
    found = []
    for level in get_args(AnalysisLevel):
        path = follow_to(replace(ring, level=level), sigma_2)
        values = closed_forms.Amplitudes(math.nan, math.nan)
        if path.chain and (state := path.at_load(sigma_2)):
            f = ring_forces(path.chain, state)
            values = closed_forms.Amplitudes(np.abs(f.M).max(), np.ptp(f.N) / 2, np.ptp(f.diameter_changes) / 4)
        found.append((f"This ring, {level}", values))
    ground, load = closed_forms.Continuum(ring, case.E_oed, project.soil.poisson), abs(sigma_2)
    found += [
        ("Solid ring, free", closed_forms.on_springs(ring, load, 0.0)),
        ("Solid ring on springs all round", closed_forms.on_springs(ring, load, ring.k_r)),
        ("The same, of second order", closed_forms.on_springs(ring, load, ring.k_r, second_order=True)),
        ("Elastic ground, full bond (Duddeck and Erdmann, 1985)", ground.full_bond(load)),
        ("Elastic ground, full slip (Curtis, 1976)", ground.full_slip(load)),
        ("Elastic ground, radial load only (Muir Wood, 1975)", ground.muir_wood(load)),
    ]
    rows = [(name, cell(a.M, "kNm/m"), cell(a.delta_N, "kN/m", 3), cell(a.u, "mm", 3)) for name, a in found]
    caption = (
        "The largest moment, and the amplitudes of hoop force and radial displacement. The elastic ground has "
        f"E = {show(ground.E, 'MPa')} and ν = {show(ground.nu)}, and gives a mean hoop force of {show(ground.N_mean, 'kN/m')}."
    )
    return Table(caption, ("Model", column_head("M", "kNm/m"), "ΔN [kN/m]", column_head("u", "mm")), rows)


def _limits(checks: CrossChecks) -> Table:
    weakest = checks.weakest
    ring = weakest.case.ring
    bedded, waves = closed_forms.buckling(ring, ring.k_r)
    chord = one_bar.weakest_chord(
        ring.r, one_bar.soil_spring(ring.k_r, ring.r), lambda theta: 2 * ring.joint.moment(theta, ring.N_0)
    )
    ends = f", which ends {show(chord[0], 'deg', 3)} above the springline" if chord else ""
    snapping = [
        ("This ring, floating", capacity(weakest.floating)),
        ("This ring, on fictitious springline supports", capacity(checks.springline)),
        *((f"One-bar procedure, {mode} failure", value) for mode, value in checks.procedure.items()),
        (f"One bar between two joints, not calibrated: the weakest chord{ends}", chord and 2 * chord[1] / ring.r),
    ]
    buckling = [
        ("This ring, eigenvalue with closed joints", weakest.p_cr),
        (f"Ring of ζ EI on springs all round, {waves} waves", bedded),
        ("Ring of ζ EI, free", closed_forms.buckling(ring, 0.0)[0]),
    ]
    rows: list[Sequence[Cell]] = [
        ("" if i else kind, name, cell(value, "kPa"))
        for kind, entries in (("Snap-through", snapping), ("Buckling", buckling))
        for i, (name, value) in enumerate(entries)
    ]
    caption = (
        f"Limit pressures. Closed joints leave ζ = {show(closed_forms.zeta(ring), '', 3)} of the bending stiffness; "
        f"Muir Wood's rule gives {show(closed_forms.zeta_muir_wood(ring), '', 3)}."
    )
    return Table(caption, ("Limit", "Model", "Pressure [kPa]"), rows)
