"""The base of every input model, and validation that reports all faults at once, each at its line."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, Self, TypeVar, cast, get_args

from pydantic import BaseModel, ConfigDict, ModelWrapValidatorHandler, ValidationError, ValidationInfo, model_validator
from pydantic_core import ErrorDetails

from assise.checker.limits import FAULTS
from assise.checker.problems import InputError, Place, Problem, Refusal, nearest, suggestion
from assise.checker.reading.fields import Measure, choose
from assise.checker.reading.files import Folder
from assise.checker.reading.tree import Fields, limit_faults, locate
from assise.checker.text import Text

M = TypeVar("M", bound=BaseModel)


@dataclass
class Reading:
    """What the validation of one document shares: its folder, the names it defines, and the faults so far."""

    folder: Folder = field(default_factory=lambda: Folder(Path()))
    problems: list[Problem] = field(default_factory=list)
    names: dict[str, Collection[str]] = field(default_factory=dict)
    faults: int = 0
    """About how many faults have been met, with those that pydantic still holds."""

    def attempt(self, model: type[M], tree: Fields) -> M | None:
        """The validated model, or None, with its faults added to `problems`."""
        try:
            return model.model_validate(tree, context=self)
        except ValidationError as error:
            self.problems += _placed(error, tree)
            return None

    def count(self, error: ValidationError, tree: Fields) -> None:
        """Stop past the limit on faults, since a small file can hold millions."""
        self.faults += error.error_count()
        if self.faults > FAULTS.most:
            limit_faults([*self.problems, *_placed(error, tree)], self.faults, tree.place)

    def validate(self, model: type[M], tree: Fields) -> M:
        """The validated model. Raises `InputError` with every fault met so far."""
        value = self.attempt(model, tree)
        self.raise_errors()
        assert value is not None
        return value

    def raise_errors(self) -> None:
        """Stop if any problem is more than a warning."""
        if errors := [problem for problem in self.problems if not problem.warning]:
            raise InputError(*errors)


class Model(BaseModel):
    """An immutable input that forbids unknown keys and remembers where and how it was typed."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=False)
    __slots__ = ("_typed",)

    @property
    def typed(self) -> Fields:
        """The raw text of the fields."""
        return cast(Fields, getattr(self, "_typed", _NOT_TYPED))

    @property
    def place(self) -> Place:
        """Where the model starts."""
        return self.typed.place

    def where(self, name: str) -> Place:
        """Where a field stands, or would stand."""
        return self.typed.where(name)

    def problem(self, name: str, text: Text, *, warning: bool = False) -> Problem:
        """A fault in a field."""
        return Problem(self.where(name), text, warning)

    def changed(self, **fields: object) -> Self:
        """A copy with other values, in the engine's units and not validated, that keeps its place."""
        copy = self.model_copy(update=fields)
        for cached in vars(copy).keys() - type(self).model_fields.keys():
            del vars(copy)[cached]
        return copy.at(self)

    def at(self, other: "Model") -> Self:
        """Give a model that was built, not read, the place of another."""
        object.__setattr__(self, "_typed", other.typed)
        return self

    def faults(self) -> Iterator[Problem]:
        """What is wrong with the fields taken together. Called once each is valid."""
        return iter(())

    def completed(self, reading: Reading) -> Self:
        """The model with what it takes from other files. May raise `InputError`."""
        return self

    def defaults(self) -> Mapping[str, object]:
        """The values taken for fields left out. Override it to add those that follow from other fields."""
        left_out = (name for name in type(self).model_fields if name not in self.model_fields_set)
        return {name: value for name in left_out if isinstance(value := getattr(self, name), str | int | float)}

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, raw: Any, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        reading = info.context
        if not isinstance(raw, Fields) or not isinstance(reading, Reading):
            return handler(raw)
        try:
            model = handler(_known_fields(cls, raw, reading))
        except ValidationError as error:
            reading.count(error, raw)
            raise
        object.__setattr__(model, "_typed", raw)
        for name, measure in measures(cls).items():
            value = getattr(model, name) if measure.likely and name in raw else None
            if isinstance(value, float) and (doubt := measure.doubt(value)):
                reading.problems.append(model.problem(name, doubt, warning=True))
        try:
            reading.problems += model.faults()
            return model.completed(reading)
        except InputError as error:
            reading.problems += error.problems
            return model


_NOT_TYPED = Fields(Place(""))


def defined(kind: str) -> Callable[[object, ValidationInfo], str]:
    """A validator of a name that the document defines elsewhere, listed in `Reading.names[kind]`."""

    def read(raw: object, info: ValidationInfo) -> str:
        names = info.context.names.get(kind) if isinstance(info.context, Reading) else None
        return str(raw) if names is None else choose(raw, names)

    return read


@cache
def measures(model: type[BaseModel]) -> dict[str, Measure]:
    """The `Measure` of each field that has one."""

    def search(*annotations: object) -> Measure | None:
        found = (each if isinstance(each, Measure) else search(*get_args(each)) for each in annotations)
        return next(filter(None, found), None)

    searched = {name: search(*info.metadata, info.annotation) for name, info in model.model_fields.items()}
    return {name: measure for name, measure in searched.items() if measure}


@cache
def keys(model: type[BaseModel]) -> dict[str, str]:
    """The key that each field is typed under, and the field's name. A field with `exclude=True` has none."""
    return {info.alias or name: name for name, info in model.model_fields.items() if not info.exclude}


def _known_fields(model: type[BaseModel], raw: Fields, reading: Reading) -> dict[str, Any]:
    """Report unknown keys. A misspelt one stands in for the key it resembles, which is then not reported missing."""
    known = keys(model)
    if raw.keys() <= known.keys():
        return raw
    kept = {key: value for key, value in raw.items() if key in known}
    unused = [key for key in known if key not in raw]
    for key in (key for key in raw if key not in known):
        meant = nearest(key, unused)
        mend = suggestion(key, unused if meant else known)
        reading.problems.append(Problem(raw.where(key), Text("unknown key; {mend}", mend=mend)))
        reading.faults += 1
        limit_faults(reading.problems, reading.faults, raw.place)
        if meant and model.model_fields[known[meant]].is_required():
            kept[meant] = raw[key]
    return kept


def _placed(error: ValidationError, tree: Fields) -> list[Problem]:
    return [Problem(locate(tree, each["loc"]), _wording(each)) for each in _causes(error.errors())]


def _causes(errors: list[ErrorDetails]) -> list[ErrorDetails]:
    """The errors, less those of a list that is too short only because its faulty entries were not counted."""
    holders = {each["loc"][:end] for each in errors for end in range(len(each["loc"]))}
    return [each for each in errors if each["type"] != "too_short" or each["loc"] not in holders]


def _wording(error: ErrorDetails) -> Text:
    context = error.get("ctx", {})
    if isinstance(refusal := context.get("error"), Refusal):
        return refusal.text
    match error["type"]:
        case "missing" if isinstance(error["loc"][-1], str):
            return Text("this field is required; add `{name}`", name=error["loc"][-1])
        case "missing" | "too_short":
            return Text(
                "too few entries; give at least {count}", count=context.get("min_length", len(error["input"]) + 1)
            )
        case "too_long":
            return Text("too many entries; the limit is {count}", count=context["max_length"])
        case "list_type" | "tuple_type":
            return Text("expected a list; start each entry with `- `, or write [a, b]")
        case "dict_type" | "model_type" | "model_attributes_type":
            return Text("expected `key: value` pairs")
        case "string_type":
            return Text("expected text; put it in quotes")
    return Text("this value is not accepted ({detail})", detail=error["msg"])
