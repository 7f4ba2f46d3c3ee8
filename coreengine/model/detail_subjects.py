"""From a project's `details` to subjects."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..errors import FieldError, unknown
from .details import Detail
from .document import Cell, Part, Symbol, Table
from .local_kinds import LOCAL_KINDS, SIGNED
from .materials import Materials
from .numbers import parse_quantity
from .project import Project
from .structure import Analysis
from .subjects import Fact, Subject, SubjectKind

_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}


def analyse_details(project: Project) -> Analysis:
    """A subject for each of the project's details, and a table of their inputs."""
    offered = {kind.name: kind for kind in LOCAL_KINDS}
    details, materials = project.details, getattr(project, "materials", None)
    subjects = []
    for i, detail in enumerate(details):
        if detail.kind not in offered:
            raise FieldError(f"details.{i}.kind", unknown("kind of detail", detail.kind, offered))
        if any(detail.name == earlier.name for earlier in details[:i]):
            raise FieldError(f"details.{i}.name", f"two details are named '{detail.name}'")
        subjects.append(_subject(detail, f"details.{i}", offered[detail.kind], materials))
    parts = [Part("inputs", "Local details", list(_tables(details, offered)))] if details else []
    return Analysis(subjects, lambda results: parts)


def _subject(detail: Detail, field: str, kind: SubjectKind, materials: object) -> Subject:
    facts: dict[str, Any] = {}
    origins: dict[str, str] = {}
    if isinstance(materials, Materials):
        facts = {name: value for name, value in materials.facts().items() if name in kind.facts}
        if "f_ck" in detail.facts:  # another concrete has none of the first one's strengths
            facts = {name: value for name, value in facts.items() if name not in ("f_ctm", "E_cm")}
        origins = materials.origins()
    for name, text in detail.facts.items():
        origins[name] = f"{field}.facts.{name}"
        try:
            if name not in kind.facts:
                raise ValueError(unknown(f"fact of a {kind.name}", name, kind.facts))
            facts[name] = _read(name, kind.facts[name], text)
        except ValueError as error:
            raise FieldError(origins[name], str(error)) from None
    missing = {name: f"{name} ({fact.means}) is missing under {field}.facts" for name, fact in kind.facts.items()}
    return Subject(kind.name, detail.name, facts, detail.situation, "as given", origins=origins, missing=missing)


def _read(name: str, fact: Fact, text: str) -> float | bool | str:
    if fact.words:
        if text not in fact.words:
            raise ValueError(unknown("value", text, fact.words))
        return text
    if fact.sort == "truth":
        if text.lower() not in _TRUTHS:
            raise ValueError(f"expected true or false, got '{text}'")
        return _TRUTHS[text.lower()]
    value = parse_quantity(text, fact.unit)
    if value < 0 and name not in SIGNED:
        raise ValueError(f"expected at least 0, got '{text}'")
    return value


def _tables(details: Sequence[Detail], kinds: Mapping[str, SubjectKind]) -> Iterator[Table]:
    for detail in details:
        kind = kinds[detail.kind]
        rows: list[tuple[Cell, ...]] = [(Symbol(n), text, kind.facts[n].means) for n, text in detail.facts.items()]
        yield Table(f"{detail.name}. {kind.title}; {detail.situation} situation", ("", "Value", "Meaning"), rows)
