"""The settlement of the head of the most loaded pile."""

import math
from dataclasses import replace
from itertools import pairwise
from typing import Annotated, Any, Literal

import numpy as np
from numpy.typing import NDArray

from assise.checker.comparison import Comparison, at_most
from assise.checker.maths import Array, Mask, within
from assise.checker.nodes import Input, Parameter, algorithm, option, procedure, quantity, requirement, rule
from assise.checker.reading.fields import Measure, Ratio
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Column, Fails, Table, Unknown, Worked
from assise.rules.ground.model import Layer
from assise.rules.ground.strata import Strata
from assise.rules.piles.inputs import CONCRETE
from assise.rules.piles.shaft import Shaft
from assise.rules.piles.sharing import runs
from assise.rules.piles.transfer import Curve, Spring, head_curve

TRANSFER, FLAT = {"settles": "by-transfer"}, {"settles": "by-diameter"}
PIECE = 0.25
"""The greatest length of pile that one spring holds, in metres."""


class Slopes(Model):
    """The slopes of the laws of transfer, in Em/B, and how many times softer they are beyond half the limit stress."""

    cohesive: tuple[Ratio, Ratio]
    frictional: tuple[Ratio, Ratio]
    softening: Annotated[float, Measure("", least=1)]

    def of(self, layer: Layer, part: Literal["shaft", "tip"]) -> float:
        """The slope in a layer."""
        return (self.cohesive if layer.acts_as == "cohesive" else self.frictional)[part == "tip"]


DECLARED = (
    option("settles", ("unlimited", "by-transfer", "by-diameter")),
    Input("settlement_limit", "s_adm", "m", Text("Admissible settlement."), path="settlement.limit"),
    Input("E_given", "E", "kPa", Text("Modulus of the pile."), path="settlement.E"),
    Input("area_given", "A_m", "m2", Text("Area of material in the section."), path="settlement.area"),
    Parameter("pile_modulus", "E", "kPa", Text("Modulus taken for a pile where none is given.")),
    Parameter("pile_steel_share", "k_A", "%", Text("Share of the section taken as steel where no area is given.")),
    Parameter("pile_transfer", "", None, Text("Slopes of the laws of load transfer."), table=Slopes),
    Parameter("pile_flat_settlement", "s/B", "", Text("Settlement of a pile in service, in diameters.")),
    Parameter("pile_flat_range", "k_r", "", Text("Share of the creep load up to which that settlement holds.")),
)


@procedure("EA", "kN", when=TRANSFER | CONCRETE, optional=("E_given", "area_given"))
def EA(E_given: float | None, pile_modulus: float, area_given: float | None, area: float) -> Worked:
    """Axial stiffness of a pile."""
    return _stiffness(E_given or pile_modulus, area_given or area)


@procedure("EA", "kN", when=TRANSFER, optional=("E_given", "area_given"))
def EA__steel(
    E_given: float | None, pile_modulus: float, area_given: float | None, pile_steel_share: float, area: float
) -> Worked:
    """Axial stiffness of a pile."""
    stiffness = _stiffness(E_given or pile_modulus, area_given or pile_steel_share * area)
    doubt = Text("the area of steel is taken as {area:m2}; give `settlement.area`", area=pile_steel_share * area)
    return stiffness if area_given else replace(stiffness, warning=doubt, basis="assumed")


def _stiffness(E: float, area: float) -> Worked:
    return Worked(E * area, remark=Text("{E:kPa} × {area:m2}", E=E, area=area))


@procedure("E_M", "kPa", when=TRANSFER)
def Em_tip(ground: Strata, window_top: float, window_bottom: float) -> Worked:
    """Mean pressuremeter modulus over the tip window."""
    return ground.profile("Em").worked_mean(window_top, window_bottom)


@procedure("K_p", "kN/m", when=TRANSFER)
def tip_stiffness(pile_transfer: Slopes, toe: Layer, Em_tip: float, B: float, rho_p: float, area: float) -> Worked:
    """First stiffness of the tip."""
    slope = pile_transfer.of(toe, "tip")
    return Worked(slope * Em_tip / B * rho_p * area, remark=Text("{slope} × E_M/B × ρ_p·A", slope=slope))


@procedure("", None, when=TRANSFER, basis="public-transcription")
def load_curve(
    ground: Strata,
    shaft: Shaft,
    pile_transfer: Slopes,
    tip_stiffness: float,
    Q_pu: float,
    Q_su: float,
    B: float,
    perimeter: float,
    length: float,
    EA: float,
) -> Worked:
    """Settlement of the head against its load, by the load transfer of Frank and Zhao."""
    resistance = sum(reach.resistance for reach in shaft.reaches)
    # The perimeter, unless Q_su is pinned: the friction then keeps its shape and takes that total.
    girth = Q_su / resistance if resistance else 0.0
    pieces = []
    for reach in shaft.reaches:
        layer, top, bottom = reach.part
        cuts = np.linspace(top, bottom, math.ceil((bottom - top) / PIECE) + 1)
        held = np.interp(cuts, reach.edges, np.append(0.0, np.cumsum(reach.qs * np.diff(reach.edges))))
        moduli = np.diff(ground.profile("Em").between(top, bottom).cumulative(cuts))
        per_modulus = pile_transfer.of(layer, "shaft") / B * reach.rho * perimeter
        for (upper, lower), modulus, limit in zip(pairwise(cuts), moduli, np.diff(held), strict=True):
            spring = Spring(per_modulus * modulus, girth * reach.rho * limit, pile_transfer.softening)
            pieces.append((lower - upper, spring))
    free_length = length - sum(piece for piece, _ in pieces)
    curve = head_curve(Spring(tip_stiffness, Q_pu, pile_transfer.softening), pieces, free_length, EA)
    loads = np.linspace(0.0, curve.loads[-1], 11)
    rows = tuple(zip(loads.tolist(), np.interp(loads, curve.loads, curve.settlements).tolist(), strict=True))
    return Worked(curve, Table((Column("load", "N", "kN"), Column("settlement", "s", "m")), rows))


@requirement(Fails, when=TRANSFER)
def holds(N_max: Array, Q_u: Array) -> Mask:
    """the load of {N_max:kN} is beyond the ultimate load of the pile, {Q_u:kN}"""
    return within(N_max, Q_u)


@algorithm("s", "m", when=TRANSFER, requires=("holds",), basis="public-transcription")
def settlement(load_curve: NDArray[Any], N_max: Array) -> Array:
    """Settlement of the head, read on the curve of the pile."""
    settlements = np.full(len(N_max), np.nan)
    curve: Curve
    for curve, rows in runs(load_curve):
        read = np.interp(N_max[rows], curve.loads, curve.settlements)
        settlements[rows] = np.where(within(N_max[rows], curve.loads[-1]), read, np.nan)
    return settlements


@requirement(Unknown, when=FLAT)
def is_lightly_loaded(N_max: Array, pile_flat_range: Array, Q_c: Array) -> Mask:
    """without `Em` the settlement is known only up to {pile_flat_range} times the creep load; give the ground's `Em`"""
    return within(N_max, pile_flat_range * Q_c)


@quantity("s", "m", when=FLAT, requires=("is_lightly_loaded",))
def settlement__flat(pile_flat_settlement: Array, B: Array) -> Array:
    """Settlement of the head, estimated from the diameter for want of a modulus."""
    return pile_flat_settlement * B


@rule(
    "piles.settlement",
    "m",
    when={"settles": ("by-transfer", "by-diameter")},
    absent=Text("no `settlement` limit is given"),
)
def settlement_check(settlement: Array, settlement_limit: Array) -> Comparison:
    """The most loaded pile, taken alone, settles within the limit."""
    return at_most(settlement, settlement_limit)
