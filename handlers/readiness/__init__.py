"""What would fail tonight, and the papers for a surveyor or an outage."""
