"""The report and the rule book as HTML pages that need no other file and no network."""

import base64
from collections.abc import Mapping
from hashlib import sha256
from typing import Any

from markupsafe import Markup

from coreengine.api import Results, Status

from .edition import Edition
from .page import TEMPLATES, environment, report_context

_MOST_WORKED = 1000  # so that the page does not grow without bound
# The nearest that a computer has to the fonts of the PDF.
_FONTS = {
    "Report Serif": "'STIX Two Text', STIXGeneral, Cambria, 'Times New Roman', 'Liberation Serif', serif",
    "Report Sans": "'DejaVu Sans', Verdana, sans-serif",
    "Report Mono": "'DejaVu Sans Mono', Consolas, monospace",
}


def web_page(template: str, script: str, **context: Any) -> bytes:
    """The page's policy lets the browser run our one script, and fetch nothing."""
    style, screen, code = (
        (TEMPLATES / name).read_text(encoding="utf-8") for name in ("report.css", "screen.css", script)
    )
    style += screen
    for family, stack in _FONTS.items():
        style = style.replace(f'"{family}"', stack)
    digest = base64.b64encode(sha256(code.encode()).digest()).decode()
    policy = (
        f"default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; script-src 'sha256-{digest}'"
    )
    web = {"style": Markup(style), "script": Markup(code), "policy": policy}
    return environment().get_template(template).render(context | {"web": web}).encode()


def render_html(results: Results, options: Mapping[str, Any]) -> bytes:
    edition = Edition.of(results, options)
    severity = {status: rank for rank, status in enumerate(Status)}
    checks = sorted(
        () if edition.blind else results.checks,
        key=lambda c: (not c.governs, -severity[c.status], -(c.utilisation or 0)),
    )
    rows = [
        {
            "check": check,
            "role": "governs" if check.governs else "excluded" if check.excluded else "beside",
            "severity": severity[check.status],
            "utilisation": -1 if check.utilisation is None else min(check.utilisation, 1e300),
            "worked": i < _MOST_WORKED and check.status is not Status.NOT_APPLICABLE and check.working is not None,
        }
        for i, check in enumerate(checks)
    ]
    return web_page("report.html", "checks.js", rows=rows, statuses=list(Status), **report_context(edition))
