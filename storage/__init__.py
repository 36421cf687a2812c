"""Tables, queries, migrations and the files a facility supplies."""

import old_names  # noqa: F401
