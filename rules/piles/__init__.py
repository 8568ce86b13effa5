"""Piles and pile groups under axial load. A single pile is a group of one."""
