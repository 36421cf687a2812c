"""Builds the parts of the process from settings. An SDK is imported only if its platform is in use."""

from datetime import UTC, datetime

from pydantic import SecretStr

from bot.platforms.adapter import Adapter
from bot.settings import Settings
from core.errors import InputError
from storage.database import Database
from storage.schema import migrate


def system_clock() -> datetime:
    return datetime.now(UTC)


def open_database(url: str, *, create: bool = True) -> Database:
    database = Database(url)
    if not create and database.is_missing:
        raise InputError(f"There is no database at {database.label}; set DATABASE_URL to the one Muster runs on.")
    migrate(database)
    return database


def build_adapters(settings: Settings) -> list[Adapter]:
    return [adapter for build in BUILDERS.values() if (adapter := build(settings))]


def _slack(settings: Settings) -> Adapter | None:
    bot_token = _secret(settings.slack_bot_token)
    app_token, signing_secret = _secret(settings.slack_app_token), _secret(settings.slack_signing_secret)
    if not (bot_token or app_token or signing_secret):
        return None
    if not bot_token:
        raise InputError("Slack needs SLACK_BOT_TOKEN too; copy it from the app's OAuth & Permissions page.")
    if not (app_token or signing_secret):
        raise InputError("Slack needs SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP) to hear anything.")
    from bot.slack.adapter import SlackAdapter

    return SlackAdapter(bot_token, app_token=app_token, signing_secret=signing_secret, api_url=settings.slack_api_url)


def _telegram(settings: Settings) -> Adapter | None:
    if not (token := _secret(settings.telegram_bot_token)):
        return None
    from bot.telegram.adapter import TelegramAdapter

    return TelegramAdapter(token, api_url=settings.telegram_api_url)


def _secret(value: SecretStr | None) -> str | None:
    return value.get_secret_value().strip() or None if value else None


BUILDERS = {"slack": _slack, "telegram": _telegram}
