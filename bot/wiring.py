"""Builds the parts of the process from settings. An SDK is imported only if its platform is in use."""

from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path

import click

from bot.platforms.adapter import Adapter
from bot.platforms.description import Description
from bot.platforms.registry import PLATFORMS, id_formats
from bot.settings import Settings
from core.errors import InputError
from core.facility import FacilityProfile
from storage.database import Database
from storage.files.facility import read_facilities
from storage.schema import migrate


def system_clock() -> datetime:
    return datetime.now(UTC)


def command_clock() -> Callable[[], datetime]:
    """The clock that the running subcommand was given, or else the system's."""
    return click.get_current_context().find_root().obj or system_clock


def open_database(url: str, *, create: bool = True) -> Database:
    database = Database(url)
    if not create and database.is_missing:
        raise InputError(f"There is no database at {database.label}; set DATABASE_URL to the one Muster runs on.")
    migrate(database)
    return database


def read_profiles(path: Path | None) -> list[FacilityProfile]:
    return read_facilities(path, id_formats()) if path else []


def build_adapter(platform: Description, settings: Settings) -> Adapter | None:
    return platform.build(settings.values_of(platform)) if settings.values_of(platform, only_secrets=True) else None


def build_adapters(settings: Settings) -> list[Adapter]:
    return [adapter for platform in PLATFORMS if (adapter := build_adapter(platform, settings))]
