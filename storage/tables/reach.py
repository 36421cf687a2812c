"""Messages to all staff and their answers, bids for command, and news waiting for a digest."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from storage.tables.base import IncidentId, OfFacility, PersonId, WithId
from storage.tables.delivery import Outgoing
from storage.tables.facility import Person

ANNOUNCEMENT, ROLL_CALL, CALL_DOWN = "announcement", "rollcall", "calldown"


class Broadcast(OfFacility):
    """An announcement, a roll call or a call-down test. Its instants are real time, even in a drill."""

    incident_id: Mapped[IncidentId | None]
    kind: Mapped[str]
    by_id: Mapped[PersonId]
    title: Mapped[str]
    started_at: Mapped[datetime]
    closes_at: Mapped[datetime]  # brought forward when it is closed early

    by: Mapped[Person] = relationship()
    recipients: Mapped[list["Recipient"]] = relationship(order_by="Recipient.id")
    cards: Mapped[list["BroadcastCard"]] = relationship(cascade="all, delete-orphan")


class Recipient(WithId):
    broadcast_id: Mapped[int] = mapped_column(ForeignKey("broadcast.id"), index=True)
    person_id: Mapped[PersonId]
    unreachable: Mapped[bool] = mapped_column(default=False)
    answer: Mapped[str] = mapped_column(default="")
    remark: Mapped[str] = mapped_column(default="")  # an arrival time, or who answered for them
    answered_at: Mapped[datetime | None]

    person: Mapped[Person] = relationship(lazy="joined", innerjoin=True)


class BroadcastCard(WithId):
    """The live tally. Unlike other cards, it needs no incident."""

    broadcast_id: Mapped[int] = mapped_column(ForeignKey("broadcast.id"), index=True)
    post_id: Mapped[int] = mapped_column(ForeignKey("outgoing.id"))

    post: Mapped[Outgoing] = relationship(lazy="joined", innerjoin=True)


class CommandClaim(WithId):
    """A designee's bid to take command. It concerns one holder's term, and lapses with it."""

    seat_id: Mapped[int] = mapped_column(ForeignKey("assignment.id"), index=True)
    person_id: Mapped[PersonId]
    last_entry: Mapped[int]  # the log's newest id then: a later entry of the commander's is a sign of life
    answer_by: Mapped[datetime | None]  # cleared once it is settled

    person: Mapped[Person] = relationship()


class Miss(OfFacility):
    """A line about someone who could not be reached, and when it went out in a digest."""

    incident_id: Mapped[IncidentId | None]
    reader_id: Mapped[PersonId | None]  # none for whoever commands when it goes out
    text: Mapped[str]
    told_at: Mapped[datetime | None]  # in real time
