"""Exercises: drills, their clock and their scenarios."""
