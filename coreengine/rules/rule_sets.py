"""Reading rule files and gathering them into sets."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from hashlib import sha256
from pathlib import Path

from .. import limits
from ..errors import Fault, InputError
from ..model.text_files import read_bytes, yaml_files_under
from ..model.validation import validate
from ..model.yaml_files import Keys, YamlFile, read_yaml
from .schema import RuleFile


@dataclass(frozen=True)
class Place:
    """Where something is written."""

    file: YamlFile
    keys: Keys = ()

    def at(self, *keys: str) -> "Place":
        return Place(self.file, (*self.keys, *keys))

    def fault(self, message: str) -> Fault:
        return self.file.fault(self.keys, message)

    def __str__(self) -> str:
        return f"{Path(self.file.name).name}:{self.file.line(self.keys)}"


@dataclass(frozen=True, eq=False)
class RuleSet:
    """`own` marks a set from the project's folders, which no plugin vouches for."""

    id: str
    files: tuple[YamlFile, ...]
    own: bool = False

    @cached_property
    def parts(self) -> list[tuple[RuleFile, Place]]:
        parts = []
        faults: list[Fault] = []
        for file in self.files:
            try:
                parts.append((validate(RuleFile, file.data, file), Place(file)))
            except InputError as error:
                faults += error.faults
        for part, place in parts:
            if not part.title and (part.extends or part.annex or part.uses or part.version or part.statement):
                faults.append(place.at("ruleset").fault("expected the heading of a set in the file with its 'title'"))
        if faults:
            raise InputError(*faults)
        return parts

    def titled_file(self) -> YamlFile:
        titled = [file for file in self.files if file.data.get("title")]
        if len(titled) != 1:
            problem = (
                f"'{self.id}' is also the id of the set in {titled[0].name}" if titled else "the set has no 'title'"
            )
            raise InputError((titled or self.files)[-1].fault("ruleset", problem))
        return titled[0]

    @cached_property
    def heading(self) -> tuple[RuleFile, Place]:
        file = self.titled_file()
        return validate(RuleFile, file.data, file), Place(file)

    @property
    def head(self) -> RuleFile:
        return self.heading[0]

    @property
    def digest(self) -> str:
        """Of the files' bytes, whatever their names and line ends."""
        digests = sorted(sha256(file.content.replace(b"\r\n", b"\n")).hexdigest() for file in self.files)
        return sha256("".join(digests).encode()).hexdigest()


_read = lru_cache(maxsize=512)(read_yaml)


def rule_sets_from(contents: Mapping[str, bytes], *, own: bool = False) -> dict[str, RuleSet]:
    """The sets in some files, given by name. A file is validated when its set is first used."""
    grouped: dict[str, list[YamlFile]] = {}
    faults: list[Fault] = []
    for name in sorted(contents):
        try:
            file = _read(contents[name], name)
            if not isinstance(file.data.get("ruleset"), str):
                raise InputError(file.fault("ruleset", "is missing; expected the id of the rule set"))
            grouped.setdefault(file.data["ruleset"], []).append(file)
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    return {name: RuleSet(name, tuple(files), own) for name, files in grouped.items()}


def read_rule_folders(folders: Iterable[Path], *, own: bool = False) -> dict[str, RuleSet]:
    paths = []
    for folder in folders:
        found = [folder] if folder.is_file() else yaml_files_under(folder)
        if not found:
            raise InputError(Fault("expected a folder with rule files (*.yaml)", str(folder)))
        paths += found
    return rule_sets_from({str(path): read_bytes(path, limits.YAML_BYTES) for path in paths}, own=own)
