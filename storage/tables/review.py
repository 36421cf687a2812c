"""Feedback, ratings and improvements."""
