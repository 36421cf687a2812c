"""The bodies of `muster`'s subcommands."""
