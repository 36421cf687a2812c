"""The chat message behind a log entry, and the files sent with it."""

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from storage.tables.base import WithId
from storage.tables.incident import LogEntry


class Origin(WithId):
    """Lets an edit find the entry that it corrects. A message has one row for each wording."""

    message: Mapped[str] = mapped_column(index=True)
    entry_id: Mapped[int] = mapped_column(ForeignKey("log_entry.id"), unique=True)
    digest: Mapped[str]  # of the words, so that an edit that changes none is not logged
    corrects_id: Mapped[int | None] = mapped_column(ForeignKey("log_entry.id"), index=True)
    report: Mapped[str | None]  # the new wording, where it corrects a status report


class SentFile(WithId):
    """Awaited until it has either a `size`, with its `content`, or the `trouble` that kept it out."""

    __table_args__ = (UniqueConstraint("message", "source"),)

    entry_id: Mapped[int] = mapped_column(ForeignKey("log_entry.id"), index=True)
    message: Mapped[str]
    source: Mapped[str]  # the platform's id for the file
    kind: Mapped[str]
    name: Mapped[str]
    trouble: Mapped[str] = mapped_column(default="")
    size: Mapped[int | None]
    picture: Mapped[bytes | None] = mapped_column(deferred=True)
    content: Mapped[bytes | None] = mapped_column(deferred=True)

    entry: Mapped[LogEntry] = relationship()

    @property
    def is_awaited(self) -> bool:
        return self.size is None and not self.trouble
