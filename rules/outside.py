"""Rules from installed packages. An entry point of the group `assise.rules` is named after an element type, and
points to a module of quantities and rules. None runs unless a user's pack switches it on.
"""

from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING

from assise import rules
from assise.checker.extensions import Extension, is_own_limit
from assise.checker.nodes import Computed, collect
from assise.checker.problems import InputError, Place, Problem, Refusal
from assise.checker.reading.fields import choose
from assise.checker.text import Text

if TYPE_CHECKING:
    from importlib.metadata import EntryPoint

GROUP = "assise.rules"


@cache
def extensions() -> tuple[Extension, ...]:
    """What every installed package offers. Raises `InputError` if one is unsound."""
    from importlib.metadata import entry_points

    found: list[Extension] = []
    for entry in sorted(entry_points(group=GROUP), key=lambda entry: (entry.name, entry.value)):
        package = f"{entry.dist.name} {entry.dist.version}" if entry.dist else entry.module
        try:
            found.append(_load(entry, package, found))
        except Exception as error:  # Importing another's module may raise anything.
            detail = error.text if isinstance(error, Refusal) else f"{type(error).__name__}: {error}"
            fault = Text("its rules cannot be loaded ({detail}); mend or uninstall the package", detail=detail)
            raise InputError(Problem(Place(package, field=entry.value), fault)) from None
    return tuple(found)


def _load(entry: "EntryPoint", package: str, earlier: Iterable[Extension]) -> Extension:
    type_name = choose(entry.name, rules.type_names())
    own = rules.element_type(type_name).catalogue
    extension = Extension(type_name, package, collect(entry.load()))
    others = [node for each in earlier if each.type == type_name for node in each.nodes]
    _check_names(extension, {node.name for node in (*own.nodes, *others)})
    own.plus(extension.nodes)
    for node in extension.nodes:
        if isinstance(node, Computed):
            _ = node.expression  # A formula that cannot be printed fails here, not in a report.
    return extension


def _check_names(extension: Extension, taken: set[str]) -> None:
    """A package adds nodes. It never replaces one, as no report would show that."""
    if clash := next((node.name for node in extension.nodes if node.name in taken), None):
        raise Refusal(Text("`{name}` is already defined", name=clash))
    for name in extension.rules:
        if not name.startswith(f"{extension.type}.") or is_own_limit(name):
            raise Refusal(Text("the rule `{name}` must be named `{type}.NAME`", name=name, type=extension.type))
