"""Forces in the table besides N, V and M. No rule covers them, so each that is not zero is `not-checked`."""

import numpy as np
from numpy.typing import NDArray

from coreengine.api import LimitState, Subject, SubjectKind, show

from .table import ForceTable

OTHER_FORCES = SubjectKind("force_table", "A column of forces besides N, V and M", {}, (LimitState("other forces"),))


def other_forces(table: ForceTable, checked: NDArray[np.bool_]) -> tuple[list[Subject], list[str]]:
    """A subject and a warning for each such column."""
    subjects: dict[str, Subject] = {}
    warnings = []
    for head, column in table.other_forces.items():
        values = np.where(checked, column, 0.0)
        if count := np.count_nonzero(values):
            row = int(np.abs(values).argmax())  # the first cell that is no number, if there is one
            peak = (
                "a cell that is no number"
                if np.isnan(values[row])
                else f"up to {show(values[row])} {head.unit}".strip()
            )
            member = f"Column {head.name}"
            subjects[member] = Subject(OTHER_FORCES.name, member, {})
            warnings.append(
                f"Column {head.name} of {table.name} is not checked, and is not zero in {count} of the rows: "
                f"{peak}, in row {table.lines[row]}."
            )
    return list(subjects.values()), warnings
