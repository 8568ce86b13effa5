"""What the dossier feeds the graph of a pile group, and the options that select its variants."""

from assise.checker.nodes import Input, option
from assise.checker.text import Text
from assise.rules.piles.kinds import INSTALLATIONS, KINDS

PMT, CPT, LAB = ({"method": name} for name in ("pmt", "cpt", "lab"))
LONG, SHORT = {"term": "long"}, {"term": "short"}
SINGLE, ROW, SPREAD = ({"arrangement": name} for name in ("single", "row", "spread"))
GROUP = {"arrangement": ("row", "spread")}
CONCRETE = {"material": "concrete"}
CONCRETED = {"core": "concreted"}
SHAPED = {"section": "other-section"}
DRAGGED = {"drag": "downdrag"}
EXPONENTIAL = {"pile_correlations": "exponential"}
FACTORED = {"pile_strength": "factored-strength"}

OPTIONS = (
    option("method", ("pmt", "cpt", "lab"), path="method"),
    option("kind", KINDS, path="kind"),
    option("installation", INSTALLATIONS),
    option("material", ("concrete", "steel")),
    option("core", ("concreted", "all-steel")),
    option("wall", ("smooth", "grooved")),
    option("boring", ("wet", "dry")),
    option("section", ("round-section", "other-section")),
    option("arrangement", ("single", "row", "spread")),
    option("drag", ("no-downdrag", "downdrag")),
    option("pile_correlations", ("curves", "exponential"), from_pack=True),
    option("pile_strength", ("characteristic-strength", "factored-strength"), from_pack=True),
)

INPUTS = (
    Input("ground", "", None, Text("The ground.")),
    Input("layout", "", None, Text("The positions of the piles.")),
    Input("B", "B", "m", Text("Diameter of a pile, or its width."), path="B"),
    Input("D", "D", "m", Text("Depth of the toe."), path="D"),
    Input("head_depth", "z_h", "m", Text("Depth of the head."), path="head_depth"),
    Input("friction_from", "z_f", "m", Text("Depth above which friction is ignored."), path="friction_from"),
    Input("area", "A", "m2", Text("Area of the section."), path="section.area", when=SHAPED),
    Input("perimeter", "P", "m", Text("Perimeter of the section."), path="section.perimeter", when=SHAPED),
)
