"""The floor of an excavation, against uplift and piping."""
