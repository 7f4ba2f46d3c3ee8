"""JSON Schema for projects and rule files, for editors. It is lenient where YAML's types differ from ours."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core import core_schema

from .model.structure import Structure
from .rules.schema import RuleFile

_NOTE = {
    "type": "object",
    "description": "A value with a note on where it came from",
    "properties": {"value": {}, "assumed": {"type": "boolean"}, "source": {"type": "string"}},
    "required": ["value"],
    "additionalProperties": False,
}


class _AsTyped(GenerateJsonSchema):
    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        # We read every scalar as text, but an editor takes `1.10` for a number.
        return super().str_schema(schema) | {"type": ["string", "number", "boolean"]}

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        found = super().model_schema(schema)
        if any(v.info.mode == "before" for v in schema["cls"].__pydantic_decorators__.model_validators.values()):
            # Such a block has a short form, like `C35/45` or `Ø32-100`, from which its fields follow.
            found |= {"type": ["object", "string"], "required": []}
            for field in found.get("properties", {}).values():
                if field.get("type") == "array":
                    field["type"] = ["array", "string", "object"]
        return found

    def function_before_schema(self, schema: core_schema.BeforeValidatorFunctionSchema) -> JsonSchemaValue:
        found = super().function_before_schema(schema)
        return found | {"type": ["array", "string", "number"]} if found.get("type") == "array" else found

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])  # a default is in SI units, and would mislead

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _definitions(models: list[type[BaseModel]]) -> tuple[list[Any], dict[str, Any]]:
    references, top = models_json_schema([(model, "validation") for model in models], schema_generator=_AsTyped)
    return [references[model, "validation"] for model in models], top["$defs"]


def _or_noted(schema: dict[str, Any]) -> dict[str, Any]:
    for key in ("items", "additionalProperties"):
        if isinstance(schema.get(key), dict):
            schema[key] = _or_noted(schema[key])
    described = {"description": schema["description"]} if "description" in schema else {}
    return described | {"anyOf": [schema, {"$ref": "#/$defs/noted"}]}


def project_schema(structures: list[Structure[Any]]) -> dict[str, Any]:
    references, definitions = _definitions([structure.model for structure in structures])
    for definition in definitions.values():
        if "properties" in definition:
            definition["properties"] = {name: _or_noted(field) for name, field in definition["properties"].items()}
    return {
        "$schema": GenerateJsonSchema.schema_dialect,
        "title": "tunnelcheck project",
        "type": "object",
        "properties": {"structure": {"enum": [structure.name for structure in structures]}},
        "required": ["format", "structure"],
        "allOf": [
            {"if": {"properties": {"structure": {"const": structure.name}}}, "then": reference}
            for structure, reference in zip(structures, references, strict=True)
        ],
        "$defs": definitions | {"noted": _NOTE},
    }


def rules_schema() -> dict[str, Any]:
    (reference,), definitions = _definitions([RuleFile])
    return {
        "$schema": GenerateJsonSchema.schema_dialect,
        "title": "tunnelcheck rule file",
        **reference,
        "$defs": definitions,
    }
