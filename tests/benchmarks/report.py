"""The whole `report` command for the Wijkertunnel, signed, against WeasyPrint alone on the same HTML."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from coreengine.reports.fonts import FONTS, font_faces, font_file
from coreengine.reports.page import TEMPLATES, report_html
from pypdf import PdfReader

from coreengine.api import check
from tests.helpers import EXAMPLES

from .timing import Measurement

# With the same setting of the garbage collector as ours.
WEASYPRINT = (
    "import gc, sys; gc.set_threshold(200_000, 20, 50); from weasyprint.__main__ import main; main(sys.argv[1:])"
)


def seconds(*arguments):
    """Processor time of a Python process."""
    before = os.times()
    subprocess.run(
        [sys.executable, *map(str, arguments)],
        check=True,
        capture_output=True,
        env=os.environ | {"TUNNELCHECK_PASSPHRASE": "x"},
    )
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def run():
    project, faces = EXAMPLES["wijkertunnel"], font_faces()
    for name in FONTS.values():
        faces = faces.replace(f"font:{name}", font_file(name).as_uri())
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "page.html").write_text(report_html(check(project)), "utf-8")
        (folder / "page.css").write_text(faces + (TEMPLATES / "report.css").read_text("utf-8"), "utf-8")
        seconds("-m", "coreengine", "keygen", "--name", "Author", "-o", folder / "key.p12")
        ours = seconds("-m", "coreengine", "report", project, "-o", folder / "ours.pdf", "--key", folder / "key.p12")
        peer = seconds(
            "-c",
            WEASYPRINT,
            "-s",
            folder / "page.css",
            "--pdf-variant",
            "pdf/a-3b",
            folder / "page.html",
            folder / "peer.pdf",
        )
        assert len(PdfReader(folder / "ours.pdf").pages) == len(PdfReader(folder / "peer.pdf").pages)
    return [Measurement("report", ours, peer, 0.5, "WeasyPrint alone")]
