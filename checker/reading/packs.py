"""The file format of a code pack, and how one file is laid over the pack it extends."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, Literal

from assise.checker.packs import Citation, Figure, Figures, Pack, RuleSetting
from assise.checker.problems import InputError, Place, Problem, Refusal
from assise.checker.reading.fields import Flag, Name, choose, scalar
from assise.checker.reading.model import Model
from assise.checker.reading.tree import Fields
from assise.checker.terms import BASES, STATE_ALIASES, Basis, State
from assise.checker.text import Text

LIMIT_KEYS = ("minimum", "maximum")


class RuleEntry(Model):
    """A rule in a pack. What is left out is inherited."""

    states: tuple[State, ...] | None = None
    requires: tuple[State, ...] | None = None
    advisory: Flag | None = None
    applies: Flag = True
    minimum: Any = None
    maximum: Any = None
    clause: Name | None = None
    basis: Basis | None = None
    quantity: Name | None = None
    """Of a user's own limit, like the two that follow: what is limited."""
    when: dict[str, Name] = {}
    description: Name | None = None


class PackFile(Model):
    """One file of a pack."""

    format: Literal["1"] = "1"
    name: Name | None = None
    title: Name | None = None
    extend: Name | None = None
    requires: tuple[State, ...] | None = None
    borrows: dict[str, Name] = {}
    variants: dict[str, Name] = {}
    parameters: dict[str, Any] = {}
    rules: dict[str, RuleEntry] = {}


def lay_over(pack: Pack, file: PackFile, find: Callable[[str], Pack]) -> Pack:
    """The pack with a file's entries in place of its own. `find` gives the packs that the file borrows from."""
    for element_type, lender in file.borrows.items():
        pack = _borrow(pack, element_type, find(lender))
    parameters, rules = dict(pack.parameters), dict(pack.rules)
    uncited = Citation(pack.name, None, "user")

    def set_figures(name: str, raw: object, place: Place, citation: Citation) -> None:
        stated = {path: replace(each, layer=pack.layer) for path, each in figures(raw, place, citation)}
        parameters[name] = _override(parameters.get(name, {}), stated)

    for name, raw in file.parameters.items():
        set_figures(name, raw, file.typed["parameters"].where(name), uncited)
    for name, entry in file.rules.items():
        citation = Citation(pack.name, entry.clause, entry.basis or "user")
        for key in LIMIT_KEYS:
            if getattr(entry, key) is not None:
                set_figures(f"{name}.{key}", entry.typed[key], entry.where(key), citation)
        stated = {
            key: value for key in ("states", "requires", "advisory") if (value := getattr(entry, key)) is not None
        }
        rules[name] = replace(rules.get(name, RuleSetting(citation)), citation=citation, **stated)
        if not entry.applies:
            del rules[name]
    return replace(
        pack,
        requires=pack.requires if file.requires is None else file.requires,
        variants={**pack.variants, **file.variants},
        parameters=parameters,
        rules=rules,
    )


def _override(inherited: Figures, stated: Figures) -> Figures:
    """A figure replaces those inherited under the same words, so one with no words replaces them all."""
    kept = {path: old for path, old in inherited.items() if not any(set(new) <= set(path) for new in stated)}
    return {**kept, **stated}


def _borrow(pack: Pack, element_type: str, lender: Pack) -> Pack:
    rules = {name: setting for name, setting in lender.rules.items() if name.startswith(f"{element_type}.")}
    return replace(
        pack,
        borrows={**pack.borrows, element_type: lender.name},
        parameters={**lender.parameters, **pack.parameters},
        rules={**pack.rules, **rules},
    )


def figures(
    raw: object, place: Place, citation: Citation, path: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], Figure]]:
    """Flatten `{ELU: 2, ELS: {value: 3, basis: assumed}, clause: B.3.1}`. Each figure takes the nearest citation."""
    if not isinstance(raw, Fields):
        yield path, Figure(raw, place, citation)
        return
    citation = _cited(raw, citation)
    for key, value in raw.items():
        if key in ("value", "table", "otherwise") and (key == "table" or not isinstance(value, Fields)):
            yield path, Figure(value, raw.where(key), citation)
        elif key not in ("clause", "basis"):
            words = path if key == "otherwise" else (*path, STATE_ALIASES.get(key, key))
            yield from figures(value, raw.where(key), citation, words)


def _cited(raw: Fields, citation: Citation) -> Citation:
    try:
        clause = scalar(raw["clause"]) if "clause" in raw else citation.clause
        return Citation(citation.pack, clause, choose(raw["basis"], BASES) if "basis" in raw else citation.basis)
    except Refusal as refusal:
        raise InputError(Problem(raw.place, Text("in `clause` or `basis`: {fault}", fault=refusal.text))) from None
