"""From a file to a validated dossier and its code packs."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from assise import codes, rules
from assise.checker import limits
from assise.checker.elements import Job
from assise.checker.extensions import under
from assise.checker.packs import Pack
from assise.checker.problems import InputError, Place, Problem
from assise.checker.reading.files import Folder, read_file
from assise.checker.reading.model import Reading
from assise.checker.reading.tree import Fields, read_tree
from assise.checker.text import Text
from assise.codes import users
from assise.codes.vocabulary import Vocabulary
from assise.rules import outside
from assise.rules.dossier import Dossier, read_dossier
from assise.rules.loads.limits import limit_combinations


@dataclass(frozen=True)
class Loaded:
    """A valid dossier, with all that it refers to."""

    name: str
    dossier: Dossier
    packs: Mapping[str, Pack]
    """The pack behind each `code` that the dossier names."""
    files: Mapping[str, str]
    warnings: tuple[Problem, ...]

    def jobs(self, imposed: Pack | None = None, *, given: bool = True) -> list[Job[Any]]:
        """One job per element, under its own code or one imposed on all."""
        jobs = []
        for element in self.dossier.elements:
            element_type, code = rules.element_type(element.type), element.code or self.dossier.code
            if imposed is None and code is None:
                fault = Text("no code is named; add `code:` with one of {names}", names=codes.names())
                raise InputError(self.dossier.problem("code", fault))
            pins = element_type.pins(element, []) if given else {}
            pack = imposed or self.packs[str(code)]
            jobs.append(Job(element, under(pack, element_type), pack, self.dossier, pins))
        limit_combinations(jobs)
        return jobs


def load(path: Path, *, allow_outside: bool = False) -> Loaded:
    """Read a dossier. Raises `InputError` with every fault."""
    folder = Folder(path.parent, allow_outside)
    file = folder.record(read_file(path, limits.DOCUMENT_SIZE))
    reading = Reading(folder)
    tree = read_tree(file, reading.problems)
    packs = _packs(tree, reading)
    dossier = read_dossier(tree, reading)
    reading.raise_errors()
    assert dossier is not None
    return Loaded(file.name, dossier, packs, folder.hashes, tuple(dict.fromkeys(reading.problems)))


def _packs(tree: Fields, reading: Reading) -> dict[str, Pack]:
    """Codes are looked up in the raw tree, so that a wrong one is reported along with every other fault."""
    elements = tree.get("elements")
    packs: dict[str, Pack] = {}
    named: set[str] = set()
    for holder in (tree, *(elements if isinstance(elements, list) else ())):
        code = holder.get("code") if isinstance(holder, Fields) else None
        if isinstance(code, str) and code and code not in packs:
            named.add(code)
            limits.CODES.enforce(len(named), holder.where("code"))
            try:
                packs[code] = find_pack(code, reading.folder, holder.where("code"))
            except InputError as error:
                reading.problems += error.problems
    return packs


def imposed_pack(code: str | None, option: str = "--code") -> tuple[Pack | None, Mapping[str, str]]:
    """The pack that the caller imposes, and the hashes of its files. The caller may name any file."""
    folder = Folder(Path(), allow_outside=True)
    return (find_pack(code, folder, Place(option)) if code else None), folder.hashes


def find_pack(reference: str, folder: Folder, asked_at: Place) -> Pack:
    """A built-in pack by its name, or a user's by its file."""
    return users.find(reference, folder, asked_at, vocabulary)


def vocabulary() -> Vocabulary:
    """What a pack may name: the nodes of every element type, and those of installed packages."""
    return Vocabulary([rules.element_type(name) for name in rules.type_names()], outside.extensions())
