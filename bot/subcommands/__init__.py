"""The bodies of `muster`'s subcommands. bot/cli.py declares their arguments."""
