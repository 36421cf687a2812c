"""Exercises."""

from datetime import datetime
from typing import Any

from sqlalchemy.orm import Mapped, mapped_column, relationship

from storage.tables.base import Base, IncidentId, OfFacility, OfIncident, PersonId
from storage.tables.facility import Person


class Drill(Base):
    """What an incident has besides, when it is an exercise."""

    incident_id: Mapped[IncidentId] = mapped_column(primary_key=True)
    controller_id: Mapped[PersonId]
    scenario: Mapped[str] = mapped_column(default="")  # its title
    resumed_after: Mapped[int | None]  # the number of the last incident that came between

    controller: Mapped[Person] = relationship(lazy="joined", innerjoin=True)


class Development(OfIncident):
    """Something that happens in a drill, with the wording it was run with. Times are on the drill's clock."""

    due_at: Mapped[datetime]
    position: Mapped[str]
    text: Mapped[str]
    expected: Mapped[str]
    sent_at: Mapped[datetime | None]
    sent_to: Mapped[str] = mapped_column(default="")  # who had the position's duties


class ScheduledDrill(OfFacility):
    number: Mapped[int]
    starts_at: Mapped[datetime]
    subject: Mapped[str]  # the hazard and name as typed, or a scenario's title
    scripted: Mapped[bool]
    announced: Mapped[bool]
    controller_id: Mapped[PersonId]
    commander_id: Mapped[PersonId]
    waiting: Mapped[bool] = mapped_column(default=True)


class OwnScenario(OfFacility):
    """One of a facility's own, from its file."""

    script: Mapped[dict[str, Any]]
