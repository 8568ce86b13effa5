"""Loads: design values as typed, and the combinations that a code makes of characteristic actions."""
