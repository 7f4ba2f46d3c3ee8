"""The N-M diagram of the members that bending uses most, with their acting points."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from coreengine.api import ULTIMATE, Axes, Check, Curve, Floats, Laws, Plot, Section, Working, interaction_diagram

_MOST_PANELS, _GRID = 4, 40
_LAWS = ("f_cd", "eps_c", "eps_cu", "n", "f_yd", "E_s")


def interaction_plot(checks: Sequence[Check]) -> Plot | None:
    """From the checks of one rule. None unless that rule is the bending check of sections."""
    drawn = [check for check in checks if check.rule == "ec2.bending" and check.utilisation is not None]
    # Mirrored members have the same utilisation, and need one panel only.
    distinct = {round(check.utilisation or 0, 6): check for check in reversed(drawn)}
    worst = [distinct[utilisation] for utilisation in sorted(distinct, reverse=True)[:_MOST_PANELS]]
    if not worst:
        return None
    scope = "the most used members" if len(drawn) > len(worst) else "each member"
    caption = (
        f"Resistance to N and M of the governing section of {scope}, with the forces on all sections like it. "
        "Points that nearly coincide are drawn once."
    )
    return Plot(caption, [_panel(check) for check in worst], columns=min(len(worst), 2), height=75)


def _panel(check: Check) -> Axes:
    assert check.working is not None and check.row is not None
    subject, section = check.subject, _section(check, check.working)
    N, M = (np.broadcast_to(subject.facts[name], subject.rows) for name in ("N_Ed", "M_Ed"))
    alike = _alike(check, M) & ~np.isnan(check.rows.utilisation)
    size, prefix = (1e6, "M") if section.area.item() > 4 else (1e3, "k")
    curves = []
    for name, rows in _situations(check, alike):
        working = check.working_at(int(rows.argmax()))
        assert working is not None
        N_Rd, M_Rd = interaction_diagram(section, _laws(working))
        shown = _thinned(np.flatnonzero(rows), N, M, float(np.ptp(N_Rd)), float(np.ptp(M_Rd)))
        style: Any = "dashed" if name == "accidental" else "line"
        curves.append(Curve(f"resistance, {name}", M_Rd / size, N_Rd / size, style))
        curves.append(Curve(f"forces, {name}", M[shown] / size, N[shown] / size, "points"))
    curves.append(Curve("governing", M[[check.row]] / size, N[[check.row]] / size, "marked"))
    return Axes(f"M [{prefix}Nm]", f"N [{prefix}N]", curves, check.member)


def _section(check: Check, working: Working) -> Section:
    """With the inner face at the bottom, so that moments keep their sign."""
    if (shape := check.subject.facts.get("shape")) is not None:
        assert isinstance(shape, Section)
        return shape
    return Section.from_facts(check.subject.take(check.row)).flipped(working["M_Ed"] < 0)


def _laws(working: Working) -> Laws:
    return Laws.of(
        **{name: working[name] for name in _LAWS}, E_h=working["E_h"] or 0.0, eps_ud=working["eps_ud"] or np.nan
    )


def _alike(check: Check, M: Floats) -> NDArray[np.bool_]:
    """The rows that have the section of the governing row, whichever face their moment stretches."""
    facts = check.subject.facts
    same = np.ones(len(M), dtype=bool)
    if facts.get("shape") is None:
        pairs = ((facts["A_sl"], facts["A_s2"]), (facts["h"] - facts["d"], facts["d_2"]))
        by_face = [np.where(M < 0, one, other) for pair in pairs for one, other in (pair, pair[::-1])]
        for values in (facts["b"], facts["h"], facts["f_ck"], *by_face):
            column = np.broadcast_to(values, M.shape)
            same &= np.isclose(column, column[check.row], rtol=1e-6, atol=0)
    return same


def _situations(check: Check, among: NDArray[np.bool_]) -> Iterator[tuple[str, NDArray[np.bool_]]]:
    """Persistent and transient rows share their partial factors."""
    persistent, transient, accidental = (check.subject.rows_in(situation) & among for situation in ULTIMATE)
    ordinary = " and ".join(name for name, rows in zip(ULTIMATE, (persistent, transient), strict=False) if rows.any())
    for name, rows in ((ordinary, persistent | transient), ("accidental", accidental)):
        if rows.any():
            yield name, rows


def _thinned(rows: NDArray[np.intp], N: Floats, M: Floats, N_span: float, M_span: float) -> NDArray[np.intp]:
    """One row for each cell of a grid over the diagram, so that the figure does not grow with the table."""
    i, j = (
        np.round(force[rows] / max(span, float(np.ptp(force[rows]))) * _GRID).astype(np.int64)
        for force, span in ((N, N_span), (M, M_span))
    )
    return rows[np.unique(i * 10**6 + j, return_index=True)[1]]
