"""Muster's speed and size, measured on real processes. docs/speed.md gives the method."""
