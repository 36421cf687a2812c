"""Offers of a position, and what follows silence: the next in line is asked too, and the first yes wins."""

from collections.abc import Iterable
from datetime import datetime, timedelta

from sqlalchemy import select

from core.wording import listing
from handlers.messages import Button
from handlers.misses import contact as contact
from handlers.misses import is_reachable, phone_them
from handlers.turn import Turn
from storage.people import succession
from storage.tables import Assignment, Person
from storage.tables.delivery import ALERT
from storage.tables.incident import OFFERED

TIMER = "unanswered"
# Offers made moments apart, as after a failed delivery, run out together.
SAME_DIGEST = timedelta(seconds=15)


def offer(turn: Turn, position: str, person: Person, *, alert: bool = True) -> Assignment:
    assignment = Assignment(
        incident_id=turn.incident.id,
        position=position,
        person=person,
        state=OFFERED,
        offered_at=turn.now,
        relief_offers=0,
    )
    await_answer(turn, assignment)
    turn.session.add(assignment)
    turn.team.assignments.append(assignment)
    if alert:
        update = turn.update_list(person)
        update.repost, update.everywhere, update.urgency = True, True, ALERT
    turn.team_changed()
    return assignment


def deadline(turn: Turn) -> datetime:
    return turn.real_after(timedelta(minutes=turn.facility.accept_minutes))


def await_answer(turn: Turn, asked: Assignment) -> None:
    answer_by = deadline(turn)
    if all(other.answer_by != answer_by for other in turn.team.offers()):
        turn.set_timer(TIMER, answer_by)
    asked.answer_by = answer_by


def is_awaited(turn: Turn, position: str) -> bool:
    """Whether someone still has time to answer for it, or is on the way."""
    return bool(_awaited(turn, position))


def _awaited(turn: Turn, position: str) -> list[str]:
    offers = turn.team.offers(position=position)
    return [each.person.name for each in offers if each.answer_by or (each.arrives_at and each.arrives_at >= turn.now)]


def call_positions(turn: Turn, positions: Iterable[str]) -> list[str]:
    """Calls for each position that nobody has been asked for. Returns a line for each designee with no account."""
    lines = succession(turn.session, turn.facility)
    tried = {position for position, _ in _asked_before(turn)}
    return [
        f"{contact(person)}, {turn.team.title(position)}"
        for position in positions
        if position not in tried
        for person in _call_first(turn, position, lines.get(position, []))[1]
    ]


def move_on(turn: Turn, position: str) -> str:
    """Asks the next in line, unless the position is held or awaited. Returns what to tell the commander."""
    team = turn.team
    keeper = team.owners()[position].name
    if team.seat(position):
        return f"{keeper} keeps it."
    if awaited := _awaited(turn, position):
        return f"I am waiting for {listing(awaited)}."
    asked = _asked_before(turn)
    line = [
        each for each in succession(turn.session, turn.facility).get(position, []) if (position, each.id) not in asked
    ]
    called, passed_over = _call_first(turn, position, line)
    outcome = f"I have asked {called.name}." if called else f"Its duties stay with {keeper}: nobody is left in line."
    return outcome + f" I cannot message {listing(map(contact, passed_over), most=20)}." * bool(passed_over)


def next_step(turn: Turn, reader: Person) -> Button:
    staffs = any(turn.team.may_staff(reader, position) for position in turn.team.pack.positions)
    return turn.button("Assign…", "assign") if staffs else turn.button("Ask someone else…", "handoff")


def chase_unanswered(turn: Turn, _subject: int | None) -> None:
    team = turn.team
    times = [each.answer_by for each in team.offers() if each.answer_by]
    if any(turn.now < each <= min(times) + SAME_DIGEST for each in times):
        return  # that offer's own timer takes these too
    lines: dict[Person, list[str]] = {}
    for late in [each for each in team.offers() if each.answer_by and each.answer_by <= turn.now]:
        title, due = team.title(late.position), f", due at {turn.time(late.arrives_at)}" if late.arrives_at else ""
        late.answer_by = None
        turn.log("staffing", f"{late.person.name} has not answered as {title}{due}")
        line = f"• {contact(late.person)}, {title}{due}. {move_on(turn, late.position)}"
        holder = team.seat(late.position)
        for reader in {team.commander, holder.person if holder else team.commander}:
            if reader is not late.person:
                lines.setdefault(reader, []).append(line)
    for reader, own in lines.items():
        text = "\n".join([f"No answer yet. {phone_them(turn)}, or ask someone else:", *own])
        if is_reachable(turn, reader):
            turn.tell(reader, text, [next_step(turn, reader)], urgency=ALERT)
        else:
            turn.announce(f"For {reader.name}:\n{text}", urgency=ALERT)


def unlinked_notice(turn: Turn, unlinked: list[str]) -> list[str]:
    bullets = [f"• {line}" for line in unlinked]
    return [f"I cannot message these people. {phone_them(turn)}:", *bullets] if unlinked else []


def _call_first(turn: Turn, position: str, line: list[Person]) -> tuple[Person | None, list[Person]]:
    """Whom it asked, and those ahead of them who have no account."""
    called = next((person for person in line if turn.outbox.accounts(person)), None)
    passed_over = line[: line.index(called)] if called else line
    if called:
        offer(turn, position, called)
        turn.log("staffing", f"Asked {called.name} to be {turn.team.title(position)}", automatic=True)
    # On record, so that the commander is told once and not at every phase.
    turn.session.add_all(
        Assignment(incident_id=turn.incident.id, position=position, person=each, state="unlinked", offered_at=turn.now)
        for each in passed_over
    )
    return called, passed_over


def _asked_before(turn: Turn) -> set[tuple[str, int]]:
    query = select(Assignment.position, Assignment.person_id).filter_by(incident_id=turn.incident.id)
    return {(position, person_id) for position, person_id in turn.session.execute(query)}
