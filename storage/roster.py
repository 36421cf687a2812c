"""Gathers a facility's people, contacts and rooms for printing."""

import re
from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from content.form_catalog import load_forms
from content.form_schema import TableSection
from core.binders import Contact, Roster
from core.dossier import Entry
from core.records import Signature
from storage.directory import DIRECTORY, KEY_AGENCIES, missing_agencies, standing_record
from storage.people import staff_of, succession
from storage.tables import Facility, Person, Resident
from storage.tables.web import WEB
from storage.upkeep import upkeep_of

_REHEARSAL = "rehearsal"  # a replay leaves accounts too, which reach nobody


def roster_of(session: Session, facility: Facility, prepared: Signature) -> Roster:
    facts, tables = standing_record(session, facility)
    staff = sorted(staff_of(session, facility), key=lambda person: person.name.casefold())
    rooms = session.scalars(select(Resident.room).filter_by(facility_id=facility.id, active=True))
    return Roster(
        facility=facility.label,
        zone=facility.zone.key,
        pack=facility.doctrine,
        prepared=prepared,
        succession={position: tuple(map(_contact, line)) for position, line in succession(session, facility).items()},
        staff=tuple(map(_contact, staff)),
        agencies=agencies_of(facility, tables.get(DIRECTORY, ())),
        facts=facts,
        tables=tables,
        rooms=tuple(sorted(rooms, key=lambda room: re.sub("[0-9]+", lambda digits: digits[0].zfill(9), room))),
        census_at=upkeep_of(session, facility).census_at,
    )


def directory_lines() -> dict[str, str]:
    """The lines printed on the directory form, by key."""
    sections = (each for each in load_forms("NHICS")["258"].sections if isinstance(each, TableSection))
    printed = {row.key: row.name for section in sections for row in section.rows}
    return printed | {agency.rows[0]: agency.title for agency in KEY_AGENCIES.values()}


def agencies_of(facility: Facility, directory: Sequence[Entry]) -> tuple[Contact, ...]:
    """The key agencies first. A line filled in chat has only its key, so the form says what it is."""
    titles = directory_lines()
    key = {each.key for agency in KEY_AGENCIES.values() for each in agency.entries(directory)}
    contacts = [Contact("", title) for title in missing_agencies(facility, directory).values()]
    for entry in sorted(directory, key=lambda entry: entry.key not in key):
        cells = {name: str(value) for name, value in entry.cells.items() if value}
        others = tuple(cells[name] for name in ("alternate_phone", "email", "fax", "device") if name in cells)
        kind = cells.get("kind") or titles.get(entry.key, "")
        if cells:
            contacts.append(Contact(cells.get("name", ""), kind, cells.get("phone", ""), others))
    return tuple(contacts)


def _contact(person: Person) -> Contact:
    working = {each.platform for each in person.accounts if not each.unreachable}
    chats = [platform.capitalize() for platform in sorted(working - {WEB, _REHEARSAL})]
    if WEB in working:
        chats.append("Muster's page")
    return Contact(person.name, person.title, person.phone, tuple(filter(None, (person.email, ", ".join(chats)))))
