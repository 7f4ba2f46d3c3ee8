"""A study as plots: utilisations and key results against the first field."""

from collections.abc import Callable, Sequence
from typing import Any

from coreengine.api import Axes, Curve, Plot, Point, Study, pretty_unit

from .tables import highest, key_results, numbers_of, value_of, with_unit

_MOST_RULES, _MOST_RESULTS, _MOST_SERIES = 5, 5, 8


def study_plot(study: Study, points: Sequence[Point]) -> Plot:
    """On a grid, each combination of the other fields is a series."""
    first, *others = sorted(study.vary, key=lambda field: numbers_of(points, field) is None)
    listed = list(dict.fromkeys(point.values[first] for point in points))
    numbers = numbers_of(points, first)
    x, unit = numbers or ([listed.index(point.values[first]) + 1.0 for point in points], "place in the list")
    title, wide = with_unit(first, pretty_unit(unit)), min(x) > 0 and max(x) > 50 * min(x)
    series: dict[str, list[int]] = {}
    for i in sorted(range(len(points)), key=x.__getitem__):
        name = "" if study.together else ", ".join(f"{f.rpartition('.')[2]} {points[i].values[f]}" for f in others)
        series.setdefault(name, []).append(i)

    def curves(value: Callable[[Point], Any], label: str = "") -> list[Curve]:
        return [
            Curve(label or name, [x[i] for i in own], [_plottable(value(points[i])) for i in own], "marked")
            for name, own in list(series.items())[:_MOST_SERIES]
        ]

    if len(series) > 1:
        utilisations = curves(highest)
    else:
        rules = dict.fromkeys(rule for point in points for rule in point.utilisations)
        top = sorted(rules, key=lambda rule: -max(point.utilisations.get(rule) or 0 for point in points))[:_MOST_RULES]
        utilisations = [c for rule in top for c in curves(lambda p, rule=rule: p.utilisations.get(rule), rule)]  # type: ignore[misc]
    limit = Curve("limit", [min(x), max(x)], [1, 1], "limit")
    panels = [
        Axes(title, "highest utilisation" if len(series) > 1 else "utilisation", [*utilisations, limit], log_x=wide)
    ]
    for name, reading in key_results(points).items():
        values = {value_of(point.key_results.get(name)) for point in points} - {None}
        wanted = name in study.results if study.results else len(values) > 1 and len(panels) <= _MOST_RESULTS
        if wanted and all(isinstance(value, float) for value in values):
            own = curves(lambda p, name=name: value_of(p.key_results.get(name)))  # type: ignore[misc]
            panels.append(Axes(title, with_unit(name, pretty_unit(reading.unit)), own, reading.means[:60], log_x=wide))
    shown = f" The first {_MOST_SERIES} of {len(series)} series are drawn." if len(series) > _MOST_SERIES else ""
    return Plot(f"{study.name}: utilisations and key results.{shown}", panels, columns=min(len(panels), 2), height=50)


def _plottable(value: float | None) -> float:
    return float("nan") if value is None or value == float("inf") else value
