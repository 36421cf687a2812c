"""An improvement's dates: how they are typed, and on which days its owner hears about it."""

import re
from datetime import date, timedelta

from core.days import split_day

USUAL_TERM = timedelta(days=30)
LONGEST_TERM = timedelta(days=3 * 365)
# Days from the due date. The last is the cap.
REMINDER_DAYS = (-7, 0, 7, 14)
_SPAN = re.compile(r"(?:in )?([0-9]{1,4}) ?(d|days?|w|weeks?|months?)")
_UNIT_DAYS = {"d": 1, "w": 7, "m": 30}


def read_coming_day(text: str, today: date) -> date | None:
    """Reads "3/15", "March 15", "tomorrow" or "2 weeks". With no year, a day is the next such day."""
    text = " ".join(text[:60].lower().split()).rstrip(".!").removeprefix("by ").removeprefix("on ")
    if text in ("today", "tomorrow"):
        return today + timedelta(days=text == "tomorrow")
    if span := _SPAN.fullmatch(text):
        return today + timedelta(days=int(span[1]) * _UNIT_DAYS[span[2][0]])
    a_year_on = (today.replace(day=1, year=today.year + 1)) + timedelta(days=today.day - 2)
    day, rest = split_day(text, a_year_on)
    return None if rest else day


def next_reminder(starts_on: date, due_on: date, today: date) -> date | None:
    days = {starts_on, *(due_on + timedelta(days=each) for each in REMINDER_DAYS)}
    return min((day for day in days if day > today and day >= starts_on), default=None)
