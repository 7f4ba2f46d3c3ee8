"""The tubes' forces inside the resistance of the ring."""

import numpy as np

from coreengine.api import ULTIMATE, Axes, Curve, Laws, Part, Plot, Results, interaction_diagram

from ..dominance import undominated


def resistance_parts(results: Results) -> list[Part]:
    checks = [c for c in results.checks if c.rule == "ec2.bending" and c.utilisation is not None]
    working = checks[0].working if checks else None
    if working is None:
        return []
    values = {name: working[name] for name in ("f_cd", "eps_c", "eps_cu", "n", "f_yd", "E_s", "E_h", "eps_ud")}
    N, M = interaction_diagram(
        checks[0].subject.facts["shape"], Laws.of(**{k: v for k, v in values.items() if v is not None})
    )
    curves = [Curve("resistance", N[: len(N) // 2] / 1e6, M[: len(N) // 2] / 1e6)]
    for check in checks:
        rows = check.subject.take(np.any([check.subject.rows_in(name) for name in ULTIMATE], axis=0))
        N, M = rows["N_Ed"] / 1e6, rows["M_Ed"] / 1e6
        outermost = np.concatenate([undominated(np.array([sign * N, M])) for sign in (1, -1)])
        curves.append(Curve(check.member, N[outermost], M[outermost], "points"))
    panel = Axes("N with the prestress, compression positive [MN]", "M [MNm]", curves)
    return [
        Part(
            "checks",
            "Resistance of the ring",
            [Plot("The resistance to N and M, and the outermost of the ultimate forces", [panel], height=55)],
        )
    ]
