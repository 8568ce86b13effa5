"""Sheet piles and diaphragm walls, cantilever or with one anchor."""
