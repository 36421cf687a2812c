"""What call-down tests found."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from operator import attrgetter
from statistics import median

from sqlalchemy import select
from sqlalchemy.orm import Session, selectinload

from storage.tables import Broadcast
from storage.tables.reach import CALL_DOWN


@dataclass(frozen=True)
class Called:
    person_id: int
    name: str
    phone: str
    took: timedelta | None  # None if they did not answer
    unreachable: bool  # they have no chat account, or the message could not be delivered


@dataclass(frozen=True)
class CallDown:
    started_at: datetime
    closes_at: datetime  # still ahead while the test runs
    by: str
    people: tuple[Called, ...]

    @property
    def answered(self) -> list[Called]:
        """Fastest first."""
        return sorted((each for each in self.people if each.took is not None), key=attrgetter("took"))

    @property
    def missed(self) -> list[Called]:
        return [each for each in self.people if each.took is None]

    @property
    def median(self) -> timedelta | None:
        seconds = [each.took.total_seconds() for each in self.people if each.took is not None]
        return timedelta(seconds=median(seconds)) if seconds else None


def call_downs(session: Session, facility_id: int) -> list[CallDown]:
    """Oldest first."""
    query = select(Broadcast).filter_by(facility_id=facility_id, kind=CALL_DOWN).order_by(Broadcast.id)
    return [call_down_of(each) for each in session.scalars(query.options(selectinload(Broadcast.recipients)))]


def call_down_of(test: Broadcast) -> CallDown:
    people = tuple(
        Called(
            each.person.id,
            each.person.name,
            each.person.phone,
            each.answered_at - test.started_at if each.answered_at else None,
            each.unreachable and not each.answered_at,
        )
        for each in test.recipients
    )
    return CallDown(test.started_at, test.closes_at, test.by.name, people)
