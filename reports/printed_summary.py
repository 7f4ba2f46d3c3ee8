"""Holding the text of a report's cover and summary against its attached results."""

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from coreengine.api import Status, show_utilisation

_Entry = Mapping[str, Any]


def _squeezed(text: str) -> str:
    """Line breaks fall where the page puts them, so white space says nothing."""
    return "".join(c for c in unicodedata.normalize("NFKC", text) if c.isprintable() and not c.isspace())


def _cell(text: str) -> str:
    """Scripts beyond Latin, Greek and Cyrillic may come back from a PDF in another order, or not at all."""
    plain = _squeezed(text)
    readable = all(ord(c) < 0x500 or 0x2010 <= ord(c) < 0x2300 for c in plain)
    return re.escape(plain) if readable else f".{{0,{2 * len(plain)}}}?"


def _utilisation(entry: _Entry) -> float | None:
    """JSON has no infinity."""
    return math.inf if entry["utilisation"] is None and entry["status"] == Status.FAIL else entry["utilisation"]


def _worst(entries: Sequence[_Entry]) -> _Entry:
    status = max((entry["status"] for entry in entries), key=list(Status).index)
    equal = [entry for entry in entries if entry["status"] == status]
    highest = max(_utilisation(entry) or 0.0 for entry in equal)
    return next(entry for entry in equal if (_utilisation(entry) or 0.0) >= highest * (1 - 1e-6))


def summary_differences(printed: str, results: Mapping[str, Any]) -> Iterator[str]:
    text = _squeezed(printed)
    governing = [entry for entry in results["checks"] if entry["governs"]]
    verdicts = set(re.findall(r"Verdict:([a-z]+)Of(\d+)governingchecks", text))
    if verdicts != {(results["verdict"], str(len(governing)))}:
        shown = " and ".join(f"{verdict} on {count} checks" for verdict, count in sorted(verdicts)) or "not found"
        yield f"the printed verdict is {shown}, but the results give {results['verdict']} on {len(governing)} checks"
    highest = show_utilisation(_utilisation(_worst(governing))) if governing else "–"
    for number in sorted(set(re.findall(r"highestutilisationis([\d.e∞]+):", text)) - {highest}):
        yield f"the printed highest utilisation is {number}, but the results give {highest}"
    beside = [
        e for e in results["checks"] if not (e["governs"] or e["excluded"] or e["status"] == Status.NOT_APPLICABLE)
    ]
    position = 0
    for entries in (governing, beside):
        for rule in dict.fromkeys(entry["rule"] for entry in entries):
            entry = _worst([entry for entry in entries if entry["rule"] == rule])
            cells = (
                entry["member"],
                entry["combination"].split(",")[0],
                show_utilisation(_utilisation(entry)),
                entry["status"],
            )
            row = re.compile(_cell(entry["title"]) + r"(?:§[\d.]+?)?" + "".join(map(_cell, cells)))
            if found := row.search(text, position):
                position = found.end()
            else:
                yield f"the printed summary does not show {entry['title']} as the results do: {', '.join(filter(None, cells))}"
