"""The colours of drawings, which are those of the note."""

INK = "#1c2430"
QUIET = "#5a6575"
RULE = "#d9dee5"
FAINT = "#edf0f3"
PAPER = "#fff"
ACCENT = "#1d4f7c"
ACCENT_TINT = "#d5e3f0"
WATER = "#1f78b4"
CONCRETE = "#d3d7dc"
LOAD = "#9a4a0b"
LOAD_TINT = "#f6e0c8"

TONE = {
    "pass": "#1d6b43",
    "fail": "#b3261e",
    "warning": "#8a5700",
    "not_checked": "#5843a8",
    "not_applicable": "#6b7684",
    "waived": "#1d5f86",
    "compliant": "#1d6b43",
    "non_compliant": "#b3261e",
    "incomplete": "#5843a8",
}
"""The colour of each status and verdict. Always put its `wording.SIGN` beside it."""
