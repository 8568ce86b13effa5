"""Shallow foundations: strips, rectangles, circles and combined footings."""
