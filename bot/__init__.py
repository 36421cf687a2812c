"""The process: command line, settings, chat platforms, the sender and the timers."""

import old_names  # noqa: F401
