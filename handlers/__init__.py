"""One neutral request in, replies out: parse, authorise, apply."""

import old_names  # noqa: F401
