"""The phone chat: a third platform, through the same desk as Slack and Telegram."""
