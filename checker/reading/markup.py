"""XML, read as a stream of events. A document type is refused, so no entity is ever expanded."""

from collections.abc import Callable
from xml.parsers import expat

from assise.checker.problems import InputError, Place, Problem
from assise.checker.text import Text


def parser_for(place: Place) -> expat.XMLParserType:
    """A parser that awaits its handlers."""

    def refuse(*_: object) -> None:
        raise InputError(Problem(place, Text("XML with a DOCTYPE is refused, as it may define entities; remove it")))

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    return parser


def each_tag(content: bytes, place: Place, meet: Callable[[str, dict[str, str]], None]) -> None:
    """Call `meet` with the name and attributes of every tag, all without their prefixes."""
    parser = parser_for(place)
    parser.StartElementHandler = lambda tag, given: meet(local(tag), {local(key): given[key] for key in given})
    parser.Parse(content, True)


def local(name: str) -> str:
    """A name without the prefix of its namespace."""
    return name.rpartition(":")[2]
