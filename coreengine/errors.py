"""Faults in what a user gave us."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong with the input, and where."""

    message: str
    file: str = ""
    line: int = 0
    field: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (place, self.field, self.message) if part)


class InputError(Exception):
    """The input is unusable. The command line prints each fault and exits with status 2."""

    def __init__(self, *faults: Fault | str) -> None:
        self.faults = tuple(dict.fromkeys(Fault(f) if isinstance(f, str) else f for f in faults))
        super().__init__(*self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class FieldError(ValueError):
    """A fault in a field of the project, such as `box.cells.0.width`; the engine adds file and line.

    In a model's validator the field is relative to that model. During an analysis it starts at the top of the file.
    """

    def __init__(self, field: str, message: str) -> None:
        super().__init__(field, message)
        self.field, self.message = field, message

    def __str__(self) -> str:
        return f"{self.field}: {self.message}"


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` is most likely a misspelling of."""
    by_case = {name.lower(): name for name in known}
    found = get_close_matches(word.lower(), by_case, n=1, cutoff=0.7)
    return by_case[found[0]] if found else None


def unknown(what: str, word: str, known: Iterable[str]) -> str:
    """The message for a name that is not among the known ones."""
    names = sorted(known)
    if match := nearest(word, names):
        return f"unknown {what} '{word}'; did you mean '{match}'?"
    return f"unknown {what} '{word}'" + (f"; expected one of: {', '.join(names)}" if 0 < len(names) <= 24 else "")
