"""Find the dossiers in a folder."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from assise.checker import limits
from assise.checker.problems import InputError, Place, Problem
from assise.checker.reading.files import display_name, read_file
from assise.checker.text import Text

_ENDINGS = (".yaml", ".yml", ".json")
_NOT_SEARCHED = ("node_modules", "site-packages", "__pycache__")

# Looked for in the text, at any depth, so that a dossier too broken to parse is refused rather than passed over.
_DOSSIER_KEY = re.compile(r"""(?:^|[{,])[ \t]*["']?(?:elements|grounds|water_depth)["']?[ \t]*:""", re.I | re.M)
_OUR_OUTPUT = re.compile(r'\s*\{\s*("format": \d+,\s*"verdict":|"\$schema": "https://json-schema\.org/)')


@dataclass
class Found:
    """The dossiers to check, each once; the other YAML and JSON files met; and the folders that hold no dossier."""

    dossiers: list[Path] = field(default_factory=list)
    passed_over: list[Problem] = field(default_factory=list)
    errors: list[Problem] = field(default_factory=list)


def discover(paths: Iterable[Path]) -> Found:
    """A file is taken for a dossier. A folder is searched, its hidden files and folders apart."""
    found = Found()
    for path in paths:
        if not path.is_dir():
            found.dossiers.append(path)
            continue
        count = len(found.dossiers)
        for file in _documents(path):
            if _is_dossier(file):
                found.dossiers.append(file)
            else:
                note = Text("passed over: it has neither `elements` nor `grounds`")
                found.passed_over.append(Problem(Place(display_name(file)), note, warning=True))
        if len(found.dossiers) == count:
            fault = Text("this folder holds no dossier; name one that does")
            found.errors.append(Problem(Place(display_name(path)), fault))
    found.dossiers = list({path.absolute(): path for path in found.dossiers}.values())
    return found


def _documents(folder: Path) -> Iterator[Path]:
    try:
        entries = sorted(folder.iterdir())
    except OSError:
        yield folder  # To be refused as a file that cannot be read.
        return
    for path in entries:
        if path.name.startswith(".") or path.name in _NOT_SEARCHED:
            continue
        if path.is_dir() and not path.is_symlink():
            yield from _documents(path)
        elif path.suffix.lower() in _ENDINGS:
            yield path


def _is_dossier(path: Path) -> bool:
    try:
        text = read_file(path, limits.DATA_SIZE).text()
    except InputError:
        return True
    return not text.strip() or bool(_DOSSIER_KEY.search(text) and not _OUR_OUTPUT.match(text))
