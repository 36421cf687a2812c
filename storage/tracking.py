"""Reads and adds to an incident's record of residents, admissions, casualties and volunteers."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import datetime

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from core.rooms import Occupant
from core.tracking import Board, Event, Report, before, standing
from storage.tables import Incident, Person, RegisterEntry, Resident, RollEntry, TrackingEvent
from storage.tables.incident import ACTIVE

ADMISSIONS, CASUALTIES, VOLUNTEERS = "admissions", "casualties", "volunteers"
_UNLISTED = "room-"

Line = list[RegisterEntry]  # what still stands of one numbered line, oldest first


def unlisted(room: str) -> Occupant:
    """Whoever is in a room that the census does not have."""
    return Occupant(f"{_UNLISTED}{room}", room, remark="not on the census")


def admission_key(number: int) -> str:
    return f"admission-{number}"


def load_board(session: Session, incident: Incident, until: datetime | None = None) -> Board:
    rows = session.scalars(select(TrackingEvent).filter_by(incident_id=incident.id).order_by(TrackingEvent.id))
    events = list(map(_event, rows))
    events = before(events, until) if until else events
    kept, census = standing(events), _census(session, incident)
    admitted = [
        _admitted(number, line[-1].cells)
        for number, line in read_register(session, incident, ADMISSIONS).items()
        if until is None or line[0].happened_at < until or admission_key(number) in kept
    ]
    people = [
        *(replace(each, former_rooms=tuple(event.room for event in kept.get(each.key, ()))) for each in census),
        *admitted,
        *(unlisted(key.removeprefix(_UNLISTED)) for key in kept if key.startswith(_UNLISTED)),
    ]
    return Board(people, events, has_census=bool(census))


def add_events(
    session: Session, incident: Incident, occupants: Iterable[Occupant], report: Report, by: Person, now: datetime
) -> int:
    """Returns the batch's number."""
    if incident.state == ACTIVE:  # the end froze the roll
        keep_roll(session, incident)
    batch = (session.scalar(select(func.max(TrackingEvent.batch)).filter_by(incident_id=incident.id)) or 0) + 1
    session.add_all(
        TrackingEvent(
            incident_id=incident.id,
            batch=batch,
            resident=each.key,
            room=each.room,
            kind=report.kind,
            place=report.place,
            transport=report.transport,
            person_id=by.id,
            by=by.name,
            happened_at=report.at,
            recorded_at=now,
        )
        for each in occupants
    )
    return batch


def last_batch(session: Session, incident: Incident, person: Person) -> int:
    query = select(func.max(TrackingEvent.batch)).filter_by(incident_id=incident.id, person_id=person.id)
    return session.scalar(query) or 0


def keep_roll(session: Session, incident: Incident) -> None:
    """Puts everyone on the census as it now stands on the incident's roll."""
    roll = _roll(session, incident)
    for resident in session.scalars(select(Resident).filter_by(facility_id=incident.facility_id, active=True)).all():
        entry = roll.get(resident.id) or RollEntry(incident_id=incident.id, resident_id=resident.id)
        entry.room, entry.wing = resident.room, resident.wing
        session.add(entry)


def read_register(
    session: Session, incident: Incident, register: str, until: datetime | None = None
) -> dict[int, Line]:
    lines: dict[int, Line] = defaultdict(list)
    query = select(RegisterEntry).filter_by(incident_id=incident.id, register=register).order_by(RegisterEntry.id)
    for entry in session.scalars(query):
        if entry.cells:
            lines[entry.number].append(entry)
        else:
            del lines[entry.number][-1:]
    if until:
        lines = {number: [each for each in line if each.happened_at < until] for number, line in lines.items()}
    # A volunteer's signing out is no line without the signing in.
    return {number: line for number, line in lines.items() if line and "signed" not in line[0].cells}


def next_number(session: Session, incident: Incident, register: str) -> int:
    query = select(func.max(RegisterEntry.number)).filter_by(incident_id=incident.id, register=register)
    return (session.scalar(query) or 0) + 1


def _event(row: TrackingEvent) -> Event:
    report = Report(row.kind, row.happened_at, row.place, row.transport)
    return Event(row.id, row.batch, row.resident, row.room, row.by, report)


def _roll(session: Session, incident: Incident) -> dict[int, RollEntry]:
    return {each.resident_id: each for each in session.scalars(select(RollEntry).filter_by(incident_id=incident.id))}


def _census(session: Session, incident: Incident) -> list[Occupant]:
    roll, running = _roll(session, incident), incident.state == ACTIVE
    people = []
    for each in session.scalars(select(Resident).filter_by(facility_id=incident.facility_id).order_by(Resident.id)):
        if where := each if running and each.active else roll.get(each.id):
            remark = "no longer on the census" if running and not each.active else ""
            details = {name: str(value) for name, value in each.details.items() if value not in (None, "")}
            people.append(Occupant(f"resident-{each.id}", where.room, where.wing, each.name, details, remark))
    return people


def _admitted(number: int, cells: Mapping[str, str]) -> Occupant:
    return Occupant(admission_key(number), cells["label"], cells["wing"], cells["name"], remark=f"admission {number}")
