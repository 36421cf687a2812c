"""Reads a paper log as someone types it in: an entry on each line, led by its time."""

import re
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from core.days import split_day
from core.errors import InputError
from core.stamps import CLOCK, UNDATED_WITHIN
from core.times import instant, last_at, next_at, parse_clock
from core.wording import clip

LINES_MAX = 100
# Paper is not always written in order. A time further back than this has passed midnight.
OUT_OF_ORDER = timedelta(hours=3)
_TIME = re.compile(rf"(?:at\s+)?({CLOCK})(?:[:,\s–-]+|$)", re.I)
_LOOKS_TIMED = re.compile(r"[0-9]{1,2}[:/][0-9]")


@dataclass(frozen=True)
class PaperEntry:
    at: datetime
    text: str


def read_sheet(typed: str, now: datetime, zone: ZoneInfo) -> list[PaperEntry]:
    """A date holds for the lines after it. A line with no time carries on the entry above."""
    lines = [line.strip() for line in typed.splitlines() if line.strip()]
    if len(lines) > LINES_MAX:
        raise InputError(f"Send up to {LINES_MAX} lines at a time.")
    entries: list[PaperEntry] = []
    heading: date | None = None
    for line in lines:
        day, clock, text = _split(line, now, zone)
        if clock is not None:
            at = _when(day or heading, clock, entries[-1].at if entries else None, now, zone)
            if at is None:
                raise InputError(f"I cannot place “{clip(line, 40)}” in the past. Check its time, and give its date.")
            entries.append(PaperEntry(at, text))
            heading = None
        elif day and not text.strip(":"):
            heading = day
        elif entries and not _LOOKS_TIMED.match(line):
            entries[-1] = replace(entries[-1], text=f"{entries[-1].text}\n{line}".strip())
        else:
            raise InputError(f"I cannot read a time at the start of “{clip(line, 40)}”.")
    if not entries or not all(each.text for each in entries):
        raise InputError("Each entry needs a time, and then what happened.")
    return entries


def split_moment(
    typed: str, now: datetime, zone: ZoneInfo, after: datetime | None = None
) -> tuple[datetime | None, str]:
    """The past moment that `typed` begins with, and the rest. With no date, it follows on from `after`."""
    day, clock, rest = _split(typed, now, zone)
    if clock is None:
        return None, typed
    return _when(day, clock, after + OUT_OF_ORDER if after else None, now, zone), rest


def _split(line: str, now: datetime, zone: ZoneInfo) -> tuple[date | None, time | None, str]:
    day, rest = split_day(line, now.astimezone(zone).date())
    found = _TIME.match(rest)
    clock = parse_clock(found[1]) if found else None
    # 24:00 closes the day that it is dated.
    if day and found and found[1].replace(":", "") == "2400" and day < date.max:
        day += timedelta(days=1)
    return day, clock, rest[found.end() :] if found and clock is not None else rest


def _when(day: date | None, clock: time, previous: datetime | None, now: datetime, zone: ZoneInfo) -> datetime | None:
    if day:
        at = instant(day, clock, zone) if now.year - 10 < day.year <= now.year + 1 else None
    elif previous:
        at = next_at(clock, previous - OUT_OF_ORDER, zone)
    else:
        latest = last_at(clock, now, zone)
        at = latest if now - latest <= UNDATED_WITHIN else None
    return at if at and at <= now else None
