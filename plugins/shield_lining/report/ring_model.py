"""How the ring is modelled."""

from coreengine.api import Block, Paragraph, Part

from ..model import ShieldLining
from ..solution import Solution
from .drawings import ring_drawing

_LEVELS = {
    "FL+GL": "linear, with uncracked segments and closed joints",
    "SL+JNL+GL": "of first order, with uncracked segments and Janssen joints",
    "FL+GNL": "of second order, with uncracked segments and closed joints",
    "FNL+GL": "of first order, with the M-N-κ law and Janssen joints",
    "FNL+GNL": "fully non-linear, with the M-N-κ law, Janssen joints and large rotations",
}
_HOOP_FORCES = {
    "uniform": "The laws of segments and joints are made for the hoop force of the uniform pressure.",
    "bracketed": "The laws of segments and joints are made for the hoop force of the uniform pressure, and again for "
    "the largest hoop force; both results are checked.",
    "acting": "The laws of segments and joints follow the hoop force that acts at each node.",
}


def model_parts(project: ShieldLining, solution: Solution) -> list[Part]:
    case = solution.weakest.case
    return [Part("analysis", "Ring model", [*_model(project, solution), ring_drawing(case.ring, case.load.sigma_2)])]


def _model(project: ShieldLining, solution: Solution) -> list[Block]:
    method, ring = project.analysis, solution.loaded[0].case.ring
    held = (
        "It floats: only its springs hold it vertically."
        if method.restraint == "floating"
        else "It is held vertically at both springlines, by supports that do not exist."
    )
    return [
        Paragraph(
            f"One ring, not coupled to its neighbours, is a chain of {ring.nodes} straight bars on the centroid circle. "
            "The bars stretch; their bending is gathered in a rotational spring at each node, in series with the joint "
            f"where there is one. {held} Crown and invert share their sideways movement, so that it cannot spin. "
            "The pressures keep their direction; the uniform one is applied first."
        ),
        Paragraph(
            f"The analysis for the forces is {_LEVELS[method.level]} ({method.level}). {_HOOP_FORCES[method.hoop_force]} "
            f"Each of the {len(solution.loaded)} cases is factored first and then solved. Angles run clockwise from the crown."
        ),
    ]
