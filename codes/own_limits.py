"""The rule `TYPE.limit.NAME` that a user's pack makes of a quantity and a number. The pack supplies no code."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps

import numpy as np

from assise.checker.comparison import Comparison, at_least, at_most
from assise.checker.graph import Catalogue
from assise.checker.maths import Array
from assise.checker.nodes import MAIN, Node, collect, rule, words_of
from assise.checker.reading.packs import RuleEntry
from assise.checker.text import Text


def _floor(value: Array, minimum: Array) -> Comparison:
    """A quantity reaches a limit."""
    return at_least(value, minimum)


def _ceiling(value: Array, maximum: Array) -> Comparison:
    """A quantity stays within a limit."""
    return at_most(value, maximum)


def nodes_of(name: str, entry: RuleEntry, catalogue: Catalogue) -> tuple[Node, ...]:
    """The rule of a valid entry, and the parameter of its limit."""
    quantity = str(entry.quantity)
    variants = catalogue.variants[quantity]
    scopes = {word for node in variants for word in words_of(node.when.get("scope", MAIN))}
    scope = {"scope": MAIN if MAIN in scopes else tuple(sorted(scopes))}
    function: Callable[..., Comparison] = _ceiling
    description = Text("`{quantity}` stays within the pack's limit.", quantity=quantity)
    if entry.minimum is not None:
        function, description = _floor, Text("`{quantity}` reaches the pack's limit.", quantity=quantity)
    absent = Text("the element is not among those that this limit concerns")
    node = rule(name, variants[0].unit or "", when=scope | entry.when, absent=absent)(function)
    return collect(
        replace(
            node,
            function=_on_numbers(function),
            wiring={**node.wiring, "value": quantity},
            description=Text("{text}", text=entry.description) if entry.description else description,
        )
    )


def _on_numbers(compare: Callable[[Array, Array], Comparison]) -> Callable[[Array, Array], Comparison]:
    """A quantity whose value is a word, such as a soil class, cannot be compared and so is not checked."""

    @wraps(compare)
    def guarded(value: Array, limit: Array) -> Comparison:
        return compare(np.full(len(value), np.nan) if value.dtype == object else value, limit)

    return guarded
