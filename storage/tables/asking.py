"""What Muster is waiting to hear from people."""

from datetime import datetime

from sqlalchemy.orm import Mapped, mapped_column

from storage.tables.base import Base, Data, IncidentId, OfFacility, PersonId


class OpenQuestion(OfFacility):
    """It stays until it is answered or withdrawn. Its instants are real time, even in a drill."""

    incident_id: Mapped[IncidentId | None]
    person_id: Mapped[PersonId | None]  # none for one that anybody may answer
    kind: Mapped[str]
    data: Mapped[Data]
    asked_at: Mapped[datetime]
    expires_at: Mapped[datetime | None]  # after this only a button or a command answers it


class Chase(Base):
    """How far a watch has got with one thing. Its instants are on the incident's clock."""

    incident_id: Mapped[IncidentId] = mapped_column(primary_key=True)
    watch: Mapped[str] = mapped_column(primary_key=True)
    subject: Mapped[int] = mapped_column(primary_key=True)
    first_at: Mapped[datetime]  # when the first ask falls due
    asks: Mapped[int]
    asked_at: Mapped[datetime | None]
