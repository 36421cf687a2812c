"""The chat platforms. Settings, checks, columns and pages all follow from this list."""

from bot import slack, telegram
from bot.platforms.adapter import Adapter
from bot.platforms.description import Abilities
from storage.files.ids import IdFormats

PLATFORMS = [
    slack.DESCRIPTION,
    telegram.DESCRIPTION,
]


def id_formats() -> IdFormats:
    return tuple(each.ids for each in PLATFORMS)


def abilities_of(adapter: Adapter) -> Abilities:
    """An adapter that a program hands to `serve` has no description, and is taken to have every method."""
    if described := next((each for each in PLATFORMS if each.name == adapter.name), None):
        return described.can
    silent = getattr(adapter, "can_be_silent", False)
    return Abilities(edit=True, pin=True, upload=True, buttons=True, silence="kept" if silent else "fleeting")
