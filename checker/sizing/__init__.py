"""The least size that passes. An element type says what may vary; the search knows nothing else of it."""
