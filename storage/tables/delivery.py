"""What came in, what must go out, and what falls due."""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column, relationship

from storage.tables.base import Base, Data, FacilityId, IncidentId, OfIncident, PersonId, WithId

PENDING, SENT, FAILED, DROPPED = "pending", "sent", "failed", "dropped"
HELD = "held"  # until quiet mode ends, because sending it would make a phone sound
ALERT, NORMAL, BACKGROUND = 0, 1, 2
# How a timer takes a fast drill: it keeps to the clock; it waits for a beat of real time, because it comes round again
# and again; or it leaves a person their real minutes to answer.
BY_THE_CLOCK, REPEATING, FOR_AN_ANSWER = "clock", "repeating", "answer"


class Received(Base):
    """A request already handled, so that a repeat does nothing."""

    platform: Mapped[str] = mapped_column(primary_key=True)
    key: Mapped[str] = mapped_column(primary_key=True)
    at: Mapped[datetime]


class Timer(WithId):
    facility_id: Mapped[FacilityId]
    incident_id: Mapped[IncidentId | None] = mapped_column(index=True)  # none for one of the facility's own
    kind: Mapped[str]
    subject: Mapped[int | None]  # the row it is about, where the kind needs one
    due_at: Mapped[datetime] = mapped_column(index=True)  # in real time
    drill_due_at: Mapped[datetime | None]  # on a drill's clock, from which `due_at` follows
    pace: Mapped[str] = mapped_column(default=BY_THE_CLOCK, server_default=BY_THE_CLOCK)


class Document(WithId):
    """A form on its way to chat. It is rendered once, outside any transaction, from `source`."""

    facility_id: Mapped[FacilityId]
    filename: Mapped[str]
    source: Mapped[dict[str, Any]]
    content: Mapped[bytes | None]


class Outgoing(WithId):
    __table_args__ = (Index(None, "state", "platform", "chat"),)

    facility_id: Mapped[FacilityId | None]  # none when answering a stranger
    incident_id: Mapped[IncidentId | None]
    person_id: Mapped[PersonId | None]
    platform: Mapped[str]
    chat: Mapped[str]
    direct: Mapped[bool]
    only_for: Mapped[str | None]
    thread: Mapped[str | None]
    operation: Mapped[str]
    post_id: Mapped[int | None] = mapped_column(ForeignKey("outgoing.id"), index=True)  # what an edit or pin is of
    kind: Mapped[str] = mapped_column(default="", server_default="")
    data: Mapped[Data]
    text: Mapped[str] = mapped_column(default="")
    buttons: Mapped[list[Any]] = mapped_column(default=list)
    document_id: Mapped[int | None] = mapped_column(ForeignKey("document.id"))
    urgency: Mapped[int] = mapped_column(default=NORMAL)
    silent: Mapped[bool] = mapped_column(default=False)
    created_at: Mapped[datetime]
    expires_at: Mapped[datetime | None]
    state: Mapped[str] = mapped_column(default=PENDING)
    settled_at: Mapped[datetime | None] = mapped_column(index=True)
    reference: Mapped[str | None]  # the platform's name for the posted message
    error: Mapped[str | None]
    claimed_by: Mapped[int | None]  # the process that is sending it, where there can be several
    attempts: Mapped[int] = mapped_column(default=0, server_default="0")  # that failed while the platform was up
    retry_at: Mapped[datetime | None]  # until then it is set aside, and those behind it go first
    timer_kind: Mapped[str | None]  # of the timer that caused it
    timer_subject: Mapped[int | None]

    post: Mapped["Outgoing | None"] = relationship(remote_side="Outgoing.id")
    document: Mapped[Document | None] = relationship()


class Card(OfIncident):
    """A message that is kept current by editing."""

    kind: Mapped[str]
    subject: Mapped[str]  # a person's id, or a checklist's
    post_id: Mapped[int] = mapped_column(ForeignKey("outgoing.id"))
    digest: Mapped[str]  # of what it shows, so that an edit that changes nothing is not sent
    view: Mapped[dict[str, Any]] = mapped_column(default=dict)

    post: Mapped[Outgoing] = relationship(lazy="joined", innerjoin=True)
