"""Gravity and cantilever retaining walls."""
