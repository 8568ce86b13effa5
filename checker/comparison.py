"""What a rule returns: a value against its limit."""

from dataclasses import dataclass

import numpy as np

from assise.checker.maths import MARGIN, Array, Operand


@dataclass(frozen=True)
class Comparison:
    """One entry per row. `utilisation` is demand over capacity: 0 with no demand, infinite with no capacity."""

    value: Array
    limit: Array
    utilisation: Array


def at_most(value: Array, limit: Operand) -> Comparison:
    """The value must not exceed the limit."""
    value, limit = np.broadcast_arrays(value, limit)
    return Comparison(value, limit, _utilisation(value, limit))


def at_least(value: Array, limit: Operand) -> Comparison:
    """The value must reach the limit. Against a limit of zero or less, the demand is how far the value is negative."""
    value, limit = np.broadcast_arrays(value, limit)
    return Comparison(value, limit, np.where(limit > 0, _utilisation(limit, value), _utilisation(-value, -limit)))


def passes(utilisation: Array) -> np.ndarray:
    """Where the limit is met. NaN never is."""
    return utilisation <= 1 + MARGIN


def _utilisation(demand: Array, capacity: Array) -> Array:
    with np.errstate(all="ignore"):
        without_capacity = np.where(demand <= capacity + MARGIN, 0.0, np.inf)
        ratio = np.where(capacity > 0, np.maximum(demand, 0.0) / capacity, without_capacity)
    return np.where(np.isnan(demand) | np.isnan(capacity), np.nan, ratio)
