"""Names that have left a module: the module's path today, the name (or `Class.member`), and where it is now.

One with no successor of the same signature is kept in this package, in the module named for its layer.
"""

LEFT: dict[str, dict[str, str]] = {
    # bot
    "bot.slack.adapter": {"SlackAdapter.can_be_silent": "old_names.bot:can_be_silent"},
    "bot.subcommands.backup": {name: f"bot.cli:{name}" for name in ("backup", "restore", "file_argument")},
    "bot.subcommands.connect": {"command": "bot.cli:connect"},
    "bot.subcommands.import_list": {"command": "bot.cli:import_list"},
    "bot.telegram.adapter": {"TelegramAdapter.can_be_silent": "old_names.bot:can_be_silent"},
    "bot.telegram.polling": {"TRIES_PER_LOG_LINE": "bot.platforms.backoff:TRIES_PER_LOG_LINE"},
    "bot.wiring": {"BUILDERS": "old_names.bot:BUILDERS"},
    "handlers.administration.contacts": {"kinds": "storage.roster:directory_lines"},
    "storage.files.facility_schema": {name: f"old_names.bot:{name}" for name in ("SETTINGS", "Slack", "Telegram")},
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
