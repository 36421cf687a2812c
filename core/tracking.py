"""Where each resident is, worked out from what was reported. Nobody is accounted for until someone says so."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from copy import copy
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cached_property

from core.matching import fold, match
from core.rooms import Occupant, Rooms

# A resident's states. SAFE, ARRIVED and RETURNED are also kinds of event.
UNACCOUNTED, TRANSIT, SAFE, ARRIVED, RETURNED = "unaccounted", "transit", "safe", "arrived", "returned"
UNREPORTED, DIED = "unreported", "died"  # the first is for anyone whom no count asks after
STATES = (UNACCOUNTED, TRANSIT, ARRIVED, SAFE, RETURNED, UNREPORTED, DIED)
OPEN, AWAY, INSIDE = (UNACCOUNTED, TRANSIT), (TRANSIT, ARRIVED), (SAFE, RETURNED)
STATE_TITLES = {
    UNACCOUNTED: "Not accounted for",
    TRANSIT: "In transit",
    ARRIVED: "Arrived",
    SAFE: "Seen in the building",
    RETURNED: "Returned",
    UNREPORTED: "No report",
    DIED: "Died",
}
DEPARTED, NOTIFIED, RETRACTED = "departed", "notified", "retracted"
MISSING, DOUBTED = "missing", "doubted"  # each reopens a resident: nobody can find them, or a number did not agree
STAYING = "staying"  # the commander's word that an evacuation is not for them
EXCEPTED = "excepted"  # left out of a word for many rooms by someone who had looked
_ASIDE = (NOTIFIED, STAYING, EXCEPTED)  # these say nothing of where a resident is
SOMEWHERE = "a place not yet given"

# Why a report changes nothing for a resident.
ALREADY, IS_AWAY, NEVER_LEFT, TOO_EARLY = "already", "away", "never left", "too early"
IS_DEAD, NO_PLACE = "dead", "no place"
_HOME = re.compile(r"((the|their|his|her|own|family|familys|daughters|sons) )*home( with .+)?")


@dataclass(frozen=True)
class Report:
    kind: str
    at: datetime
    place: str = ""
    transport: str = ""


@dataclass(frozen=True)
class Event:
    """A report as it was recorded for one resident. Those recorded together share a `batch`."""

    id: int
    batch: int
    resident: str
    room: str
    by: str
    report: Report


@dataclass(frozen=True)
class Count:
    """Who must be accounted for: those in `wings`, or else everyone. A sighting before `since` is too old."""

    wings: tuple[str, ...] = ()
    since: datetime | None = None

    def covers(self, occupant: Occupant) -> bool:
        return not self.wings or occupant.wing in self.wings


EVERYONE = Count()


@dataclass
class Move:
    """A journey out, onward or, with no destination, back to the facility."""

    event: Event
    destination: str
    transport: str = ""
    departed: datetime | None = None
    arrived: datetime | None = None
    notice: Event | None = None  # to the family


@dataclass
class Whereabouts:
    occupant: Occupant
    state: str = UNACCOUNTED
    events: list[Event] = field(default_factory=list)  # those not taken back
    moves: list[Move] = field(default_factory=list)
    missing: bool = False
    died: bool = False

    @property
    def status(self) -> str:
        """What lists show. A death ends the counting, but says nothing of where they are."""
        return DIED if self.died and not self.missing else self.state

    @property
    def journey(self) -> Move | None:
        """Their latest move, unless it was back to the facility."""
        return self.moves[-1] if self.moves and self.moves[-1].destination else None

    @property
    def last_report(self) -> Event | None:
        """The latest that says where they are, or that nobody knows."""
        return next((each for each in reversed(self.events) if each.report.kind not in _ASIDE), None)

    @property
    def must_be_named(self) -> bool:
        """No word for many rooms speaks for the dead, nor for anyone who has been reopened or singled out."""
        kinds = (each.report.kind for each in reversed(self.events) if each.report.kind not in (NOTIFIED, STAYING))
        return self.died or next(kinds, None) in (MISSING, DOUBTED, EXCEPTED)

    @property
    def place(self) -> str:
        return self.moves[-1].destination if self.state in AWAY else ""

    @property
    def since(self) -> datetime:
        """When the state began. Only for someone who has been reported."""
        assert self.last_report
        return self.last_report.report.at

    @property
    def family_waits(self) -> bool:
        return bool(self.moves) and self.moves[-1].notice is None

    def objection(self, report: Report) -> str | None:
        kind, away = report.kind, self.state in AWAY
        if kind == MISSING:
            return ALREADY if self.missing else None
        if kind in INSIDE and self.status == DIED:
            return IS_DEAD
        if kind == SAFE and not self.missing:
            return IS_AWAY if away else None
        if self._repeats(report):
            return ALREADY
        if kind == RETURNED or (kind == ARRIVED and not report.place):
            if not (away or (self.journey and self.state == UNACCOUNTED)):
                return NEVER_LEFT
            if kind == ARRIVED and self.moves[-1].destination == SOMEWHERE:
                return NO_PLACE
        if not (self.moves or self.missing) or (kind == NOTIFIED and not self.moves):
            return None
        # A family may be told before the bus gets there. A typed time has no seconds.
        floor = self.moves[-1].event.report.at if kind == NOTIFIED else self.since
        return TOO_EARLY if floor - report.at >= timedelta(minutes=1) else None

    def _repeats(self, report: Report) -> bool:
        if report.kind == NOTIFIED:
            return bool(self.moves) and not self.family_waits
        if report.kind == DEPARTED:
            return self.state in AWAY and fold(report.place or SOMEWHERE) == fold(self.place)
        return self.state == report.kind and (not report.place or is_place(report.place, self.place))

    def is_swept_by(self, kind: str) -> bool:
        """Whether a wing, a range or `all` takes this resident in."""
        if kind != NOTIFIED and self.must_be_named:
            return False
        return {
            DEPARTED: self.state not in AWAY,
            ARRIVED: self.state == TRANSIT,
            RETURNED: self.state in AWAY,
            SAFE: self.state not in AWAY,
            NOTIFIED: self.family_waits,
            MISSING: True,
        }[kind]

    def apply(self, event: Event) -> None:
        report = event.report
        if report.kind == DEPARTED:
            self._depart(event)
        elif report.kind == RETURNED:
            self.moves.append(Move(event, "", report.transport, arrived=report.at))
        elif report.kind == ARRIVED:
            self._arrive(event)
        elif report.kind == NOTIFIED and self.moves:
            self.moves[-1].notice = event
        if report.kind not in _ASIDE:
            self.state = {DEPARTED: TRANSIT, MISSING: UNACCOUNTED, DOUBTED: UNACCOUNTED}.get(report.kind, report.kind)
            self.missing = report.kind == MISSING
        self.events.append(event)

    def _depart(self, event: Event) -> None:
        report = event.report
        if self.state == TRANSIT and self.place == SOMEWHERE:  # the same journey, and now its end is known
            move = self.moves[-1]
            move.event, move.destination, move.transport = event, report.place, report.transport or move.transport
        else:
            self.moves.append(Move(event, report.place or SOMEWHERE, report.transport, departed=report.at))

    def _arrive(self, event: Event) -> None:
        report = event.report
        move = self.journey if self.state in OPEN else None
        if move is None or (move.arrived and report.place and not is_place(report.place, move.destination)):
            # Found somewhere, with no departure recorded.
            self.moves.append(Move(event, report.place, report.transport, arrived=report.at))
            return
        move.arrived, move.transport = move.arrived or report.at, report.transport or move.transport
        if report.place and not is_place(report.place, move.destination):  # diverted, so the family was told wrong
            move.event, move.destination, move.notice = event, report.place, None


def is_place(typed: str, place: str) -> bool:
    """Mercy is Mercy General. No typo is forgiven, since Shelter 1 is not Shelter 2."""
    words = set(fold(typed).split()) - {"the"}
    return bool(words) and words <= set(fold(place).split())


def is_home(place: str) -> bool:
    return bool(_HOME.fullmatch(fold(place)))


def resembles(typed: str, place: str) -> bool:
    """Whether to ask if two names are one place. A nursing home is not home, nor Shelter 1 Shelter 2."""
    if is_home(typed) or is_home(place):
        return False
    if is_place(typed, place) or is_place(place, typed):
        return True
    one, other = ([word for word in fold(each).split() if len(word) == 1 or word.isdigit()] for each in (typed, place))
    return one == other and match(typed, {place: [place]}).sure is not None


def before(events: Iterable[Event], until: datetime) -> list[Event]:
    """What had happened by then. An entry taken back later never happened."""
    kept = []
    for own in standing(events).values():
        moved_later = False  # a typed time has no seconds, so an arrival can seem to precede its departure
        for event in own:
            if event.report.at >= until:
                moved_later |= event.report.kind not in (SAFE, *_ASIDE)
            elif not moved_later or event.report.kind == NOTIFIED:
                kept.append(event)
    return sorted(kept, key=lambda event: event.id)


def standing(events: Iterable[Event]) -> dict[str, list[Event]]:
    """Each resident's events, less those taken back. A retraction takes back the latest."""
    kept: dict[str, list[Event]] = defaultdict(list)
    for event in events:
        if event.report.kind == RETRACTED:
            del kept[event.resident][-1:]
        else:
            kept[event.resident].append(event)
    return {resident: own for resident, own in kept.items() if own}


class Board:
    """Everyone to account for, in the order of their rooms."""

    def __init__(
        self,
        occupants: Iterable[Occupant],
        events: Iterable[Event],
        *,
        has_census: bool,
        count: Count | None = EVERYONE,
        dead: Collection[str] = (),
    ) -> None:
        self.rooms, self.events, self.has_census = Rooms(occupants), list(events), has_census
        self.count, self._dead, kept = count, dead, standing(self.events)
        self.people = {each.key: self._follow(each, kept.get(each.key, [])) for each in self.rooms.everyone}

    def after(self, events: Sequence[Event]) -> "Board":
        """A board with later events about these same residents. It works out again only those whom they name."""
        board = copy(self)
        vars(board).pop("totals", None)
        board.events, board.people = [*self.events, *events], dict(self.people)
        named = [self.people[key] for key in {event.resident for event in events}]
        kept = standing([*(event for each in named for event in each.events), *events])
        for each in named:
            board.people[each.occupant.key] = self._follow(each.occupant, kept.get(each.occupant.key, []))
        return board

    def _follow(self, occupant: Occupant, events: list[Event]) -> Whereabouts:
        count = self.count if self.count and self.count.covers(occupant) else None
        person = Whereabouts(occupant, UNACCOUNTED if count else UNREPORTED, died=occupant.key in self._dead)
        for event in events:
            person.apply(event)
        if count and count.since and person.state in INSIDE and person.since < count.since:
            person.state = UNACCOUNTED
        return person

    def having(self, *states: str) -> list[Whereabouts]:
        return [each for each in self.people.values() if each.status in states]

    @cached_property
    def totals(self) -> Counter[str]:
        return Counter(each.status for each in self.people.values())

    def label(self, person: Whereabouts) -> str:
        return self.rooms.labels[person.occupant.key]

    @property
    def places(self) -> dict[str, str]:
        """Everywhere someone was sent, by its folded name, in the order and spelling of first use."""
        moves = [move for each in self.people.values() for move in each.moves if move.destination]
        places: dict[str, str] = {}
        for place in dict.fromkeys(move.destination for move in sorted(moves, key=lambda move: move.event.id)):
            if place != SOMEWHERE:
                places.setdefault(fold(place), place)
        return places

    @property
    def last_event(self) -> int:
        return self.events[-1].id if self.events else 0

    @property
    def has_begun(self) -> bool:
        return any(each.events for each in self.people.values())
