"""The element type `excavation`."""

from collections.abc import Iterator

from assise.checker.elements import ElementType, Job, Situation
from assise.checker.graph import Catalogue
from assise.checker.maths import Array
from assise.checker.nodes import Input, collect, option, quantity
from assise.checker.text import Text
from assise.rules import unexamined
from assise.rules.excavation import piping, uplift
from assise.rules.excavation.model import Excavation

SEEPAGE = {"hazard": ("piping", "both")}

DECLARED = (
    option("hazard", ("both", "uplift", "piping")),
    Input("ground", "", None, Text("The ground.")),
    Input("floor_depth", "z_f", "m", Text("Depth of the floor."), path="depth"),
    Input("head", "Δh", "m", Text("Head lost across the flow net."), path="seepage.head"),
    Input("drops", "N_d", "", Text("Number of equal drops of head."), path="seepage.drops"),
    Input("channels", "N_f", "", Text("Number of flow channels."), path="seepage.channels"),
    Input("exit_length", "l_e", "m", Text("Length of the last cell of the flow net."), path="seepage.exit_length"),
    Input("k", "k", "m/s", Text("Permeability."), path="seepage.k"),
)


@quantity("i_exit", "")
def i_exit(head: Array, drops: Array, exit_length: Array) -> Array:
    """Hydraulic gradient where the water comes out."""
    return head / (drops * exit_length)


@quantity("Q", "m2/s", when=SEEPAGE, report=True)
def flow(k: Array, head: Array, channels: Array, drops: Array) -> Array:
    """Flow into the excavation, per metre of its length."""
    return k * head * channels / drops


def situations(job: Job[Excavation]) -> Iterator[Situation]:
    """The floor, against the hazards that are described. With none described, both are wanted and lack their data."""
    element = job.element
    hazard = "both" if bool(element.aquifer) == bool(element.seepage) else "uplift" if element.aquifer else "piping"
    yield Situation(job, {"hazard": hazard}, shared={"ground": job.dossier.strata[element.ground]})


_PIPING = piping.checked_by("excavation.piping", SEEPAGE, Text("no `seepage` is given"))

TYPE = ElementType(
    name="excavation",
    title=Text("Excavation"),
    model=Excavation,
    catalogue=Catalogue(collect(DECLARED, uplift, i_exit, flow, _PIPING)),
    situations=situations,
    not_examined=(*unexamined.GROUND, Text("The sides of an excavation, and the heave of its floor in soft clay")),
)
