"""Names that have left a module: the module's path today, the name (or `Class.member`), and where it is now.

One with no successor of the same signature is kept in this package, in the module named for its layer.
"""

LEFT: dict[str, dict[str, str]] = {
    # bot
    # handlers
    # forms, storage, core and content
}
