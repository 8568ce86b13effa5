"""Laboratory results, and whether they bear out the design parameters."""
