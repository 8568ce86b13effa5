"""The element type `slope`."""

from collections.abc import Iterator

from assise.checker.elements import ElementType, Job, Situation
from assise.checker.graph import Catalogue
from assise.checker.nodes import Input, collect, option, procedure
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules import unexamined
from assise.rules.ground.strata import Strata
from assise.rules.slope.model import Slope, line_of
from assise.rules.stability.nodes import checked_by, under_code
from assise.rules.stability.search import Slip
from assise.rules.stability.section import Circle, Deposit, Section, Strip, water_table
from assise.rules.stability.tables import section_table

RULE = "slope.stability"

DECLARED = (
    option("set", ("A1", "A2")),
    Input("ground", "", None, Text("The ground.")),
    Input("slope", "", None, Text("The slope.")),
    Input("k_h", "k_h", "", Text("Horizontal seismic coefficient."), path="k_h"),
    Input("r_u", "r_u", "", Text("Pore pressure over the weight of the ground above."), path="r_u"),
)


def _section(slope: Slope, ground: Strata, k_h: float, r_u: float) -> Section:
    surface, circle = line_of(slope.surface), slope.circle
    summit = max(y for _, y in surface)
    return Section(
        surface,
        (Deposit(ground, summit),),
        water=line_of(slope.water) or water_table(ground, summit),
        ponded=bool(slope.water) or ground.water_depth < 0,
        r_u=r_u,
        strips=tuple(
            Strip(min(each.start, each.to), max(each.start, each.to), each.q, each.kind == "Q")
            for each in slope.surcharges
        ),
        k_h=k_h,
        circle=Circle(circle.x, circle.y, circle.radius) if circle else None,
        slices=slope.slices,
        circles=slope.circles,
    )


@procedure("", None)
def section(slope: Slope, ground: Strata, k_h: float, r_u: float) -> Worked:
    """The section through the slope, with its layers, its water and its loads."""
    made = _section(slope, ground, k_h, r_u)
    is_cut_off = made.water and not made.ponded and made.water[0][1] > made.lowest
    remark = Text("the water table follows the surface where that is lower") if is_cut_off else None
    return Worked(made, section_table(made), remark)


@procedure("F_s,Fellenius", "", report=True)
def Fs_fellenius(critical_circle: Slip) -> float:
    """Safety factor on the same circle by the ordinary method: Σ[c·l + ((W + Q)·cosα − u·l)·tanφ] over the same driving
    sum.
    """
    return float(critical_circle.slices.fellenius()[0])


def situations(job: Job[Slope]) -> Iterator[Situation]:
    """The slope under each set of factors, in each term."""
    slope = job.element
    ground: Strata = job.dossier.strata[slope.ground]
    bare = Situation(job, inputs={"slope": slope, "r_u": slope.r_u or 0.0}, shared={"ground": ground}, per_metre=True)
    terms = _section(slope, ground, 0.0, 0.0).terms
    return (each.varied({"term": term}) for each in under_code(bare, RULE) for term in terms)


TYPE = ElementType(
    name="slope",
    title=Text("Slope"),
    model=Slope,
    catalogue=Catalogue(collect(DECLARED, section, checked_by(RULE), Fs_fellenius)),
    situations=situations,
    not_examined=(*unexamined.GROUND, Text("Slip surfaces that are not circles, and tension cracks")),
)
