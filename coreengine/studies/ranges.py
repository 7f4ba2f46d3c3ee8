"""The points of a study."""

import math

from ..errors import Fault, InputError
from ..model.project import Study
from ..model.project_file import ProjectFile
from ..model.value_ranges import MOST_POINTS
from .points import grid


def points_of(study: Study, project: ProjectFile) -> list[dict[str, str]]:
    """A study of which no point is a valid project, as with a misspelt field, is refused at once."""
    if study.together:
        points = [dict(zip(study.vary, values, strict=True)) for values in zip(*study.vary.values(), strict=True)]
    elif math.prod(map(len, study.vary.values())) > MOST_POINTS:
        raise InputError(Fault(f"the grid has more than the limit of {MOST_POINTS} points", field=study.name))
    else:
        points = grid(study.vary)
    errors = []
    for point in points[:: max(len(points) // 50, 1)]:
        try:
            project.changed(point)
        except InputError as error:
            errors.append(error)
        else:
            return points
    # The lines would be those of the changed text, which the user has never seen.
    raise InputError(*(Fault(fault.message, fault.file, 0, fault.field) for fault in errors[0].faults))
