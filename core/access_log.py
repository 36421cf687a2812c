"""The kinds of log entry that say who saw or changed something on the page, and nothing of an emergency."""

VIEWING, SET_UP = "viewing", "set-up"
ACCESS_KINDS = (VIEWING, SET_UP)
