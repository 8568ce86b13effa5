"""Rules that are not an element type's own: those of an installed package, and the limits that a user's pack sets."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from assise.checker.elements import ElementType
from assise.checker.graph import is_rule
from assise.checker.nodes import Node
from assise.checker.packs import Pack

_OWN_LIMIT = re.compile(r"\w+\.limit\.[\w-]+")


@dataclass(frozen=True)
class Extension:
    """The nodes that an installed package offers to one element type."""

    type: str
    package: str
    """Its name and version."""
    nodes: tuple[Node, ...]

    @property
    def rules(self) -> tuple[str, ...]:
        """The names of its rules."""
        return tuple(node.name for node in self.nodes if is_rule(node))


def is_own_limit(rule: str) -> bool:
    """Whether a rule is named `TYPE.limit.NAME`, which no built-in rule ever is."""
    return _OWN_LIMIT.fullmatch(rule) is not None


@lru_cache(maxsize=256)
def under(pack: Pack, element_type: ElementType) -> ElementType:
    """An element type with the rules that a pack adds to it."""
    catalogue = pack.catalogues.get(element_type.name)
    return replace(element_type, catalogue=catalogue) if catalogue else element_type
