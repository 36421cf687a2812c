"""Incident rules, free of I/O, clocks and SDKs."""

import old_names  # noqa: F401
