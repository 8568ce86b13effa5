"""One package per element type, and what they share: the ground and the loads.

A package is an element type if it has an `element.py` that defines `TYPE`. It is imported when a dossier uses it.
"""

from functools import cache
from importlib import import_module
from pathlib import Path

from assise.checker.elements import ElementType

_FOLDER = Path(__file__).parent


@cache
def type_names() -> tuple[str, ...]:
    """The name of each element type."""
    return tuple(sorted(path.parent.name for path in _FOLDER.glob("*/element.py")))


@cache
def element_type(name: str) -> ElementType:
    """An element type, with its graph validated."""
    found: ElementType = import_module(f"{__name__}.{name}.element").TYPE
    return found


def starter(name: str) -> str:
    """A commented dossier of one element of the type, compliant as it stands."""
    return (_FOLDER / name / "starter.yaml").read_text(encoding="utf-8")
