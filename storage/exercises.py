"""A facility's exercises and real activations, in Muster and outside it."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from core.exercises import Event, kind_in_chat
from storage.tables import Drill, Facility, Incident, LogEntry, OutsideExercise
from storage.tables.incident import CANCELLED, ENDED

ON_PAPER = "paper"  # the kind of the log entry that opens an incident which was run wholly on paper


def outside_exercises(session: Session, facility: Facility) -> list[OutsideExercise]:
    """Removed ones too."""
    query = select(OutsideExercise).filter_by(facility_id=facility.id)
    return list(session.scalars(query.order_by(OutsideExercise.number)))


def incidents_of(session: Session, facility: Facility) -> list[Incident]:
    return list(session.scalars(select(Incident).filter_by(facility_id=facility.id).order_by(Incident.number)))


def has_entry(session: Session, incident: Incident, kind: str) -> bool:
    return bool(session.scalar(select(LogEntry.id).filter_by(incident_id=incident.id, kind=kind).limit(1)))


def events_of(session: Session, facility: Facility) -> list[Event]:
    """Oldest first."""
    events = [_of_incident(session, facility, each) for each in incidents_of(session, facility)]
    events += [
        Event(each.number, each.held_on, each.kind, each.name, outside=True, documented=bool(each.report))
        for each in outside_exercises(session, facility)
        if not each.removed
    ]
    return sorted(events, key=lambda each: each.day)


def _of_incident(session: Session, facility: Facility, incident: Incident) -> Event:
    drill = session.get(Drill, incident.id)
    kind = kind_in_chat(
        drill=incident.drill,
        scripted=bool(drill and drill.scenario),
        cancelled=incident.state == CANCELLED,
        ended=incident.state == ENDED,
    )
    # An incident run on paper has no record here until its sheets are typed in.
    documented = not has_entry(session, incident, ON_PAPER) or has_entry(session, incident, "note")
    day = incident.started_at.astimezone(facility.zone).date()
    return Event(incident.number, day, kind, incident.title, documented=documented)
