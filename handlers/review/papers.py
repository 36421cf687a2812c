"""The after-action report as a file."""

from datetime import datetime
from typing import Any

from handlers.documents import AAR, Paper
from storage.database import Database
from storage.tables import Incident


def aar_paper(incident: Incident, format: str, now: datetime, by: str | None) -> Paper:
    source = {"kind": AAR, "incident": incident.id, "format": format, "at": now.isoformat(), "by": by}
    return Paper(f"aar-incident-{incident.number}.{format}", source)


def render(database: Database, source: dict[str, Any]) -> bytes:
    raise NotImplementedError
