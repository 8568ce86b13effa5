"""What Assise does not examine. Every report ends with those that bear on its element types."""

from assise.checker.text import Text

SCOUR = Text("Scour")
AGGRESSIVE_WATER = Text("Aggressive water")
LIQUEFACTION = Text("Liquefaction")
FILL = Text("Building on uncontrolled fill")
STRUCTURE = Text("The structural design of footings, walls, caps and ground beams")

GROUND = (SCOUR, AGGRESSIVE_WATER, LIQUEFACTION, FILL)
