"""The tracking tables of a dossier."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import date, datetime, timedelta, tzinfo

from sqlalchemy.orm import Session

from core.dossier import Entry, Value, filled
from core.matching import fold
from core.rooms import Occupant
from core.tracking import (
    AWAY,
    INSIDE,
    RETURNED,
    SOMEWHERE,
    STATE_TITLES,
    UNACCOUNTED,
    Board,
    Move,
    Whereabouts,
    is_home,
    is_place,
)
from core.wording import clip
from storage.dossier.command import Gathered
from storage.tables import Facility, Incident
from storage.tracking import (
    ADMISSIONS,
    CASUALTIES,
    VOLUNTEERS,
    Line,
    admission_key,
    latest_outcome,
    load_board,
    read_register,
)

ADULT_FROM_YEARS = 18
# People move someone who is hurt first, and report the injury afterwards.
HURT_REPORTED_WITHIN = timedelta(minutes=30)
# What follows "transferred": to Mercy General by ambulance, hip
_TRANSFER = re.compile(
    r"to (?P<place>.+?)(?:,? (?:by|via) (?P<transport>.+?))?(?:(?:[,;:]| -| for| with) (?P<injury>.*)|[.,;]?)", re.I
)
# Each count, and the outcomes that it takes in.
_COUNTED = {
    "seen": ("seen", "admitted", "discharged", "transferred"),
    **{outcome: (outcome,) for outcome in ("admitted", "discharged", "transferred", "died", "waiting")},
}

Cells = Mapping[str, Value | None]


def gather(session: Session, incident: Incident, until: datetime | None = None) -> Gathered:
    board, facility = load_board(session, incident, until), session.get_one(Facility, incident.facility_id)
    day = incident.started_at.astimezone(facility.zone).date()
    moved = [each for each in board.people.values() if each.moves]
    admissions, casualties, volunteers = (
        read_register(session, incident, register, until).items() for register in (ADMISSIONS, CASUALTIES, VOLUNTEERS)
    )
    hospitals = [row.get("name", "") for row in facility.lists.get("hospitals", [])]
    # By room, which is what a search needs. A name on an evacuation list could be read as someone who got out.
    missing = {each.occupant.key: board.label(each) for each in board.having(UNACCOUNTED)} if board.has_begun else {}
    tables = {
        "evacuees": [_evacuee(board, each, day, facility.zone) for each in moved],
        "unaccounted": [Entry(key, f"room {room}", {"room": room}) for key, room in missing.items()],
        "moves": [entry for each in moved for entry in _moves(board, each, facility.label)],
        "receiving_sites": _receiving_sites(board, facility),
        ADMISSIONS: [_admission(number, line) for number, line in admissions],
        CASUALTIES: [_casualty(board, number, line, day, hospitals) for number, line in casualties],
        VOLUNTEERS: [_volunteer(number, line) for number, line in volunteers],
    }
    hurt = [(_age_group(entry, line), line) for entry, (_, line) in zip(tables[CASUALTIES], casualties, strict=True)]
    return {**_state_counts(board), **_casualty_counts(hurt)}, tables


def _census_cells(occupant: Occupant, day: date) -> Cells:
    age = occupant.details.get("age") or _age(occupant.details.get("birth_date", ""), day)
    return {**occupant.details, "name": occupant.name, "room": occupant.room, "wing": occupant.wing, "age": age}


def _age(birth_date: str, day: date) -> str:
    for layout in ("%m/%d/%Y", "%Y-%m-%d"):
        with suppress(ValueError):
            born = datetime.strptime(birth_date, layout).date()  # noqa: DTZ007
            return str(day.year - born.year - ((day.month, day.day) < (born.month, born.day))) if born <= day else ""
    return ""


def _journey(move: Move) -> Cells:
    destination = None if move.destination == SOMEWHERE else move.destination
    return {"destination": destination, "transport": move.transport, "departed": move.departed, "arrived": move.arrived}


def _evacuee(board: Board, person: Whereabouts, day: date, zone: tzinfo) -> Entry:
    last, outward = person.moves[-1], next(move for move in reversed(person.moves) if move.destination)
    returned = None if last is outward else last.arrived
    cells = {
        **_census_cells(person.occupant, day),
        **_journey(outward),
        "disposition": "Home" if is_home(outward.destination) else None,
        "state": f"{STATE_TITLES[RETURNED]} {_say_time(returned, zone)}"
        if returned and person.state != UNACCOUNTED
        else STATE_TITLES[person.state],
        "returned": returned,
        "earlier_moves": "; ".join(_say_move(move, zone) for move in person.moves[: person.moves.index(outward)]),
        "family_notified": last.notice.report.at if last.notice else None,
        "family_notified_by": last.notice.by if last.notice else None,
    }
    return filled(person.occupant.key, f"room {board.label(person)}", cells)


def _say_move(move: Move, zone: tzinfo) -> str:
    parts = [move.destination or "Returned"]
    if move.transport:
        parts.append(f"by {move.transport}")
    times = {"departed": move.departed, "arrived": move.arrived}
    return ", ".join([*parts, *(f"{name} {_say_time(at, zone)}" for name, at in times.items() if at)])


def _say_time(at: datetime, zone: tzinfo) -> str:
    return f"{at.astimezone(zone):%m/%d/%Y %H:%M}"


def _moves(board: Board, person: Whereabouts, facility: str) -> Iterator[Entry]:
    for number, move in enumerate(person.moves, start=1):
        cells = {
            **_journey(move),
            "resident": person.occupant.key,
            "name": person.occupant.name,
            "room": move.event.room,
            **({} if move.destination else {"destination": f"Returned to {facility}"}),
            "family_notified": move.notice.report.at if move.notice else None,
        }
        yield filled(f"move-{move.event.id}", f"room {board.label(person)}, move {number}", cells)


def _receiving_sites(board: Board, facility: Facility) -> list[Entry]:
    """Everywhere someone was sent, with its phone and address if the facility file has them."""
    rows = [*facility.lists.get("directory", []), *facility.lists.get("hospitals", [])]
    known = {fold(row.get("name", "")): row for row in rows}
    return [
        filled(key, clip(place, 60), {**known.get(key, {}), "name": place})
        for key, place in board.places.items()
        if not is_home(place)
    ]


def _admission(number: int, line: Line) -> Entry:
    cells = {name: line[0].cells[name] for name in ("name", "room", "from")}
    return filled(admission_key(number), f"admission {number}", {**cells, "at": line[0].happened_at})


def _volunteer(number: int, line: Line) -> Entry:
    cells = {"name": line[0].cells["name"], "in": line[0].happened_at, "out": line[1].happened_at if line[1:] else None}
    return filled(f"volunteer-{number}", f"volunteer {number}", cells)


def _casualty(board: Board, number: int, line: Line, day: date, hospitals: list[str]) -> Entry:
    first, person = line[0].cells, board.people.get(line[0].cells["who"])
    times = {each.cells["outcome"]: each.happened_at for each in line}
    reports = [_read_comment(each.cells) for each in line]
    place = next((place for place, _ in reversed(reports) if place), "")
    move = _move_for_care(person, line, hospitals) if person else None
    cells = {
        "name": first.get("name"),
        "room": first.get("room"),
        **(_census_cells(person.occupant, day) if person else {}),
        "category": first["category"].capitalize(),
        "outcome": latest_outcome(line).capitalize(),
        "comment": "; ".join(dict.fromkeys(injury for _, injury in reports if injury)),
        "at": min(each.happened_at for each in line),
        "transferred": times.get("transferred") or (move.departed if move else None),
        "destination": place or (move.destination if move else None),
        "died": times.get("died"),
    }
    about = f"casualty {number}, room {board.label(person)}" if person else f"casualty {number}"
    return filled(f"casualty-{number}", about, cells)


def _read_comment(cells: Mapping[str, str]) -> tuple[str, str]:
    """Where they were sent, and the injury."""
    found = _TRANSFER.fullmatch(cells["comment"]) if cells["outcome"] == "transferred" else None
    return (found["place"], found["injury"] or "") if found else ("", cells["comment"])


def _move_for_care(person: Whereabouts, line: Line, hospitals: list[str]) -> Move | None:
    """The move that took a hurt resident out: one to a hospital if there is one, or else the nearest in time."""
    times = {each.cells["outcome"]: each.happened_at for each in line}
    hurt, sent, died = min(each.happened_at for each in line), times.get("transferred"), times.get("died")

    def rank(move: Move) -> tuple[bool, bool, timedelta]:
        place, at = move.destination, move.event.report.at
        is_hospital = is_place("hospital", place) or any(is_place(place, name) for name in hospitals)
        return not is_hospital, not sent and at < hurt, abs(at - (sent or hurt))

    def fits(move: Move) -> bool:
        at = move.departed or move.event.report.at
        still_there = bool(sent and person.place) and move is person.moves[-1]
        return still_there or (at >= hurt - HURT_REPORTED_WITHIN and not (died and at > died))

    outward = [move for move in person.moves if move.destination and not is_home(move.destination)]
    return min(filter(fits, outward), key=rank, default=None)


def _age_group(entry: Entry, line: Line) -> str:
    if stated := [each.cells["group"] for each in line if each.cells["group"]]:
        return str(stated[-1])
    if (age := str(entry.cells.get("age", ""))).isdecimal():
        return "adult" if int(age) >= ADULT_FROM_YEARS else "child"
    return "adult" if line[0].cells["category"] == "staff" else ""


def _state_counts(board: Board) -> dict[str, Value]:
    """Without a census and a count, nobody knows how many are unaccounted for."""
    known = [*AWAY, *INSIDE] if board.has_census or board.people else []
    if board.has_census and (board.count or board.having(UNACCOUNTED)):
        known.append(UNACCOUNTED)
    return {f"count.{state}": str(len(board.having(state))) for state in known}


def _casualty_counts(hurt: list[tuple[str, Line]]) -> dict[str, Value]:
    """A count that might be short, because someone's age is not known, is left for a person to give."""
    facts: dict[str, Value] = {}
    for name, outcomes in _COUNTED.items():
        groups = [
            group
            for group, line in hurt
            if latest_outcome(line) in outcomes
            or (name == "seen" and any(each.cells["outcome"] in outcomes for each in line))
        ]
        if all(groups):
            facts |= {f"casualties.{group}.{name}": str(groups.count(group)) for group in groups}
    return facts
