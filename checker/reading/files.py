"""The files of one dossier: where they may lie, how they are decoded, and their hashes."""

import codecs
import hashlib
import os
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from assise.checker import limits
from assise.checker.problems import InputError, Place, Problem
from assise.checker.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAYS = {0xDC00 + code: bytes([code]).decode("cp1252", "replace") for code in range(128, 256)}


@dataclass(frozen=True)
class File:
    """A file's name, as results print it, and its content."""

    name: str
    content: bytes = field(repr=False)

    @property
    def sha256(self) -> str:
        """The hash that a report prints, to tie it to its inputs."""
        return hashlib.sha256(self.content).hexdigest()

    def text(self) -> str:
        """The content as UTF-8, UTF-16 or, failing those, Windows-1252."""
        for encoding in _encodings(self.content):
            try:
                return self.content.decode(encoding)
            except UnicodeDecodeError:
                if encoding.startswith("utf-8") and (text := _with_strays(self.content, encoding)):
                    return text
        raise InputError(Problem(Place(self.name), Text("the text cannot be decoded; save the file as UTF-8")))

    def head(self, size: int) -> str:
        """The first bytes as text, enough to find a header."""
        return self.text()[:size] if len(self.content) <= size else _decoded_head(self.content[:size])

    def utf8(self) -> bytes:
        """The text in UTF-8, with no byte-order mark."""
        is_ascii = self.content.isascii() and _encodings(self.content)[0] == "utf-8"
        return self.content if is_ascii else self.text().encode()


def _with_strays(content: bytes, encoding: str) -> str | None:
    """UTF-8 into which a few Windows-1252 letters were pasted; None if most of its letters are of that kind."""
    text = content.decode(encoding, "surrogateescape")
    strays = len(text) - len(text.encode(errors="ignore").decode())
    if encoding == "utf-8" and 2 * strays > len(text) - len(text.encode("ascii", "ignore")):
        return None
    return text.translate(_STRAYS)


def _decoded_head(head: bytes) -> str:
    for encoding in _encodings(head):
        with suppress(UnicodeError):
            return codecs.getincrementaldecoder(encoding)().decode(head)
    return ""


def _encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    head = content[:400]
    if head.count(0) > len(head) / 4:
        return ("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be",)
    return ("utf-8", "cp1252", "latin-1")


def display_name(path: Path) -> str:
    """The path from the working directory, or the bare name from elsewhere: a result holds no absolute path."""
    absolute = Path(os.path.normpath(path.absolute()))
    return absolute.relative_to(Path.cwd()).as_posix() if absolute.is_relative_to(Path.cwd()) else path.name


def read_file(path: Path, limit: limits.Limit = limits.DATA_SIZE, asked_at: Place | None = None) -> File:
    """Read a regular file of bounded size. A fault is placed at the line that asked for it."""
    name = display_name(path)
    try:
        if path.is_file():
            limit.enforce(path.stat().st_size / 1e6, Place(name))
            return File(name, path.read_bytes())
        fault = Text("there is no file `{name}`; check the path", name=name)
    except (OSError, ValueError):
        fault = Text("`{name}` cannot be read; check the path and its permissions", name=name)
    raise InputError(Problem(asked_at or Place(name), fault))


@dataclass
class Folder:
    """Opens the files that a dossier names, and remembers their hashes.

    A gate runs on submitted dossiers, so a file must lie under the dossier's folder or the working directory.
    """

    path: Path
    allow_outside: bool = False
    hashes: dict[str, str] = field(default_factory=dict)

    def locate(self, name: str, asked_at: Place) -> Path:
        """The path of a file named relative to the dossier."""
        path = self.path / name.replace("\\", "/").replace("\0", "")
        real = Path(os.path.realpath(path))
        if self.allow_outside or any(real.is_relative_to(root.resolve()) for root in (self.path, Path.cwd())):
            return path
        fault = Text(
            "`{name}` lies outside the dossier's folder and the working directory; move it, or pass --allow-outside",
            name=name,
        )
        raise InputError(Problem(asked_at, fault))

    def open(self, name: str, asked_at: Place, limit: limits.Limit = limits.DATA_SIZE) -> File:
        """Read a file named relative to the dossier."""
        return self.record(read_file(self.locate(name, asked_at), limit, asked_at))

    def record(self, file: File) -> File:
        """List a file among the inputs of the result."""
        self.hashes[file.name] = file.sha256
        return file
