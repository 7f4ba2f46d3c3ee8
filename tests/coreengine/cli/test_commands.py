import subprocess
import sys

import pytest

from tests.helpers import cli

SHEAR = ("ec2.shear-no-links", "h=1200 mm", "d=1.1m", "b=1 m", "A_sl=8042 mm2", "f_ck=35 N/mm²", "N_Ed=1500 kN")


@pytest.fixture
def project(tmp_path):
    assert cli("new", "immersed-box", tmp_path).status == 0
    return tmp_path / "project.yaml"


def test_check_gives_the_same_json_twice_with_an_entry_for_each_rule_and_member(project):
    first = cli("check", project, "--json")
    assert (first.status, first.json["format"], first.json["verdict"]) == (0, 1, "pass")
    keys = [(entry["rule"], entry["member"]) for entry in first.json["checks"]]
    assert len(keys) == len(set(keys))
    assert cli("check", project, "--json").out == first.out


def test_a_failing_project_exits_with_one(project):
    project.write_text(project.read_text("utf-8").replace("high: 2.5 m", "high: 40 m"), "utf-8")
    run = cli("check", project)
    assert (run.status, run.out.splitlines()[-1]) == (1, "Verdict: fail")


def test_new_overwrites_nothing(project):
    project.write_text("mine")
    assert (cli("new", "immersed-box", project.parent).status, project.read_text()) == (2, "mine")
    assert "did you mean 'wijkertunnel'" in cli("new", "wijkertunel", project.parent).err


def test_calc():
    run = cli("calc", *SHEAR, "V_Ed=700 kN")
    assert (run.status, run.out.splitlines()[-1]) == (0, "pass: utilisation 0.92")
    assert cli("calc", *SHEAR, "V_Ed=762 kN").status == 1
    assert cli("calc", *SHEAR, "V_Ed=700 kN", "--json").json["values"]["V_Rd_c"]["value"] == pytest.approx(
        761.083, abs=1e-3
    )


def test_calc_without_the_force_still_shows_the_resistance():
    run = cli("calc", *SHEAR)
    assert run.status == 1
    assert "761.1 kN" in run.out
    assert "not-checked: V_Ed" in run.out


@pytest.mark.parametrize(
    ("value", "message"),
    [("V_Ed=700", "has no unit"), ("V_Ed=7 m", "expected a force"), ("V_ed=1 kN", "did you mean 'V_Ed'")],
)
def test_calc_refuses_bad_values(value, message):
    run = cli("calc", *SHEAR, value)
    assert run.status == 2
    assert message in run.err


def test_plugins():
    run = cli("plugins", "--json")
    assert run.status == 0
    assert {"eurocode", "immersed_box", "reports", "rok", "tno_ibbc"} <= {
        plugin["name"] for plugin in run.json["plugins"]
    }


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)


def test_help_imports_no_numerical_or_pdf_library():
    heavy = "{'numpy', 'scipy', 'weasyprint', 'pyhanko', 'matplotlib', 'pydantic', 'openpyxl', 'joblib'}"
    run = python(
        f"import sys, atexit; atexit.register(lambda: print({heavy} & set(sys.modules)))\nfrom coreengine.cli import main; main(['--help'])"
    )
    assert (run.returncode, run.stdout.splitlines()[-1]) == (0, "set()")


def test_without_pango_report_says_how_to_install_it(project):
    no_pango = "import cffi\ndef fail(*a, **k): raise OSError('cannot load library')\ncffi.FFI.dlopen = fail\n"
    output = project.with_suffix(".pdf")
    run = python(
        f"{no_pango}from coreengine.cli import main; main(['report', {str(project)!r}, '-o', {str(output)!r}])"
    )
    assert (run.returncode, output.exists()) == (2, False)
    assert "apt-get install libpango" in run.stderr
    assert "Traceback" not in run.stderr
