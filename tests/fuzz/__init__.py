"""A mutation fuzzer of the parsers. `scripts/fuzz` runs it at length, and the tests briefly."""
