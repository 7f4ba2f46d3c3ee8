"""The report as PDF/A-3b."""

import contextlib
import datetime
import io
import re
from collections.abc import Mapping
from typing import Any

from coreengine.api import InputError, Results

from .attachments import attachments
from .edition import Edition
from .fonts import FONTS, font_faces, font_file
from .page import TEMPLATES, edition_html
from .signing.fields import ROLES, add_fields

_NO_PANGO = """Writing a PDF needs the Pango library, which was not found. Install it:
  Debian, Ubuntu   sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora           sudo dnf install pango
  macOS            brew install pango
  Windows          in MSYS2, pacman -S mingw-w64-x86_64-pango; then set WEASYPRINT_DLL_DIRECTORIES to its bin folder
`tunnelcheck check` works without it."""


def _weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise InputError(_NO_PANGO) from None
    return weasyprint


def lay_out(html: str) -> Any:
    """WeasyPrint's document of a page in our style. Our fonts are all that rendering can open."""
    weasyprint = _weasyprint()
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class FontsOnly(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            name = url.removeprefix("font:")
            if name not in FONTS.values():
                raise ValueError(f"a report opens no address, and so not {url}")
            return URLFetcherResponse(url, font_file(name).read_bytes())

    fonts, fetcher = FontConfiguration(), FontsOnly()
    text = font_faces() + (TEMPLATES / "report.css").read_text(encoding="utf-8")
    style = weasyprint.CSS(string=text, font_config=fonts, url_fetcher=fetcher)
    return weasyprint.HTML(string=html, url_fetcher=fetcher).render(
        font_config=fonts, stylesheets=[style], pdf_variant="pdf/a-3b"
    )


def _own_resources(document: Any, pdf: Any) -> None:
    """Lets each page list only the drawn groups that it uses.

    WeasyPrint lists all of them for every page. pyHanko walks each path to each object when it verifies an earlier
    signature, which then takes longer than writing the report.
    """

    def target(entry: Any) -> Any:
        return pdf.objects[int(entry.split()[0])] if isinstance(entry, bytes) else entry

    for page in map(target, pdf.page_references):
        shared, content = target(page["Resources"]), target(page["Contents"])
        drawn = b" ".join(part if isinstance(part, bytes) else str(part).encode() for part in content.stream)
        used = {name.decode() for name in re.findall(rb"/(\S+) Do", drawn)}
        groups = {name: group for name, group in target(shared["XObject"]).items() if name in used}
        page["Resources"] = type(shared)({**shared, "XObject": type(shared)(groups)})


def write_pdf(document: Any, files: Mapping[str, bytes], date: datetime.date) -> bytes:
    moment = datetime.datetime.combine(date, datetime.time())
    attached = [
        _weasyprint().Attachment(
            file_obj=io.BytesIO(content), name=name, description=name, created=moment, modified=moment,
            relationship="Source" if name.endswith(".yaml") else "Data",
        )
        for name, content in files.items()
    ]  # fmt: skip
    return bytes(document.write_pdf(pdf_variant="pdf/a-3b", attachments=attached, finisher=_own_resources))


def render_pdf(results: Results, options: Mapping[str, Any]) -> bytes:
    _weasyprint()
    edition = Edition.of(results, options)
    document = lay_out(edition_html(edition))
    boxes = {}
    for number, page in enumerate(document.pages):
        for role in ROLES:
            if anchor := page.anchors.get(f"signature-{role}"):
                # From CSS pixels, measured down, to points, measured up.
                left, top, right, bottom = anchor
                boxes[role] = (
                    number,
                    (0.75 * left, 0.75 * (page.height - bottom), 0.75 * right, 0.75 * (page.height - top)),
                )
    return add_fields(write_pdf(document, attachments(edition), results.file.project.project.date), boxes)
