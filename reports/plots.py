"""Plots as SVG, with their text kept as text."""

import io
import re
import warnings
from typing import Any

from markupsafe import Markup

from coreengine.api import Axes, Plot

from .drawings import PAGE_WIDTH

_COLOURS = ("#17466f", "#c46a14", "#1f7a4d", "#7b4f9d", "#4a9fd0", "#8a6d3b", "#c2578f", "#6b7278")
_STYLES: dict[str, dict[str, Any]] = {
    "line": {},
    "dashed": {"linestyle": "--"},
    "points": {"linestyle": "", "marker": "o", "markersize": 1.6},
    "marked": {"marker": "o", "markersize": 3.5},
    "limit": {"linestyle": "--", "color": "#b3261e", "linewidth": 0.7},
}
_SETTINGS: Any = {
    "svg.fonttype": "none", "svg.hashsalt": "tunnelcheck", "text.parse_math": False, "font.family": "DejaVu Sans",
    "font.size": 6.5, "axes.titlesize": 7, "axes.linewidth": 0.5, "axes.grid": True, "grid.color": "#e3e5e8",
    "grid.linewidth": 0.4, "lines.linewidth": 1.0, "axes.spines.top": False, "axes.spines.right": False,
    "xtick.major.width": 0.5, "ytick.major.width": 0.5, "axes.formatter.useoffset": False,
}  # fmt: skip


def plot(block: Plot) -> Markup:
    """For a page, which brings its own font."""
    svg = plot_file(block)
    svg = re.sub(r"<style.*?</style>", "", svg[svg.index("<svg") :], count=1, flags=re.DOTALL)
    return Markup(svg.replace("'DejaVu Sans'", "'Report Sans'"))


def plot_file(block: Plot) -> str:
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    rows = -(-len(block.panels) // block.columns)
    labels = list(dict.fromkeys(c.label for panel in block.panels for c in panel.curves if c.style != "limit"))
    output = io.StringIO()
    with rc_context(_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # the page, not matplotlib, sets the text
        figure = Figure(figsize=(PAGE_WIDTH / 25.4, (rows * block.height + 6) / 25.4), layout="constrained")
        legend: dict[str, Any] = {}
        for i, panel in enumerate(block.panels, 1):
            legend |= _panel(figure.add_subplot(rows, block.columns, i), panel, labels)
        if len(legend) > 1:
            columns = max(min(len(legend), 130 // (max(map(len, legend)) + 8)), 1)
            figure.legend(legend.values(), legend.keys(), loc="outside lower center", ncols=columns, frameon=False)
        figure.savefig(output, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return output.getvalue().replace("'DejaVu Sans'", "'DejaVu Sans', sans-serif")


def _panel(axes: Any, panel: Axes, labels: list[str]) -> dict[str, Any]:
    from matplotlib.ticker import FuncFormatter, NullFormatter

    legend = {}
    for curve in panel.curves:
        colour = {} if curve.style == "limit" else {"color": _COLOURS[labels.index(curve.label) % len(_COLOURS)]}
        (legend[curve.label],) = axes.plot(curve.x, curve.y, **colour, **_STYLES[curve.style])
    axes.set(xlabel=panel.x_title, ylabel=panel.y_title, title=panel.title)
    axes.locator_params(axis="x", nbins=6)
    for logarithmic, set_scale, axis in (
        (panel.log_x, axes.set_xscale, axes.xaxis),
        (panel.log_y, axes.set_yscale, axes.yaxis),
    ):
        if logarithmic:
            set_scale("log")
            axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
            axis.set_minor_formatter(NullFormatter())
    return {label: line for label, line in legend.items() if label}
