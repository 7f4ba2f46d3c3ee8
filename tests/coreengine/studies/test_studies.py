import csv
import io
import shutil

import openpyxl
import pytest
from coreengine.reports.studies.chapter import study_sections
from coreengine.reports.studies.tables import as_csv, as_xlsx

from coreengine.api import Point, check, grid, run_study, smallest_passing
from coreengine.model.value_ranges import parse_range
from coreengine.studies import runner
from tests.helpers import EXAMPLES, cli, example

NAME, FIELD = "section-forces", "materials.reinforcement"
GRADES = "B100B, B500B, B5"


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("0.1:0.3:0.1 m", ["0.1 m", "0.2 m", "0.3 m"]), ("1m:1.25m:100mm", ["1 m", "1.1 m", "1.2 m"]), ("5..7..1", ["5", "6", "7"]),
        ("-1:-2:-1m", ["-1 m", "-2 m"]), ("1, 10 MPa", ["1 MPa", "10 MPa"]), ("0,5; 1,5 m", ["0,5 m", "1,5 m"]),
        ("C30/37,C35/45", ["C30/37", "C35/45"]),
    ],
)  # fmt: skip
def test_ranges(text, values):
    assert parse_range(text) == values


@pytest.mark.parametrize(
    "text", ["1:2:0", "2:1:1", "1:2:1e-9", "1 m:2 kN:1 m", "1 m:2:100 mm", "a:b", "1:2:3:4", "1,,2", ""]
)
def test_bad_ranges(text):
    with pytest.raises(ValueError, match=r"."):
        parse_range(text)


def test_sizing_assumes_no_monotony():
    verdicts = {"1.3 m": "pass", "900 mm": "fail", "1 m": "pass", "1.1 m": "fail", "0.8 m": "incomplete"}
    found = smallest_passing([Point({"t": value}, verdict) for value, verdict in verdicts.items()], "t")
    assert [point.values["t"] for point in (found.smallest, found.below, *found.gaps)] == ["1 m", "900 mm", "1.1 m"]


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return shutil.copytree(EXAMPLES[NAME], tmp_path / "project")


def test_sweep_writes_a_table_and_plots_and_records_a_point_that_cannot_run(project, tmp_path):
    run = cli(
        "sweep",
        project,
        "--vary",
        f"{FIELD}={GRADES}",
        "--vary",
        "basis.annex=recommended,NL",
        "-o",
        "s.csv",
        "--jobs",
        1,
    )
    rows = list(csv.DictReader(io.StringIO((tmp_path / "s.csv").read_text("utf-8-sig"))))
    assert (run.status, len(rows)) == (0, 6)
    assert [row["verdict"] for row in rows[::2]] == ["fail", "pass", "error"]
    assert "expected a grade" in rows[4]["reason"]
    assert float(rows[2]["utilisation"]) == pytest.approx(check(example(NAME, {FIELD: "B500B"})).governing.utilisation)
    assert "utilisation" in (tmp_path / "s.svg").read_text("utf-8")
    assert "6 of 6 points" in run.err
    assert not list(tmp_path.glob(".tunnelcheck*"))


def test_size_names_the_value_and_what_governs(project):
    run = cli("size", project, "--vary", f"{FIELD}=B100B,B500B,B550B", "--json", "--jobs", 1)
    assert (run.status, run.json["value"], run.json["below"]["verdict"]) == (0, "B500B", "fail")
    assert run.json["governing"].startswith("ec2")
    assert cli("size", project, "--vary", f"{FIELD}=B100B").status == 1


@pytest.mark.parametrize(
    ("vary", "message"),
    [("materials.concret.class=C30/37", "unknown key"), (FIELD, "FIELD=RANGE"), ("a=2:1:1", "step")],
)
def test_a_study_that_cannot_run_at_all_is_refused(project, vary, message):
    run = cli("sweep", project, "--vary", vary)
    assert run.status == 2
    assert message in run.err


def test_an_interrupted_study_resumes_unless_the_project_changed(tmp_path, monkeypatch):
    base, points, runs = check(example(NAME)), grid({FIELD: parse_range(GRADES)}), []
    whole = run_study(base, points, jobs=1)
    real = runner.run_point
    monkeypatch.setattr(runner, "run_point", lambda file, values: runs.append(values) or real(file, values))

    def interrupt(done, due):
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_study(base, points, jobs=1, journal=tmp_path, progress=interrupt)
    with next(tmp_path.iterdir()).open("a") as journal:
        journal.write('\n{"values": {"cut sho')
    runs.clear()
    run_study(check(example(NAME, {"project.revision": "Z"})), points[:1], jobs=1, journal=tmp_path)
    assert run_study(base, points, jobs=1, journal=tmp_path) == whole
    assert runs == [points[0], points[2]]


def test_all_cores_and_a_cluster_give_identical_results():
    from distributed import LocalCluster

    base, points = check(example(NAME)), grid({FIELD: parse_range(GRADES)})
    alone = run_study(base, points, jobs=1)
    assert run_study(base, points, jobs=2) == alone
    with LocalCluster(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        assert run_study(base, points, scheduler=cluster.scheduler_address) == alone


def test_a_study_is_a_section_of_the_report():
    results = check(example(NAME, {"studies": [{"name": "Steel", "vary": {FIELD: GRADES}}]}))
    (section,) = study_sections(results)
    assert [row[-1].status for row in section.blocks[1].rows] == ["fail", "pass", "error"]


def test_text_stays_text_in_the_tables():
    points = [Point({"name": "=1+1"}, "pass", member="=cmd|x")]
    assert "'=cmd|x" in as_csv(points).decode()
    cell = openpyxl.load_workbook(io.BytesIO(as_xlsx(points))).active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
