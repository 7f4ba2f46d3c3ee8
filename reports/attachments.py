"""The files that a report carries. `manifest.json` says what each is, so that no name is ever used as a path."""

import csv
import io
import json
import re
from pathlib import PurePath

from coreengine.api import Results

from .edition import Edition

MANIFEST = "manifest.json"


def as_text(cell: str) -> str:
    """Keeps a spreadsheet from taking a user's text for a formula."""
    return f"'{cell}" if cell.lstrip()[:1] in ("=", "+", "-", "@") else cell


def _combinations(results: Results) -> bytes:
    combinations = results.analysis.combinations
    actions = list(dict.fromkeys(name for combination in combinations for name in combination.factors))
    table = io.StringIO()
    writer = csv.writer(table)
    writer.writerow(["combination", "situation", *map(as_text, actions)])
    writer.writerows(
        [as_text(c.name), c.situation, *(f"{c.factors.get(a, 0):.10g}" for a in actions)] for c in combinations
    )
    return table.getvalue().encode()


def attachments(edition: Edition) -> dict[str, bytes]:
    results = edition.results
    files = {"project.yaml": results.file.file.content}
    if not edition.blind:
        files["results.json"] = results.as_json().encode()
    if edition.approvals:
        files["approvals.json"] = edition.approvals
    if results.analysis.combinations:
        files["combinations.csv"] = _combinations(results)

    def attach(prefix: str, name: str, content: bytes) -> str:
        plain = re.sub(r"[^A-Za-z0-9._-]", "_", PurePath(name).name)
        names = (f"{prefix}{n or ''}-{plain}" for n in range(len(files) + 1))
        free = next(candidate for candidate in names if candidate not in files)
        files[free] = content
        return free

    manifest = {
        "format": 1,
        "project": "project.yaml",
        **{role: f"{role}.json" for role in ("results", "approvals") if f"{role}.json" in files},
        "files": {name: attach("input", name, content) for name, content in sorted(results.file.folder.held.items())},
        "rule_sets": {
            name: [attach(f"rules-{name}", file.name, file.content) for file in rule_set.files]
            for name, rule_set in results.basis.sets.items()
            if not rule_set.own  # those are among the project's files
        },
    }
    return {MANIFEST: json.dumps(manifest, indent=1).encode()} | files
