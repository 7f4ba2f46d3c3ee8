"""The path from a project file to its results."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from . import limits
from .errors import Fault, FieldError, InputError, unknown
from .judging import check_subject, gap_id
from .model.detail_subjects import analyse_details
from .model.project import Codes
from .model.project_file import Folder, ProjectFile
from .model.structure import Job
from .model.subjects import Subject
from .model.text_files import read_bytes
from .model.yaml_files import YamlFile
from .output import write_file
from .registry import PROGRAM, Registry, installed
from .results import Results
from .rules.basis import Basis
from .rules.examples import run_examples
from .rules.rule_sets import RuleSet, read_rule_folders, rule_sets_from
from .rules.selection import select


def load(path: str | Path, registry: Registry | None = None) -> ProjectFile:
    """Read and validate a project file, or the `project.yaml` of a folder."""
    path = Path(path)
    path = path / "project.yaml" if path.is_dir() else path
    return load_bytes(read_bytes(path, limits.YAML_BYTES), str(path), Folder(path.parent), registry)


def load_bytes(
    content: bytes, name: str = "project.yaml", folder: Folder | None = None, registry: Registry | None = None
) -> ProjectFile:
    """As `load`, from memory. Without a folder on disk, no file that the project names is opened."""
    registry = registry or installed()
    models = {name: structure.model for name, structure in registry.structures.items()}
    return ProjectFile(content, name, folder or Folder(), models, registry.absent)


def basis_for(
    codes: Sequence[str] | Codes,
    annex: str | None = None,
    *,
    rule_sets: Mapping[str, RuleSet] | None = None,
    registry: Registry | None = None,
    file: YamlFile | None = None,
) -> Basis:
    """The design basis of some codes, among the installed rule sets or among `rule_sets`."""
    registry = registry or installed()
    codes = codes if isinstance(codes, Codes) else Codes(codes=tuple(codes), annex=annex)
    available = registry.rule_sets if rule_sets is None else rule_sets
    # A project's own sets apply without being listed.
    own = [name for name, rule_set in available.items() if rule_set.own and file]
    try:
        sets = select([*codes.codes, *own], codes.annex, available, registry.absent, ask_annex=file is not None)
    except FieldError as error:
        raise InputError(file.fault(error.field, error.message) if file else Fault(error.message)) from None
    kinds, functions = registry.kinds, registry.functions
    _refuse_faulty(registry, [("rule set", s.id) for s in sets if not s.own], file, "basis.codes")
    # In an outside set, an unknown kind of subject may be a misspelling, and the rule must not vanish.
    built_in = [s.id for s in sets if (p := registry.provider("rule set", s.id)) and p.package == PROGRAM]
    return Basis(sets, codes, kinds, functions, file, may_lack_kinds=built_in if registry.faulty else ())


def _refuse_faulty(registry: Registry, used: Sequence[tuple[str, str]], file: YamlFile | None, field: str) -> None:
    """A hook may fail after another of the same plugin has answered. Half a plugin is never used."""
    for what, name in used:
        if (plugin := registry.provider(what, name)) and plugin.fault:
            message = f"the {what} '{name}' comes from the plugin '{plugin.name}', which is at fault: {plugin.fault}"
            raise InputError(file.fault(field, message) if file else Fault(message))


def _with_own_sets(file: ProjectFile, available: Mapping[str, RuleSet]) -> dict[str, RuleSet]:
    contents: dict[str, bytes] = {}
    for i, folder in enumerate(file.project.basis.rule_folders):
        names = file.folder.yaml_files(folder)
        if not names:
            raise InputError(
                file.file.fault(f"basis.rule_folders.{i}", f"expected a folder with rule files, got '{folder}'")
            )
        contents |= {name: file.folder.read(name) for name in names}
    own = rule_sets_from(contents, own=True)
    if taken := sorted(own.keys() & available.keys()):
        message = f"'{taken[0]}' is an installed set; choose another id, and overlay it with 'extends'"
        raise InputError(own[taken[0]].files[0].fault("ruleset", message))
    return {**available, **own}


def check(
    project: ProjectFile | str | Path,
    *,
    registry: Registry | None = None,
    rule_sets: Mapping[str, RuleSet] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Results:
    """Analyse a project and judge it. `rule_sets` stands in for the installed ones; `progress` gets rows done and due."""
    registry = registry or installed()
    file = project if isinstance(project, ProjectFile) else load(project, registry)
    available = _with_own_sets(file, registry.rule_sets if rule_sets is None else rule_sets)
    basis = basis_for(file.project.basis, rule_sets=available, registry=registry, file=file.file)
    structure = registry.structures[file.project.structure]
    _refuse_faulty(registry, [("structure", structure.name)], file.file, "structure")
    try:
        analysis = structure.analyse(Job(file.project, basis, file)) + analyse_details(file.project)
        subjects = [*analysis.subjects, Subject("design_basis", "Project", {})]
        _refuse_strays(subjects, basis, registry.absent)
    except FieldError as error:
        raise file.located(error) from None
    _refuse_faulty(registry, [("subject kind", subject.kind) for subject in subjects], file.file, "structure")
    if annex := basis.codes.annex:
        # A project does not name the sets of its annex, so it cannot be told that it needs one that failed.
        left_out = [
            f"The plugin '{plugin.name}' is at fault and was left out, with any part of the annex {annex} that it holds."
            for plugin in registry.faulty
        ]
        analysis = replace(analysis, warnings=[*analysis.warnings, *left_out])
    done, due = 0, sum(subject.rows for subject in subjects)

    def advance(rows: int) -> None:
        nonlocal done
        done += rows
        if progress:
            progress(done, due)

    checks = [check for subject in subjects for check in check_subject(subject, basis, advance)]
    used = {registry.providers.get(("rule set", name)) for name in basis.sets}
    used.add(registry.providers["structure", structure.name])
    return Results(file, structure, basis, analysis, checks, [p for p in registry.plugins if p.name in used])


def write_report(results: Results, path: str | Path, *, registry: Registry | None = None, **options: Any) -> None:
    """Write an unsigned report, in the format of the path's suffix. The options are `detail` and `basis_only`."""
    formats, suffix = (registry or installed()).formats, Path(path).suffix.lower()
    if suffix not in formats:
        raise InputError(Fault(f"expected a name that ends in {' or '.join(formats)}", str(path)))
    write_file(path, formats[suffix].render(results, options))


def failed_examples(folder: str | Path) -> list[str]:
    """For a code plugin's tests: each way in which the rules in a folder differ from their worked examples."""
    own = read_rule_folders([Path(folder)])
    failures = []
    for name in own:
        basis = basis_for([name], rule_sets=installed().rule_sets | own)
        for rule in (rule for rule in basis.rules.values() if rule.set_in == name):
            failures += [str(fault) for outcome in run_examples(basis, rule) for fault in outcome.faults]
            failures += [] if rule.text.examples else [str(rule.place.fault("has no example"))]
    return failures


def _refuse_strays(subjects: Sequence[Subject], basis: Basis, absent: str) -> None:
    if len(subjects) == 1:
        raise FieldError("structure", "the project has nothing to check")
    for subject in subjects:
        if subject.kind not in basis.kinds:
            raise FieldError("structure", unknown("kind of subject", subject.kind, basis.kinds) + absent)
    for (_, member), count in Counter((subject.kind, subject.member) for subject in subjects).items():
        if count > 1:
            raise FieldError("", f"two members are named '{member}'")
    members = {subject.member for subject in subjects}
    rules = [*basis.rules, *(gap_id(kind.name, state) for kind in basis.kinds.values() for state in kind.requires)]
    for i, exclusion in enumerate(basis.codes.exclusions):
        if exclusion.rule not in rules:
            raise FieldError(f"basis.exclusions.{i}.rule", unknown("rule", exclusion.rule, rules))
        if exclusion.member is not None and exclusion.member not in members:
            raise FieldError(f"basis.exclusions.{i}.member", unknown("member", exclusion.member, members))
