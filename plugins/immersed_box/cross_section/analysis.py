"""The analysis of the cross-section, as the engine wants it."""

from collections.abc import Sequence

import numpy as np

from coreengine.api import Analysis, Basis, Part, Reading, Results, show

from ..references import VAN_LAGEN
from .model import BoxProject
from .solution import Solution
from .subjects import section_subject, uplift_subject

RULINGS = (
    "In strength combinations, weight and the water that buoys it are unfavourable together or favourable together; "
    "earth pressure on the walls varies on its own. Flotation is judged with the uplift factors only.",
    "Loads act on the centre-line lengths of the frame, which is held horizontally at the middle of the floor.",
    "Members are checked from face to face of their supports. Within d of a face, only the crushing limit applies "
    "to the Eurocode's shear, if the member presses on a support in compression and its links run on to the face.",
    "Links count only over the length on which they run, which may steepen the strut.",
)
NOT_COVERED = (
    "The nodes where members meet, and the anchorage of bars",
    "Second-order effects in slender walls",
    "Temperature, shrinkage and uneven settlement across the section",
    "Transport, immersion and sand-flow stages",
)


def analyse_cross_section(project: BoxProject, basis: Basis, solution: Solution) -> Analysis:
    geometry = solution.mesh.geometry
    subjects = [section_subject(project, member, solution, ~solution.yielding(member)) for member in geometry.members]
    rulings = list(RULINGS)
    if basis.offers("p_sunken_ship"):
        rulings.append("The prescribed ship pressure is applied to the whole roof and to each cell alone.")
    if len(solution.beddings) > 1:
        rulings.append("The bedding is varied by making the left or the right half of the floor softer.")
    if any(member.type.haunches for member in geometry.members):
        rulings.append("The bars at the inner face follow the slope of a haunch.")

    def describe(results: Results) -> Sequence[Part]:
        from .describe import describe_cross_section

        return describe_cross_section(project, solution, results)

    return Analysis(
        [*subjects, uplift_subject(project, geometry)],
        describe,
        key_results=_key_results(solution),
        combinations=solution.combinations,
        rulings=rulings,
        warnings=_warnings(solution),
        not_covered=NOT_COVERED,
        references=[VAN_LAGEN],
    )


def _warnings(solution: Solution) -> list[str]:
    frame, count, warnings = solution.frame, len(solution.cases), []
    if lifted := int((~frame.solved).sum()):
        warnings.append(f"The box lifts off its bed or tips in {lifted} of {count} cases.")
    pull = -frame.pressure[0][frame.solved].min(axis=(1, 2))
    if pulled := int((pull > 1).sum()):
        warnings.append(
            f"The two-way springs pull on the floor in {pulled} of {count} cases, by up to "
            f"{show(float(pull.max()), 'kPa', 3)}. A bed of sand or gravel takes no tension."
        )
    return warnings


def _key_results(solution: Solution) -> list[Reading]:
    frame = solution.frame

    def largest(values: np.ndarray) -> float | None:
        return float(np.abs(values[frame.solved]).max()) if frame.solved.any() else None

    return [
        Reading("concrete_area", solution.mesh.geometry.concrete_area, "m2", "concrete in the cross-section"),
        Reading("M_max", largest(frame.M), "kNm", "largest moment on the centre lines"),
        Reading("V_max", largest(frame.V), "kN", "largest shear force on the centre lines"),
        Reading("bedding_pressure", largest(frame.pressure[0]), "kPa", "largest bedding pressure"),
    ]
