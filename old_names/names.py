"""Names that have left a module: the module's path today, the name (or `Class.member`), and where it is now.

One with no successor of the same signature is kept in this package, in the module named for its layer.
"""

LEFT: dict[str, dict[str, str]] = {
    # bot
    # handlers
    # forms, storage, core and content
    "forms.aar.cells": {name: f"forms.fields:{name}" for name in ("absent", "row", "strong", "table")},
    "storage.backup.saving": {"revision_of": "storage.schema:revision_of"},
    "storage.drills": {
        "DrillRecord": "old_names.storage:DrillRecord",
        "SentDevelopment": "core.review:Inject",
        "drill_record": "old_names.storage:drill_record",
    },
    "storage.reach": {"latest_call_down": "old_names.storage:latest_call_down"},
}
