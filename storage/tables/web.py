"""Who is signed in to the built-in page."""

from datetime import datetime

from sqlalchemy import Connection, Index, delete, event
from sqlalchemy.orm import Mapped, Mapper, mapped_column, relationship

from storage.tables.base import Base, FacilityId, PersonId, WithId
from storage.tables.delivery import Outgoing
from storage.tables.facility import Person
from storage.tables.incident import LogEntry

WEB = "web"  # the page, as a platform
SAID = "said"  # the operation of an outbox row that holds what a person typed on the page
# The reference of an alert that went only to the page, until a page has shown it: while there is time, and after.
UNCONFIRMED = AWAITED, MISSED = "awaited", "missed"

# Open pages ask what is newest in their facility after every commit.
Index("ix_outgoing_facility_id_id", Outgoing.facility_id, Outgoing.id)
Index("ix_log_entry_facility_id_id", LogEntry.facility_id, LogEntry.id)


class SignInLink(Base):
    digest: Mapped[str] = mapped_column(primary_key=True)
    facility_id: Mapped[FacilityId]
    person_id: Mapped[PersonId] = mapped_column(index=True)
    expires_at: Mapped[datetime]

    person: Mapped[Person] = relationship()


class Phone(WithId):
    """A browser that is signed in."""

    __table_args__ = ({"sqlite_autoincrement": True},)  # an id is never used again, so a late revocation hits nobody

    digest: Mapped[str] = mapped_column(unique=True)  # of its cookie
    facility_id: Mapped[FacilityId]
    person_id: Mapped[PersonId] = mapped_column(index=True)
    label: Mapped[str]
    signed_in_at: Mapped[datetime]
    seen_at: Mapped[datetime]

    person: Mapped[Person] = relationship()


@event.listens_for(Person, "after_update")
def _end_access(_mapper: Mapper[Person], connection: Connection, person: Person) -> None:
    """However someone leaves the staff, coming back must not revive their old phones and links."""
    if not person.active:
        for table in (Phone, SignInLink):
            connection.execute(delete(table).where(table.person_id == person.id))
