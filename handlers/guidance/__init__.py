"""Help, and the binder."""
