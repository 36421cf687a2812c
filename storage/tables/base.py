import re
from datetime import UTC, datetime
from typing import Annotated, Any

from sqlalchemy import JSON, DateTime, Dialect, ForeignKey, MetaData, Text, TypeDecorator
from sqlalchemy.orm import DeclarativeBase, Mapped, declared_attr, mapped_column


class Instant(TypeDecorator[datetime]):
    """Stored as UTC. SQLite would drop an offset without converting."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is not None and value.tzinfo is None:
            raise ValueError("an instant needs a time zone")
        return value.astimezone(UTC).replace(tzinfo=None) if value else None

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value.replace(tzinfo=UTC) if value else None


class Base(DeclarativeBase):
    # Named constraints can be altered by later migrations on SQLite too.
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "pk": "pk_%(table_name)s",
        }
    )
    type_annotation_map = {  # noqa: RUF012
        datetime: Instant,
        str: Text,
        dict[str, Any]: JSON,
        list[str]: JSON,
        list[Any]: JSON,
    }

    @declared_attr.directive
    def __tablename__(cls) -> str:
        """LogEntry is stored in log_entry, so renaming a class takes a migration."""
        return re.sub(r"\B[A-Z]", r"_\g<0>", cls.__name__).lower()


Id = Annotated[int, mapped_column(primary_key=True)]
FacilityId = Annotated[int, mapped_column(ForeignKey("facility.id"))]
IncidentId = Annotated[int, mapped_column(ForeignKey("incident.id"))]
PersonId = Annotated[int, mapped_column(ForeignKey("person.id"))]
# What a sentence says, for code to read: nothing is ever decided by Muster's own wording.
Data = Annotated[dict[str, Any], mapped_column(default=dict, server_default="{}")]


class WithId(Base):
    __abstract__ = True

    id: Mapped[Id] = mapped_column(sort_order=-2)


class OfFacility(WithId):
    """Rows that are looked up by their facility."""

    __abstract__ = True

    facility_id: Mapped[FacilityId] = mapped_column(index=True, sort_order=-1)


class OfIncident(WithId):
    """Rows that are looked up by their incident."""

    __abstract__ = True

    incident_id: Mapped[IncidentId] = mapped_column(index=True, sort_order=-1)
