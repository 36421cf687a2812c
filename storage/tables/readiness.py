"""Exercises held outside Muster, and the dates that readiness is judged by."""

from datetime import date, datetime

from sqlalchemy import UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from storage.tables.base import Base, FacilityId, WithId


class Upkeep(Base):
    facility_id: Mapped[FacilityId] = mapped_column(primary_key=True)
    cycle_month: Mapped[int | None]  # none until the facility says when its 12 months begin
    cycle_day: Mapped[int | None]
    cycle_from_file: Mapped[bool] = mapped_column(default=False)
    census_at: Mapped[datetime | None]  # when it was last loaded or confirmed


class OutsideExercise(WithId):
    """A removed one keeps its number, so that a number never changes meaning."""

    __table_args__ = (UniqueConstraint("facility_id", "number"),)

    facility_id: Mapped[FacilityId]
    number: Mapped[int]
    held_on: Mapped[date]
    kind: Mapped[str]
    name: Mapped[str]
    attendance: Mapped[str] = mapped_column(default="")
    report: Mapped[str] = mapped_column(default="")  # its findings, or where its report is filed
    removed: Mapped[bool] = mapped_column(default=False)
    entered_by: Mapped[str]
    entered_at: Mapped[datetime]
    changed_by: Mapped[str | None]
    changed_at: Mapped[datetime | None]
