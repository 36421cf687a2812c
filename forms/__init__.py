"""Records to documents."""

import old_names  # noqa: F401
