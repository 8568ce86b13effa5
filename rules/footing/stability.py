"""The global stability of a footing near a slope: circles that pass under the whole base.

The section runs along B, with the middle of the base at x = 0, the ground at y = 0 and the slope towards +x.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Annotated

import numpy as np

from assise.checker.elements import Situation
from assise.checker.evaluation import Memo, peek
from assise.checker.maths import Array, Mask, m, sqrt
from assise.checker.nodes import Input, Parameter, procedure, quantity, requirement
from assise.checker.reading.fields import Distance, Length, Measure
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import NotApplicable, Worked
from assise.rules.footing.inputs import CIRCLE, RECTANGLE, STRIP
from assise.rules.ground.strata import Strata
from assise.rules.stability.nodes import checked_by
from assise.rules.stability.section import Body, Deposit, LineLoad, Section, Strip, water_table
from assise.rules.stability.tables import section_table

RULE, SCOPE = "footing.global_stability", "slope"

_FEW = 3
_LEVERS = tuple(product((-1, -0.5, -0.2, 0, 0.1, 0.25, 0.5, 1, 2, 100), (0, 0.3, 1, 2)))
"""What N, and M over B, may be worth beside H in driving a circle. N holds back a circle that is flat under it."""


class Slope(Model):
    """A slope that falls by `height` from a crest at `distance` from the edge of the footing."""

    angle: Annotated[float, Measure("deg", least=0, most=90)]
    distance: Distance
    height: Length | None = None


DECLARED = (
    Input("stated_height", "H_s", "m", Text("Height of the slope."), path="slope.height"),
    Parameter("slope_height", "H_s,0", "m", Text("Height taken for a slope that states none.")),
    *checked_by(RULE, {"scope": SCOPE}),
)


@quantity("L_s", "m", when=RECTANGLE)
def slip_length__rectangle(L: Array) -> Array:
    """Length of footing that carries the loads."""
    return L


@quantity("L_s", "m", when=CIRCLE)
def slip_length__circle(B: Array) -> Array:
    """Length of footing that carries the loads."""
    return B


@quantity("L_s", "m", when=STRIP)
def slip_length__strip() -> float:
    """Length of footing that carries the loads."""
    return 1 * m


@quantity("q_s", "kPa", basis="assumed")
def slip_pressure(N: Array, slip_gamma_G: Array, B_eff: Array, slip_length: Array) -> Array:
    """Pressure on the effective width, as for a strip. It is divided by γG, which the slip applies afresh."""
    return N / (slip_gamma_G * B_eff * slip_length)


@quantity("T_s", "kN/m", basis="assumed")
def slip_push(H_B: Array, H_L: Array, slip_gamma_G: Array, slip_length: Array) -> Array:
    """Horizontal load per metre, taken as pushing towards the slope."""
    return sqrt(H_B**2 + H_L**2) / (slip_gamma_G * slip_length)


@requirement(NotApplicable)
def falls(beta: Array) -> Mask:
    """the ground is level"""
    return beta > 0


@procedure("", None, optional=("stated_height",), requires=("falls",), basis="assumed")
def section(
    ground: Strata, B: float, D: float, beta: float, slope_distance: float,
    stated_height: float | None, slope_height: float, B_eff: float, slip_pressure: float, slip_push: float,
) -> Worked:  # fmt: skip
    """The section through footing and slope. The load stands on the side of the base further from the slope."""
    fall = stated_height or min(slope_height, ground.bottom)
    bare = _outline(ground, B, D, beta, slope_distance, fall)
    # The loads hold the weight of all that is above the base, net of the uplift, which the slices count on their own.
    uplift = Strip(-B / 2, B / 2, ground.pore_pressure(D) - ground.pore_pressure(0.0))
    strips = (Strip(-B / 2, B_eff - B / 2, slip_pressure), *([uplift] if uplift.q else []))
    made = replace(bare, strips=strips, line_loads=(LineLoad(0.0, -D, H=slip_push),))
    doubt = Text("the slope has no `height`, and is taken to fall {fall:m}; add `slope.height`", fall=fall)
    return Worked(made, section_table(made), warning=None if stated_height else doubt)


def _outline(ground: Strata, B: float, D: float, beta: float, distance: float, fall: float) -> Section:
    left, right = -B / 2, B / 2
    crest, run = right + distance, min(fall / math.tan(math.radians(beta)), 1e5)
    return Section(
        ((left, 0.0), (crest, 0.0), (crest + run, -fall)),
        (Deposit(ground, 0.0),),
        water=water_table(ground, 0.0),
        ponded=ground.water_depth < 0,
        body=Body(((left, 0.0), (right, 0.0), (right, -D), (left, -D)), 0.0),
    )


def situations(loaded: Situation, ground: Strata) -> Iterator[Situation]:
    """The cases of a loaded situation that may govern a slip, in each term; none on level ground."""
    footing, pack = loaded.job.element, loaded.job.pack
    if footing.slope is None or RULE not in pack.rules:
        return
    near = loaded.varied({"scope": SCOPE, "term": "long"})
    if not pack.rules[RULE].runs_at(loaded.options["state"]):
        # Nothing runs in it, but the rule is then known to be wanted, and reported if its own state has no load.
        yield near
        return
    figure = pack.figure("slope_height")
    fall = footing.slope.height or min(figure.number("m") if figure else math.inf, ground.bottom)
    governing = near.only(_governing(near, footing.B))
    for term in _outline(ground, footing.B, footing.D, 45.0, 0.0, fall).terms:
        yield governing.varied({"term": term})


def _governing(loaded: Situation, B: float) -> list[int]:
    """The cases that drive some circle hardest. On one circle the margin is all but linear in N, H and M."""
    if loaded.size <= _FEW:
        return list(range(loaded.size))
    memo: Memo = {}
    N, H_B, H_L, M_B = (np.nan_to_num(peek([loaded], name, memo)[0]) for name in ("N", "H_B", "H_L", "M_B"))
    drives = np.array(_LEVERS) @ np.array([N, np.abs(M_B) / B]) + np.hypot(H_B, H_L)
    # Among cases that tie, the heaviest stands for the others.
    return sorted(set((drives + 1e-9 * N).argmax(axis=1).tolist()))
