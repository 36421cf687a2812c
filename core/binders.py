"""What the paper fallback and the survey packet are made from."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime

from content.pack import Pack
from core.dossier import Entry, Value
from core.exercises import Event, Tally
from core.records import AssessmentRecord, Signature


@dataclass(frozen=True)
class Contact:
    name: str
    role: str = ""
    phone: str = ""
    other_ways: tuple[str, ...] = ()


@dataclass(frozen=True)
class Roster:
    """A facility as it stands between incidents."""

    facility: str
    zone: str
    pack: Pack
    prepared: Signature
    succession: Mapping[str, tuple[Contact, ...]]  # by position id, first in line first
    staff: tuple[Contact, ...]
    agencies: tuple[Contact, ...]  # a key agency is listed even without a number
    facts: Mapping[str, Value]
    tables: Mapping[str, tuple[Entry, ...]]
    rooms: tuple[str, ...] = ()
    census_at: datetime | None = None


@dataclass(frozen=True)
class Attendee:
    name: str
    positions: str
    first_seen: datetime | None
    last_seen: datetime | None


@dataclass(frozen=True)
class Held:
    """An event with its evidence: Muster's own `attendees`, or what was entered for one held outside."""

    event: Event
    attendees: tuple[Attendee, ...] = ()
    attendance: str = ""
    report: str = ""
    entered: Signature | None = None
    changed: Signature | None = None
    lacks: tuple[str, ...] = ()  # paper that a surveyor may ask for


@dataclass(frozen=True)
class Survey:
    roster: Roster
    tally: Tally
    today: date
    cycle_is_set: bool
    held: tuple[Held, ...]
    assessment: AssessmentRecord
