"""What a writer returns, and how it reaches the disk without ever leaving half a file."""

import os
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from assise.checker.problems import InputError, Place, Problem
from assise.checker.reading.files import File
from assise.checker.text import Text

IS_INPUT = Text("this file is one of the inputs; give the report another name")


@dataclass(frozen=True)
class Output:
    """A document, and the files that go beside it, by relative path."""

    content: bytes
    beside: Mapping[str, bytes] = field(default_factory=dict)


def save(outputs: Mapping[Path, Output], inputs: Collection[str] = ()) -> None:
    """Write every file in full under a temporary name, and only then put them in place.

    `inputs` are the hashes of the files that were read. None of them is replaced, under whatever name.
    """
    files = {path.parent / name: data for path, each in outputs.items() for name, data in each.beside.items()}
    files |= {path: each.content for path, each in outputs.items()}
    drafts: dict[Path, Path] = {}
    path = Path()
    try:
        for path, content in files.items():
            if inputs and path.is_file() and File(path.name, path.read_bytes()).sha256 in inputs:
                raise InputError(Problem(Place(str(path)), IS_INPUT))
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path] = path.with_name(f".{path.name}.{os.getpid()}.tmp")
            with drafts[path].open("wb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        fault = Text("cannot be written ({detail}); check the path and the disk", detail=error.strerror or "")
        raise InputError(Problem(Place(str(path)), fault)) from None
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
