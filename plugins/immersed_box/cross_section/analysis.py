"""The analysis of the cross-section, as the engine wants it."""

from collections.abc import Sequence

import numpy as np

from coreengine.api import Analysis, Basis, Part, Reading, Results

from .model import BoxProject
from .solution import Solution
from .subjects import section_subject, uplift_subject

RULINGS = (
    "In strength combinations, weight and the water that buoys it are unfavourable together or favourable together; "
    "earth pressure on the walls varies on its own. Flotation is judged with the uplift factors only.",
    "Loads act on the centre-line lengths of the frame, which is held horizontally at the middle of the floor.",
    "Members are checked from face to face of their supports. Within d of a face that the member presses on, only "
    "the crushing limit applies to the Eurocode's shear.",
    "Links count only over the length on which they run, which may steepen the strut.",
)
NOT_COVERED = (
    "The nodes where members meet, and the anchorage and curtailment of bars",
    "Temperature, shrinkage and uneven settlement across the section",
    "Transport, immersion and sand-flow stages",
)
VAN_LAGEN = "G. van Lagen, Immersed tunnels subjected to a sunken ship load. Thesis, TU Delft, 2016."


def analyse_cross_section(project: BoxProject, basis: Basis, solution: Solution) -> Analysis:
    geometry = solution.mesh.geometry
    subjects = [section_subject(project, member, solution) for member in geometry.members]
    rulings = list(RULINGS)
    if basis.offers("p_sunken_ship"):
        rulings.append("The prescribed ship pressure is applied to the whole roof and to each cell alone.")
    if len(solution.beddings) > 1:
        rulings.append("The bedding is varied by making the left or the right half of the floor softer.")
    lifted = int((~solution.frame.solved).sum())

    def describe(results: Results) -> Sequence[Part]:
        from .describe import describe_cross_section

        return describe_cross_section(project, solution, results)

    return Analysis(
        [*subjects, uplift_subject(project, geometry)],
        describe,
        key_results=_key_results(solution),
        combinations=solution.combinations,
        rulings=rulings,
        warnings=[f"The box lifts off its bed or tips in {lifted} of {len(solution.cases)} cases."] if lifted else [],
        not_covered=NOT_COVERED,
        references=[VAN_LAGEN],
    )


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
