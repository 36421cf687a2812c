"""The Incident Action Plan and its cycle."""
