"""The section solver as rule functions, for any code."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..model.quantities import Floats
from ..model.subjects import Fact, RuleFunction
from .section import (
    Laws,
    State,
    axial_limits,
    cracked_state,
    loaded_state,
    radial_resistance,
    resistance,
    uncracked_state,
)
from .shapes import Section

_SECTION = {
    "b": Fact("width", "mm"),
    "h": Fact("depth", "mm"),
    "d": Fact("depth of the bars at the far face", "mm"),
    "A_sl": Fact("area of those bars", "mm2"),
    "d_2": Fact("depth of the bars at the near face", "mm"),
    "A_s2": Fact("area of those bars", "mm2"),
    "A_b": Fact("part of the far bars that lies behind their first layer", "mm2", optional=True),
    "e_b": Fact("its distance from that layer", "mm", optional=True),
    "A_b2": Fact("part of the near bars that lies behind their first layer", "mm2", optional=True),
    "e_b2": Fact("its distance from that layer", "mm", optional=True),
    "shape": Fact("outline and bars, in place of the rectangle", sort="shape", optional=True),
    "upside_down": Fact("the shape is turned over", sort="truth", optional=True),
}
_LAWS = {
    "f_cd": Fact("design strength of the concrete", "MPa"),
    "eps_c": Fact("strain at which it is reached", "‰"),
    "eps_cu": Fact("ultimate strain", "‰"),
    "n": Fact("exponent of the curve; 1 is the bilinear law"),
    "f_yd": Fact("design yield strength", "MPa"),
    "E_s": Fact("modulus of the steel", "MPa"),
    "E_h": Fact("slope of the top branch; level if missing", "MPa", optional=True),
    "eps_ud": Fact("strain limit of the steel; none if missing", "‰", optional=True),
}
_PLANE = {
    "eps_near": Fact("strain at the near face", "‰"),
    "eps_far": Fact("strain at the far face", "‰"),
    "N_c": Fact("force in the concrete", "kN"),
    "M_c": Fact("its moment about mid-depth", "kNm"),
    "N_s": Fact("force in all bars; N_c + N_s = N", "kN"),
    "M_s": Fact("their moment about mid-depth", "kNm"),
}


def section_of(values: dict[str, Any]) -> Section:
    """The section in the arguments of a call, with the near face on top."""
    if values["shape"] is not None:
        shape: Section = values["shape"]
        return shape.flipped(values["upside_down"] == 1)
    return Section.from_facts(values)


def laws_of(values: dict[str, Any]) -> Laws:
    return Laws.of(**{name: values[name] for name in _LAWS} | {"E_h": np.nan_to_num(values["E_h"])})


def _possible(values: dict[str, Any]) -> Floats:
    """1, or NaN where the sizes describe no section."""
    h = values["h"]
    fits = (values["b"] > 0) & (h > 0) & (values["A_sl"] >= 0) & (values["A_s2"] >= 0)
    for depth in (values["d"], values["d_2"]):
        fits &= (depth >= 0) & (depth <= h)
    return np.where(fits, 1.0, np.nan)


def _axial_resistance(**values: Any) -> dict[str, Floats]:
    least, most = axial_limits(section_of(values), laws_of(values))
    return {"N_Rd_min": least * _possible(values), "N_Rd_max": most * _possible(values)}


def _plane(section: Section, state: State) -> dict[str, Floats]:
    forces = {name: getattr(state, name) for name in ("N_c", "M_c", "N_s", "M_s")}
    return forces | {"eps_near": state.eps_top, "eps_far": state.strain(section.h)}


def _bar_strains(values: dict[str, Any], section: Section, state: State) -> dict[str, Floats]:
    """Tension positive. In a shape they are those of the outermost bars."""
    d, d_2 = values["d"], values["d_2"]
    if values["shape"] is not None:
        d, d_2 = section.y_bars.max(axis=0), section.y_bars.min(axis=0)
    return {"s": -state.strain(d), "s2": -state.strain(d_2)}


def _design_results(values: dict[str, Any], section: Section, laws: Laws, state: State) -> dict[str, Floats]:
    strains = _bar_strains(values, section, state)
    bars = {f"sigma_{layer}": laws.steel_stress(strain) for layer, strain in strains.items()}
    return _plane(section, state) | bars | {f"eps_{layer}": strain for layer, strain in strains.items()}


def _bending_resistance(**values: Any) -> dict[str, Floats]:
    section, laws = section_of(values), laws_of(values)
    state = resistance(section, laws, values["N"] * _possible(values))
    return _design_results(values, section, laws, state) | {"x_u": state.eps_top / state.curvature, "M_Rd": state.M}


def _radial_resistance(**values: Any) -> dict[str, Floats]:
    N, M = radial_resistance(section_of(values), laws_of(values), values["N"] * _possible(values), values["M"])
    lever = values["h"] / 3
    return {"N_Rd": N, "M_Rd": M, "ratio": np.hypot(values["N"] * lever, values["M"]) / np.hypot(N * lever, M)}


def _design_stresses(**values: Any) -> dict[str, Floats]:
    section, laws = section_of(values), laws_of(values)
    state = loaded_state(section, laws, values["N"] * _possible(values), values["M"])
    return _design_results(values, section, laws, state)


def _elastic_stresses(solve: Callable[..., State], /, **values: Any) -> dict[str, Floats]:
    section = section_of(values)
    state = solve(section, values["E_c"], values["E_s"], values["N"] * _possible(values), values["M"])
    plane = _plane(section, state)
    high, low = np.maximum(plane["eps_near"], plane["eps_far"]), np.minimum(plane["eps_near"], plane["eps_far"])
    return plane | {
        "x": section.h * np.where(low >= 0, 1.0, np.where(high <= 0, 0.0, high / (high - low))),
        "sigma_c": values["E_c"] * np.maximum(high, 0.0),
        "sigma_ct": -values["E_c"] * low,
        **{f"sigma_{layer}": values["E_s"] * strain for layer, strain in _bar_strains(values, section, state).items()},
    }


_N = {"N": Fact("axial force, compression positive", "kN")}
_BARS = {
    "sigma_s": Fact("stress in the far bars, tension positive", "MPa"),
    "sigma_s2": Fact("stress in the near bars, tension positive", "MPa"),
}
_M = {"M": Fact("moment that stretches the far face; M_c + M_s = M", "kNm")}
_ELASTIC = _SECTION | {"E_c": Fact("modulus of the concrete", "MPa"), "E_s": _LAWS["E_s"]} | _N | _M
_SIGMA_C = {"sigma_c": Fact("largest concrete stress", "MPa")}
FUNCTIONS = (
    RuleFunction(
        "axial_resistance",
        "axial limits of the section",
        _axial_resistance,
        _SECTION | _LAWS,
        {
            "N_Rd_min": Fact("tension load, with the bars alone", "kN"),
            "N_Rd_max": Fact("squash load, at the uniform strain eps_c", "kN"),
        },
    ),
    RuleFunction(
        "bending_resistance",
        "ultimate strain plane that carries N, with the near face compressed",
        _bending_resistance,
        _SECTION | _LAWS | _N,
        {"x_u": Fact("depth of the neutral axis", "mm")}
        | _PLANE
        | _BARS
        | {"M_Rd": Fact("moment of resistance, M_c + M_s", "kNm")},
    ),
    RuleFunction(
        "radial_resistance",
        "point where the line from the origin through N and M meets the resistance curve",
        _radial_resistance,
        _SECTION | _LAWS | _N | {"M": Fact("moment that stretches the far face", "kNm")},
        {
            "N_Rd": Fact("axial force at that point", "kN"),
            "M_Rd": Fact("moment at that point", "kNm"),
            "ratio": Fact("N/N_Rd, which equals M/M_Rd"),
        },
    ),
    RuleFunction(
        "design_stresses",
        "strain plane that carries N and M under the design laws",
        _design_stresses,
        _SECTION | _LAWS | _N | _M,
        _PLANE
        | _BARS
        | {
            "eps_s": Fact("strain of the far bars, tension positive", "‰"),
            "eps_s2": Fact("strain of the near bars, tension positive", "‰"),
        },
    ),
    RuleFunction(
        "cracked_stresses",
        "elastic strain plane under N and M, without tension in the concrete",
        partial(_elastic_stresses, cracked_state),
        _ELASTIC,
        {"x": Fact("depth of the compression zone", "mm")} | _SIGMA_C | _PLANE | _BARS,
    ),
    RuleFunction(
        "uncracked_stresses",
        "elastic strain plane under N and M, with the concrete uncracked",
        partial(_elastic_stresses, uncracked_state),
        _ELASTIC,
        _SIGMA_C | {"sigma_ct": Fact("largest tension in the concrete; negative if none", "MPa")} | _PLANE | _BARS,
    ),
)
