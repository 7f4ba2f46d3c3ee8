"""Decimal commas between brackets, where YAML would read `{psi_0: 0,6}` as 0 and then 6."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from ..errors import Fault, InputError

_BEFORE_COMMA = re.compile(r"(?:^|[^A-Za-z0-9.,^]|[0-9]x)[0-9][0-9.]{0,30}$")
_BARE_NUMBER = re.compile(r"[0-9.]+(?:[eE][+-]?[0-9]+)?")


def with_decimal_commas(events: Iterator[Any], name: str) -> Iterator[Any]:
    """The parser's events, with such halves joined."""
    in_list: list[bool] = []
    held: list[Any] = []  # values that only a comma between digits parts
    for event in events:
        if held and _follows(held[-1], event):
            held.append(event)
            continue
        if len(held) > 1 and in_list[-1]:
            held = _in_list(held, name)
        elif len(held) > 1 and _is_plain(event) and not event.value:
            # The second half was taken for a key, and this is the value that it lacks.
            event = _joined(held)
            held = []
        yield from held
        held = []
        if _is_plain(event) and event.value[-1:].isdigit():
            held = [event]
            continue
        if isinstance(event, yaml.CollectionStartEvent):
            in_list.append(isinstance(event, yaml.SequenceStartEvent))
        elif isinstance(event, yaml.CollectionEndEvent):
            in_list.pop()
        yield event


def _is_plain(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style


def _follows(first: Any, second: Any) -> bool:
    return (
        _is_plain(second)
        and second.value[:1].isdigit()
        and (second.start_mark.line, second.start_mark.column) == (first.end_mark.line, first.end_mark.column + 1)
        and bool(_BEFORE_COMMA.search(first.value[-40:]))
    )


def _joined(halves: list[Any]) -> Any:
    halves[0].value, halves[0].end_mark = ",".join(half.value for half in halves), halves[-1].end_mark
    return halves[0]


def _in_list(halves: list[Any], name: str) -> list[Any]:
    """`[1,5 m]` is one value and `[1,2,3]` is three, but `[1,5]` may be one or two."""
    if not all(_BARE_NUMBER.fullmatch(half.value) for half in halves[1:]):
        return [_joined(halves)]
    if len(halves) == 2 and not any("." in half.value for half in halves):
        a, b = (half.value for half in halves)
        message = f"'{a},{b}' is ambiguous in a list; write {a}.{b} for one number, or {a}, {b} for two"
        raise InputError(Fault(message, name, halves[0].start_mark.line + 1))
    return halves
