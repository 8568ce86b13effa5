"""What is wrong with a pack's file, given the nodes that exist and the pack that it extends."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from assise.checker.extensions import is_own_limit
from assise.checker.graph import Catalogue
from assise.checker.nodes import Parameter
from assise.checker.packs import Citation, Figure, Pack, RuleSetting
from assise.checker.problems import InputError, Place, Problem, suggestion
from assise.checker.reading.packs import LIMIT_KEYS, PackFile, RuleEntry, figures
from assise.checker.reading.tree import Fields
from assise.checker.terms import STATES, covers
from assise.checker.text import Text
from assise.codes.vocabulary import Vocabulary, Words

_OWN_KEYS = ("quantity", "when", "description")


@dataclass(frozen=True)
class Validator:
    """Finds every fault of a file. With no `parent`, it skips what depends on the pack that is extended."""

    vocabulary: Vocabulary
    parent: Pack | None = None

    def faults(self, file: PackFile) -> Iterator[Problem]:
        """Each fault, at its line."""
        for name, word in file.variants.items():
            place, option = file.typed["variants"].where(name), self.vocabulary.variants.get(name)
            if option is None:
                yield Problem(place, Text("unknown variant; {mend}", mend=suggestion(name, self.vocabulary.variants)))
            elif word not in option.values:
                yield _unknown_word(word, option.values, place)
        known = [name for name in self.vocabulary.parameters if "." not in name]
        for name, raw in file.parameters.items():
            place = file.typed["parameters"].where(name)
            if name in known:
                yield from self._figure_faults(self.vocabulary.parameters[name], raw, place)
            elif name in self.vocabulary.rules or name in self.vocabulary.parameters:
                yield Problem(place, Text("this is a rule; set its `minimum` or `maximum` under `rules`"))
            else:
                yield Problem(place, Text("unknown parameter; {mend}", mend=suggestion(name, known)))
        for name, entry in file.rules.items():
            yield from self._rule_faults(name, entry, file.typed["rules"].where(name))

    def _figure_faults(self, parameter: Parameter, raw: object, place: Place) -> Iterator[Problem]:
        try:
            stated = dict(figures(raw, place, Citation("", None, "user")))
        except InputError as error:
            yield from error.problems
            return
        if parameter.table and not all(isinstance(each.raw, Fields) for each in stated.values()):
            yield Problem(place, Text("expected `table:` and its `key: value` pairs"))
            return
        if not stated:
            yield Problem(place, Text("no value is given; write one, or remove the key"))
        for words, figure in stated.items():
            yield from self._word_faults(parameter.name, words, figure.place)
            yield from self._value_faults(parameter, figure)

    def _word_faults(self, name: str, words: Words, place: Place) -> Iterator[Problem]:
        known = self.vocabulary.words(name)
        if unknown := [word for word in words if word not in known]:
            yield from (_unknown_word(word, [*known, "value", "otherwise", "clause"], place) for word in unknown)
        elif pair := self.vocabulary.exclusive(words):
            yield Problem(place, Text("{words} never hold together; put them side by side", words=pair))

    def _value_faults(self, parameter: Parameter, figure: Figure) -> Iterator[Problem]:
        try:
            value = figure.value(parameter)
        except InputError as error:
            yield from error.problems
            return
        if value == 0 and "." not in parameter.name and not self._may_be_zero(parameter):
            yield Problem(figure.place, Text("this figure cannot be zero; check it"))
        if parameter.unit == "%" and isinstance(value, float) and value > 1 and str(figure.raw)[-1].isdigit():
            yield Problem(figure.place, Text("`{text}` is more than 100 %; write `{text} %`", text=figure.raw))

    def _may_be_zero(self, parameter: Parameter) -> bool:
        """A factor of zero would make a resistance infinite or a load nil. A stress or a length may be zero."""
        if self.parent is None or parameter.unit:
            return True
        return any(each.value(parameter) == 0 for each in self.parent.parameters.get(parameter.name, {}).values())

    def _rule_faults(self, name: str, entry: RuleEntry, place: Place) -> Iterator[Problem]:
        if entry.quantity is not None or (is_own_limit(name) and self.parent and name not in self.parent.rules):
            yield from self._own_limit_faults(name, entry, place)
            return
        inherited = list(self.parent.rules) if self.parent else []
        if name not in self.vocabulary.rules and name not in inherited:
            if not is_own_limit(name):
                mend = suggestion(name, dict.fromkeys([*self.vocabulary.rules, *inherited]))
                yield Problem(place, Text("unknown rule; {mend}", mend=mend))
            return
        fault = Text("this key goes with `quantity`, in a rule named `TYPE.limit.NAME`; remove it")
        yield from (entry.problem(key, fault) for key in _OWN_KEYS if key in entry.model_fields_set)
        limits = {key: found for key in LIMIT_KEYS if (found := self._parameter(f"{name}.{key}"))}
        for key in (key for key in LIMIT_KEYS if key in entry.model_fields_set):
            if key in limits:
                yield from self._figure_faults(limits[key], entry.typed[key], entry.where(key))
            elif limits:
                yield entry.problem(key, Text("this rule has no `{key}`; use `{other}`", key=key, other=list(limits)))
            else:
                fault = Text(
                    "this rule has no `{key}`; change a factor that `assise rules {name}` lists, or add a limit",
                    key=key,
                    name=name,
                )
                yield entry.problem(key, fault)
        if self.parent:
            yield from _setting_faults(name, entry, place, self.parent, list(limits))

    def _parameter(self, name: str) -> Parameter | None:
        added = self.parent.catalogues.get(name.partition(".")[0]) if self.parent else None
        found = added.variants[name][0] if added and name in added.variants else self.vocabulary.parameters.get(name)
        return found if isinstance(found, Parameter) else None

    def _own_limit_faults(self, name: str, entry: RuleEntry, place: Place) -> Iterator[Problem]:
        type_name, catalogues = name.partition(".")[0], self.vocabulary.catalogues
        if not is_own_limit(name):
            yield Problem(place, Text("name a limit of your own `TYPE.limit.NAME`, as in `footing.limit.pressure`"))
        if type_name not in catalogues:
            yield _unknown_word(type_name, catalogues, place)
            return
        catalogue = catalogues[type_name]
        if self.parent and name in self.parent.rules and is_own_limit(name):
            yield entry.problem("quantity", Text("the pack that is extended defines this limit; remove `quantity`"))
        keys = [key for key in LIMIT_KEYS if getattr(entry, key) is not None]
        if len(keys) != 1:
            yield Problem(place, Text("give either `minimum` or `maximum`"))
        if entry.quantity is None:
            yield entry.problem("quantity", Text("this field is required; add `{name}`", name="quantity"))
        elif entry.quantity not in catalogue.quantities:
            mend = suggestion(entry.quantity, catalogue.quantities)
            yield entry.problem("quantity", Text("unknown quantity; {mend}", mend=mend))
        else:
            for key in keys:
                limit = Parameter(f"{name}.{key}", key, catalogue.unit(entry.quantity), Text(""))
                yield from self._figure_faults(limit, entry.typed[key], entry.where(key))
        yield from _when_faults(entry, catalogue)
        if self.parent:
            yield from _setting_faults(name, entry, place, self.parent, [])


def _when_faults(entry: RuleEntry, catalogue: Catalogue) -> Iterator[Problem]:
    options = {name: option for name, option in catalogue.options.items() if name != "state"}
    for name, word in entry.when.items():
        place = entry.typed["when"].where(name)
        if name not in options:
            yield _unknown_word(name, options, place)
        elif word not in options[name].values:
            yield _unknown_word(word, options[name].values, place)


def _setting_faults(name: str, entry: RuleEntry, place: Place, parent: Pack, limits: list[str]) -> Iterator[Problem]:
    """What would leave a rule unable to run."""
    inherited, type_name = parent.rules.get(name), name.partition(".")[0]
    if not entry.applies:
        if inherited is None:
            yield entry.problem("applies", Text("{code} does not have this rule; remove the entry", code=parent.name))
        return
    if inherited is None:
        if not any(each.startswith(f"{type_name}.") for each in parent.rules):
            yield Problem(place, Text("{code} has no rules for `{type}` to add to", code=parent.name, type=type_name))
        if entry.states is None:
            fault = Text("a new rule needs its states; add `states: [ELS]`, or `states: []` if no load affects it")
            yield entry.problem("states", fault)
        if limits and not any(key in entry.model_fields_set for key in limits):
            yield entry.problem(limits[0], Text("this field is required; add `{name}`", name=limits[0]))
    elif inherited.states and entry.states == ():
        yield entry.problem("states", Text("this rule depends on loads; name a state, or write `applies: false`"))
    yield from _state_faults(entry, inherited)


def _state_faults(entry: RuleEntry, inherited: RuleSetting | None) -> Iterator[Problem]:
    """A limit for a state in which its rule does not run."""
    states = entry.states if entry.states is not None else inherited.states if inherited else STATES
    for key in LIMIT_KEYS:
        keyed = entry.typed.get(key, "")
        for word in (word for word in (keyed if isinstance(keyed, Fields) else ()) if word in STATES):
            if not any(covers(word, state) or covers(state, word) for state in states):
                yield Problem(
                    keyed.where(word), Text("the rule does not run at {state}; add it to `states`", state=word)
                )


def _unknown_word(word: str, known: Iterable[str], place: Place) -> Problem:
    return Problem(place, Text("`{text}` is unknown; {mend}", text=word[:80], mend=suggestion(word, known)))
