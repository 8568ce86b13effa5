"""Procedures run once per distinct set of arguments."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from assise.checker.working import NoValue

Memo = dict[tuple[object, ...], tuple[object, object]]
"""What procedures have returned or raised in one run, by function and arguments."""


class Argument(NamedTuple):
    """One argument of each call, and what tells its values apart: a number or a word itself, an object its identity."""

    values: Sequence[object]
    keys: Sequence[object]

    @classmethod
    def shared(cls, value: object, count: int) -> "Argument":
        """The same in every call."""
        return cls([value] * count, [_key(value)] * count)

    @classmethod
    def of(cls, entries: NDArray[Any]) -> "Argument":
        """An entry for each call. NaN is passed as None."""
        values = entries.tolist()
        if entries.dtype == float and entries.ndim == 1 and not any(map(math.isnan, values)):
            return cls(values, values)
        values = [None if each != each else each for each in values]
        return cls(values, list(map(_key, values)))


def remembered(function: Callable[..., object], arguments: list[object], memo: Memo) -> object:
    """What a procedure returns, or the `NoValue` that it raises."""
    key = (function, *map(_key, arguments))
    if key not in memo:
        try:
            with np.errstate(all="ignore"):
                outcome = function(*arguments)
        except NoValue as gap:
            outcome = gap.with_traceback(None)
        except (ZeroDivisionError, OverflowError):
            outcome = None
        # The arguments are kept so that their identities, which the key holds, stay theirs.
        memo[key] = outcome, arguments
    return memo[key][0]


def _key(value: object) -> object:
    return value if isinstance(value, float | str) else (id(value),)
