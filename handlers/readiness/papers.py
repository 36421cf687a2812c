"""The survey packet and the paper fallback as files."""

from datetime import datetime
from typing import Any

from handlers.documents import Paper
from storage.database import Database
from storage.tables import Facility


def facility_paper(kind: str, facility: Facility, now: datetime, by: str | None) -> Paper:
    """`kind` is SURVEY or FALLBACK."""
    return Paper(f"{kind}.pdf", {"kind": kind, "facility": facility.id, "at": now.isoformat(), "by": by})


def render(database: Database, source: dict[str, Any]) -> bytes:
    raise NotImplementedError
