"""Which column is which, and in what unit."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from assise.checker.reading.tables.grid import Cell, as_text
from assise.checker.units import is_unit

_LONGEST = 120
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_BREAK = re.compile(r"[\s_,:/-]+(?:(?:in|en)\s+)?", re.IGNORECASE)
_LETTERS = str.maketrans({"œ": "oe", "∗": "*", "°": "o"})
_NO_UNIT = ("", "-", "–", "/", "text", "unitless")


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A name without its case, accents, spaces and punctuation. An asterisk tells names apart, and stays."""
    plain = unicodedata.normalize("NFKD", text).casefold().translate(_LETTERS)
    return "".join(each for each in plain if each.isalnum() or each == "*")


@dataclass(frozen=True)
class Heading:
    """A column as its file heads it. `key` is None where it was not recognised, and `unit` where it has none."""

    position: int
    text: str
    key: str | None = None
    unit: str | None = None


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """The other spellings of each key, and the sets of keys of which any one makes a table."""

    spellings: Mapping[str, Collection[str]]
    needs: Sequence[Collection[str]]

    @cached_property
    def _keys(self) -> dict[str, str]:
        return {fold(spelling): key for key, others in self.spellings.items() for spelling in (key, *others)}

    def suffices(self, headings: Sequence[Heading]) -> bool:
        """Whether these headings make a table."""
        found = {heading.key for heading in headings}
        return any(found.issuperset(keys) for keys in self.needs)

    def headings(self, cells: Sequence[Cell], chosen: Mapping[str, str]) -> list[Heading]:
        """A row as a header. `chosen` gives the heading of some keys, and then no other column takes them."""
        imposed = {fold(text): key for key, text in chosen.items()}
        known = {spelling: key for spelling, key in self._keys.items() if key not in chosen} | imposed
        found = []
        for position, text in enumerate(map(as_text, cells)):
            readings = list(_readings(text)) if 0 < len(text) <= _LONGEST else []
            key, unit = next(
                ((known[fold(name)], unit) for name, unit in readings if fold(name) in known), (None, None)
            )
            unit = unit if key else next((unit for _, unit in readings if unit and is_unit(unit)), None)
            found.append(Heading(position, " ".join(text.split()), key, None if unit in _NO_UNIT else unit))
        return found


def _readings(text: str) -> Iterator[tuple[str, str | None]]:
    """The ways to cut a heading into a name and a unit, the most literal first."""
    brackets = list(_BRACKETS.finditer(text))
    if brackets and (is_unit(unit := _bare(brackets[-1][1])) or unit in _NO_UNIT):
        name = text[: brackets[-1].start()] + text[brackets[-1].end() :]
        yield from ((each, unit) for each in (name, text, *_BRACKETS.findall(name)))
        return
    cuts = [(text[: cut.start()], text[cut.end() :]) for cut in _BREAK.finditer(text)]
    cuts = [(name, unit) for name, unit in cuts if is_unit(unit)]
    yield text, cuts[0][1] if cuts and len(cuts[0][1]) > 1 else None
    yield from cuts
    if brackets:
        yield brackets[-1][1], None
        yield text[: brackets[-1].start()], brackets[-1][1].strip()


def _bare(unit: str) -> str:
    """A unit without its brackets, its `in`, or the words for `below ground level`."""
    return re.sub(r"(?i)^(in|en) +|(?<=m) ?(bgl|/ ?t[na]|- ?mv)$", "", unit.strip("()[]{} "))


def with_units(headings: Sequence[Heading], cells: Sequence[Cell]) -> list[Heading] | None:
    """The headings with the units of the row below them; None if that is not a row of units."""
    below = {
        each.position: _bare(text)
        for each, text in zip(headings, map(as_text, cells), strict=False)
        if (each.key or is_unit(_bare(text))) and " ".join(text.split()) != each.text
    }
    stated = [unit for at, unit in below.items() if headings[at].key and unit.casefold() not in _NO_UNIT]
    if not any(map(is_unit, stated)) or any(re.match(r"[-+−<>]? ?[.,]?\d", unit) for unit in stated):
        return None
    if len(stated) > 2 * sum(map(is_unit, stated)) + 1:
        return None
    return [replace(each, unit=_agreed(each.unit, below.get(each.position, ""))) for each in headings]


def _agreed(beside: str | None, below: str) -> str | None:
    """Two units that differ are both kept, which no conversion accepts."""
    if below.casefold() in _NO_UNIT or (beside and fold(beside) == fold(below)):
        return beside
    return f"{beside} ≠ {below}" if beside else below
