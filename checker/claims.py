"""Values printed in a designer's note."""

from typing import Annotated, Literal

from pydantic import Field

from assise.checker.reading.fields import Choice, Distance, Name
from assise.checker.reading.model import Model
from assise.checker.terms import State

_TERMS = {"long term": "long", "long terme": "long", "short term": "short", "court terme": "short", "court": "short"}


class Claim(Model):
    """A value that the note prints for a quantity. It keeps its writing, whose last digit sets the tolerance."""

    quantity: Name
    value: Name
    case: Name | None = None
    state: State | None = None
    term: Annotated[Literal["long", "short"], Choice(_TERMS)] | None = None
    depth: Distance | None = Field(None, alias="at")
    tolerance: Name | None = None
    source: Name | None = None


class ClaimTable(Model):
    """A CSV or XLSX file with one claim to a row."""

    file: Name
    sheet: Name | None = None
    columns: dict[str, Name] = {}
    decimal: Annotated[Literal["point", "comma"], Choice({".": "point", ",": "comma", "virgule": "comma"})] | None = (
        None
    )
