"""Signing in to the built-in page."""
