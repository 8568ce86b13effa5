"""Field types of the input models. Each reads raw text, and refuses with the mend."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Annotated, Any, get_args

from pydantic import BeforeValidator, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from assise.checker.numbers import read_number
from assise.checker.problems import Refusal, suggestion
from assise.checker.text import Text
from assise.checker.units import read_value

_DEMANDS = (
    (float.__gt__, Text("above")),
    (float.__ge__, Text("at least")),
    (float.__lt__, Text("below")),
    (float.__le__, Text("at most")),
)


@dataclass(frozen=True)
class Measure:
    """Marks a float as a value with a unit: `Annotated[float, Measure("m", above=0)]`.

    A value outside the bounds is refused, and one outside `likely` gets a warning. `words` name values.
    """

    unit: str
    above: float | None = None
    least: float | None = None
    below: float | None = None
    most: float | None = None
    likely: tuple[float, float] | None = None
    per_metre: bool = False
    words: Mapping[str, float] = field(default_factory=dict, hash=False)

    def read(self, raw: object) -> float:
        """The value in the engine's unit."""
        text = scalar(raw)
        if text.casefold() in self.words:
            return self.words[text.casefold()]
        if self.words and text[:1].isalpha():
            mend = suggestion(text, self.words)
            raise Refusal(Text("`{text}` is neither a value nor a known word; {mend}", text=text, mend=mend))
        value = read_value(text, self.unit, per_metre=self.per_metre).value
        if fault := self.breach(value, text):
            raise Refusal(fault)
        return value

    def breach(self, value: float, text: str) -> Text | None:
        """The fault of a value, typed as `text`, that is out of bounds."""
        for bound, (holds, demand) in zip((self.above, self.least, self.below, self.most), _DEMANDS, strict=True):
            if bound is not None and not holds(value, float(bound)):
                return Text(
                    "`{text}` is impossible; it must be {demand} {bound}",
                    text=text,
                    demand=demand,
                    bound=amount(bound, self.unit),
                )
        return None

    def doubt(self, value: float) -> Text | None:
        """The warning for a possible but unlikely value."""
        if not self.likely or not value or self.likely[0] <= value <= self.likely[1] or value in self.words.values():
            return None
        return Text(
            "{value} is unlikely, the usual range being {low} to {high}; check the value and its unit",
            value=amount(value, self.unit),
            low=amount(self.likely[0], self.unit),
            high=amount(self.likely[1], self.unit),
        )

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": ["string", "number"], "examples": [f"1.5 {self.unit}".strip(), *self.words]}


def amount(value: float, unit: str) -> Text:
    """A value whose unit is only known when the program runs, as an argument of another `Text`."""
    template = f"{{value:{unit}}}"
    return Text(template, value=float(value))


def scalar(raw: object) -> str:
    """The text of a single value."""
    if isinstance(raw, dict | list):
        raise Refusal(Text("expected a single value, not a list or a mapping"))
    if raw is None or raw == "":
        raise Refusal(Text("no value is given; write one, or remove the key"))
    return str(raw)


def choose(raw: object, names: Any, aliases: Mapping[str, str] | None = None) -> str:
    """The one of `names` that `raw` spells, in any letter case and with `-`, `_` or a space."""
    text = scalar(raw)
    if text in names:
        return text
    known = {**{name: name for name in names}, **(aliases or {})}
    for spelling, name in known.items():
        if _fold(spelling) == _fold(text):
            return str(name)
    raise Refusal(Text("`{text}` is unknown; {mend}", text=text[:80], mend=suggestion(text, names)))


def _fold(word: str) -> str:
    return word.casefold().replace("_", "-").replace(" ", "-")


@dataclass(frozen=True)
class Choice:
    """Marks a `Literal` as a choice that forgives letter case and suggests: `Annotated[Literal[...], Choice()]`."""

    aliases: Mapping[str, str] = field(default_factory=dict, hash=False)

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        names = get_args(source)
        return core_schema.no_info_before_validator_function(
            lambda raw: choose(raw, names, self.aliases), handler(source)
        )

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        described = handler(schema)
        return {**described, "enum": [*described["enum"], *self.aliases]} if self.aliases else described


def whole(least: int, most: int) -> Callable[[object], int]:
    """A validator of a count: `Annotated[int, BeforeValidator(whole(1, 100))]`."""

    def read(raw: object) -> int:
        number = read_number(scalar(raw))
        if number.rest or not number.value.is_integer() or not least <= number.value <= most:
            raise Refusal(Text("expected a whole number from {least} to {most}", least=least, most=most))
        return int(number.value)

    return read


def _flag(raw: object) -> bool:
    aliases = {"yes": "true", "oui": "true", "vrai": "true", "no": "false", "non": "false", "faux": "false"}
    return choose(raw, ("true", "false"), aliases) == "true"


def _day(raw: object) -> date:
    text = scalar(raw)
    try:
        return datetime.fromisoformat(text).date()
    except ValueError:
        raise Refusal(Text("`{text}` is not a date; write it as 2027-06-30", text=text[:40])) from None


Name = Annotated[str, BeforeValidator(scalar, json_schema_input_type=str | float)]
Flag = Annotated[bool, BeforeValidator(_flag)]
Day = Annotated[date, BeforeValidator(_day)]

Coordinate = Annotated[float, Measure("m", least=-1e8, most=1e8)]
Length = Annotated[float, Measure("m", above=0, most=1e4)]
Distance = Annotated[float, Measure("m", least=0, most=1e4)]
Area = Annotated[float, Measure("m2", above=0)]
Force = Annotated[float, Measure("kN", per_metre=True)]
Moment = Annotated[float, Measure("kN.m", per_metre=True)]
Stress = Annotated[float, Measure("kPa", least=0)]
PositiveStress = Annotated[float, Measure("kPa", above=0)]
Ratio = Annotated[float, Measure("", above=0)]
Amount = Annotated[float, Measure("", least=0)]
Fraction = Annotated[float, Measure("", least=0, most=1)]
Duration = Annotated[float, Measure("s", least=0)]
