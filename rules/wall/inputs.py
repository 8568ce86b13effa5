"""What the dossier, the situation and the code pack feed a wall's graph."""

from assise.checker.nodes import Input, Parameter, option
from assise.checker.text import Text

SERVICE, COMBINED, SEISMIC = ({"actions": name} for name in ("unfactored", "combined", "seismic"))
GLOBAL, PARTIAL = {"wall_safety": "global-factors"}, {"wall_safety": "combined-actions"}
COUNTED = {"passive": "passive-counted"}
ON_FACE = {"thrust_on": "back-face"}

OPTIONS = (
    option("wall_safety", ("global-factors", "combined-actions"), from_pack=True),
    option("actions", ("unfactored", "combined", "seismic")),
    option("theory", ("rankine", "coulomb", "at_rest"), path="theory"),
    option("batter", ("front", "back"), path="stem.batter"),
    option("thrust_on", ("vertical-plane", "back-face")),
    option("passive", ("passive-ignored", "passive-counted")),
    option("set", ("A1", "A2")),
)

FIELDS = (
    Input("backfill", "", None, Text("The retained ground.")),
    Input("gamma_w", "γ_w", "kN/m3", Text("Unit weight of water.")),
    Input("stem_height", "h_stem", "m", Text("Height of the stem."), path="stem.height"),
    Input("stem_top", "b_top", "m", Text("Thickness of the stem at its top."), path="stem.top"),
    Input("stem_bottom", "b_stem", "m", Text("Thickness of the stem at its bottom."), path="stem.bottom"),
    Input("toe", "b_toe", "m", Text("Width of the toe."), path="base.toe"),
    Input("heel", "b_heel", "m", Text("Width of the heel."), path="base.heel"),
    Input("thickness", "h_base", "m", Text("Thickness of the base."), path="base.thickness"),
    Input("gamma_wall", "γ_wall", "kN/m3", Text("Unit weight of the wall."), path="gamma_wall"),
    Input("slope", "β", "deg", Text("Slope of the backfill."), path="slope"),
    Input("surcharge", "q_s", "kPa", Text("Uniform surcharge on the retained ground."), path="surcharge"),
    Input("delta_wall", "δ_wall", "deg", Text("Friction angle between wall and fill."), path="delta"),
    Input("base_friction", "k_φ", "", Text("Share of φ that acts under the base."), path="base_friction"),
    Input("base_adhesion", "k_c", "", Text("Share of the cohesion that acts under the base."), path="base_adhesion"),
    Input("N_top", "N_top", "kN", Text("Vertical load at the top."), path="top_load.N"),
    Input("H_top", "H_top", "kN", Text("Horizontal load at the top, towards the front."), path="top_load.H"),
    Input("acceleration", "A_g", "", Text("Design acceleration, as a fraction of gravity."), path="seismic.A"),
)

CASES = (
    Input("on_heel", "γ_heel", "", Text("Factor on the surcharge over the heel: zero where it is left off.")),
    Input(
        "k_v_sign", "s_v", "", Text("Sense of the vertical acceleration: positive where it adds weight."), when=SEISMIC
    ),
    Input("on_wall", "γ_G,wall", "", Text("Factor of the combination on the weight of the wall."), when=COMBINED),
    Input("on_fill", "γ_G,fill", "", Text("Factor of the combination on the weight of the fill."), when=COMBINED),
    Input("on_earth", "γ_G,earth", "", Text("Factor of the combination on the thrust of the ground."), when=COMBINED),
    Input("on_water", "γ_G,water", "", Text("Factor of the combination on the water pressures."), when=COMBINED),
    Input("on_top", "γ_G,top", "", Text("Factor of the combination on the load at the top."), when=COMBINED),
    Input("on_surcharge", "γ_Q", "", Text("Factor of the combination on the thrust of the surcharge."), when=COMBINED),
    Parameter("k_h_ratio", "r_h", "", Text("Horizontal seismic coefficient over the design acceleration.")),
    Parameter("k_v_ratio", "r_v", "", Text("Vertical over horizontal seismic coefficient.")),
)
