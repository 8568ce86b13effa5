"""YAML or JSON as a tree of raw text that remembers its lines.

Scalars stay as typed, since YAML's own typing turns `NO` into false and `1.10` into 1.1. The tree is built from
the parser's events, so that nesting and aliases are bounded before they cost anything.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import yaml

from assise.checker import limits
from assise.checker.problems import InputError, Place, Problem
from assise.checker.reading.files import File
from assise.checker.text import Text

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_LAYOUT_SPACES = re.compile("^[- \u00a0\u202f]+|:[\u00a0\u202f]", re.MULTILINE)
_SURROGATES = re.compile(r"(?<!\\)\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)
_FAULTS_LISTED = 100
_NULLS = ("null", "Null", "NULL", "~")


class Fields(dict[str, Any]):
    """A mapping, its place, and the line of each key."""

    __slots__ = ("lines", "place")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.lines: dict[str, int] = {}

    def where(self, key: str) -> Place:
        """The place of a key; that of the mapping if the key is absent."""
        path = f"{self.place.field}.{key}" if self.place.field else key
        return Place(self.place.file, self.lines.get(key, self.place.line), path, self.place.sheet)

    def __reduce__(self) -> Any:
        return Fields, (self.place,), (None, {"lines": self.lines}), None, iter(self.items())


class Items(list[Any]):
    """A list, its place, and the line of each item."""

    __slots__ = ("lines", "place")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.lines: list[int] = []

    def where(self, index: int) -> Place:
        """The place of an item."""
        line = self.lines[index] if index < len(self.lines) else self.place.line
        return Place(self.place.file, line, f"{self.place.field}[{index}]", self.place.sheet)

    def __reduce__(self) -> Any:
        return Items, (self.place,), (None, {"lines": self.lines}), iter(self)


def locate(tree: Fields, path: Sequence[str | int]) -> Place:
    """The place of the deepest part of `path` that the tree can account for."""
    node: object = tree
    place = tree.place
    for step in path:
        if isinstance(node, Fields) and isinstance(step, str):
            place, node = node.where(step), node.get(step)
        elif isinstance(node, Items) and isinstance(step, int) and step < len(node):
            place, node = node.where(step), node[step]
    return place


def read_tree(file: File, problems: list[Problem]) -> Fields:
    """Parse a document. Faults that leave the rest readable go to `problems`; the others are raised."""
    text = _as_yaml(file.text())
    try:
        documents = _Builder(file.name, yaml.parse(text, _LOADER), problems).documents()
    except yaml.YAMLError as error:
        raise InputError(*problems, _syntax_problem(file.name, text, error)) from None
    if len(documents) != 1 or not isinstance(documents[0], Fields):
        raise InputError(Problem(Place(file.name, 1), Text("expected one document of `key: value` lines")))
    return documents[0]


def limit_faults(problems: Sequence[Problem], count: int, place: Place) -> None:
    """Stop reading at so many faults, with the first of those that are known."""
    if count > limits.FAULTS.most:
        first = [each for each in problems if not each.warning][:_FAULTS_LISTED]
        raise InputError(*first, limits.FAULTS.problem(Place(place.file)))


def _as_yaml(text: str) -> str:
    """Mend what YAML refuses and people cannot see: a no-break space that indents or follows a colon, as pasted from a
    page or typed in French; and the surrogate pairs in which JSON escapes a rare character."""
    if not text.isascii():
        text = _LAYOUT_SPACES.sub(lambda found: re.sub("[\u00a0\u202f]", " ", found[0]), text)
    return _SURROGATES.sub(lambda pair: bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be"), text)


def _syntax_problem(name: str, text: str, error: yaml.YAMLError) -> Problem:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        line = text.encode()[: getattr(error, "position", 0)].count(b"\n") + 1
        return Problem(Place(name, line), Text("this line holds a control character; remove it"))
    lines = text.split("\n")
    line = min(mark.line, len(lines) - 1)
    if "nesting depth" in getattr(error, "problem", ""):
        return limits.NESTING.problem(Place(name, line + 1))
    if lines[line].lstrip(" ").startswith("\t"):
        return Problem(Place(name, line + 1), Text("this line is indented with a tab; use spaces"))
    fault = Text(
        "not valid YAML ({detail}); check the indentation and the brackets, and quote text that holds `: `",
        detail=getattr(error, "problem", ""),
    )
    return Problem(Place(name, line + 1), fault)


class _Builder:
    def __init__(self, name: str, events: Iterator[Any], problems: list[Problem]) -> None:
        self.name, self.events, self.problems = name, events, problems
        self.anchors: dict[str, tuple[object, int]] = {}
        self.size = 0

    def documents(self) -> list[object]:
        found = (self.node(event, "", 0) for event in self.events if isinstance(event, yaml.NodeEvent))
        return [document for document in found if document != ""]

    def place(self, event: Any, path: str) -> Place:
        return Place(self.name, event.start_mark.line + 1, path)

    def node(self, event: Any, path: str, depth: int) -> object:
        size_before = self.size
        self.size += 1
        node: object
        if isinstance(event, yaml.ScalarEvent):
            node = None if event.value in _NULLS and not event.style else event.value.strip()
        elif isinstance(event, yaml.AliasEvent):
            return self.alias(event, path)
        else:
            place = self.place(event, path)
            limits.NESTING.enforce(depth, Place(self.name, place.line))
            is_mapping = isinstance(event, yaml.MappingStartEvent)
            node = self.mapping(place, depth, event.flow_style) if is_mapping else self.sequence(place, depth)
        if self.size > limits.DOCUMENT_VALUES.most:
            raise InputError(limits.DOCUMENT_VALUES.problem(self.place(event, path)))
        if event.anchor:
            self.anchors[event.anchor] = node, self.size - size_before
        return node

    def alias(self, event: Any, path: str) -> object:
        if event.anchor not in self.anchors:
            fault = Text("`*{name}` refers to no complete `&{name}` above it; define it first", name=event.anchor)
            raise InputError(Problem(self.place(event, path), fault))
        node, size = self.anchors[event.anchor]
        self.size += size
        limits.DOCUMENT_VALUES.enforce(self.size, self.place(event, path))
        return node

    def sequence(self, place: Place, depth: int) -> Items:
        items = Items(place)
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.lines.append(event.start_mark.line + 1)
            items.append(self.node(event, f"{place.field}[{len(items)}]", depth + 1))
            limits.ENTRIES.enforce(len(items), place)
        return items

    def mapping(self, place: Place, depth: int, in_braces: bool) -> Fields:
        fields = Fields(place)
        prefix = f"{place.field}." if place.field else ""
        previous = ""
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self.node(event, place.field, depth + 1)
            if not isinstance(key, str):
                raise InputError(Problem(self.place(event, place.field), Text("a key must be plain text")))
            value = self.node(next(self.events), prefix + key, depth + 1)
            if in_braces and value == "" and self.rejoin(fields, previous, key):
                continue
            if key in fields:
                fault = Text("duplicate key, first given on line {line}; keep one", line=fields.lines[key])
                self.problems.append(Problem(self.place(event, prefix + key), fault))
                limit_faults(self.problems, len(self.problems), place)
                continue
            fields[key], fields.lines[key], previous = value, event.start_mark.line + 1, key
            limits.ENTRIES.enforce(len(fields), place)
        if "<<" in fields:
            self.merge(fields)
        return fields

    def rejoin(self, fields: Fields, key: str, tail: str) -> bool:
        """Report `{B: 1,75 m}`, which YAML reads as `B: 1` and a key `75 m`; and mend it, to spare further errors."""
        head = fields.get(key)
        if not (isinstance(head, str) and head[-1:].isdigit() and tail[:1].isdigit()):
            return False
        fields[key] = f"{head}.{tail}"
        fault = Text(
            'inside {{…}} YAML splits `{typed}` at its decimal comma; write {mended}, or quote it: "{typed}"',
            typed=f"{head},{tail}",
            mended=fields[key],
        )
        self.problems.append(Problem(fields.where(key), fault))
        return True

    def merge(self, fields: Fields) -> None:
        merged = fields.pop("<<")
        for source in merged if isinstance(merged, Items) else [merged]:
            if not isinstance(source, Fields):
                raise InputError(Problem(fields.where("<<"), Text("`<<` takes an alias of a mapping, as in `*pad`")))
            for key, value in source.items():
                if key not in fields:
                    fields[key], fields.lines[key] = value, source.lines[key]
