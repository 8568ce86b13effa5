"""The audit of a designer's note: which printed values are wrong, which only follow from those, and why."""
