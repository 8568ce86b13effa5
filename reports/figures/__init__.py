"""Drawings, made from a result alone.

The module named after an element type, such as `footing.py`, draws its elements; a type without one has no drawing:

    def figures(element: ElementResult, result: Result, language: Language) -> Iterable[Figure]

`site.py` draws what belongs to a whole dossier, such as soil logs and the site plan:

    def figures(result: Result, language: Language) -> Iterable[Figure]
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from importlib.util import find_spec

from assise.checker.result import ElementResult, Result
from assise.checker.text import Language, Text


@dataclass(frozen=True)
class Figure:
    """A drawing and its caption."""

    key: str
    """Tells it from the other figures of its element or dossier, and goes into its file's name."""
    caption: Text
    svg: str
    """A standalone document with `xmlns`, a `viewBox` in CSS pixels, and users' text escaped.

    Up to 330 wide, two figures share a line; a full line is 680. Reports put many in one page and give them to typst,
    so use presentation attributes, with no `<style>`, script or `foreignObject`, and let an `id` always mean one thing.
    """


def of_element(element: ElementResult, result: Result, language: Language) -> tuple[Figure, ...]:
    """The drawings of one element."""
    return tuple(_drawer(element.element.type)(element, result, language))


def of_result(result: Result, language: Language) -> tuple[Figure, ...]:
    """The drawings of a whole dossier."""
    return tuple(_drawer("site")(result, language))


@cache
def _drawer(name: str) -> Callable[..., Iterable[Figure]]:
    module = f"{__name__}.{name}"
    return import_module(module).figures if find_spec(module) else lambda *arguments: ()
