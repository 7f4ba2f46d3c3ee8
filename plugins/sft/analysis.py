"""The analysis of a floating tunnel, as the engine wants it."""

from collections.abc import Iterator, Sequence

from coreengine.api import Analysis, Basis, FieldError, Job, Part, Results, Subject, calculate, concrete_modulus, show

from .actions import combinations_of, in_two_stages, loads_of, omitted_actions
from .end_subjects import subjects_at_ends
from .hydraulics import design_waves, fouled_diameter, reynolds
from .key_results import beyond_small_movements, key_results
from .mesh import build_mesh
from .model import FloatingTunnel
from .response import respond
from .solution import Solution
from .subjects import subjects_along, unloaded_section

BAKKER = "L. Bakker, Submerged floating tunnels – the design of the end joint. Thesis, TU Delft, 2019."
NOT_COVERED = (
    "Dynamic response to waves (sway and bending modes too), vortex-induced vibration of tubes and tethers, "
    "and comfort accelerations",
    "Loss of a tether, flooding, and impact of ships or submarines",
    "Buckling of the arch or of the straight tube, and second-order effects",
    "The weight budget with its ballast; the layout and the losses of the tendons",
    "Bending of the ring in its own plane; bracing, cross tubes and lay-bys",
    "Anchors, pontoon hulls and trusses, and the end box",
    "Construction stages, other than the permanent load on a joint that is locked later",
    "The true curves of seals and gaskets, and the shear keys of segment joints",
)


def solve(project: FloatingTunnel, basis: Basis) -> Solution:
    if not basis.offers("gamma_SH_tube"):
        raise FieldError(
            "basis.codes", "expected 'practice' among them: it has the rules for tethers, spans and joints"
        )
    E = project.tube.stiffness_modulus or concrete_modulus(project.materials.concrete, basis)
    loads, creep = loads_of(project), _creep(project, basis) if in_two_stages(project) else 0.0
    return Solution.of(
        respond(project, build_mesh(project), E), loads, combinations_of(project, basis, loads, creep), creep
    )


def _creep(project: FloatingTunnel, basis: Basis) -> float:
    """The coefficient with which the section is checked."""
    facts = unloaded_section(project)
    given: dict[str, float | str] = {
        name: facts[name] for name in ("phi_creep", "RH", "t_0", "cement", "h_0", "f_ck") if name in facts
    }
    rule = "ec2.creep-stress"
    creep = calculate(basis, rule, given)["phi_creep"] if rule in basis.rules else given.get("phi_creep")
    if not creep:
        raise FieldError(
            "materials.concrete", "a two-stage joint needs 'creep' or 'creep_from', and a design life for the latter"
        )
    return float(creep)


def subjects_of(solution: Solution) -> list[Subject]:
    return [*subjects_along(solution), *subjects_at_ends(solution)]


def _rulings(project: FloatingTunnel) -> Iterator[str]:
    loads = project.loads
    yield (
        "The analysis is static and linear. In strength and service combinations, weight and buoyancy take the same "
        "partial factor, and the net buoyancy is taken at both of its bounds. Marine growth counts in the heavy tunnel only."
    )
    if project.tethers:
        yield "Slack is judged with the uplift factors, on the least buoyancy and the greatest weight."
    if project.tube.prestress:
        yield (
            "The prestress is concentric and causes no restraint, as the tendons are stressed before the ends are fixed. "
            "Its upper and lower values are used in ultimate combinations too."
        )
    yield "The thrust of the water on a closed end is not counted as compression in the tube."
    if loads.current or loads.waves:
        yield "Current and waves act square to the chord on each tube, without shielding, and not on the bracing."
    if loads.waves:
        yield (
            "The peak wave load of the worst sea state acts statically on the whole length, vertically and horizontally "
            "at once. That ignores phase along the tunnel and resonance, so it is a screening only."
        )
    if project.twin and (loads.temperature or loads.shrinkage):
        yield "Temperature and shrinkage strain all members but the cross tubes at the ends, which belong to the abutments."
    if in_two_stages(project):
        yield (
            "A two-stage joint is free under weight and buoyancy, and locked under all else. Late in its life, creep has "
            "moved the share φ/(1 + 0.8φ) of the released forces back to it, and it alone meets their variation."
        )


def _warnings(solution: Solution) -> Iterator[str]:
    project = solution.response.project
    if solution.slack:
        yield (
            f"A tether goes slack in {solution.slack} of the {len(solution.envelopes.combinations)} combinations. The linear "
            "frame does not hold for them, so tubes, tethers and joints are not checked in those; all forces, movements "
            "and utilisations of members marked 'taut cases only' are of the other combinations alone."
        )
    if omitted := omitted_actions(project).values():
        yield f"The project gives no {', no '.join(omitted)}; the checks are without."
    if remark := beyond_small_movements(solution):
        yield f"In service {remark}."
    if project.pontoons:
        yield "Waves, current and wind on the pontoons and their trusses are not applied, and they can govern."
    for sea, wave in design_waves(project):
        if wave.D / wave.L >= 0.2:
            yield (
                f"In the sea state '{sea.name}' the diameter is {show(wave.D / wave.L, '', 3)} of the wave length. From 0.2 "
                "on diffraction matters, which Morison's formula leaves out."
            )
    if (
        (current := project.loads.current)
        and (Re := reynolds(fouled_diameter(project), current.speed)) < 3.5e6
        and current.C_d < 1.2
    ):
        yield f"The current's Reynolds number is {show(Re, '', 2)}. Below 3.5e6 the drag coefficient can reach 1.2: confirm C_d."


def analyse(job: Job[FloatingTunnel]) -> Analysis:
    project = job.project
    solution = solve(project, job.basis)

    def describe(results: Results) -> Sequence[Part]:
        from .report import describe_tunnel

        return describe_tunnel(solution, results)

    omitted = omitted_actions(project).values()
    return Analysis(
        subjects_of(solution),
        describe,
        key_results=key_results(solution),
        combinations=solution.envelopes.combinations,
        rulings=list(_rulings(project)),
        warnings=list(_warnings(solution)),
        not_covered=[*NOT_COVERED, *[f"Actions that the project does not give: {', '.join(omitted)}"] * bool(omitted)],
        references=[BAKKER],
    )
