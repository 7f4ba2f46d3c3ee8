"""Our wheel and two outside plugins, installed in an environment of their own outside the checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from importlib.metadata import distribution
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from pypdf import PdfReader

from tests.helpers import cli, needs

ROOT = Path(__file__).parent.parent
pytestmark = pytest.mark.skipif(os.name == "nt", reason="links the dependencies into the new environment")


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout


def declared_dependencies():
    """What the project says it needs, and what that needs; nothing else gets into the environment."""
    wanted = [
        (Requirement(text), {""})
        for text in tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    ]
    seen, found = set(), {}
    while wanted:
        need, extras = wanted.pop()
        key = (need.name.lower(), frozenset(need.extras))
        if key not in seen and (not need.marker or any(need.marker.evaluate({"extra": extra}) for extra in extras)):
            seen.add(key)
            found[need.name.lower()] = distribution(need.name)
            wanted += [(Requirement(text), {"", *need.extras}) for text in distribution(need.name).requires or ()]
    return found.values()


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Dependencies are linked rather than downloaded, so that the test needs no network."""
    site = tmp_path_factory.mktemp("site")
    litter = shutil.ignore_patterns(".*", "build", "*.egg-info", "__pycache__")
    sources = [
        shutil.copytree(ROOT, site / "source", ignore=litter),
        site / "source/docs/example-plugin",
        site / "office",
    ]
    assert cli("new", "code-plugin", site / "office").status == 0
    run(
        sys.executable,
        "-m",
        "pip",
        "wheel",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
        "-w",
        site / "wheels",
        *sources,
    )
    shutil.rmtree(site / "source")
    venv.create(site / "env", symlinks=True)
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": site / "env"}))
    for found in declared_dependencies():
        for top in {file.parts[0] for file in found.files} - {"..", "__pycache__"}:
            if not (packages / top).exists():
                (packages / top).symlink_to(found.locate_file(top))
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        site / "env/bin/python",
        "install",
        "--no-index",
        "--no-compile",
        *site.glob("wheels/*"),
    )
    return site


def tunnelcheck(site, *arguments):
    return run(
        site / "env/bin/tunnelcheck",
        *arguments,
        cwd=site,
        env={k: v for k, v in os.environ.items() if k != "PYTHONPATH"},
    )


def test_the_wheel_holds_one_package_with_its_data(site):
    names = zipfile.ZipFile(next(site.glob("wheels/tunnelcheck-*"))).namelist()
    assert {name.split("/")[0] for name in names if ".dist-info" not in name} == {"coreengine"}
    folders = {
        "coreengine": "coreengine",
        "plugins": "coreengine/plugins",
        "reports": "coreengine/reports",
        "rulesets": "coreengine/rulesets",
    }
    files = {
        f"{there}/{p.relative_to(ROOT / here)}" for here, there in folders.items() for p in (ROOT / here).rglob("*.*")
    }
    assert {name for name in files if "__pycache__" not in name} - set(names) == set()


@needs("pdftotext")
def test_a_report_to_nen_6720(site):
    tunnelcheck(site, "new", "section-forces", "job")
    project = site / "job/project.yaml"
    chosen = "  codes: [eurocode, nen6720, office]\n  governing: [nen6720]"
    project.write_text(re.sub(r"(?m)^  codes:.*$", chosen, project.read_text("utf-8")), "utf-8")
    tunnelcheck(site, "report", project, "-o", "nen.pdf")
    text = run("pdftotext", site / "nen.pdf", "-")
    checks = json.loads(PdfReader(site / "nen.pdf").attachments["results.json"][0])["checks"]
    assert {"nen6720.bending", "nen6720.shear", "ec2.strut-crushing"} <= {c["rule"] for c in checks if c["governs"]}
    assert all(words in text for words in ("Bending to NEN 6720", "Shear to NEN 6720", "Mean shear stress"))
    assert [
        plugin["fault"] for plugin in json.loads(tunnelcheck(site, "plugins", "--json"))["plugins"] if plugin["fault"]
    ] == []


def test_the_plugins_own_tests_pass_as_written(site):
    for tests in (site / "office/tests", ROOT / "docs/example-plugin/tests"):
        assert "1 passed" in run(sys.executable, "-m", "pytest", "-p", "no:cacheprovider", tests, cwd=site)
