"""The HTML report and the rule book, as a browser runs them."""

import html
import json
import re
import subprocess
from pathlib import Path

import pypdf
import pytest

from tests.hangers import OVERLAY, PROJECT, RULES, write
from tests.helpers import cli, needs

pytestmark = pytest.mark.usefixtures("here")
HOSTILE = "<script>window.ran=1</script>{{ 7*7 }}<img src=project.yaml>\"'"
DRIVER = """<!DOCTYPE html><meta charset="utf-8"><pre id="out"></pre><iframe src="page.html" width="1100"></iframe><script>
onload = () => {
  const page = frames[0].document, seen = {};
  const shown = (selector) => [...page.querySelectorAll(selector)].filter((element) => element.checkVisibility());
  const type = (id, value) => Object.assign(page.getElementById(id), {value}).dispatchEvent(new Event("input"));
  try { STEPS } catch (error) { seen.error = String(error); }
  seen.harmless = !frames[0].ran && !page.images.length && !frames[0].performance.getEntriesByType("resource").length;
  seen.text = page.body.textContent;
  out.textContent = JSON.stringify(seen);
};
</script>"""


def browse(steps):
    """What `steps` notes in `seen`, run on page.html as it was written."""
    driver = write("driver.html", DRIVER.replace("STEPS", steps)).resolve()
    flags = "headless no-sandbox disable-gpu allow-file-access-from-files dump-dom"
    flags += " disable-background-networking disable-component-update no-proxy-server"
    command = ["chromium", *(f"--{flag}" for flag in flags.split()), "--host-resolver-rules=MAP * ~NOTFOUND"]
    dom = subprocess.run(
        [*command, f"--user-data-dir={driver.parent / 'profile'}", driver.as_uri()],
        capture_output=True,
        text=True,
        check=True,
    ).stdout
    seen = json.loads(html.unescape(re.search(r'<pre id="out">(.*?)</pre>', dom, re.DOTALL)[1]))
    assert seen.pop("harmless")
    assert HOSTILE in seen.pop("text")
    assert not re.search(r"""<[^>]*\b(?:src|href)=["'](?!#|data:)|url\((?!#)""", Path("page.html").read_text("utf-8"))
    return seen


@needs("chromium")
def test_the_report_sorts_filters_and_opens_its_checks():
    write(
        "project.yaml", PROJECT, ("90 kN", "132 kN"), ("south", json.dumps(HOSTILE)), ("Ceiling", json.dumps(HOSTILE))
    )
    assert cli("report", "project.yaml", "-o", "page.html").status == 0
    assert browse("""
        const figures = () => shown("details summary .n").map((cell) => cell.textContent);
        const head = page.querySelector("[data-sort=utilisation]");
        head.click(); seen.down = figures();
        head.click(); seen.up = figures();
        type("find", "north side"); seen.found = figures();
        type("find", ""); type("status", "fail"); seen.failing = figures();
        seen.closed = shown("details .working").length;
        shown("summary")[0].click();
        seen.opened = shown("details .working").map((working) => /120\\skN/.exec(working.innerText)[0].slice(0, 3));
    """) == {
        "down": ["1.10", "0.50", "0.32", "0.25"], "up": ["0.25", "0.32", "0.50", "1.10"], "found": ["0.32"],
        "failing": ["1.10"], "closed": 0, "opened": ["120"],
    }  # fmt: skip


@needs("chromium")
def test_the_rule_book_is_searched_by_word_symbol_and_clause():
    write("rules/hanging.yaml", RULES, ("means: strength", f"means: {json.dumps(HOSTILE)}"))
    assert cli("rules", "book", "rules", "-o", "page.html").status == 0
    assert browse("""
        const titles = (words) => (type("find", words), shown("h2").map((title) => title.textContent.slice(4)));
        seen.symbol = titles("C_Rd,t"); seen.word = titles("SIDE bar"); seen.none = titles("earthquake");
        titles("fatigue"); seen.rows = shown("section tbody tr").map((row) => row.cells[0].textContent + row.cells[1].textContent);
        seen.all = titles("").length;
    """) == {
        "symbol": ["Tension", "Parameters"],
        "word": ["Side of the bar", "HC"],
        "none": [],
        "rows": ["3.9no"],
        "all": 6,
    }


def test_the_rule_book_on_paper():
    assert cli("rules", "book", write("annex.yaml", OVERLAY), "-o", "book.pdf").status == 0
    text = "".join("".join(page.extract_text() for page in pypdf.PdfReader("book.pdf").pages).split())
    for wanted in (
        "HC, 3.1; backing: ruling",
        "Valid if A ≤ 5000 mm²",
        "hanging, hanging.yaml:7",
        "hanging-xx, annex.yaml:6",
        "By hand yes",
        "3.9 no Fatigue of the thread",
    ):
        assert "".join(wanted.split()) in text
    assert cli("rules", "book", "-o", "book.doc").status == 2
