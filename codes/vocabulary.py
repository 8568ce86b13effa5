"""The names that a pack may use: parameters, rules, variants, and the words that a figure may be keyed on."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from assise.checker.elements import ElementType
from assise.checker.extensions import Extension
from assise.checker.graph import Catalogue
from assise.checker.nodes import MAIN, Option, Parameter, words_of
from assise.checker.terms import covers

Words = tuple[str, ...]


class Vocabulary:
    """The nodes of some element types, with those that installed packages add."""

    def __init__(self, types: Iterable[ElementType], extensions: Sequence[Extension] = ()) -> None:
        self.types = {each.name: each for each in types}
        self.extensions = extensions
        self.catalogues: dict[str, Catalogue] = {}
        for name, each in self.types.items():
            added = [node for extension in extensions if extension.type == name for node in extension.nodes]
            self.catalogues[name] = each.catalogue.plus(added) if added else each.catalogue
        every = self.catalogues.values()
        nodes = [node for catalogue in every for node in catalogue.nodes]
        self.rules = tuple(dict.fromkeys(name for catalogue in every for name in catalogue.rules))
        self.parameters = {node.name: node for node in nodes if isinstance(node, Parameter)}
        """With the limit of each rule, as `footing.overturning.minimum`."""
        self.variants = {node.name: node for node in nodes if isinstance(node, Option) and node.from_pack}
        self._options: dict[str, set[str]] = {}
        for word, option in (pair for catalogue in every for pair in _words(catalogue)):
            self._options.setdefault(word, set()).add(option)

    def words(self, name: str) -> list[str]:
        """The words of the element types that have a node of this name; those of the type, for `TYPE.limit.NAME`."""
        holders = [each for each in self.catalogues.values() if name in each.variants]
        own = self.catalogues.get(name.partition(".")[0])
        return list(dict.fromkeys(word for each in holders or filter(None, [own]) for word, _ in _words(each)))

    def exclusive(self, words: Iterable[str]) -> Words | None:
        """Two of the words that never hold together, if there are any."""
        for first, second in combinations(dict.fromkeys(words), 2):
            is_one_option = len(self._options.get(first, set()) | self._options.get(second, set())) == 1
            if is_one_option and not covers(first, second) and not covers(second, first):
                return first, second
        return None

    def exhaust(self, words: Sequence[str]) -> bool:
        """Whether one of the words always holds, as with ELU, ELA and ELS."""
        options = (option for catalogue in self.catalogues.values() for option in catalogue.options.values())
        return any(all(any(covers(word, value) for word in words) for value in each.values) for each in options)

    def package_of(self, rule: str) -> str | None:
        """The installed package that a rule comes from."""
        return next((each.package for each in self.extensions if rule in each.rules), None)


def _words(catalogue: Catalogue) -> Iterator[tuple[str, str]]:
    """Each word, and the option that takes it."""
    yield from ((word, name) for name, option in catalogue.options.items() for word in option.values)
    yield from ((word, "scope") for node in catalogue.nodes for word in words_of(node.when.get("scope", MAIN)))
