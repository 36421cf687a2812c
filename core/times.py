"""Times of day and spans as people type and read them."""

import re
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

_CLOCK = re.compile(r"(\d{1,2})(?:[:.]?(\d\d))?\s*(?:([ap])\.?m?\.?)?", re.I)
_SPAN = re.compile(r"(?:(\d{1,4}(?:\.\d{1,2})?)\s*h(?:ours?|rs?)?)?\s*(?:(\d{1,5})\s*m(?:inutes?|ins?)?)?", re.I)


def parse_clock(text: str) -> time | None:
    """Reads 14:00, 1400, 2pm or 2:30 pm. A lone "2" could be either half of the day, so it is not a time."""
    found = _CLOCK.fullmatch(text.strip().rstrip(".,!"))
    if not found or not (found[2] or found[3]):
        return None
    hour, minute = int(found[1]), int(found[2] or 0)
    if found[3]:
        if not 1 <= hour <= 12:
            return None
        hour = hour % 12 + (12 if found[3].lower() == "p" else 0)
    if (hour, minute) == (24, 0):
        hour = 0
    return time(hour, minute) if hour < 24 and minute < 60 else None


def parse_span(text: str) -> timedelta | None:
    found = _SPAN.fullmatch(text.strip().rstrip(".,!"))
    if not found or not (found[1] or found[2]):
        return None
    return timedelta(minutes=round(float(found[1] or 0) * 60) + int(found[2] or 0))


def instant(day: date, clock: time, zone: ZoneInfo) -> datetime:
    """An hour that comes twice counts the first time; one that the clock skips falls an hour later."""
    return datetime.combine(day, clock, zone).astimezone(UTC)


def _readings(clock: time, around: datetime, zone: ZoneInfo) -> Iterator[datetime]:
    today = around.astimezone(zone).date()
    return (instant(today + timedelta(days=days), clock, zone) for days in (-2, -1, 0, 1, 2))


def next_at(clock: time, after: datetime, zone: ZoneInfo) -> datetime:
    return min(at for at in _readings(clock, after, zone) if at > after)


def last_at(clock: time, until: datetime, zone: ZoneInfo) -> datetime:
    return max(at for fold in (0, 1) for at in _readings(clock.replace(fold=fold), until, zone) if at <= until)


def say_time(moment: datetime, now: datetime, zone: ZoneInfo) -> str:
    """14:00, with the date too when it is not today's."""
    local = moment.astimezone(zone)
    clock = f"{local:%H:%M}"
    return clock if local.date() == now.astimezone(zone).date() else f"{clock} on {local.month}/{local.day}"


def say_span(span: timedelta) -> str:
    hours, minutes = divmod(max(0, round(span.total_seconds() / 60)), 60)
    if not hours:
        return f"{minutes} min"
    return f"{hours} h {minutes} min" if minutes else f"{hours} h"
