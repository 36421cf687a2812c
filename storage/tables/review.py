"""Feedback, ratings and improvements. Every instant here is real time, in a drill too."""

from datetime import date, datetime

from sqlalchemy import UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from storage.tables.base import Base, FacilityId, IncidentId, OfIncident, PersonId, WithId
from storage.tables.facility import Person
from storage.tables.incident import Incident

OPEN, DONE, DROPPED = "open", "done", "dropped"


class FeedbackRequest(Base):
    """Someone was asked for feedback, and is not to be asked again."""

    incident_id: Mapped[IncidentId] = mapped_column(primary_key=True)
    person_id: Mapped[PersonId] = mapped_column(primary_key=True)
    question: Mapped[str | None]  # unused: see OpenQuestion
    asked_at: Mapped[datetime]


class Remark(OfIncident):
    """A participant's feedback, or a reviewer's objective, rating or finding. One taken back is kept, unprinted."""

    kind: Mapped[str]
    objective: Mapped[int | None]  # the number of the one it is about
    text: Mapped[str]
    person_id: Mapped[PersonId]
    by: Mapped[str]
    at: Mapped[datetime]
    withdrawn: Mapped[bool] = mapped_column(default=False)


class Improvement(WithId):
    """A corrective action. They are numbered across the facility's incidents."""

    __table_args__ = (UniqueConstraint("facility_id", "number"),)

    facility_id: Mapped[FacilityId]
    incident_id: Mapped[IncidentId]
    number: Mapped[int]
    text: Mapped[str]
    owner_id: Mapped[PersonId]
    starts_on: Mapped[date]
    due_on: Mapped[date]
    remind_at: Mapped[datetime | None]
    state: Mapped[str] = mapped_column(default=OPEN)
    person_id: Mapped[PersonId]  # who added it
    at: Mapped[datetime]
    closed_by: Mapped[str] = mapped_column(default="")
    closed_at: Mapped[datetime | None]
    outcome: Mapped[str] = mapped_column(default="")

    incident: Mapped[Incident] = relationship()
    owner: Mapped[Person] = relationship(foreign_keys="Improvement.owner_id")
