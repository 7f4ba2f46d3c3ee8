"""The quantities of the project's own section, and the comparison with other layouts."""

from collections.abc import Sequence

from coreengine.api import Analysis, Basis, Part, Reading, Results, Subject

from ...contribution import Contribution
from ...cross_section.solution import Solution
from ...references import DE_JONG
from ..model import ExplosionProject
from .model import Circular, Variants
from .quantities import of_project


def variants_contribution(project: ExplosionProject, basis: Basis) -> Contribution:
    def analyse(solution: Solution) -> Analysis:
        if not project.variants and not project.explosion:
            return Analysis([])
        variants, geometry = project.variants or Variants(), solution.mesh.geometry
        own = of_project(project, geometry)

        def describe(results: Results) -> Sequence[Part]:
            from .describe import describe_variants

            return describe_variants(project, variants, geometry, own, basis)

        return Analysis(
            [_circular(project, variants.circular)] if variants.circular else [],
            describe,
            key_results=[
                Reading("steel_mass", own.steel, "kg/m", "main bars and links, without laps"),
                Reading("steel_density", own.steel_density, "kg/m3", "the same, per volume of concrete"),
            ],
            references=[] if project.explosion else [DE_JONG],
        )

    return Contribution((), analyse)


def _circular(project: ExplosionProject, tube: Circular) -> Subject:
    facts = {
        "p_inside": tube.pressure,
        "p_outside": tube.outside_pressure,
        "D": tube.diameter,
        "h": tube.thickness,
        "a_hoop": tube.hoop_steel,
    }
    origins = dict.fromkeys(facts, "variants.circular") | {"f_yk": "materials.reinforcement"}
    return Subject(
        "circular_tube",
        "Circular variant",
        facts | project.materials.reinforcement.facts(),
        "accidental",
        origins=origins,
    )
