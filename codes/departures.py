"""How a user's pack differs from the built-in pack under it: every figure, rule and variant, old beside new."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from assise.checker.nodes import Parameter
from assise.checker.packs import Departure, Effect, Figure, Pack, RuleSetting
from assise.checker.reading.packs import PackFile
from assise.checker.terms import STATES, covers
from assise.checker.text import Text
from assise.codes.vocabulary import Vocabulary, Words

NONE = Text("none")


@dataclass(frozen=True)
class Departures:
    """A user's pack, and its files from the one nearest the built-in pack."""

    pack: Pack
    files: Sequence[PackFile]
    vocabulary: Vocabulary

    def __iter__(self) -> Iterator[Departure]:
        yield from self._requires()
        yield from self._variants()
        yield from self._rules()
        for name in self.pack.parameters:
            yield from self._figures(name)

    def _requires(self) -> Iterator[Departure]:
        old, new = self.pack.base.requires, self.pack.requires
        if set(old) != set(new):
            place = [file for file in self.files if file.requires is not None][-1].where("requires")
            effect = _effect(_states(old), _states(new))
            yield Departure("requires", "requires", (), ", ".join(old) or NONE, ", ".join(new) or NONE, place, effect)

    def _variants(self) -> Iterator[Departure]:
        places = {name: file.typed["variants"].where(name) for file in self.files for name in file.variants}
        for name, place in places.items():
            old = self.pack.base.variants.get(name, self.vocabulary.variants[name].values[0])
            if old != self.pack.variants[name]:
                yield Departure("variant", name, (), old, self.pack.variants[name], place)

    def _rules(self) -> Iterator[Departure]:
        base = self.pack.base
        places = {name: file.typed["rules"].where(name) for file in self.files for name in file.rules}
        quantities = {name: each.quantity for file in self.files for name, each in file.rules.items() if each.quantity}
        for name, place in places.items():
            old, new = base.rules.get(name), self.pack.rules.get(name)
            if _said(old) == _said(new):
                continue
            said = _said(new)
            if name in quantities:
                said = Text("{setting}, on `{quantity}`", setting=said, quantity=quantities[name])
            elif package := self.vocabulary.package_of(name):
                said = Text("{setting}, from the package {package}", setting=said, package=package)
            effect = _effect(_demands(old, base), _demands(new, base))
            yield Departure("rule", name, (), _said(old), said, place, effect, new.citation.clause if new else None)

    def _figures(self, name: str) -> Iterator[Departure]:
        """Each user's figure, once for each built-in figure that it displaces."""
        rule, _, key = name.rpartition(".")
        if rule and rule not in self.pack.rules:
            return
        inherited = self.pack.base.parameters.get(name, {}) if not rule or rule in self.pack.base.rules else {}
        stated = [words for words, figure in self.pack.parameters[name].items() if figure.layer]
        meetings = (_together(words, other) for words in stated for other in [*inherited, ()])
        cases = [words for words in dict.fromkeys(meetings) if not self.vocabulary.exclusive(words)]
        for words in cases:
            old, new = _figure(self.pack.base, name, words) if inherited else None, _figure(self.pack, name, words)
            is_detailed = old is None and any(other != words and _together(other, words) == other for other in cases)
            if new is None or not new.layer or (inherited and is_detailed):
                continue
            parameter = self.vocabulary.parameters.get(name)
            if parameter and parameter.table:
                yield from _table(name, words, old, new)
            elif not (old and parameter and old.value(parameter) == new.value(parameter)):
                effect = _limit_effect(key, parameter, old, new) if rule else None
                was, now = str(old.raw) if old else NONE, str(new.raw)
                yield Departure(
                    "limit" if rule else "parameter", name, words, was, now, new.place, effect, new.citation.clause
                )


def _together(first: Words, second: Words) -> Words:
    """The words of both, less `ELS` beside a service state."""
    both = dict.fromkeys((*first, *second))
    return tuple(word for word in both if not any(word != other and covers(word, other) for other in both))


def _figure(pack: Pack, name: str, words: Words) -> Figure | None:
    return pack.figure(name, {"state" if word in STATES else word: word for word in words})


def _limit_effect(key: str, parameter: Parameter | None, old: Figure | None, new: Figure) -> Effect | None:
    if old is None or parameter is None:
        return None
    rises = new.number(parameter.unit or "") > old.number(parameter.unit or "")
    return "stricter" if rises == (key == "minimum") else "laxer"


def _table(name: str, words: Words, old: Figure | None, new: Figure) -> Iterator[Departure]:
    before, after = dict(_entries(old.raw)) if old else {}, dict(_entries(new.raw))
    for path in {**before, **after}:
        if before.get(path) != after.get(path):
            was, now = before.get(path, NONE), after.get(path, NONE)
            yield Departure("parameter", name, (*words, *path), was, now, new.place, clause=new.citation.clause)


def _entries(raw: object, path: Words = ()) -> Iterator[tuple[Words, str]]:
    if isinstance(raw, Mapping):
        yield from (entry for key, value in raw.items() for entry in _entries(value, (*path, key)))
    else:
        yield path, in_one_line(raw)


def in_one_line(raw: object) -> str:
    """Typed values in YAML's flow style."""
    if isinstance(raw, Mapping):
        return "{" + ", ".join(f"{key}: {in_one_line(value)}" for key, value in raw.items()) + "}"
    return "[" + ", ".join(map(in_one_line, raw)) + "]" if isinstance(raw, list) else str(raw)


def _said(setting: RuleSetting | None) -> Text:
    if setting is None:
        return Text("not applied")
    said = Text("advisory") if setting.advisory else Text("required")
    if setting.states:
        said = Text("{setting} at {states}", setting=said, states=sorted(setting.states, key=STATES.index))
    if setting.requires is not None:
        said = Text("{setting}; loads needed: {states}", setting=said, states=list(setting.requires) or NONE)
    return said


def _states(keys: Sequence[str]) -> set[object]:
    return {state for state in STATES for key in keys if covers(key, state)}


def _demands(setting: RuleSetting | None, pack: Pack) -> set[object]:
    """Where a rule runs, where it is binding, and where it wants a load."""
    if setting is None:
        return set()
    runs = _states(setting.states) or {None}
    wanted = runs & _states(pack.requires if setting.requires is None else setting.requires)
    return (
        runs
        if setting.advisory
        else {*runs, *(("binding", each) for each in runs), *(("load", each) for each in wanted)}
    )


def _effect(old: set[object], new: set[object]) -> Effect | None:
    return "laxer" if old - new else "stricter" if new - old else None
