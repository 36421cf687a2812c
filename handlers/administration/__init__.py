"""Changes to a facility made on the page. Each takes a turn, and raises InputError to refuse."""
