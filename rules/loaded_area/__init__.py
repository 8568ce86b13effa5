"""The settlement of the ground under fills, tanks, excavations and a falling water table, and its course in time."""
