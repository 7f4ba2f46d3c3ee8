"""One issue of a report: its results, and the options that decide how much of them it shows."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from coreengine.api import Results, Status, check

BLIND_CHAPTERS = ("basis", "inputs", "actions")


@dataclass(frozen=True)
class Edition:
    """A `blind` one shows and attaches the basis and the inputs only."""

    results: Results
    detail: str
    blind: bool = False
    approvals: bytes | None = None

    @classmethod
    def of(cls, results: Results, options: Mapping[str, Any]) -> "Edition":
        blind = bool(options.get("basis_only"))
        detail = options.get("detail") or results.file.project.report.detail
        return cls(_without_remarks(results) if blind else results, detail, blind, options.get("approvals"))

    @property
    def shown(self) -> Results:
        """For a blind edition, results that no longer tell which rule applied, where, or under which combination."""
        if not self.blind:
            return self.results
        blank = [replace(c, status=Status.NOT_CHECKED, utilisation=None, row=None) for c in self.results.checks]
        return replace(self.results, checks=blank)


def _without_remarks(results: Results) -> Results:
    """Comments, studies and the author's paragraphs on the results may give those away. Line numbers change with them."""
    paragraphs = [own.model_dump() for own in results.file.project.report.paragraphs if own.chapter in BLIND_CHAPTERS]
    file = results.file.changed(
        {"report.paragraphs": paragraphs} | ({"studies": []} if results.file.project.studies else {})
    )
    return check(file, rule_sets={name: s for name, s in results.basis.sets.items() if not s.own})
