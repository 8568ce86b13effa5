"""Earth pressure, layer by layer, for every element that retains ground."""
