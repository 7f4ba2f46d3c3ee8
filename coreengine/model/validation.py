"""Validating a file's data against a model, with one plain message per fault."""

from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ..errors import Fault, FieldError, InputError, nearest, unknown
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


def validate(model: type[M], data: Any, file: YamlFile, at: Keys = ()) -> M:
    """`data`, which stands at `at` in `file`, as a `model`."""
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        errors = [(_keys(error, data), error) for error in failure.errors()]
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
        faults.setdefault(keys, file.fault((*at, *keys), message))
    raise InputError(*sorted(faults.values(), key=lambda fault: fault.line))


def _message(model: type[BaseModel], keys: Keys, error: ErrorDetails) -> str:
    given = error["input"]
    got = "nothing" if given is None else f"'{given}'" if isinstance(given, str) else ""
    if error["type"] == "extra_forbidden":
        return unknown("key", keys[-1], _fields(model, keys[:-1]))
    if error["type"] == "missing":
        return "is missing"
    if error["type"] in _EXPECTED:
        return f"expected {_EXPECTED[error['type']]}" + (f", got {got}" if got else "")
    text = error["msg"].replace("Input should be", "expected").replace(" after validation", "")
    return text.replace("Tuple should have", "expected").replace("List should have", "expected") + (
        f", got {got}" if got else ""
    )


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


def _fields(model: type[BaseModel], keys: Keys) -> list[str]:
    """The keys that the block at `keys` may have."""
    models = [model]
    for key in keys:
        found = [f.annotation for m in models for name, f in m.model_fields.items() if key == (f.alias or name)]
        models = [m for annotation in found for m in _models(annotation)] or models
    return [f.alias or name for m in models for name, f in m.model_fields.items()]
