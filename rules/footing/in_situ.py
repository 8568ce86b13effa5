"""Ultimate bearing stress from a pressuremeter, a cone or a dynamic probe."""

from dataclasses import replace

import numpy as np

from assise.checker.maths import Array, greatest, least
from assise.checker.nodes import Parameter, option, procedure, quantity
from assise.checker.reading.fields import Amount
from assise.checker.reading.model import Model
from assise.checker.terms import Basis
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.footing.inputs import CIRCLE, CPT, DPT, PMT, RECTANGLE, STRIP
from assise.rules.ground.fields import SoilClass
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import LAYER_COLUMNS, Strata, need

SOUNDED = {"method": ("pmt", "cpt")}


class ClassFactors(Model):
    """The two coefficients of the bearing factor of each soil class."""

    classes: dict[SoilClass, tuple[Amount, Amount]]
    bases: dict[SoilClass, Basis] = {}
    """The classes whose basis is not that of the table."""

    def of(self, ground: Strata, depth: float, position: int) -> Worked:
        """One coefficient of the layer under a base."""
        layer = ground.under(depth).layer
        if (soil_class := need(layer, "class")) not in self.classes:
            raise Unknown(Text("the code gives no bearing factor for {soil_class}", soil_class=soil_class))
        remark = Text("layer `{layer}`, {soil_class}", layer=layer.label, soil_class=soil_class)
        return Worked(
            self.classes[soil_class][position],
            remark=remark,
            place=layer.where("class"),
            basis=self.bases.get(soil_class),
        )


DECLARED = (
    option("limit_pressure", ("plain", "capped"), from_pack=True),
    Parameter("k_p_table", "", None, Text("Table of pressuremeter bearing factors."), table=ClassFactors),
    Parameter("k_c_table", "", None, Text("Table of cone bearing factors."), table=ClassFactors),
    Parameter("pl_cap", "k_cap", "", Text("Cap on each limit pressure, as a multiple of the least.")),
    Parameter("probe_divisor", "k_d", "", Text("Ratio of dynamic resistance to ultimate stress.")),
)


@quantity("h_r", "m", when={"method": ("pmt", "cpt", "dpt")})
def window(B_min: Array) -> Array:
    """Depth under the base over which the ground is sampled."""
    return 1.5 * B_min


@procedure("p*_le", "kPa", when=PMT)
def p_le(ground: Strata, D: float, window: float, B_min: float) -> Worked:
    """Equivalent net limit pressure: the geometric mean of pl* under the base."""
    return _geometric_mean(ground, D, window, B_min, np.inf)


@procedure("p*_le", "kPa", when=PMT | {"limit_pressure": "capped"})
def p_le__capped(ground: Strata, D: float, window: float, B_min: float, pl_cap: float) -> Worked:
    """Equivalent net limit pressure: the geometric mean of pl* under the base, each value capped."""
    return _geometric_mean(ground, D, window, B_min, pl_cap)


def _geometric_mean(ground: Strata, D: float, window: float, B_min: float, cap: float) -> Worked:
    profile = ground.profile("pl_net")
    part = profile.between(D, D + window)
    remark = profile.remark
    if profile.readings is None:
        values, weights = part.at_tops, part.bottoms - part.tops
        columns: tuple[Column, ...] = LAYER_COLUMNS
        labels: list[tuple[str | float, ...]] = [
            (s.layer.label, s.top, s.bottom) for s in ground.between(D, D + window)
        ]
    else:
        depths, values = profile.readings
        inside = (depths >= D - TOUCH) & (depths <= D + window + TOUCH)
        depths, values = depths[inside], values[inside]
        if not inside.any():
            depths = np.array([D + min(2 * B_min / 3, window)])
            values = np.array([profile.at(depths[0])])
            remark = Text("no reading lies in the window, so one is interpolated")
        weights, columns = np.ones_like(values), (Column("depth", Text("Depth"), "m"),)
        labels = [(depth,) for depth in depths.tolist()]
    kept = np.minimum(values, cap * values.min())
    columns += (Column("pl_net", "p*_l", "kPa"), Column("kept", Text("Value kept"), "kPa"))
    rows = tuple((*label, *pair) for label, *pair in zip(labels, values.tolist(), kept.tolist(), strict=True))
    place = ground.ground.where("layers" if profile.readings is None else "pmt")
    return Worked(float(np.exp(np.average(np.log(kept), weights=weights))), Table(columns, rows), remark, place)


@procedure("I_p", "kN/m", when=PMT)
def cover(ground: Strata, D: float) -> Worked:
    """Integral of pl* from the surface to the base."""
    return ground.profile("pl_net").worked_integral(0.0, D)


@procedure("q_cm", "kPa", when=CPT)
def q_cm(ground: Strata, D: float, window: float) -> Worked:
    """Mean cone resistance under the base."""
    place = ground.ground.where("cpt" if ground.ground.cpt else "layers")
    return ground.profile("qc").worked_mean(D, D + window, place=place)


@quantity("q_cc", "kPa", when=CPT)
def q_cap(q_cm: Array) -> Array:
    """Cap on the cone resistance."""
    return 1.3 * q_cm


@procedure("q_ce", "kPa", when=CPT)
def q_ce(ground: Strata, D: float, window: float, q_cap: float) -> Worked:
    """Equivalent cone resistance: the mean under the base of the capped resistance."""
    return ground.profile("qc").worked_mean(D, D + window, q_cap)


@procedure("I_c", "kN/m", when=CPT)
def cover__cpt(ground: Strata, D: float, q_cap: float) -> Worked:
    """Integral of the capped cone resistance from the surface to the base."""
    return ground.profile("qc").worked_integral(0.0, D, q_cap)


@quantity("D_e", "m", basis="assumed")
def D_e(D: Array) -> Array:
    """Equivalent embedment, taken as the depth of the base."""
    return D


@quantity("D_e", "m", when=PMT)
def D_e__pmt(cover: Array, p_le: Array) -> Array:
    """Equivalent embedment."""
    return cover / p_le


@quantity("D_e", "m", when=CPT)
def D_e__cpt(cover: Array, q_ce: Array) -> Array:
    """Equivalent embedment."""
    return cover / q_ce


@quantity("r", "", when=SOUNDED | RECTANGLE)
def side_ratio(B_min: Array, B: Array, L: Array) -> Array:
    """Smaller over larger side."""
    return B_min / greatest(B, L)


@quantity("r", "", when=SOUNDED | STRIP)
def side_ratio__strip() -> float:
    """Smaller over larger side: zero for a strip."""
    return 0


@quantity("r", "", when=SOUNDED | CIRCLE)
def side_ratio__circle() -> float:
    """Smaller over larger side: one for a circle."""
    return 1


@procedure("k_1", "", when=PMT)
def k_1(k_p_table: ClassFactors, ground: Strata, D: float) -> Worked:
    """Bearing factor at the surface, for the class under the base."""
    return k_p_table.of(ground, D, 0)


@procedure("k_2", "", when=PMT)
def k_2(k_p_table: ClassFactors, ground: Strata, D: float) -> Worked:
    """Gain of the bearing factor with embedment, for the class under the base."""
    return k_p_table.of(ground, D, 1)


@procedure("k_1", "", when=CPT)
def k_1__cpt(k_c_table: ClassFactors, ground: Strata, D: float) -> Worked:
    """Bearing factor at the surface, for the class under the base."""
    return k_c_table.of(ground, D, 0)


@procedure("k_2", "", when=CPT)
def k_2__cpt(k_c_table: ClassFactors, ground: Strata, D: float) -> Worked:
    """Gain of the bearing factor with embedment, for the class under the base."""
    return k_c_table.of(ground, D, 1)


@quantity("k_p", "", when=PMT)
def k_p(k_1: Array, k_2: Array, side_ratio: Array, D_e: Array, B_min: Array) -> Array:
    """Bearing factor."""
    return k_1 * (1 + k_2 * (0.6 + 0.4 * side_ratio) * least(D_e / B_min, 2.5))


k_c = replace(k_p, name="k_c", symbol="k_c", when=CPT)


@quantity("q_u", "kPa", when=PMT)
def q_u__pmt(q_0: Array, k_p: Array, p_le: Array) -> Array:
    """Ultimate bearing stress, from the pressuremeter."""
    return q_0 + k_p * p_le


@quantity("q_u", "kPa", when=CPT)
def q_u__cpt(q_0: Array, k_c: Array, q_ce: Array) -> Array:
    """Ultimate bearing stress, from the cone."""
    return q_0 + k_c * q_ce


@procedure("q_d", "kPa", when=DPT, basis="assumed")
def qd(ground: Strata, D: float, window: float) -> Worked:
    """Least mean dynamic resistance over any 0.5 m under the base."""
    for layer, _, bottom in ground.between(D, D + window):
        if bottom > ground.water_depth + TOUCH and layer.acts_as == "cohesive" and layer.family != "rock":
            reason = Text(
                "a dynamic probe does not apply in saturated fine soil; use another method, "
                "or give layer `{layer}` a sand `class` if it is granular",
                layer=layer.label,
            )
            raise Unknown(reason)
    mean, top = ground.profile("qd").least_mean(D, D + window, 0.5)
    remark = Text("from {top:m} to {bottom:m}", top=top, bottom=top + min(0.5, window))
    return Worked(mean, remark=remark, place=ground.ground.where("dpt" if ground.ground.dpt else "layers"))


@quantity("q_u", "kPa", when=DPT, basis="assumed")
def q_u__dpt(qd: Array, probe_divisor: Array) -> Array:
    """Ultimate bearing stress, from the dynamic probe."""
    return qd / probe_divisor
