"""The ground: layers, water and soundings, and the stresses and profiles that follow from them."""
