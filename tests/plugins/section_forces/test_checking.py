"""From the rows of a table to verdicts and the report."""

import hashlib
import io

import pytest
from coreengine.reports.page import edition_html, report_html

from coreengine.api import InputError, run_project
from tests.helpers import EXAMPLES, cli, example
from tests.plugins.section_forces.tables import CLEAN, FACE, HEADER, SAMPLE_SETTINGS, SAMPLES, SECTION, checks, of, run

STARTER = (EXAMPLES["section-forces"] / "forces.csv").read_text()
CASES = "location,load case,N [kN],V [kN],M [kNm]\n0,G,100,200,-300\n4,G,100,0,150\n4,Q,0,0,40\n0,Q,10,50,-80\n"
LOAD_CASES = {
    "forces.load_cases": {
        "G": {"kind": "permanent"},
        "Q": {"kind": "variable", "psi": {"psi_0": "0.6", "psi_1": "0.4", "psi_2": "0.2"}},
    }
}


def cover_and_summary(page):
    return page[: page.index("<nav>")] + page[page.index('<h1 id="s1">') : page.index('<h1 id="s2">')]


def with_column(head, value):
    lines = STARTER.splitlines()
    return "\n".join(
        [f"{lines[0]},{head}", *(f"{line},{value if n == 4 else 0}" for n, line in enumerate(lines[1:], 2))]
    )


@pytest.mark.parametrize(
    ("changes", "N"),
    [({}, 1500), ({"forces.signs.N": "tension positive"}, -1500)],
)
def test_shear_resistance_equals_that_of_structuralcodes(changes, N):
    # structuralcodes 0.7.2: d = 1100 mm, A_sl = 8042 mm², C35 and 1500 kN of compression give 761.08 kN.
    section = SECTION | {"thickness": "1.2 m", "outer": FACE | {"cover": "84 mm"}}
    results = run(f"{HEADER}\nRoof,0,A,persistent,{N},762,-500", changes | {"sections.Roof": section})
    shear = of(results, "ec2.shear-no-links").as_dict()
    assert (shear["capacity"], shear["status"], results.verdict) == (pytest.approx(761.08, rel=1e-4), "fail", "fail")


@pytest.mark.parametrize(
    ("sign", "flipped", "M", "phi"),
    [("inner", False, -500, 32), ("outer", False, 500, 25), ("inner", True, 500, 25), ("outer", True, -500, 32)],
)
def test_the_stated_sign_picks_the_face(sign, flipped, M, phi):
    changes = {"forces.signs.M": f"{sign} tension positive", "sections.Roof.flipped": flipped}
    facts = run(f"{HEADER}\nRoof,0,A,persistent,0,0,-500", changes).analysis.subjects[0].take(0)
    assert (facts["M_Ed"], facts["phi"]) == pytest.approx((M * 1e3, phi / 1e3))


def test_forces_per_metre_act_on_the_width():
    table = "Beam,Normal [kN/m],Shear [N/mm],Mb,Class\nRoof,100,30,50,UGT"
    columns = {"section": "beam", "N": "Normal", "V": "Shear [N/mm]", "M": "Mb", "situation": "Class"}
    changes = {
        "sections.Roof.width": "2 m",
        "forces.columns": columns,
        "forces.units.M": "kNm",
        "forces.situations.UGT": "transient",
    }
    results = run(table, changes)
    facts = results.analysis.subjects[0].take(0)
    assert (facts["N_Ed"], facts["V_Ed"], facts["M_Ed"], of(results, "ec2.bending").situation) == (
        200e3,
        60e3,
        50e3,
        "transient",
    )


def test_situations_by_the_name_of_the_combination():
    table = "\n".join(",".join(cells[:3] + cells[4:]) for cells in (line.split(",") for line in STARTER.splitlines()))
    names = {
        "uls*": "persistent",
        "ALS*": "accidental",
        "SLS/1": "characteristic",
        "SLS/2": "frequent",
        "S*/*": "quasi-permanent",
    }
    assert checks(run(table, {"forces.situations": names})) == checks(run(STARTER))


def test_load_cases_are_combined_at_each_place():
    results = run(CASES, LOAD_CASES)
    bending, subject = of(results, "ec2.bending"), results.analysis.subjects[0]
    # By hand: 1.35 G + 1.5 Q, and G + 0.2 Q.
    assert [subject.take(bending.row)[name] for name in ("N_Ed", "V_Ed", "M_Ed")] == pytest.approx(
        [150e3, 345e3, -525e3]
    )
    assert (bending.location, bending.source) == ("0 m", "forces.csv, rows 2, 5")
    assert set(subject.facts["M_Ed"][subject.rows_in("quasi-permanent")].round()) == {-316e3, -300e3, 150e3, 158e3}
    assert results.verdict == "pass"
    assert "only if the analysis that gave them is linear" in report_html(results)


def test_both_sides_of_a_point_load_stay_apart():
    table = "location,load case,N [kN],V [kN],M [kNm]\n2,G,0,10,5\n2,G,0,-20,5\n2,Q,0,1,5\n2,Q,0,-2,5"
    subject = run(table, LOAD_CASES).analysis.subjects[0]
    assert set(subject.facts["V_Ed"][subject.rows_in("characteristic")]) == {10e3, 11e3, -20e3, -22e3}


@pytest.mark.parametrize(
    ("head", "value"), [("Vy [kN]", 5), ("Mz [kNm]", -0.01), ("Mx", 5), ("Torsion", "n/a"), ("Wringing [kNm/m]", 5)]
)
def test_a_force_that_no_rule_checks_prevents_a_pass(head, value):
    results = run(with_column(head, value))
    assert results.verdict == "incomplete"
    assert of(results, "force_table.other-forces", f"Column {head.split()[0]}").status == "not-checked"
    assert results.analysis.warnings[0].endswith("in row 4.")


def test_such_a_force_may_be_zero_or_excluded_with_a_reason():
    assert run(with_column("Mz [kNm]", 0)).verdict == run(with_column("Y [m]", 5)).verdict == "pass"
    exclusion = {"rule": "force_table.other-forces", "member": "Column Mz", "reason": "Negligible"}
    results = run(with_column("Mz [kNm]", 5), {"basis.exclusions": [exclusion]})
    assert results.verdict == "pass"
    assert "up to 5 kNm" in results.analysis.warnings[0]


def test_a_section_without_rows_is_not_checked():
    results = run(STARTER, {"sections.Floor": SECTION})
    assert (results.verdict, of(results, "concrete_section.bending", "Floor").status) == ("incomplete", "not-checked")
    assert "no rows for the section" in report_html(results)
    named = CASES.replace("location", "member,location").replace("\n0", "\nRoof,0").replace("\n4", "\nRoof,4")
    assert run(named, LOAD_CASES | {"sections.Floor": SECTION}).verdict == "incomplete"


def test_one_member_s_service_rows_do_not_cover_another():
    results = run(f"{STARTER}B2,0,ULS/1,persistent,800,100,100", {"sections.Roof.members": ["B*"]})
    assert (results.verdict, of(results, "concrete_section.cracking", "Roof (B2)").status) == (
        "incomplete",
        "not-checked",
    )


@pytest.mark.parametrize("situation", ["characteristic", "frequent", "quasi-permanent"])
@pytest.mark.parametrize("forces", ["1e6,0,0", "-1e5,0,0", "0,-1e5,0", "0,0,1e5", "0,0,-1e5"])
def test_a_huge_force_in_one_service_row_fails(situation, forces):
    results = run(f"{STARTER}Roof,9,SLS/9,{situation},{forces}")
    failed = {(c.source, c.combination) for c in results.checks if c.governs and c.status == "fail"}
    assert ("forces.csv, row 27", "SLS/9, for strength") in failed


@pytest.mark.parametrize("others", ["", STARTER.partition("\n")[2]], ids=["alone", "beside a complete member"])
def test_accidental_rows_do_not_stand_for_persistent_ones(others):
    rows = "".join(f"{row}\n" for row in STARTER.replace("Roof", "B2").splitlines() if "persistent" not in row)
    results = run(rows + others, {"sections.Roof.members": ["B2"]})
    open_points = [c.rule for c in results.checks if c.status == "not-checked"]
    assert (results.verdict, open_points) == ("incomplete", ["table_member.persistent-strength"])


@pytest.mark.parametrize(("x", "reversals"), [("4.00", [-300e3, 580e3]), ("5", [])])
def test_moments_of_both_signs_meet_only_at_one_location(x, reversals):
    facts = run(f"{STARTER}Roof,{x},SLS/4,quasi-permanent,580,0,-300").analysis.subjects[0].facts
    assert [M for M in facts.get("M_rev", ()) if M == M] == reversals


def test_prestress_asks_for_decompression():
    cases = {"forces.load_cases": {"G": {"kind": "permanent"}, "Q": {"kind": "prestress"}}}
    # 110 kN on 1.1 m² gives 0.1 MPa, and 380 kNm on 0.2 m³ gives 1.9 MPa.
    assert of(run(CASES, cases), "ec2.decompression").status == "fail"
    assert of(run(STARTER, {"sections.Roof.prestressed": True}), "ec2.decompression").status == "fail"


def test_a_forgotten_sign_gets_a_warning():
    results = run((SAMPLES / "member-forces.csv").read_bytes(), {"forces.situation": "persistent"})
    assert "Is forces.signs.N right?" in results.analysis.warnings[-1]


def test_members_left_out_are_counted_in_a_warning():
    results = run(f"{STARTER}Pile 1,0,ULS/1,persistent,9e5,0,0", {"forces.left_out": {"Pile *": "Steel, see CALC-003"}})
    assert results.verdict == "pass"
    assert results.analysis.warnings == ["1 rows of forces.csv, those of 'Pile *', are left out: Steel, see CALC-003"]


def test_zones_take_their_own_bars_and_share_a_boundary():
    zones = [
        {"from": "0 m", "to": "1 m", "outer": FACE | {"bars": "Ø40-100"}},
        {"from": "1 m", "to": "2 m", "links": "Ø20-200x250"},
    ]
    facts = run(CLEAN, {"sections.Roof.zones": zones}).analysis.subjects[0].facts
    assert facts["phi"][:7] * 1e3 == pytest.approx([40, 40, 40, 32, 32, 32, 32])
    assert facts["phi_w"][:7] * 1e3 == pytest.approx([16, 16, 16, 20, 20, 20, 16])
    assert (facts["M_Ed"][2], facts["M_Ed"][3], facts["M_Ed_max"][3], facts["l_links"][3]) == (
        -1100e3,
        -1100e3,
        2300e3,
        1,
    )


def test_a_row_repeated_for_the_other_face_keeps_its_source():
    results = run(f"{STARTER}Roof,9,SLS/3,quasi-permanent,-3000,0,-700")
    crack = of(results, "ec2.crack-width")
    assert crack.source == "forces.csv, row 27"
    assert crack.subject.facts["other_face"][-1]
    assert crack.subject.source.names[crack.subject.source.index[-1]] == "forces.csv, row 27"


ZONE = {"from": "0 m", "to": "1 m"}


@pytest.mark.parametrize(
    ("table", "changes", "message"),
    [
        (CLEAN, {"forces.signs": {}}, "forces.signs.N: is missing; expected 'compression positive' or 'tension positive'"),
        (CLEAN, {"forces.file": "none.csv"}, r"project.yaml:\d+: forces.file: .*none.csv: cannot be read"),
        (CLEAN, {"forces.situation": "accidental"}, "forces.situation: contradicts the table's column"),
        (CLEAN, {"forces.units.N": "MN"}, "forces.units.N: is 'MN', but the table's column is"),
        (CLEAN, {"forces.columns.V": "Vx"}, "forces.columns.V: .*unknown column 'Vx'"),
        (CLEAN, {"forces.columns": {"N": "N", "V": "N"}}, "named twice"),
        (CLEAN.replace("M [", "M_max ["), {"forces.columns.M": "M_max"}, "is an envelope"),
        (CLEAN, {"sections.Roof.members": ["B7"]}, "sections.Roof.members.0: forces.csv has no rows for 'B7'"),
        (CLEAN, {"sections.Floor": SECTION | {"members": ["roof"]}}, "fits both 'Roof' and 'Floor'"),
        (CLEAN, {"sections.Roof.zones": [{"from": "20 m", "to": "21 m"}]}, "no row lies in this zone"),
        (CLEAN, {"sections.Roof.zones": [ZONE, {"from": "0.5 m", "to": "2 m"}]}, "zones.1.from: overlaps"),
        (CLEAN, {"sections.Roof.zones": [ZONE | {"links": "Ø8-400x400"}]}, "no lighter than the section's"),
        (CLEAN.replace("1.5,", "#N/A,"), {"sections.Roof.zones": [ZONE]}, "row 5 has '#N/A' in column 'location'"),
        (CLEAN, LOAD_CASES, "the table is combined already"),
        (CASES, {"forces.situation": "persistent"}, "forces.load_cases: is missing, but the table has a column 'load case'"),
        (CASES.replace("load case", "case"), {}, "forces.situation: is missing"),
        (CASES.replace("4,Q,0,0,40\n", ""), LOAD_CASES, "forces.csv:3: .*'G' has 1 row.* 'Q' has 0"),
        (CASES + "0,G,1,1,1", LOAD_CASES, "forces.csv:2: .*'G' has 2 row.* 'Q' has 1"),
        (CASES + "0,Wind,1,1,1", LOAD_CASES, "forces.csv:6: .*unknown load case 'Wind'"),
        (CASES, {"forces.load_cases.Q.kind": "variable"}, "forces.load_cases.Q.psi: is missing"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)  # fmt: skip
def test_project_and_table_must_agree(table, changes, message):
    with pytest.raises(InputError, match=message):
        run(table, changes)


def test_the_report_names_its_table_and_does_not_grow_with_the_rows():
    header, _, body = STARTER.partition("\n")
    small, large = (report_html(run(f"{header}\n{body * copies}")) for copies in (1, 400))
    assert small.count("<") == large.count("<")
    assert "10000, from row 2 to row 10001" in large
    assert hashlib.sha256(STARTER.encode()).hexdigest() in small
    assert "forces.csv, row 2" in small


@pytest.mark.parametrize("name", SAMPLE_SETTINGS)
def test_each_sample_gives_a_signed_report_that_recomputes(name, tmp_path, monkeypatch):
    from pyhanko.pdf_utils.reader import PdfFileReader

    monkeypatch.setenv("TUNNELCHECK_PASSPHRASE", "a test passphrase")
    # The three give the same pages, and typesetting takes most of the time. So two keep only those that are verified.
    if name != "member-forces.csv":
        monkeypatch.setattr(
            "coreengine.reports.pdf.edition_html", lambda edition: cover_and_summary(edition_html(edition))
        )
    content, pdf, key = (SAMPLES / name).read_bytes(), tmp_path / "report.pdf", tmp_path / "key.p12"
    (tmp_path / name).write_bytes(content)
    (tmp_path / "project.yaml").write_bytes(
        example("section-forces", SAMPLE_SETTINGS[name] | {"forces.file": name}).file.content
    )
    assert cli("keygen", "--name", "Author", "-o", key).status == 0
    assert cli("report", tmp_path, "-o", pdf, "--key", key).status == 0
    (tmp_path / name).unlink()
    verified = cli("verify", pdf, "--trust", key.with_suffix(".pem"), "--recompute")
    assert verified.status == 0, verified.out + verified.err
    files = PdfFileReader(io.BytesIO(pdf.read_bytes())).root["/Names"]["/EmbeddedFiles"]["/Names"]
    (table,) = [stream for entry in list(files)[1::2] if (stream := entry.get_object()["/EF"]["/F"]).data == content]
    assert len(table.encoded_data) < len(content) / 2


def test_a_terminal_shows_a_progress_bar(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr("sys.stderr", terminal := Terminal())
    run_project(EXAMPLES["section-forces"])
    assert "100%" in terminal.getvalue()
