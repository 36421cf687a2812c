"""Exercises."""

from datetime import datetime
from typing import Any

from sqlalchemy.orm import Mapped, mapped_column, relationship

from storage.tables.base import Base, FacilityId, Id, IncidentId, PersonId
from storage.tables.facility import Person


class Drill(Base):
    """What an incident has besides, when it is an exercise."""

    __tablename__ = "drill"

    incident_id: Mapped[IncidentId] = mapped_column(primary_key=True)
    controller_id: Mapped[PersonId]
    scenario: Mapped[str] = mapped_column(default="")  # its title
    resumed_after: Mapped[int | None]  # the number of the last incident that came between

    controller: Mapped[Person] = relationship(lazy="joined", innerjoin=True)


class Development(Base):
    """Something that happens in a drill, with the wording it was run with. Times are on the drill's clock."""

    __tablename__ = "development"

    id: Mapped[Id]
    incident_id: Mapped[IncidentId] = mapped_column(index=True)
    due_at: Mapped[datetime]
    position: Mapped[str]
    text: Mapped[str]
    expected: Mapped[str]
    sent_at: Mapped[datetime | None]
    sent_to: Mapped[str] = mapped_column(default="")  # who had the position's duties


class ScheduledDrill(Base):
    __tablename__ = "scheduled_drill"

    id: Mapped[Id]
    facility_id: Mapped[FacilityId] = mapped_column(index=True)
    number: Mapped[int]
    starts_at: Mapped[datetime]
    subject: Mapped[str]  # the hazard and name as typed, or a scenario's title
    scripted: Mapped[bool]
    announced: Mapped[bool]
    controller_id: Mapped[PersonId]
    commander_id: Mapped[PersonId]
    waiting: Mapped[bool] = mapped_column(default=True)


class OwnScenario(Base):
    """One of a facility's own, from its file."""

    __tablename__ = "own_scenario"

    id: Mapped[Id]
    facility_id: Mapped[FacilityId] = mapped_column(index=True)
    script: Mapped[dict[str, Any]]
