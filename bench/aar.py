"""Measures `muster export aar` on an invented incident of 96 hours, 50 people and 10,000 log entries."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from bench.export import LONG_ENTRIES, MAX_PEAK_MB, SENTENCE, SETTING, _check_ending, _in_child, _muster, start_incident
from bench.figures import Figure

if TYPE_CHECKING:  # a child starts with its parent's memory counted against it
    from storage.tables import Incident, Person

PEOPLE, HOURS, SHIFT_HOURS = 50, 96, 12
NAMES = ["Charge Nurse", *(f"Worker {number}" for number in range(1, PEOPLE))]
STAFF = "Name,Phone,Positions\n" + "".join(f"{name},555-01{place:02},\n" for place, name in enumerate(NAMES))


def measure(quick: bool) -> list[Figure]:
    entries = LONG_ENTRIES // 10 if quick else LONG_ENTRIES
    with TemporaryDirectory(prefix="muster-bench-") as name:
        folder = Path(name)
        url = start_incident(folder, {**SETTING, "staff.csv": STAFF})
        _in_child(_fill, url, entries)
        figures = []
        for format in ("pdf", "docx"):
            cost = _muster(folder, url, "export", "aar", "--format", format, "--out", "exported")
            _in_child(_check_ending, folder / "exported" / f"aar-incident-1.{format}", entries)
            title, detail = f"After-action report's peak memory, {format.upper()}", f"{cost.seconds:.1f} s"
            figures.append(
                Figure(title, cost.peak_mb, MAX_PEAK_MB, unit=" MB", detail=f"{detail}, {entries:,} entries")
            )
    return figures


def _fill(url: str, entries: int) -> None:
    """Written straight to the tables: played in chat, each handover would render a plan."""
    from sqlalchemy import select

    from core.review import CHANGE, WELL
    from storage.database import Database
    from storage.tables import Incident, Person
    from storage.tables.incident import ENDED
    from storage.tables.review import Remark

    database = Database(url)
    with database.write() as session:
        incident, people = session.scalars(select(Incident)).one(), session.scalars(select(Person)).all()
        incident.state, incident.ended_at = ENDED, (end := incident.started_at + timedelta(hours=HOURS))
        session.add_all([*_shifts(incident, people), *_entries(incident, people, entries)])
        session.add_all(
            Remark(incident_id=incident.id, kind=kind, text=SENTENCE * 2, person_id=each.id, by=each.name, at=end)
            for each in people
            for kind in (WELL, CHANGE)
        )
    database.close()


def _shifts(incident: "Incident", people: "Sequence[Person]") -> Iterator[object]:
    """Each period, every position but command changes hands."""
    from storage.tables import Assignment, Period

    crew, length = cycle(people), timedelta(hours=SHIFT_HOURS)
    for shift in range(HOURS // SHIFT_HOURS):
        start = incident.started_at + shift * length
        if shift:
            end = start + length
            yield Period(
                incident_id=incident.id, number=shift + 1, starts_at=start, ends_at=end, asked_at=end - length / 12
            )
        for place, (position, _, _) in enumerate(incident.chart[1:], start=1):
            yield Assignment(
                incident_id=incident.id,
                position=position,
                person_id=next(crew).id,
                state="released",
                offered_at=start,
                accepted_at=start + timedelta(minutes=place),
                ended_at=start + length,
            )


def _entries(incident: "Incident", people: "Sequence[Person]", entries: int) -> Iterator[object]:
    from storage.tables import LogEntry

    for number, person in zip(range(1, entries + 1), cycle(people)):
        at = incident.started_at + timedelta(hours=HOURS) * number / entries
        yield LogEntry(
            facility_id=incident.facility_id,
            incident_id=incident.id,
            person_id=person.id,
            name=person.name,
            positions="Resident Services Branch Director",
            kind={1: "decision", 2: "handover", 3: "status"}.get(number % 139, "note"),
            text=f"Entry{number}. {SENTENCE * (number % 3)}Done.",
            happened_at=at,
            recorded_at=at + timedelta(minutes=5 if number % 7 == 0 else 0),
        )
