"""How a user's pack differs from the built-in pack under it: every figure, rule and variant, old beside new."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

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
            if _demands(old, base) == _demands(new, base):
                continue
            said = _said(new)
            if old and new and old.requires != new.requires:
                said = Text("{setting}; loads needed: {states}", setting=said, states=new.requires or NONE)
            if name in quantities:
                said = Text("{setting}, on `{quantity}`", setting=said, quantity=quantities[name])
            elif package := self.vocabulary.package_of(name):
                said = Text("{setting}, from the package {package}", setting=said, package=package)
            effect = _effect(_demands(old, base), _demands(new, base))
            yield Departure("rule", name, (), _said(old), said, place, effect, new.citation.clause if new else None)

    def _figures(self, name: str) -> Iterator[Departure]:
        """Each user's figure, once for each built-in figure that it displaces, and once for where there was none."""
        base, rule = self.pack.base, name.rpartition(".")[0]
        if rule and rule not in self.pack.rules:
            return
        inherited = base.parameters.get(name, {}) if not rule or rule in base.rules else {}
        stated = [words for words, figure in self.pack.parameters[name].items() if figure.layer]
        meetings = dict.fromkeys(_together(words, other) for words in stated for other in (*inherited, ()))
        cases = [words for words in meetings if not self.vocabulary.exclusive(words)]
        setting = self.pack.rules.get(rule)
        idle = [
            state for state in STATES if setting and setting.states and not _states([state]) & _states(setting.states)
        ]
        for words in cases:
            old, new = base.figure_under(name, words) if inherited else None, self.pack.figure_under(name, words)
            splits = [other[-1] for other in cases if other and other[:-1] == words]
            if new and new.layer and not (splits and self.vocabulary.exhaust([*splits, *idle])):
                yield from self._changes(name, words, old, new)

    def _changes(self, name: str, words: Words, old: Figure | None, new: Figure) -> Iterator[Departure]:
        parameter, clause = self.vocabulary.parameters.get(name), new.citation.clause
        if parameter and parameter.table:
            before, after = old.entries() if old else {}, new.entries()
            for path in (path for path in {**before, **after} if before.get(path) != after.get(path)):
                was, now = before.get(path, NONE), after.get(path, NONE)
                yield Departure("parameter", name, (*words, *path), was, now, new.place, None, clause)
        elif old is None or parameter is None:
            added = Departure("limit", name, words, NONE, str(new.raw), new.place, None, clause)
            yield added if "." in name else replace(added, kind="parameter")
        elif change := new.number(parameter.unit or "") - old.number(parameter.unit or ""):
            effect: Effect = "stricter" if (change > 0) == name.endswith(".minimum") else "laxer"
            limit = Departure("limit", name, words, str(old.raw), str(new.raw), new.place, effect, clause)
            yield limit if "." in name else replace(limit, kind="parameter", effect=None)


def _together(first: Words, second: Words) -> Words:
    """The words of both, less `ELS` beside a service state."""
    both = dict.fromkeys((*first, *second))
    return tuple(word for word in both if not any(word != other and covers(word, other) for other in both))


def _said(setting: RuleSetting | None) -> Text:
    if setting is None:
        return Text("not applied")
    said = Text("advisory") if setting.advisory else Text("required")
    if setting.states:
        said = Text("{setting} at {states}", setting=said, states=sorted(setting.states, key=STATES.index))
    return said


def _states(keys: Sequence[str]) -> set[object]:
    return {state for state in STATES for key in keys if covers(key, state)}


def _demands(setting: RuleSetting | None, pack: Pack) -> set[object]:
    """Where a rule runs, where it is binding, and where it wants a load."""
    if setting is None:
        return set()
    runs = _states(setting.states) or {None}
    wanted = runs & _states(pack.requires if setting.requires is None else setting.requires)
    binding = {*(("binding", each) for each in runs), *(("load", each) for each in wanted)}
    return runs if setting.advisory else runs | binding


def _effect(old: set[object], new: set[object]) -> Effect | None:
    return "laxer" if old - new else "stricter" if new - old else None
