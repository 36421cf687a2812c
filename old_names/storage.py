"""Names that have left `storage`, and have no successor of the same signature."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy.orm import Session

from core.review import Inject
from storage.drills import exercise_of, real_end
from storage.reach import CallDown, call_downs
from storage.tables import Incident


@dataclass(frozen=True)
class DrillRecord:
    kind: str
    scenario: str
    controller: str
    developments: tuple[Inject, ...]
    really_ended_at: datetime | None
    own_clock: bool


def drill_record(session: Session, incident: Incident) -> DrillRecord | None:
    if not (drill := exercise_of(session, incident)):
        return None
    return DrillRecord(
        drill.kind, drill.scenario, drill.controller, drill.injects, real_end(incident), bool(incident.paces)
    )


def latest_call_down(session: Session, facility_id: int) -> CallDown | None:
    return next(reversed(call_downs(session, facility_id)), None)
