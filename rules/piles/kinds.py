"""The kinds of pile, and the words by which the tables of a code tell them apart."""

from dataclasses import dataclass
from typing import Annotated, Literal, get_args

from assise.checker.reading.fields import Choice

# fmt: off
KindName = Literal[
    "bored", "bored-slurry", "bored-cased", "bored-lined", "shaft", "cfa", "screwed-cast", "screwed-cased",
    "driven-precast", "driven-cast", "driven-coated", "driven-steel-closed", "driven-steel-open", "driven-H",
    "driven-sheet", "grouted-low", "grouted-high",
]
# fmt: on
Kind = Annotated[KindName, Choice()]
KINDS: tuple[str, ...] = get_args(KindName)
STEEL = ("driven-steel-closed", "driven-steel-open", "driven-H", "driven-sheet")

Installation = Literal["drilled", "screwed", "driven"]
INSTALLATIONS: tuple[str, ...] = get_args(Installation)


def installation_of(kind: str) -> str:
    """`driven`, `screwed`, or `drilled` for a pile that takes the place of the ground."""
    first_word = kind.partition("-")[0]
    return first_word if first_word in INSTALLATIONS else "drilled"


@dataclass(frozen=True)
class Make:
    """How a pile is made: its kind, and which of `grooved`, `dry` and `long` hold."""

    kind: str
    traits: frozenset[str]
