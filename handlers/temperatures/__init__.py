"""Heat and cold: readings, rounds, and the decision to evacuate."""
