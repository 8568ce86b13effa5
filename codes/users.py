"""A user's own pack: a file that extends a built-in pack, or another such file. It is data, and runs no code."""

import os
import posixpath
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from assise import codes
from assise.checker import limits
from assise.checker.graph import Catalogue
from assise.checker.packs import Pack
from assise.checker.problems import InputError, Place, Problem, Refusal, suggestion
from assise.checker.reading.fields import choose
from assise.checker.reading.files import Folder
from assise.checker.reading.model import Reading
from assise.checker.reading.packs import PackFile, RuleEntry, lay_over
from assise.checker.reading.tree import Fields, read_tree
from assise.checker.text import Text
from assise.checker.usage import parameters_in_use
from assise.codes import own_limits
from assise.codes.departures import Departures
from assise.codes.validation import Validator
from assise.codes.vocabulary import Vocabulary

ENDINGS = (".yaml", ".yml", ".json")
DEPTH = limits.Limit(16, Text("packs that extend one another"))


def find(reference: str, folder: Folder, asked_at: Place, vocabulary: Callable[[], Vocabulary]) -> Pack:
    """The pack that a dossier or the command line names. Raises `InputError` with every fault of its files."""
    if not reference.lower().endswith(ENDINGS):
        return _built_in(reference, asked_at)
    chain = _Chain(Reading(folder), vocabulary())
    pack = chain.read(reference, asked_at)
    chain.reading.raise_errors()
    assert pack is not None
    departures = tuple(Departures(pack, chain.files, chain.vocabulary))
    return replace(pack, departures=departures, warnings=(*chain.reading.problems, *chain.idle_entries(pack)))


def _built_in(name: str, asked_at: Place) -> Pack:
    try:
        return codes.built_in(choose(name, codes.names()))
    except Refusal as refusal:
        raise InputError(Problem(asked_at, refusal.text)) from None


@dataclass
class _Chain:
    """The files of one pack, each extending the one before."""

    reading: Reading
    vocabulary: Vocabulary
    files: list[PackFile] = field(default_factory=list)
    opened: list[str] = field(default_factory=list)

    def read(self, reference: str, asked_at: Place) -> Pack | None:
        """The pack behind a name or a path from the dossier's folder; None once a fault is recorded."""
        try:
            if not reference.lower().endswith(ENDINGS):
                return _built_in(reference, asked_at)
            file = _valid_part(self._open(reference, asked_at), self.reading)
        except InputError as error:
            self.reading.problems += error.problems
            return None
        parent = self._parent(file, reference)
        self.reading.problems += (*_head_faults(file), *Validator(self.vocabulary, parent).faults(file))
        if parent is None or not all(problem.warning for problem in self.reading.problems):
            return None
        self.files.append(file)
        name = file.name or posixpath.basename(file.place.file)
        pack = replace(parent, name=name, title=file.title or "", parent=parent, layer=parent.layer + 1)
        pack = lay_over(pack, _with_defaults(file, parent), codes.built_in)
        return replace(pack, catalogues=dict(self._catalogues(pack)))

    def _open(self, reference: str, asked_at: Place) -> Fields:
        folder = self.reading.folder
        real = os.path.realpath(folder.locate(reference, asked_at))
        if real in self.opened:
            fault = Text("`{name}` extends itself in the end; extend a built-in code", name=Path(real).name)
            raise InputError(Problem(asked_at, fault))
        self.opened.append(real)
        DEPTH.enforce(len(self.opened), asked_at)
        return read_tree(folder.open(reference, asked_at, limits.DOCUMENT_SIZE), self.reading.problems)

    def _parent(self, file: PackFile, reference: str) -> Pack | None:
        if file.extend is None:
            fault = Text("a pack extends a code; add `extend:` with one of {names}", names=codes.names())
            self.reading.problems.append(file.problem("extend", fault))
            return None
        beside = posixpath.join(posixpath.dirname(reference.replace("\\", "/")), file.extend)
        return self.read(beside if file.extend.lower().endswith(ENDINGS) else file.extend, file.where("extend"))

    def _catalogues(self, pack: Pack) -> Iterator[tuple[str, Catalogue]]:
        """The nodes of each type that gains any: from the packages whose rules are on, and the pack's own limits."""
        entries = {name: entry for file in self.files for name, entry in file.rules.items() if entry.quantity}
        for type_name, element_type in self.vocabulary.types.items():
            own = {name: entry for name, entry in entries.items() if name.startswith(f"{type_name}.")}
            offered = self.vocabulary.catalogues[type_name]
            wanted = {*pack.rules, *(entry.quantity for entry in own.values())}
            packages = (each.nodes for each in self.vocabulary.extensions if each.type == type_name)
            added = [node for nodes in packages if any(each.name in wanted for each in nodes) for node in nodes]
            added += (node for name, entry in own.items() for node in own_limits.nodes_of(name, entry, offered))
            if added:
                yield type_name, element_type.catalogue.plus(added)

    def idle_entries(self, pack: Pack) -> Iterator[Problem]:
        """A warning for each figure that no formula of this code reads: its author expects an effect."""
        stated = [(name, each.place) for name in pack.parameters for each in pack.figures(name).values() if each.layer]
        catalogues = (pack.catalogues.get(name, each.catalogue) for name, each in self.vocabulary.types.items())
        used = {node.name for each in catalogues for node in parameters_in_use(each, pack)} if stated else set()
        fault = Text(
            "this plays no part under {code}; `assise rules --code {code}` lists what does", code=pack.base.name
        )
        return (Problem(place, fault, warning=True) for name, place in stated if name not in used)


def _valid_part(tree: Fields, reading: Reading) -> PackFile:
    """The file without its ill-formed entries, which are reported, so that the others can still be examined."""
    if "extends" in tree and "extend" not in tree:
        reading.problems.append(
            Problem(tree.where("extends"), Text("unknown key; {mend}", mend=suggestion("extends", ["extend"])))
        )
        tree["extend"], tree.lines["extend"] = tree.pop("extends"), tree.lines["extends"]
    if isinstance(rules := tree.get("rules"), Fields):
        for name, raw in list(rules.items()):
            if not isinstance(raw, Fields):
                reading.problems.append(Problem(rules.where(name), Text("expected `key: value` pairs")))
            if not isinstance(raw, Fields) or not _pruned(RuleEntry, raw, reading):
                del rules[name]
    _pruned(PackFile, tree, reading)
    return reading.attempt(PackFile, tree) or reading.validate(PackFile, tree)


def _pruned(model: type[RuleEntry | PackFile], tree: Fields, reading: Reading) -> bool:
    """Report and remove the keys that the model refuses. Returns whether there was none."""
    keys = list(tree)
    for key in keys:
        alone = Fields(tree.place)
        alone[key], alone.lines = tree[key], tree.lines
        if reading.attempt(model, alone) is None:
            del tree[key]
    return len(tree) == len(keys)


def _head_faults(file: PackFile) -> Iterator[Problem]:
    if file.name and file.name.casefold() in codes.names():
        yield file.problem("name", Text("a built-in code has this name; choose another"))
    if file.borrows:
        yield file.problem("borrows", Text("only a built-in pack borrows; give the element its own `code`"))


def _with_defaults(file: PackFile, parent: Pack) -> PackFile:
    """A rule that the user adds wants a load in each of its states but ELA, so that it is not skipped in silence."""
    added = {
        name: entry.changed(requires=tuple(state for state in entry.states if state != "ELA"))
        for name, entry in file.rules.items()
        if name not in parent.rules and entry.states and entry.requires is None
    }
    return file.changed(rules=file.rules | added)
