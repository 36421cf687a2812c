"""What the report's sections share."""

from collections.abc import Iterable
from datetime import datetime, timedelta

from core.review import Review, Said
from core.times import say_span
from forms.blocks import Cell
from forms.fields import noted
from forms.times import date_and_time


def stamp(review: Review, at: datetime | None) -> str:
    return date_and_time(at, review.log.heading.zone) if at else ""


def signed(review: Review, remarks: Iterable[Said]) -> Cell:
    return tuple(line for each in remarks for line in noted(each.text, f"{each.by.name}, {stamp(review, each.by.at)}"))


def took(span: timedelta) -> str:
    return f"{max(0, int(span.total_seconds()))} s" if span < timedelta(minutes=1) else say_span(span)
