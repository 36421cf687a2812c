"""What Muster needs of a chat platform, and what the adapters share."""
