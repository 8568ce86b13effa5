"""What the dossier and the code pack feed a footing's graph."""

from assise.checker.nodes import Input, option
from assise.checker.text import Text

STRIP, RECTANGLE, CIRCLE = {"shape": "strip"}, {"shape": "rectangle"}, {"shape": "circle"}
LAB, PMT, CPT, DPT, GIVEN = ({"method": name} for name in ("lab", "pmt", "cpt", "dpt", "given"))
IN_SITU = {"method": ("pmt", "cpt", "dpt", "given")}
LONG, SHORT = {"term": "long"}, {"term": "short"}

GEOMETRY = (
    option("shape", ("strip", "rectangle", "circle"), path="shape"),
    option("reference_stress", ("meyerhof", "trapezoid"), path="reference_stress"),
    Input("B", "B", "m", Text("Width of the base, or its diameter."), path="B"),
    Input("L", "L", "m", Text("Length of the base."), path="L"),
    Input("D_inside", "D_inside", "m", Text("Depth of the base under the basement floor."), path="D_inside"),
    Input("h", "h", "m", Text("Thickness of the footing."), path="h"),
    Input("column_b", "b_col", "m", Text("Side of the column along B."), path="column.b"),
    Input("column_l", "l_col", "m", Text("Side of the column along L."), path="column.l"),
    Input("beta", "β", "deg", Text("Angle of the slope."), path="slope.angle"),
    Input("slope_distance", "d", "m", Text("Distance from the footing to the crest."), path="slope.distance"),
)
"""What a wall's base defines in its own way."""

FOUNDING = (
    option("method", ("lab", "pmt", "cpt", "dpt", "given"), path="method"),
    option("shear", ("general", "local")),
    option("basement", ("no-basement", "basement")),
    option("terrain", ("level", "sloping")),
    Input("ground", "", None, Text("The ground.")),
    Input("D", "D", "m", Text("Depth of the base."), path="D"),
    Input("allowable", "", None, Text("The allowable stresses of the soil report."), path="allowable"),
)
"""What every base has."""
