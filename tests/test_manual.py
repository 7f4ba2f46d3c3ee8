"""What the manual shows works as shown."""

import re
import shlex
import subprocess
from pathlib import Path

from coreengine.api import failed_examples
from tests.generated_docs import reference
from tests.helpers import cli, needs

ROOT = Path(__file__).parent.parent


def page(name):
    return (ROOT / name).read_text("utf-8")


def blocks(name, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page(name))


@needs("pdfsig")
def test_the_commands_of_the_readme(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TUNNELCHECK_PASSPHRASE", "readme")
    commands = re.findall(r"(?m)^    tunnelcheck (.*)", page("README.md"))
    assert len(commands) >= 5
    for command in commands:
        run = cli(*shlex.split(command))
        assert run.status == 0, (command, run.out, run.err)
    assert (
        "Signature is Valid"
        in subprocess.run(["pdfsig", "report.pdf"], capture_output=True, text=True, check=False).stdout
    )


def test_the_make_targets_of_the_readme_exist():
    assert set(re.findall(r"(?m)^    make (\w+)", page("README.md"))) <= set(
        re.findall(r"(?m)^(\w+):", page("Makefile"))
    )


def test_the_python_example(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli("new", "immersed-box", "job")
    exec(blocks("docs/plugins.md", "python")[0], {})
    assert "1.2 m" in page(tmp_path / "job/thicker-roof.html")


def test_the_rule_file_example(tmp_path):
    (tmp_path / "client.yaml").write_text(blocks("docs/writing-rules.md", "yaml")[1], "utf-8")
    assert failed_examples(tmp_path) == []


def test_the_reference_is_current():
    assert page("docs/reference.md") == reference(), "run `make docs`"


def test_links_lead_somewhere():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    links = [
        (p, link) for p in pages for link in re.findall(r"\]\(([^):#]+)[^)]*\)", page(p)) if not link.startswith("http")
    ]
    assert [(p.name, link) for p, link in links if not (p.parent / link).exists()] == []
