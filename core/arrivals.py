"""Arrival times as people type them: 20, 20m, in 1h, 03:00, by 3am."""

import re
from datetime import datetime, time, timedelta
from zoneinfo import ZoneInfo

from core.times import next_at, parse_clock, parse_span

LONGEST = timedelta(hours=12)
_TYPED_MAX_CHARS = 120
_LEAD = re.compile(r"(?:(?:eta|in|at|by|about|around|is)\b|[\s~:,])*", re.I)

Arrival = timedelta | time


def read_arrival(typed: str) -> Arrival | None:
    """Up to three bare digits are minutes. Four are a time of day."""
    if len(typed) > _TYPED_MAX_CHARS:
        return None
    text = _LEAD.sub("", typed, count=1).rstrip(" .!")
    if re.fullmatch(r"[0-9]{1,3}", text):
        return timedelta(minutes=int(text))
    span = parse_span(text)
    return parse_clock(text) if span is None else span


def split_arrival(typed: str) -> tuple[str, Arrival | None]:
    """The words before an arrival time that ends the text, and that time."""
    for word in re.finditer(r"\S+", typed if len(typed) <= _TYPED_MAX_CHARS else ""):
        if (arrival := read_arrival(typed[word.start() :])) is not None:
            return typed[: word.start()].strip(" ,"), arrival
    return typed, None


def wait_for(arrival: Arrival, now: datetime, zone: ZoneInfo) -> timedelta:
    """At 14:30, "3:00" means the afternoon."""
    if isinstance(arrival, timedelta):
        return arrival
    wait = next_at(arrival, now - timedelta(minutes=1), zone) - now
    if wait > LONGEST and 1 <= arrival.hour < 12:
        afternoon = next_at(arrival.replace(hour=arrival.hour + 12), now, zone) - now
        wait = afternoon if afternoon <= LONGEST / 2 else wait
    return max(wait, timedelta())
