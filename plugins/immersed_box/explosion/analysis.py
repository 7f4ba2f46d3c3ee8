"""From the explosion loads to the frame's accidents and the subjects of the explosion rules."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from coreengine.api import Analysis, Basis, FieldError, Part, Results, Subject, concrete_modulus, show

from ..contribution import Contribution
from ..cross_section.geometry import Geometry
from ..cross_section.loads import Accident
from ..cross_section.solution import Solution
from ..cross_section.subjects import section_subject
from ..references import DE_JONG
from . import statements
from .beams import beams_of, clear_height
from .elastic import Event, screening_subject, swing
from .hinges import SECTION_RULE
from .key_results import key_results
from .loads import history, static_pressures
from .model import STATIC, BlastLoad, Explosion, ExplosionProject
from .plastic import Yielding, as_accidents, rate_events, rotation_subject

NO_CURVE = "the pressure of the gas explosion is not given; it needs 'peak' with 'duration' or 'impulse', or a 'table'"
_ROAD_TUBE = 3.0  # m; a narrower cell is a gallery


@dataclass
class Blasts:
    """What was found before the frame is solved. `static` has (load, cell, pressure, suction)."""

    block: Explosion
    geometry: Geometry
    static: list[tuple[BlastLoad, int, float, float]] = field(default_factory=list)
    events: list[Event] = field(default_factory=list)
    yieldings: list[Yielding] = field(default_factory=list)
    without_curve: list[BlastLoad] = field(default_factory=list)
    accidents: list[Accident] = field(default_factory=list)


def explosion_contribution(project: ExplosionProject, basis: Basis) -> Contribution:
    block = _with_prescribed(project, basis)
    if block is None:
        return Contribution((), lambda solution: Analysis([]))
    blasts = _respond(project, block, basis)
    warnings = _warnings(project, blasts, basis)

    def analyse(solution: Solution) -> Analysis:
        def describe(results: Results) -> Sequence[Part]:
            from .describe import describe_explosion

            return describe_explosion(project, blasts, solution, results)

        return Analysis(
            list(_subjects(project, blasts, solution)),
            describe,
            key_results=list(key_results(block, blasts.yieldings)),
            rulings=[*statements.FRAME, *(statements.DYNAMIC if blasts.events else ())],
            warnings=warnings,
            not_covered=statements.NOT_COVERED,
            references=[DE_JONG],
        )

    return Contribution(blasts.accidents, analyse)


def _with_prescribed(project: ExplosionProject, basis: Basis) -> Explosion | None:
    """Where a code asks for an explosion load, its static pressure acts, unless the project has loads in its place."""
    block, given = project.explosion, basis.codes.parameters
    own = block is not None and any(load.design != "comparison" for load in block.loads)
    if not basis.offers("explosion_required") or (own and "p_explosion" not in given):
        return block
    if not basis.value("explosion_required", "accidental"):
        return block
    cells = project.box.cells
    tubes = tuple(cell.name for cell in cells if cell.traffic or cell.width >= _ROAD_TUBE) or tuple(
        c.name for c in cells
    )
    pressure = basis.value("p_explosion", "accidental")
    if not 0 < pressure <= 1e8:
        raise FieldError("basis.parameters.p_explosion", "expected a pressure above 0, since an explosion load is due")
    load = BlastLoad.model_construct(name="prescribed explosion", type="static", pressure=pressure, tubes=tubes)
    return block.model_copy(update={"loads": (*block.loads, load)}) if block else Explosion(tubes=tubes, loads=(load,))


def _respond(project: ExplosionProject, block: Explosion, basis: Basis) -> Blasts:
    geometry, E = Geometry(project), concrete_modulus(project.materials.concrete, basis)
    blasts, names = Blasts(block, geometry), [cell.name for cell in project.box.cells]
    for load in block.loads:
        if load.type not in ("static", "static-deflagration") and SECTION_RULE not in basis.rules:
            raise FieldError("basis.codes", f"expected 'practice' among them, for the explosion load '{load.name}'")
        cells = [names.index(tube) for tube in load.tubes or block.tubes]
        if load.type in STATIC:
            blasts.static += [(load, cell, *static_pressures(load, basis)) for cell in cells]
        elif (pulse := history(load, basis)) is None:
            blasts.without_curve.append(load)
        else:
            for cell in cells:
                beams = {m: beams_of(project, block, geometry, E, cell, m) for m in geometry.round_cell(cell)}
                swings = {member: [swing(beam, pulse) for beam in own] for member, own in beams.items()}
                blasts.events.append(Event(load, pulse, cell, names[cell], swings))
    for load, cell, pressure, suction in blasts.static:
        blasts.accidents += as_accidents(f"{load.name} in {names[cell]}", cell, [pressure] * 4, [suction] * 4)
    blasts.yieldings = rate_events(project, block, basis, geometry, blasts.events) if blasts.events else []
    for own in blasts.yieldings:
        event = own.event
        if event.load.design == "plastic" and own.accidents:
            blasts.accidents += own.accidents
        elif event.load.design != "comparison":
            blasts.accidents += as_accidents(event.name, event.cell, *event.equivalents())
    return blasts


def _subjects(project: ExplosionProject, blasts: Blasts, solution: Solution) -> Iterator[Subject]:
    static: dict[int, tuple[float, float]] = {}
    for _, cell, pressure, suction in blasts.static:
        before = static.get(cell, (0.0, 0.0))
        static[cell] = (max(before[0], pressure), max(before[1], suction))
    for member in blasts.geometry.members:
        if any(member in event.swings for event in blasts.events):
            yield screening_subject(project, member, blasts.events, static)
            yield rotation_subject(member, blasts.yieldings)
    for member in solution.mesh.geometry.members:
        if (cases := solution.yielding(member)).any():
            yield replace(section_subject(project, member, solution, cases), kind="yielding_section")
    for load in blasts.without_curve:
        yield Subject(
            "yielding_member", f"Tubes under {load.name}", {"for_information": load.design == "comparison"},
            "accidental", load.name, missing=dict.fromkeys(("L", "u_max", "u_min", "x_d"), NO_CURVE),
        )  # fmt: skip


def _warnings(project: ExplosionProject, blasts: Blasts, basis: Basis) -> list[str]:
    warnings = []
    for event in blasts.events:
        cell = project.box.cells[event.cell]
        area = cell.width * (
            clear_height(blasts.geometry, event.cell) - (cell.ballast.thickness if cell.ballast else 0)
        )
        if event.load.type.startswith("bleve-3") and area < (usual := basis.value("A_bleve_tube", "accidental")):
            warnings.append(
                f"The BLEVE pressures of TNO hold for a tube of {show(usual, 'm2')}. '{cell.name}' has "
                f"{show(area, 'm2', 3)}, so they may be about {usual / area:.1f} times as high there."
            )
    designed = {event.load.type for event in blasts.events if event.load.design != "comparison"}
    if "bleve-326K-far" in designed and not designed & {"bleve-326K", "bleve-340K"}:
        warnings.append("Only the far zone of a BLEVE is designed for. That accepts the loss of the tube near it.")
    warnings += [
        f"'{load.name}' has no suction, so the rebound of the members is not checked under it."
        for load, _, _, suction in blasts.static
        if not suction
    ]
    if compared := [load.name for load in blasts.block.loads if load.design == "comparison"]:
        warnings.append(
            f"These explosion loads are only compared and do not affect the verdict: {'; '.join(compared)}."
        )
    return list(dict.fromkeys(warnings))
