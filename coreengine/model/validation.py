"""Validating a file's data against a model, with one plain message per fault."""

import datetime
from typing import Any, Literal, TypeVar, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from .. import limits
from ..errors import Fault, FieldError, InputError, nearest, unknown
from .quantities import Quantity
from .yaml_files import Keys, YamlFile

M = TypeVar("M", bound=BaseModel)

_EXPECTED = {
    "model_type": "a block of entries",
    "model_attributes_type": "a block of entries",
    "dict_type": "a block of entries",
    "list_type": "a list",
    "tuple_type": "a list",
    "string_type": "text",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
}
_KINDS: dict[Any, str] = {
    str: "text", bool: "true or false", int: "a whole number", tuple: "a list", list: "a list",
    dict: "a block of named entries", datetime.date: "a date such as 2026-03-31",
}  # fmt: skip


def validate(model: type[M], data: Any, file: YamlFile, at: Keys = ()) -> M:
    """`data`, which stands at `at` in `file`, as a `model`."""
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        errors = [(_keys(error, data), error) for error in failure.errors()]
    errors, untold = errors[: limits.FAULTS_SHOWN], len(errors) - limits.FAULTS_SHOWN
    # A misspelt key is one fault, though it also leaves the right key missing.
    meant = {
        (*keys[:-1], nearest(keys[-1], _fields(model, keys[:-1])))
        for keys, error in errors
        if error["type"] == "extra_forbidden"
    }
    faults: dict[Keys, Fault] = {}
    for keys, error in errors:
        if error["type"] == "missing" and keys in meant:
            continue
        if error["type"] == "too_short" and any(other[: len(keys)] == keys != other for other, _ in errors):
            continue
        cause = error.get("ctx", {}).get("error")
        if isinstance(cause, FieldError):
            keys, message = (*keys, *filter(None, cause.field.split("."))), cause.message
        else:
            message = str(cause) if cause else _message(model, keys, error)
        faults.setdefault(
            keys, file.fault((*at, *keys), message if len(message) < 600 else f"{message[:300]}…{message[-200:]}")
        )
    more = [Fault(f"and up to {untold} more faults", file.name)] if untold > 0 else []
    raise InputError(*sorted(faults.values(), key=lambda fault: fault.line), *more)


def _message(model: type[BaseModel], keys: Keys, error: ErrorDetails) -> str:
    given = error["input"]
    got = "nothing" if given is None else f"'{given}'" if isinstance(given, str) else ""
    if error["type"] == "extra_forbidden":
        hint = " (between braces, put text with a comma in quotes)" if given is None else ""
        return unknown("key", keys[-1], _fields(model, keys[:-1])) + hint
    if error["type"] == "missing":
        field = _fields(model, keys[:-1]).get(keys[-1]) if keys else None
        return "is missing" + (f"; expected {wanted}" if field and (wanted := _wanted(field)) else "")
    if error["type"] in ("string_too_short", "too_short") and not (given.strip() if isinstance(given, str) else given):
        return "is empty; expected " + ("text" if isinstance(given, str) else "at least one entry")
    if error["type"] in _EXPECTED:
        return f"expected {_EXPECTED[error['type']]}" + (f", got {got}" if got else "")
    text = error["msg"].replace("Input should be", "expected").replace(" after validation", "")
    return text.replace("Tuple should have", "expected").replace("List should have", "expected") + (
        f", got {got}" if got else ""
    )


def _wanted(field: FieldInfo) -> str:
    kind = field.annotation
    for mark in field.metadata:
        if isinstance(mark, Quantity):
            return f"a value in a unit such as {mark.unit}" if mark.unit else "a number"
    if get_origin(kind) is Literal:
        return " or ".join(f"'{choice}'" for choice in get_args(kind))
    if isinstance(kind, type) and issubclass(kind, BaseModel):
        needed = [f.alias or name for name, f in kind.model_fields.items() if f.is_required()]
        return "a block of entries" + (f" with {', '.join(needed)}" if needed else "")
    return _KINDS.get(get_origin(kind) or kind, "")


def _keys(error: ErrorDetails, data: Any) -> Keys:
    """The error's place, without the names that pydantic adds for the members of a union."""
    keys = []
    for position, part in enumerate(error["loc"], 1):
        if (isinstance(data, dict) and part in data) or (isinstance(data, list) and part in range(len(data))):
            keys.append(str(part))
            data = data[int(part)] if isinstance(data, list) else data[part]
        elif error["type"] == "missing" and position == len(error["loc"]):
            keys.append(str(part))
    return tuple(keys)


def _models(annotation: Any) -> list[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return [annotation]
    return [model for argument in get_args(annotation) for model in _models(argument)]


def _fields(model: type[BaseModel], keys: Keys) -> dict[str, FieldInfo]:
    """The keys that the block at `keys` may have."""
    models = [model]
    for key in keys:
        found = [f.annotation for m in models for name, f in m.model_fields.items() if key == (f.alias or name)]
        models = [m for annotation in found for m in _models(annotation)] or models
    return {f.alias or name: f for m in models for name, f in m.model_fields.items()}
