"""The JSON Schema of a dossier."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from assise import rules
from assise.rules.dossier import Dossier


def dossier_schema() -> dict[str, Any]:
    """The schema, with each element validated by the model of its `type`."""
    models = {name: rules.element_type(name).model for name in rules.type_names()}
    every: list[type[BaseModel]] = [Dossier, *models.values()]
    references, schema = models_json_schema([(model, "validation") for model in every])
    definitions = schema["$defs"]
    dossier = definitions.pop("Dossier")
    dossier["properties"]["elements"]["items"] = {
        "type": "object",
        "required": ["type"],
        "properties": {"type": {"enum": list(models)}},
        "allOf": [
            {"if": {"properties": {"type": {"const": name}}}, "then": references[model, "validation"]}
            for name, model in models.items()
        ],
    }
    return {"$schema": GenerateJsonSchema.schema_dialect, **dossier, "$defs": definitions}
