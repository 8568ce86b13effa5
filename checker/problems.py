"""What is wrong with an input, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from assise.checker.text import ENGLISH, Language, Text


@dataclass(frozen=True, slots=True)
class Place:
    """A line (or a row of a sheet) of a file, and the field found there."""

    file: str
    line: int | None = None
    field: str = ""
    sheet: str = ""

    def __str__(self) -> str:
        return self.file + (f"[{self.sheet}]" if self.sheet else "") + (f":{self.line}" if self.line else "")


@dataclass(frozen=True, slots=True)
class Problem:
    """A fault and its mend. A warning is reported and stops nothing."""

    place: Place
    text: Text
    warning: bool = False

    def say(self, language: Language = ENGLISH) -> str:
        """`file:line: field: what is wrong, and the mend`."""
        return ": ".join(filter(None, (str(self.place), self.place.field, language.say(self.text))))


class InputError(Exception):
    """The input cannot be checked. `problems` holds every fault found, in the order of the lines."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda p: (p.place.file, p.place.line or 0)))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.say() for problem in self.problems)


class Refusal(ValueError):
    """A value is refused by code that does not know where it stands. The caller adds the place."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known name that `word` is most likely a misspelling of."""
    names = list(known)
    folded = {name.casefold().replace("_", ""): name for name in reversed(names)}
    matches = get_close_matches(word.casefold().replace("_", "")[:80], folded, n=1)
    return folded[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str]) -> Text:
    """The mend for an unknown name: the nearest known one, or else the list."""
    names = list(known)
    if match := nearest(word, names):
        return Text("did you mean `{name}`?", name=match)
    if not names:
        return Text("none is defined")
    return Text("use one of {names}", names=[*names[:30], "…"] if len(names) > 30 else names)
