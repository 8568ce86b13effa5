"""What the dossier, the situation and the code pack feed an embedded wall's graph."""

from assise.checker.nodes import Input, Parameter, option
from assise.checker.text import Text

CANTILEVER, ANCHORED = {"support": "cantilever"}, {"support": "anchored"}
DESIGN = {"scope": "design"}
"""Where a code's partial factors give the required embedment."""

DECLARED = (
    option("support", ("cantilever", "anchored")),
    option("embedment_safety", ("passive-divided", "partial-factors"), from_pack=True),
    option("set", ("A1", "A2")),
    Input("ground", "", None, Text("The ground.")),
    Input("excavation", "H", "m", Text("Depth of the excavation."), path="excavation"),
    Input("embedment", "f", "m", Text("Length of wall below the floor of the excavation."), path="embedment"),
    Input("water_inside", "z_w,in", "m", Text("Depth of the water inside the excavation."), path="water_inside"),
    Input("surcharge", "q_s", "kPa", Text("Uniform surcharge on the retained ground."), path="surcharge"),
    Input("anchor_depth", "z_T", "m", Text("Depth of the anchor."), path="anchor.depth"),
    Input("anchor_inclination", "α_T", "deg", Text("Inclination of the anchor."), path="anchor.inclination"),
    Input("anchor_capacity", "T_adm", "kN", Text("Allowable load of the anchor."), path="anchor.capacity"),
    Input("W", "W", "m3", Text("Section modulus of the wall."), path="section.W"),
    Input("sigma_adm", "σ_adm", "kPa", Text("Allowable bending stress."), path="section.allowable"),
    Input("on_earth", "γ_G", "", Text("Factor of the combination on the ground and the water."), when=DESIGN),
    Input("on_surcharge", "γ_Q", "", Text("Factor of the combination on the thrust of the surcharge."), when=DESIGN),
    Parameter("gamma_Re", "γ_R;e", "", Text("Factor on the effective passive pressure.")),
    Parameter("counter_thrust", "k_f", "", Text("Lengthening of a cantilever, which takes the counter-thrust.")),
)
