"""Reading a table of forces. Every row below the header is read, or is empty, or stops the run."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from coreengine.api import Fault, FieldError, Floats, InputError, Labels, limits, unknown

from .cells import Mark, find_mark, pack, read_cell, read_pack, stray_separator
from .grids import Grid, Row, grids, is_workbook, tidy, too_long
from .heads import FORCES, Head, Header, likeness, read_header, scale_of, trimmed
from .model import Forces

Integers: TypeAlias = NDArray[np.integer[Any]]
_CELLS_AT_ONCE = 16_000
_LARGEST = 1e15  # N or Nm; no force comes near it, and sums of such stay finite


@dataclass
class ForceTable:
    """The columns as the table has them: in its own signs, and per metre if it is, but in SI units."""

    name: str
    header: Header
    form: str
    lines: Integers
    empty_rows: int
    repeated_heads: int
    mark: Mark = field(default_factory=Mark)
    forces: dict[str, Floats] = field(default_factory=dict)
    other_forces: dict[Head, Floats] = field(default_factory=dict)
    labels: dict[str, Labels] = field(default_factory=dict)
    places: list[Labels] = field(default_factory=list)
    positions: Floats | None = None
    why_no_positions: str = "it has no column of locations"
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def fault(self, row: int, column: str | Head, message: str) -> Fault:
        head = self.header.roles.get(column) if isinstance(column, str) else column
        return Fault(message, self.name, int(self.lines[row]), f"column '{head.name}'" if head else "")


def refuse(faults: Sequence[Fault], count: int = 0) -> None:
    """Stop with the first faults, if there are any. `count` is their number where not all were collected."""
    if faults:
        shown = sorted(faults, key=lambda fault: fault.line)[: limits.FAULTS_SHOWN]
        more = max(count, len(faults)) - len(shown)
        raise InputError(*shown, *([Fault(f"and {more} more such faults", faults[0].file)] if more else []))


def read_table(content: bytes, forces: Forces) -> ForceTable:
    grid, form, warnings = _choose_grid(content, forces)
    header = read_header(grid, forces)
    body = _Body(header, forces.file, ragged=is_workbook(content))
    body.read(grid())
    if not body.count:
        raise InputError(Fault("has a header but no rows of forces", forces.file, header.rows[0][0]))
    table = ForceTable(
        forces.file, header, form, np.concatenate(body.lines), body.empty, body.repeats, warnings=warnings
    )
    table.labels = {role: body.labels(head) for role, head in header.roles.items() if role not in FORCES}
    table.places = [body.labels(head) for head in header.places] if forces.load_cases else []
    _read_numbers(table, body.packs, forces)
    if location := table.labels.get("location"):
        _read_locations(table, location, bool(forces.decimal))
    for role in ("section", "combination", "situation"):
        if role in table.labels:
            _fill_down(table, role)
    return table


def _choose_grid(content: bytes, forces: Forces) -> tuple[Grid, str, list[str]]:
    ways = grids(content, forces.file)
    scores = {way: likeness(grid, forces) for way, grid in ways.items()}
    if not ways:
        raise InputError(Fault("has no sheets", forces.file))
    best = max(scores, key=lambda way: scores[way])
    if not is_workbook(content):
        if forces.sheet:
            raise FieldError("forces.sheet", f"expected no sheet, since {forces.file} is not a workbook")
        # Where no delimiter shows a header, the one that met a fault has the better message.
        best = best if scores[best] > (0, 0) else min(scores, key=lambda way: scores[way])
        return ways[best], f"text with {best}", []
    with_forces = [sheet for sheet, score in scores.items() if score[0] >= 2]
    if forces.sheet and forces.sheet not in ways:
        raise FieldError("forces.sheet", unknown("sheet", forces.sheet, ways))
    if not forces.sheet and len(with_forces) > 1:
        raise FieldError("forces.sheet", f"is missing; several sheets hold forces: {', '.join(with_forces)}")
    best = forces.sheet or best
    others = [sheet for sheet in ways if sheet != best and (sheet in with_forces or _has_cells(ways[sheet]))]
    warnings = [f"Of {forces.file} only the sheet '{best}' is read, and not: {', '.join(others)}."] if others else []
    return ways[best], f"workbook, sheet '{best}'", warnings


def _has_cells(grid: Grid) -> bool:
    return any(any(cells) for _, cells in islice(grid(), limits.TABLE_TITLE_ROWS))


class _Body:
    """The rows below the header, gathered by column."""

    def __init__(self, header: Header, name: str, ragged: bool) -> None:
        self.header, self.name, self.ragged = header, name, ragged
        self.count = self.empty = self.repeats = 0
        self.lines: list[Integers] = []
        self.packs: dict[Head, list[str]] = {h: [] for h in (*(header.roles[r] for r in FORCES), *header.other_forces)}
        texts = [head for head in (*header.roles.values(), *header.places) if head not in self.packs]
        self._names: dict[Head, dict[str, int]] = {head: {} for head in texts}
        self._index: dict[Head, list[Integers]] = {head: [] for head in texts}
        self._own_rows = [list(map(tidy, cells)) for _, cells in header.rows]
        self._faults: list[Fault] = []

    def read(self, rows: Iterator[Row]) -> None:
        header, width = self.header, len(self.header.heads)
        probe = header.roles["N"].index
        odd = {"", *(cells[probe].strip() for _, cells in header.rows if probe < len(cells))}
        lines: list[int] = []
        batch: list[list[str]] = []
        for line, cells in rows:
            if line <= header.rows[-1][0]:
                continue
            if (len(cells) != width or cells[probe].strip() in odd) and not (cells := self._fitted(line, cells)):
                continue
            lines.append(line)
            batch.append(cells)
            if len(batch) * width >= _CELLS_AT_ONCE:
                self._store(lines, batch)
                lines, batch = [], []
        refuse(self._faults)
        if batch:
            self._store(lines, batch)

    def _fitted(self, line: int, cells: list[str]) -> list[str]:
        """A row of the header's width, or nothing for one that holds no forces."""
        width, filled = len(self.header.heads), trimmed(cells)
        if not filled:
            self.empty += 1
        elif tidy(filled[0]) in (own[0] for own in self._own_rows) and list(map(tidy, filled)) in self._own_rows:
            self.repeats += 1
        elif len(filled) <= width and (len(cells) >= width or self.ragged):
            return filled + [""] * (width - len(filled))
        else:
            message = f"expected {width} cells as in the header, got {len(filled)}: '{tidy(' | '.join(filled))[:80]}'"
            hint = "; put a number with a comma in quotation marks" if len(filled) > width and not self.ragged else ""
            self._faults.append(Fault(message + hint, self.name, line))
            if len(self._faults) == limits.FAULTS_SHOWN:
                raise InputError(*self._faults, Fault("the rest is not read", self.name, line + 1))
        return []

    def _store(self, lines: list[int], batch: list[list[str]]) -> None:
        self.count += len(batch)
        if self.count > limits.ROWS:
            raise too_long(self.name)
        columns = list(zip(*batch, strict=True))
        self.lines.append(np.array(lines, np.int32))
        for head, packs in self.packs.items():
            packs.append(pack(columns[head.index]))
        for head, names in self._names.items():
            for name in dict.fromkeys(columns[head.index]):
                names.setdefault(name, len(names))
            self._index[head].append(np.fromiter(map(names.__getitem__, columns[head.index]), np.int32, len(batch)))

    def labels(self, head: Head) -> Labels:
        labels = Labels(list(self._names[head]), np.concatenate(self._index[head]))
        # Locations keep a workbook's exact mark until they are read as numbers.
        return labels if head == self.header.roles.get("location") else _merged(labels, tidy)


def _is_unit_of(role: str, head: Head, unit: str) -> bool:
    return scale_of(role, unit) is not None and scale_of(role, unit) == scale_of(role, head.unit)


def _read_numbers(table: ForceTable, packs: dict[Head, list[str]], forces: Forces) -> None:
    header, location = table.header, table.labels.get("location")
    places = pack(location.names) if location else ""
    if forces.decimal:
        mark = Mark("." if forces.decimal == "point" else ",", "forces.decimal says so")
    else:
        # A location without a unit may be a name such as 1.2, which shows nothing.
        mark = find_mark(
            [*(text for column in packs.values() for text in column), places if "location" in header.scales else ""]
        )
        if not mark.sign and table.form == "text with commas" and not any("," in t for c in packs.values() for t in c):
            mark = Mark(".", "commas part the cells")
    table.mark = mark
    faults, count = [], 0
    for head, column in packs.items():
        role = next((role for role in FORCES if header.roles[role] == head), "")
        is_own_unit = partial(_is_unit_of, role, head)
        values = np.concatenate([read_pack(text, mark, is_own_unit) for text in column])
        if not role:
            cells = (cell for text in column for cell in text.split("\n"))
            if np.isnan(values).any():
                values[[cell.strip() in ("", "-") for cell in cells]] = 0.0
            table.other_forces[head] = values
            continue
        bad = np.flatnonzero(~(np.abs(values) < _LARGEST / header.scales[role].factor))
        count += bad.size
        for row in bad[: limits.FAULTS_SHOWN]:
            batch = column[0].count("\n") + 1
            cell = column[row // batch].split("\n")[row % batch]
            try:
                read_cell(cell, mark, is_own_unit)
                faults.append(table.fault(row, head, f"'{tidy(cell)[:60]}' is too large for a force"))
            except ValueError as error:
                faults.append(table.fault(row, head, str(error)))
        if not bad.size:
            table.forces[role] = values * header.scales[role].factor
        if mark.sign and any({".": ",", ",": "."}[mark.sign] in text for text in column):
            table.notes.append(f"Column {head.name} has thousands separators.")
            if not forces.decimal and (stray := stray_separator(column, mark)):
                faults.append(table.fault(stray[0], head, stray[1]))
    refuse(faults, count)


def _read_locations(table: ForceTable, location: Labels, stated: bool) -> None:
    """As distances if they are all numbers with a unit, and otherwise as names."""
    head, scale, cells = table.header.roles["location"], table.header.scales.get("location"), pack(location.names)
    found = find_mark([cells])
    numbers = read_pack(
        cells, found if found.sign and not stated else table.mark, partial(_is_unit_of, "location", head)
    )
    usable = (np.abs(numbers) < _LARGEST)[location.index]
    if scale and usable.all():
        table.positions = np.round(numbers * scale.factor, 9)[location.index] + 0.0
        return
    table.labels["location"] = _merged(location, tidy)
    row = usable.argmin()
    table.why_no_positions = (
        f"row {table.lines[row]} has '{tidy(location.names[location.index[row]])[:60]}' in column '{head.name}'"
        if scale
        else f"column '{head.name}' has no unit of length; give forces.units.location"
    )


def _merged(labels: Labels, clean: Callable[[str], str]) -> Labels:
    names: dict[str, int] = {}
    numbers = np.array([names.setdefault(clean(name), len(names)) for name in labels.names], np.int32)
    return Labels(list(names), numbers[labels.index])


def _fill_down(table: ForceTable, role: str) -> None:
    """Some programs name a member once, in its first row. Where names are repeated, a gap is a mistake."""
    labels = table.labels[role]
    if "" not in labels.names:
        return
    index, blank = labels.index, labels.index == labels.names.index("")
    named = np.maximum.accumulate(np.where(blank, 0, np.arange(len(index))))
    named_once = not blank[0] and blank.mean() >= 0.5 and not ((index[1:] == index[:-1]) & ~blank[1:]).any()
    wrong = blank & (not named_once)
    if role == "situation" and (combination := table.labels.get("combination")):
        wrong = wrong | (combination.index != combination.index[named])
    rows = np.flatnonzero(wrong)
    refuse(
        [table.fault(row, role, f"is empty; expected the row's {role}") for row in rows[: limits.FAULTS_SHOWN]],
        rows.size,
    )
    table.labels[role] = Labels(labels.names, index[named])
    table.notes.append(f"{blank.sum()} rows with an empty {role} take that of the row above.")
