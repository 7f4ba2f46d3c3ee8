"""Finding the header of a table, and what each column holds."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice

from coreengine.api import Fault, FieldError, InputError, limits, unknown

from .grids import Grid, Row, tidy
from .model import Forces

FORCES = ("N", "V", "M")
# Usual heads, as `_key` spells them. Of the labels the first that is found is taken; a force must be found once.
_USUAL = {
    "section": ("section", "member", "structuralelement", "staaf", "name", "element"),
    "location": ("location", "dx", "station", "position", "x", "node"),
    "combination": ("combination", "loadcombination", "combinatie", "case", "loadcase", "phase"),
    "situation": ("situation", "designsituation"),
    "N": ("n", "ned"),
    "V": ("v", "ved", "vz", "q"),
    "M": ("m", "med", "my"),
}
_PLACES = ("x", "y", "z", "dx", "node", "element", "localnumber")
_FORCE_NAME = re.compile(
    r"(?:[nvqmtf]|tors(?:ion|ie)|torque|shear|moment|axial)(?:[xyzt123]{0,2}|force)(?:ed[xyz]?|d)?"
)
_ENVELOPE = re.compile(r"(?:min|max)(.+)|(.+?)(?:min|max)")
_FORCE_UNIT = re.compile(r"([km]?)n(?:[ .*·⋅-]?(mm|cm|m))?(?: ?/ ?(mm|m)['1]?)?")
_LENGTHS = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "km": 1e3}


@dataclass(frozen=True)
class Head:
    index: int
    name: str
    unit: str = ""

    @property
    def key(self) -> str:
        return _key(self.name)

    def __str__(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit else self.name


@dataclass(frozen=True)
class Scale:
    """From a column's numbers to SI units."""

    factor: float
    per_width: bool = False


@dataclass(frozen=True)
class Header:
    """`rows` are the header's own rows, and `titles` the text above them."""

    rows: Sequence[Row]
    titles: Sequence[str]
    heads: Sequence[Head]
    roles: dict[str, Head]
    scales: dict[str, Scale]

    @property
    def unread(self) -> list[Head]:
        return [head for head in self.heads if head not in self.roles.values()]

    @property
    def places(self) -> list[Head]:
        """Further columns that tell one place from another."""
        return [head for head in self.unread if head.key in _PLACES]

    def is_envelope(self, head: Head) -> bool:
        """The least or greatest value of another column."""
        return _enveloped(head) in {other.key for other in self.heads}

    @property
    def other_forces(self) -> list[Head]:
        """Forces that no rule gets to see."""
        return [
            head
            for head in self.unread
            if not self.is_envelope(head)
            and (
                _force_unit(head.unit)
                or (_FORCE_NAME.fullmatch(_enveloped(head) or head.key) and not _other_unit(head.unit))
            )
        ]


@lru_cache(maxsize=4096)
def _key(name: str) -> str:
    return re.sub(r"[\s_.,-]", "", unicodedata.normalize("NFKC", name).casefold())


def _enveloped(head: Head) -> str | None:
    match = _ENVELOPE.fullmatch(head.key)
    return match and (match[1] or match[2])


def _force_unit(unit: str) -> re.Match[str] | None:
    # Heads come in any case, and no program gives forces in millinewtons.
    return _FORCE_UNIT.fullmatch(unicodedata.normalize("NFKC", unit).lower())


def _other_unit(unit: str) -> bool:
    return unit.lower() in (*_LENGTHS, "s", "day", "days", "°c", "k", "%")


def scale_of(role: str, unit: str) -> Scale | None:
    if role == "location":
        return Scale(_LENGTHS[unit.lower()]) if unit.lower() in _LENGTHS else None
    match = _force_unit(unit)
    if not match or bool(match[2]) != (role == "M"):
        return None
    factor = {"": 1.0, "k": 1e3, "m": 1e6}[match[1]] * _LENGTHS[match[2] or "m"] / _LENGTHS[match[3] or "m"]
    return Scale(factor, bool(match[3]))


def _bare(unit: str) -> str:
    unit = tidy(unit).strip("[]() ")
    return "" if unit == "-" else unit


def _head(index: int, cell: str) -> Head:
    text = tidy(cell).lstrip("# ")
    if (match := re.fullmatch(r"(.*?)[\[(]([^\[\]()]*)[\])]", text)) and _key(match[2]) not in ("min", "max"):
        return Head(index, match[1].strip(), _bare(match[2]))
    for gap in islice(re.finditer(r"[ _/,]+(?:in )?", text), 6):
        if _force_unit(unit := text[gap.end() :].replace("_", " ")) or unit in _LENGTHS:
            return Head(index, text[: gap.start()], unit)
    return Head(index, text.replace("(", " ").replace(")", "") if match else text)


def _candidates(role: str, heads: Sequence[Head], forces: Forces) -> list[Head]:
    if mapped := getattr(forces.columns, role):
        wanted = _head(0, mapped)
        named = [head for head in heads if head.key == wanted.key]
        return [head for head in named if head.unit == wanted.unit] or named
    taken = {_head(0, name).key for name in vars(forces.columns).values() if name}
    found = [head for key in _USUAL[role] for head in heads if head.key == key and key not in taken]
    return found if role in FORCES else [head for head in found if head.key == found[0].key]


def likeness(grid: Grid, forces: Forces) -> tuple[int, int]:
    """How many of N, V and M the best of the first rows names, and how many other columns."""
    try:
        return _best_row(grid(), forces)[0]
    except InputError:
        return (-1, 0)


def _best_row(rows: Iterator[Row], forces: Forces) -> tuple[tuple[int, int], list[Row]]:
    """With the rows down to that one."""
    best, seen, count = (0, 0), [], 0
    for row in islice(rows, limits.TABLE_TITLE_ROWS + 1):
        seen.append(row)
        heads = [_head(i, cell[:200]) for i, cell in enumerate(row[1][: limits.TABLE_COLUMNS]) if cell]
        found = [role in FORCES for role in _USUAL if _candidates(role, heads, forces)]
        if (score := (found.count(True), found.count(False))) > best:
            best, count = score, len(seen)
        if best[0] == len(FORCES):
            break
    return best, seen[:count]


def read_header(grid: Grid, forces: Forces) -> Header:
    name = forces.file
    above = _best_row(grid(), forces)[1]
    if not above:
        message = "expected a header such as 'section,location,combination,situation,N [kN],V [kN],M [kNm]'"
        where = f"within the limit of {limits.TABLE_TITLE_ROWS} title rows"
        raise InputError(Fault(f"{message} {where}, or other heads named under forces.columns", name, 1))
    line, cells = above.pop()
    cells = trimmed(cells)
    if len(cells) > limits.TABLE_COLUMNS:
        raise InputError(Fault(f"has more than the limit of {limits.TABLE_COLUMNS} columns", name, line))
    for number, row in above:
        if sum(bool(re.fullmatch(r"[-+−]?[0-9][0-9.,eE+-]*", tidy(cell))) for cell in row) >= len(FORCES):
            raise InputError(
                Fault(f"looks like a row of forces, but stands above the header in row {line}", name, number)
            )
    heads, own = [_head(i, cell) for i, cell in enumerate(cells)], [(line, cells)]
    below = next((row for row in islice(grid(), len(above) + 1, len(above) + 4) if trimmed(row[1])), None)
    if below and _is_units(below[1]):
        own.append((below[0], trimmed(below[1])))
        for head, unit in zip(list(heads), map(_bare, below[1]), strict=False):
            if unit and head.unit and _key(unit) != _key(head.unit):
                raise InputError(
                    Fault(f"the unit '{unit}' differs from that in the head", name, below[0], f"column '{head}'")
                )
            heads[head.index] = replace(head, unit=head.unit or unit)
    roles = _roles(heads, forces, line)
    scales: dict[str, Scale] = {}
    for role in (role for role in ("location", *FORCES) if role in roles):
        heads[roles[role].index], scale = _with_unit(role, roles[role], forces, own[-1][0])
        roles[role] = heads[roles[role].index]
        scales |= {role: scale} if scale else {}
    titles = [" ".join(filter(None, map(tidy, row))) for _, row in above]
    return Header(own, [title for title in titles if title], heads, roles, scales)


def trimmed(cells: list[str]) -> list[str]:
    """Without the empty cells at the end."""
    end = len(cells)
    while end and not tidy(cells[end - 1]):
        end -= 1
    return cells[:end]


def _is_units(cells: Sequence[str]) -> bool:
    units = [_bare(cell) for cell in cells]
    return any(map(_force_unit, units)) and not any(re.fullmatch(r"[-+−]?[0-9][0-9.,]*", unit) for unit in units)


def _roles(heads: Sequence[Head], forces: Forces, line: int) -> dict[str, Head]:
    roles: dict[str, Head] = {}
    faults = []
    names = [head.name for head in heads if head.name]
    for role in _USUAL:
        found, mapped = _candidates(role, heads, forces), getattr(forces.columns, role)
        if mapped and not found:
            raise FieldError(
                f"forces.columns.{role}", f"in row {line} of {forces.file}: {unknown('column', mapped, names)}"
            )
        if mapped and found[0] in roles.values():
            raise FieldError(f"forces.columns.{role}", f"the column '{mapped}' is named twice")
        if mapped and role in FORCES and _enveloped(found[0]):
            message = f"'{mapped}' is an envelope; expected forces that act together, in one combination"
            raise FieldError(f"forces.columns.{role}", message)
        if len(found) > 1:
            both = " and ".join(f"{head.index + 1} ('{head}')" for head in found[:2])
            faults.append(f"columns {both} may both be {role}; rename one, or choose under forces.columns.{role}")
        elif found:
            roles[role] = found[0]
        elif role in FORCES:
            envelope = any(_enveloped(head) in _USUAL[role] for head in heads)
            advice = (
                "envelopes do not act together and cannot be checked"
                if envelope
                else f"name it under forces.columns.{role}"
            )
            faults.append(f"no column for {role} among: {', '.join(names[:30])}; {advice}")
    if faults:
        raise InputError(*(Fault(message, forces.file, line) for message in faults))
    return roles


def _with_unit(role: str, head: Head, forces: Forces, line: int) -> tuple[Head, Scale | None]:
    example = {"location": "m or mm", "M": "kNm or kNm/m"}.get(role, "kN or kN/m")
    if stated := getattr(forces.units, role):
        if not scale_of(role, stated):
            raise FieldError(f"forces.units.{role}", f"expected a unit such as {example}, got '{stated}'")
        if head.unit and scale_of(role, head.unit) != scale_of(role, stated):
            raise FieldError(f"forces.units.{role}", f"is '{stated}', but the table's column is '{head}'")
        head = replace(head, unit=head.unit or stated)
    scale = scale_of(role, head.unit)
    if role in FORCES and not scale:
        got = f"got '{head.unit}'" if head.unit else f"in the head or under forces.units.{role}"
        raise InputError(Fault(f"expected a unit such as {example}, {got}", forces.file, line, f"column '{head.name}'"))
    return head, scale
