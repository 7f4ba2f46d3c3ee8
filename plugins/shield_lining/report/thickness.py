"""The same project at other thicknesses."""

import math

from coreengine.api import Axes, Block, Cell, Curve, Job, Paragraph, Part, Plot, Point, Symbol, Table, show, study

from ..mechanics.reserve import optimal_thickness
from ..model import ShieldLining
from .cells import head, number


def _result(point: Point, name: str) -> float | None:
    reading = point.key_results.get(name)
    return reading.value if reading and isinstance(reading.value, float) else None


def thickness_parts(job: Job[ShieldLining]) -> list[Part]:
    thicknesses = sorted(set(job.project.analysis.thickness_study))
    if not thicknesses:
        return []
    points = dict(
        zip(thicknesses, study(job.file, [{"lining.thickness": f"{d!r} m"} for d in thicknesses]), strict=True)
    )

    def curve(label: str, name: str, factor: float = 1.0) -> Curve:
        values = [(_result(point, name) or math.nan) * factor for point in points.values()]
        return Curve(label, [d * 1e3 for d in points], values, "marked")

    loads = [curve("floating", "sigma_2_floating", 1e-3), curve("on springline supports", "sigma_2_springline", 1e-3)]
    reserves = [curve("γ", "gamma"), curve("λ, linear", "lambda_linear"), curve("λ, Janssen joints", "lambda_janssen")]
    panels = [
        Axes("Thickness [mm]", "Snap-through load [kPa]", loads),
        Axes("Thickness [mm]", "Reserve factor", reserves),
    ]
    rows = [
        (
            number(d, "mm"), number(_result(point, "slenderness"), "", 3), number(_result(point, "sigma_2_st"), "kPa"),
            *(number(_result(point, name), "", 3) for name in ("margin", "gamma", "lambda_linear", "lambda_janssen")),
            point.reason if point.verdict == "error" else point.verdict,
        )
        for d, point in points.items()
    ]  # fmt: skip
    heads: list[Cell] = [
        head("d", "mm"),
        [Symbol("D_i"), "/", Symbol("d")],
        head("sigma_2_st", "kPa"),
        "Margin",
        Symbol("gamma"),
    ]
    heads += ["λ, linear", "λ, Janssen", "Verdict"]
    blocks: list[Block] = [
        Plot("Stability against the thickness of the segments", panels, 2, 52),
        Table("The project at each thickness, with all other fields as given", heads, rows),
    ]
    if best := optimal_thickness({d: _result(point, "gamma") for d, point in points.items()}):
        text = (
            f"Of these, {show(best, 'mm')} has the largest γ, at an inner diameter of "
            f"{number(_result(points[best], 'slenderness'), '', 3)} times the thickness. Van der Waart van Gulik (2010, 5.3) "
            "found 22 for 7 segments in soil of 38 MPa, and the traditional rule is 20. Neither proves a thickness safe."
        )
        blocks.append(Paragraph(text))
    return [Part("studies", "Thickness of the lining", blocks)]
