"""Doctrine packs as data, with their schema and loader."""

import old_names  # noqa: F401
