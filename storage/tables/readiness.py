"""Exercises held outside Muster."""
