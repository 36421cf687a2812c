"""Systems, temperatures, requests, time and messages."""

from datetime import datetime

from sqlalchemy import BigInteger, ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from storage.tables.base import IncidentId, OfIncident, PersonId, WithId
from storage.tables.facility import Person

OPEN, RECEIVED, CANCELLED = "open", "received", "cancelled"


class SystemReport(OfIncident):
    """A later report of a system stands in front of an earlier, and both are kept."""

    key: Mapped[str]  # of its row on the status report, if it has one
    name: Mapped[str]
    status: Mapped[str]
    comment: Mapped[str]
    by: Mapped[str]
    at: Mapped[datetime]


class Area(WithId):
    """A part of the building whose temperature has been read."""

    __table_args__ = (UniqueConstraint("incident_id", "key"),)

    incident_id: Mapped[IncidentId]
    key: Mapped[str]
    name: Mapped[str]
    watched: Mapped[bool] = mapped_column(default=True)
    ask_at: Mapped[datetime | None]  # unused, like the next two: see Chase
    asks: Mapped[int] = mapped_column(default=0)
    questions: Mapped[int] = mapped_column(default=0)
    decision: Mapped[str] = mapped_column(default="")
    decided_at: Mapped[datetime | None]
    revision: Mapped[int] = mapped_column(default=0)


class Temperature(WithId):
    area_id: Mapped[int] = mapped_column(ForeignKey("area.id"), index=True)
    degrees: Mapped[float]  # °F
    person_id: Mapped[PersonId]
    by: Mapped[str]
    at: Mapped[datetime]

    area: Mapped[Area] = relationship()
    person: Mapped[Person] = relationship()


class ResourceRequest(WithId):
    """Its owner is the person named, or else whoever has the position's duties at the time."""

    __table_args__ = (UniqueConstraint("incident_id", "number"),)

    incident_id: Mapped[IncidentId]
    number: Mapped[int]
    text: Mapped[str]
    requester_id: Mapped[PersonId]
    by: Mapped[str]
    at: Mapped[datetime]
    position: Mapped[str]
    named_id: Mapped[PersonId | None]
    named_at: Mapped[datetime | None]
    promised_at: Mapped[datetime | None]
    cents: Mapped[int | None] = mapped_column(BigInteger)
    state: Mapped[str] = mapped_column(default=OPEN)
    closed_at: Mapped[datetime | None]
    closed_by: Mapped[str] = mapped_column(default="")
    last_owner: Mapped[str] = mapped_column(default="")  # when it was closed
    follow_ups: Mapped[int] = mapped_column(default=0)  # unused: see Chase
    missed: Mapped[int] = mapped_column(default=0)  # promised times that passed
    revision: Mapped[int] = mapped_column(default=0)

    requester: Mapped[Person] = relationship(foreign_keys="ResourceRequest.requester_id")
    named: Mapped[Person | None] = relationship(foreign_keys="ResourceRequest.named_id")


class Shift(OfIncident):
    """Either end may never have been reported."""

    person_id: Mapped[PersonId]
    in_at: Mapped[datetime | None]
    out_at: Mapped[datetime | None]
    revision: Mapped[int] = mapped_column(default=0)

    person: Mapped[Person] = relationship(lazy="joined", innerjoin=True)


class GeneralMessage(WithId):
    """It has no recipient while the sender is being asked which position was meant."""

    __table_args__ = (UniqueConstraint("incident_id", "number"),)

    incident_id: Mapped[IncidentId]
    number: Mapped[int]
    text: Mapped[str]
    sender_id: Mapped[PersonId]
    by: Mapped[str]
    at: Mapped[datetime]
    position: Mapped[str | None]
    recipient_id: Mapped[PersonId | None]
    to: Mapped[str] = mapped_column("addressed_to", default="")

    sender: Mapped[Person] = relationship(foreign_keys="GeneralMessage.sender_id")
    recipient: Mapped[Person | None] = relationship(foreign_keys="GeneralMessage.recipient_id")
    replies: Mapped[list["Reply"]] = relationship(order_by="Reply.id", lazy="selectin")


class Reply(WithId):
    message_id: Mapped[int] = mapped_column(ForeignKey("general_message.id"), index=True)
    text: Mapped[str]
    by: Mapped[str]
    at: Mapped[datetime]
