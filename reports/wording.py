"""The languages of a report, and the words for statuses, verdicts and bases."""

import math
from functools import cache
from pathlib import Path

import yaml

from assise.checker.packs import Pack
from assise.checker.text import ENGLISH, Language, Text

LANGUAGES = ("en", "fr")

VERDICT = {"compliant": Text("Compliant"), "non_compliant": Text("Not compliant"), "incomplete": Text("Incomplete")}
STATUS = {
    "pass": Text("Pass"),
    "fail": Text("Fail"),
    "warning": Text("Warning"),
    "not_checked": Text("Not checked"),
    "not_applicable": Text("Not applicable"),
    "waived": Text("Waived"),
}
SIGN = {
    "pass": "✓",
    "fail": "✗",
    "warning": "!",
    "not_checked": "?",
    "not_applicable": "–",
    "waived": "≈",
    "compliant": "✓",
    "non_compliant": "✗",
    "incomplete": "?",
}
"""A sign for each status and verdict, so that none rests on colour alone."""
TERM = {"long": Text("long term"), "short": Text("short term")}
BASIS = {
    "teaching-text": Text("teaching text"),
    "public-transcription": Text("public transcription"),
    "assumed": Text("assumed"),
    "user": Text("user's pack"),
}
BASIS_LETTER = {"teaching-text": "T", "public-transcription": "P", "assumed": "A", "user": "U"}
_TITLES = {
    "block": "Block failure",
    "class": "Soil class",
    "deep": "Deep foundation",
    "differential": "Differential settlement",
    "group": "Group effect",
    "lateral": "Lateral load",
    "remoulded": "Remoulded ground",
    "shallow": "Shallow foundation",
    "soft": "Soft ground",
    "steel": "Reinforcement",
}


@cache
def language(code: str) -> Language:
    """A language, with every catalogue of `locales/<code>/`: YAML files that map English templates to its own."""
    if code == ENGLISH.code:
        return ENGLISH
    catalogue: dict[str, str] = {}
    for path in sorted((Path(__file__).parent / "locales" / code).glob("*.yaml")):
        catalogue |= yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return Language(code, ",", catalogue)


def extension(pack: Pack) -> Text:
    """In one sentence, what a user's pack rests on and how far it departs."""
    return Text(
        "`{code}` is a user's pack that extends `{base}`. Departures: {count}; plainly laxer: {laxer}.",
        code=pack.name,
        base=pack.base.name,
        count=len(pack.departures),
        laxer=sum(each.effect == "laxer" for each in pack.departures),
    )


def rule_title(rule: str, language: Language) -> str:
    """A rule in a word or two. English makes it from the name; a catalogue lists it as `piles.group` or `*.bearing`."""
    word = rule.rpartition(".")[2]
    english = _TITLES.get(word) or word.replace("_", " ").capitalize()
    return language.catalogue.get(rule) or language.catalogue.get(f"*.{word}") or english


def utilisation(value: float | None, language: Language) -> str:
    """A utilisation to two decimals, or as many as it takes for a failure not to print as 1."""
    if value is None:
        return "–"
    decimals = max(2, math.ceil(-math.log10(value - 1) - 1e-6)) if value > 1 + 1e-9 else 2
    return language.number(value) if value >= 1e4 else f"{value:.{decimals}f}".replace(".", language.decimal)
