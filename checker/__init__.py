"""The engine: units, reading, graph, runner and audit. It knows no geotechnics."""

__version__ = "0.1.0"
