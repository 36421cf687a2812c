"""Saves a database to a file, and loads one into either kind of database."""
