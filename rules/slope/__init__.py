"""Slopes, cuttings and embankments."""
