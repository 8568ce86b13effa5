"""The code packs. A built-in pack is `NAME.yaml`, with one more file per element type in the folder `NAME/`."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from assise.checker.packs import Pack
from assise.checker.reading.files import File
from assise.checker.reading.model import Reading
from assise.checker.reading.packs import PackFile, lay_over
from assise.checker.reading.tree import read_tree
from assise.checker.text import Text

_FOLDER = Path(__file__).parent


@cache
def names() -> tuple[str, ...]:
    """The codes that a dossier may name. A pack whose name starts with `_` only serves as a base for others."""
    return tuple(sorted(path.stem for path in _FOLDER.glob("[!_]*.yaml")))


@cache
def built_in(name: str) -> Pack:
    """A built-in pack, with all that it inherits."""
    head, *chapters = files_of(name)
    parent = built_in(head.extend) if head.extend else None
    pack = replace(parent or Pack(name), name=name, title=Text(head.title or name), parent=parent)
    for file in (head, *chapters):
        pack = lay_over(pack, file, built_in)
    return pack


def files_of(name: str) -> list[PackFile]:
    """The head of a built-in pack, then its chapters."""
    paths = [_FOLDER / f"{name}.yaml", *sorted((_FOLDER / name).glob("*.yaml"))]
    return [_read(File(path.relative_to(_FOLDER.parent).as_posix(), path.read_bytes())) for path in paths]


def _read(file: File) -> PackFile:
    reading = Reading()
    return reading.validate(PackFile, read_tree(file, reading.problems))
