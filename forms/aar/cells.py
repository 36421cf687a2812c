"""What the report's sections share."""

from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta

from core.review import Review, Said
from core.times import say_span
from forms.blocks import Cell, Column, Divider, Row, Table, Text
from forms.fields import noted, plain
from forms.times import date_and_time


def table(
    label: str, shares: Mapping[str, float], rows: Iterable[Row | Divider], hint: str = "", empty: str = "None"
) -> Table:
    columns = tuple(Column(head, share) for head, share in shares.items())
    return Table(label, columns, tuple(rows) or (row(absent(empty)),), hint)


def row(*cells: str | Cell) -> Row:
    return Row(tuple(plain(each) if isinstance(each, str) else each for each in cells))


def absent(text: str) -> Cell:
    return (Text(text, "absent"),)


def strong(text: str) -> Cell:
    return (Text(text, "strong"),)


def stamp(review: Review, at: datetime | None) -> str:
    return date_and_time(at, review.log.heading.zone) if at else ""


def signed(review: Review, remarks: Iterable[Said]) -> Cell:
    return tuple(line for each in remarks for line in noted(each.text, f"{each.by.name}, {stamp(review, each.by.at)}"))


def took(span: timedelta) -> str:
    return f"{max(0, int(span.total_seconds()))} s" if span < timedelta(minutes=1) else say_span(span)
