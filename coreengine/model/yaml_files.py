"""YAML with line numbers. Every value stays the text that was typed, so `1.10` and `NO` survive."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import yaml

from .. import limits
from ..errors import Fault, InputError
from .decimal_commas import with_decimal_commas
from .text_files import decode

Keys: TypeAlias = tuple[str, ...]
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TOO_DEEP = f"is nested deeper than the limit of {limits.YAML_DEPTH} levels"
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")


@dataclass
class YamlFile:
    name: str
    content: bytes
    data: Any = None
    lines: dict[Keys, int] = field(default_factory=dict)

    def line(self, keys: Keys) -> int:
        """The line of the entry, or of the nearest block around it."""
        return next((self.lines[keys[:n]] for n in range(len(keys), 0, -1) if keys[:n] in self.lines), 1)

    def fault(self, keys: Keys | str, message: str) -> Fault:
        keys = tuple(keys.split(".")) if isinstance(keys, str) else keys
        return Fault(message, self.name, self.line(keys), ".".join(keys))


def read_yaml(content: bytes, name: str) -> YamlFile:
    if len(content) > limits.YAML_BYTES:
        raise InputError(Fault(f"is larger than the limit of {limits.YAML_BYTES / 1e6:g} MB", name))
    # Pasted text brings no-break spaces, and macOS stores accents apart from their letters.
    text = unicodedata.normalize("NFC", decode(content, name)).replace("\u00a0", " ")
    if control := _CONTROL.search(text):
        line = len(text[: control.end()].splitlines())
        raise InputError(Fault(f"has the control character U+{ord(control[0]):04X}; expected plain text", name, line))
    file = YamlFile(name, content)
    try:
        _Builder(file, with_decimal_commas(yaml.parse(text, _LOADER), name)).build()
    except yaml.MarkedYAMLError as error:
        mark = error.context_mark or error.problem_mark
        problem = " ".join(filter(None, [error.problem, error.context]))
        line = (error.problem_mark or mark).line + 1 if mark else 1
        if "nesting depth" in problem:  # newer parsers look ahead, and stop before we do
            raise InputError(Fault(_TOO_DEEP, name, line)) from None
        typed = "".join(text.splitlines()[line - 1 : line])
        if "\t" in typed:
            problem += " (indent with spaces, not tabs)"
        elif typed.startswith("```"):
            problem += " (remove the lines with ```)"
        elif "mapping values" in problem:
            problem += " (look at the indentation, and put text with a colon in quotes)"
        raise InputError(Fault(f"not valid YAML: {problem}", name, line)) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(Fault(f"not valid YAML: {str(error).splitlines()[0]}", name, 1)) from None
    if not isinstance(file.data, dict):
        raise InputError(Fault("expected entries such as 'format: 1', but there are none", name, 1))
    return file


class _Builder:
    """Builds from parser events, because the library's composer has no limit on depth or aliases."""

    def __init__(self, file: YamlFile, events: Iterator[Any]) -> None:
        self.file, self.events = file, events
        self.anchors: dict[str, tuple[Keys, Any]] = {}
        self.faults: list[Fault] = []
        self.values = 0

    def build(self) -> None:
        documents = 0
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                data = self._value(next(self.events), ())
                if documents and data is not None:
                    raise self._error(event, (), "a second document ('---') starts here; expected one")
                self.file.data, documents = self.file.data if documents else data, documents + 1
        if self.faults:
            raise InputError(*self.faults[: limits.FAULTS_SHOWN])

    def _error(self, event: Any, keys: Keys, message: str) -> InputError:
        return InputError(Fault(message, self.file.name, event.start_mark.line + 1, ".".join(keys[:6])))

    def _count(self, event: Any, keys: Keys, value: object = None) -> None:
        # A long text counts as many, or aliases could repeat it into gigabytes.
        self.values += 1 + (len(value) // 100 if isinstance(value, str) else 0) + (len(keys[-1]) // 100 if keys else 0)
        if len(keys) > limits.YAML_DEPTH:
            raise self._error(event, keys, _TOO_DEEP)
        if self.values > limits.YAML_VALUES:
            raise self._error(event, keys, f"with its aliases the file passes the limit of {limits.YAML_VALUES} values")

    def _value(self, event: Any, keys: Keys) -> Any:
        self._count(event, keys)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._error(event, keys, f"the alias *{event.anchor} has no anchor before it")
            return self._copy(event, *self.anchors[str(event.anchor)], keys)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self._error(event, keys, f"the YAML tag '{event.tag}' is not allowed")
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else event.value
            if event.style == '"' and _CONTROL.search(event.value):
                raise self._error(
                    event, keys, "a backslash in double quotes gives a control character; use single quotes"
                )
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                self.file.lines[(*keys, str(len(value)))] = item.start_mark.line + 1
                value.append(self._value(item, (*keys, str(len(value)))))
        else:
            value = self._mapping(keys)
        if event.anchor:
            self.anchors[event.anchor] = (keys, value)
        return value

    def _mapping(self, keys: Keys) -> dict[str, Any]:
        own: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self._error(key, keys, "expected a name before the colon; put text with braces in quotes")
            here = (*keys, key.value)
            if key.value in own:
                first = self.file.lines[here]
                self.faults += self._error(key, here, f"is given twice; the first is on line {first}").faults
            self.file.lines[here] = key.start_mark.line + 1 if key.start_mark else 1
            own[key.value] = self._value(next(self.events), here)
        merged = own.pop("<<", [])
        for block in merged if isinstance(merged, list) else [merged]:
            if not isinstance(block, dict):
                raise InputError(self.file.fault((*keys, "<<"), "expected a block of entries to merge"))
            own |= {name: value for name, value in block.items() if name not in own}
        return own

    def _copy(self, event: Any, origin: Keys, value: Any, keys: Keys) -> Any:
        self._count(event, keys, value)
        if origin in self.file.lines:
            self.file.lines.setdefault(keys, self.file.lines[origin])
        if isinstance(value, dict):
            return {k: self._copy(event, (*origin, k), v, (*keys, k)) for k, v in value.items()}
        if isinstance(value, list):
            return [self._copy(event, (*origin, str(i)), v, (*keys, str(i))) for i, v in enumerate(value)]
        return value
