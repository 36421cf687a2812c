"""The phone chat: one more platform, through the same desk as the others."""
