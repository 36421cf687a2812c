"""Naming, filling and exporting forms."""
