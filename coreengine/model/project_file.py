"""A project as it was typed: its lines, the notes on its values and the files beside it."""

import copy
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any

import yaml

from .. import limits
from ..errors import Fault, FieldError, InputError, unknown
from .project import Project
from .quantities import Model
from .text_files import read_bytes, yaml_files_under
from .validation import validate
from .yaml_files import Keys, YamlFile, read_yaml


class _Noted(Model):
    value: Any
    assumed: bool = False
    source: str = ""


@dataclass(frozen=True)
class Entry:
    """One value of the project file."""

    field: str
    text: str
    line: int
    assumed: bool = False
    source: str = ""


@dataclass
class Folder:
    """The files beside a project: on disk under `path`, or, without one, only those in `held`."""

    path: Path | None = None
    held: dict[str, bytes] = field(default_factory=dict)

    def read(self, name: str) -> bytes:
        if name not in self.held:
            if self.path is None:
                raise InputError(Fault("is not among the project's files", name))
            self.held[name] = read_bytes(self.path / name.replace("\\", "/"), limits.DATA_FILE_BYTES)
        return self.held[name]

    def holds(self, path: Path) -> bool:
        """Whether `path` is one of the files that were read."""
        return os.path.realpath(path) in [os.path.realpath(Path(self.path or "") / name) for name in self.held]

    def yaml_files(self, folder: str) -> list[str]:
        base = PurePosixPath(folder.replace("\\", "/"))
        if self.path is None or not (self.path / base).is_dir():
            names = [PurePosixPath(name) for name in self.held if PurePosixPath(name).is_relative_to(base)]
        else:
            root = self.path / base
            names = [base / file.relative_to(root).as_posix() for file in yaml_files_under(root)]
        return sorted(str(name) for name in names if name.suffix.lower() in (".yaml", ".yml"))


class ProjectFile:
    """A validated project, with the text that it came from."""

    def __init__(
        self, content: bytes, name: str, folder: Folder, models: Mapping[str, type[Project]], absent: str = ""
    ) -> None:
        self.file: YamlFile = read_yaml(content, name)
        self.folder, self._models = folder, models
        self._notes: dict[Keys, _Noted] = {}
        self._data = self._without_notes(self.file.data, ())
        structure = self._data.get("structure")
        if not isinstance(structure, str):
            raise InputError(self.file.fault("structure", f"is missing; expected one of: {', '.join(models)}"))
        if structure not in models:
            raise InputError(self.file.fault("structure", unknown("structure", structure, models) + absent))
        self.project: Project = validate(models[structure], self._data, self.file)

    def _without_notes(self, data: Any, keys: Keys) -> Any:
        """Any value may be written `{value: ..., assumed: true, source: ...}`."""
        if isinstance(data, list):
            return [self._without_notes(item, (*keys, str(i))) for i, item in enumerate(data)]
        if not isinstance(data, dict):
            return data
        if keys and "value" in data and keys[:2] != ("basis", "departures"):
            self._notes[keys] = validate(_Noted, data, self.file, keys)
            self._lift_lines(data["value"], (*keys, "value"), keys)
            return self._without_notes(data["value"], keys)
        return {key: self._without_notes(value, (*keys, key)) for key, value in data.items()}

    def _lift_lines(self, data: Any, old: Keys, new: Keys) -> None:
        """Faults name a field without the note's `value`."""
        if old in self.file.lines:
            self.file.lines[new] = self.file.lines[old]
        for key, item in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
            self._lift_lines(item, (*old, str(key)), (*new, str(key)))

    def entries(self, under: str = "") -> list[Entry]:
        """Every value at or below the field `under`, in the order of the file."""
        prefix = f"{under}." if under else ""
        return [e for e in self._entries(self._data, (), _Noted(value=None)) if f"{e.field}.".startswith(prefix)]

    def _entries(self, data: Any, keys: Keys, note: _Noted) -> Iterator[Entry]:
        note = self._notes.get(keys, note)
        if isinstance(data, dict | list):
            for key, value in data.items() if isinstance(data, dict) else enumerate(data):
                yield from self._entries(value, (*keys, str(key)), note)
        elif data is not None:
            yield Entry(".".join(keys), data, self.file.line(keys), note.assumed, note.source)

    def changed(self, values: Mapping[str, Any]) -> "ProjectFile":
        """A copy with other values, given as in the file: `{"members.roof.thickness": "1.2 m"}`."""
        data = copy.deepcopy(self.file.data)
        for name, value in values.items():
            try:
                _put(data, name.split("."), value)
            except (ValueError, IndexError, TypeError, AttributeError):
                raise InputError(self.file.fault(name, "is not a field of this project")) from None
        dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
        text = yaml.dump(data, Dumper=dumper, sort_keys=False, allow_unicode=True, width=120)
        return ProjectFile(
            text.encode(), self.file.name, Folder(self.folder.path, dict(self.folder.held)), self._models
        )

    def located(self, error: FieldError) -> InputError:
        return InputError(self.file.fault(error.field, error.message))


def _put(block: Any, keys: list[str], value: Any) -> None:
    if isinstance(block, dict) and "value" in block and keys[0] not in block and "reason" not in block:
        block = block["value"]
    key: Any = int(keys[0]) if isinstance(block, list) else keys[0]
    if len(keys) > 1:
        _put(block[key] if isinstance(block, list) else block.setdefault(key, {}), keys[1:], value)
    else:
        # A note on the old value is not true of the new one.
        block[key] = value if isinstance(value, dict | list | None) else str(value)
