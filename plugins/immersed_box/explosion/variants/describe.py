"""The comparison of variants, for the report."""

from collections.abc import Iterator

from coreengine.api import Basis, Block, Drawing, Label, Mark, Paragraph, Part, Table, calculate, rectangle, show

from ...cross_section.geometry import Geometry
from ..beams import clear_height
from ..model import ExplosionProject
from .model import THIS_PROJECT, Enlarged, Layout, Variants
from .quantities import Quantities, enlargement, of_layout, own_layout, width_of


def _number(value: float | None, digits: int = 0) -> str:
    return "–" if value is None else f"{value:.{digits}f}"


def _percent(value: float | None) -> str:
    return "–" if value is None else f"{round(100 * value, 1) + 0.0:+.1f}".replace("-", "−")


def describe_variants(
    project: ExplosionProject, variants: Variants, geometry: Geometry, own: Quantities, basis: Basis
) -> list[Part]:
    layouts = {THIS_PROJECT: own_layout(project)} | {layout.name: layout for layout in variants.layouts}
    amounts = {name: own if name == THIS_PROJECT else of_layout(layout) for name, layout in layouts.items()}
    rows = [
        (
            name, f"{width_of(layouts[name]):.2f} × {layouts[name].height:.2f}",
            _number(q.concrete, 1) + (f" + {q.lining:.1f}" if q.lining else ""), _number(q.fill or None, 1), _number(q.steel),
            _number(q.steel_density), _number(q.formwork, 1), _number(_freeboard(project, basis, layouts[name], q), 2),
        )
        for name, q in amounts.items()
    ]  # fmt: skip
    heads = (
        "Layout",
        "B × H [m]",
        "Concrete [m³]",
        "Fill [m³]",
        "Steel [kg]",
        "Steel [kg/m³]",
        "Formwork [m²]",
        "Freeboard [m]",
    )
    text = (
        "The project's steel is its main bars, to the centre lines of the supports, and its links, without distribution "
        "bars and laps. Other layouts are not checked: their steel is as the project gives it. Freeboard is without trim "
        "water, and for a sandwich that of the outer tube alone."
    )
    blocks: list[Block] = [Paragraph(text), Table("Quantities per metre of tunnel", heads, rows)]
    if variants.layouts:
        blocks += [_drawing(list(layouts.values())), _changes(variants, layouts, amounts)]
    if variants.enlarged:
        blocks.append(_enlarged(project, geometry, variants.enlarged))
    return [Part("studies", "Quantities and variants" if project.variants else "Quantities", blocks)]


def _freeboard(project: ExplosionProject, basis: Basis, layout: Layout, amounts: Quantities) -> float | None:
    floating = getattr(project, "floating", None)
    if not floating:
        return None
    given = {"B": width_of(layout), "H": layout.height, "A_concrete": amounts.concrete, "A_e": layout.ears, "A_w": 0.0}
    given |= {"gamma_concrete": floating.afloat.concrete, "gamma_w": floating.afloat.water, "G_e": floating.equipment}
    return float(calculate(basis, "immersed.freeboard", given)["f_afloat"])


def _changes(variants: Variants, layouts: dict[str, Layout], amounts: dict[str, Quantities]) -> Table:
    reference, shares, rows = amounts[variants.reference], variants.cost_shares, []
    for name, own in amounts.items():
        if name != variants.reference:
            deeper = layouts[name].height - layouts[variants.reference].height
            cost = own.project_increase(reference, shares) if shares else None
            ramp = deeper / variants.gradient if variants.gradient else None
            rows.append((name, *map(_percent, (*own.increases(reference), cost)), _number(ramp, 1)))
    caption = f"Change from “{variants.reference}”."
    if shares:
        caption += (
            f" Concrete, steel and formwork are {shares.concrete:.0%}, {shares.steel:.0%} and {shares.formwork:.0%} of "
            f"the reinforced concrete, which is {shares.of_project:.0%} of the project; dredging and ramps are not priced."
        ).replace("%", "\u00a0%")
    heads = ("Layout", "Concrete [%]", "Steel [%]", "Formwork [%]", "Project cost [%]", "Each ramp [m]")
    return Table(caption, heads, rows)


def _marks(layout: Layout, x: float, y: float) -> Iterator[Mark]:
    yield rectangle(x, x + width_of(layout), y, y + layout.height, "concrete")
    yield Label((x + width_of(layout) / 2, y), layout.name, "below")
    for i, (width, (roof, floor)) in enumerate(zip(layout.cells, layout.slabs, strict=True)):
        x += layout.walls[i]
        left, right, foot, top = x, x + width, y + floor, y + layout.height - roof
        if (inner := layout.lining) and i + 1 in inner.cells:
            yield rectangle(left, right, foot, top, "soil")
            left, right, top = left + inner.wall_fill, right - inner.wall_fill, top - inner.roof_fill
            yield rectangle(left, right, foot, top, "concrete")
            left, right, top = left + inner.wall, right - inner.wall, top - inner.roof
        yield rectangle(left, right, foot, top, "void")
        x += width


def _drawing(layouts: list[Layout]) -> Drawing:
    widest = max(map(width_of, layouts))
    across, down = 1.1 * widest, max(layout.height for layout in layouts) + 0.1 * widest
    marks = [
        mark
        for i, layout in enumerate(layouts)
        for mark in _marks(layout, i % 3 * across - width_of(layout) / 2, -(i // 3) * down)
    ]
    return Drawing("The layouts, to one scale and without haunches.", marks, 110)


def _enlarged(project: ExplosionProject, geometry: Geometry, new: Enlarged) -> Paragraph:
    cell = [cell.name for cell in project.box.cells].index(new.tube)
    width, height = project.box.cells[cell].width, clear_height(geometry, cell)
    pressure, roof, wall = map(_percent, enlargement(width, height, new.width, new.height))
    return Paragraph(
        f"If “{new.tube}” went from {show(width, 'm')} × {show(height, 'm')} to {show(new.width, 'm')} × "
        f"{show(new.height, 'm')}, the pressure would change by {pressure} %, the moment in the roof by {roof} % and that "
        f"in the walls by {wall} %. This is a rough rule, in which the pressure goes with 1/(b h) (De Jong, 2009, 6.4.1)."
    )
