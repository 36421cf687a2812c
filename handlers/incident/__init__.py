"""The life of an incident: its start, guides, phases, quiet mode and end."""
