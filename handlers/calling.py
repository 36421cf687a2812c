"""Offers of a position, and what follows silence: the next in line is asked too, and the first yes wins."""

from collections.abc import Iterable
from datetime import timedelta

from sqlalchemy import select

from core.wording import fit
from handlers.turn import Turn
from storage.people import succession
from storage.tables import Assignment, Person
from storage.tables.delivery import ALERT
from storage.tables.incident import OFFERED

TIMER = "unanswered"


def offer(turn: Turn, position: str, person: Person) -> Assignment:
    answer_by = turn.real_after(timedelta(minutes=turn.facility.accept_minutes))
    if all(other.answer_by != answer_by for other in turn.team.offers()):
        turn.set_timer(TIMER, answer_by)
    assignment = Assignment(
        incident_id=turn.incident.id,
        position=position,
        person=person,
        state=OFFERED,
        offered_at=turn.now,
        answer_by=answer_by,
    )
    turn.session.add(assignment)
    turn.team.assignments.append(assignment)
    update = turn.update_list(person)
    update.repost, update.everywhere, update.urgency = True, True, ALERT
    turn.team_changed()
    return assignment


def call_positions(turn: Turn, positions: Iterable[str]) -> list[str]:
    """Calls for each position that nobody has been asked for. Returns a line for each designee with no account."""
    lines = succession(turn.session, turn.facility)
    tried = {position for position, _ in _asked_before(turn)}
    unlinked = []
    for position in positions:
        if position not in tried:
            line = lines.get(position, [])
            called = _call_first(turn, position, line)
            for person in line[: line.index(called)] if called else line:
                unlinked.append(f"{contact(person)}, {turn.team.title(position)}")
                # On record, so that the commander is told once and not at every phase.
                turn.session.add(
                    Assignment(
                        incident_id=turn.incident.id,
                        position=position,
                        person=person,
                        state="unlinked",
                        offered_at=turn.now,
                    )
                )
    return unlinked


def call_next(turn: Turn, position: str) -> Person | None:
    if turn.team.seat(position):
        return None
    asked = _asked_before(turn)
    line = succession(turn.session, turn.facility).get(position, [])
    return _call_first(turn, position, [person for person in line if (position, person.id) not in asked])


def chase_unanswered(turn: Turn, _subject: int | None) -> None:
    team, lines = turn.team, []
    for late in [each for each in team.offers() if each.answer_by and each.answer_by <= turn.now]:
        late.answer_by = None
        turn.log("staffing", f"{late.person.name} has not answered as {team.title(late.position)}")
        called = call_next(turn, late.position)
        if late.person is not team.commander:
            also = f". I have also asked {called.name}." if called else ""
            lines.append(f"• {contact(late.person)}, {team.title(late.position)}{also}")
    if lines:
        text = [f"No answer yet. {phone_them(turn)}, or assign someone else:", *fit(lines, 1300)]
        turn.tell(team.commander, "\n".join(text), [turn.button("Assign…", "assign")], urgency=ALERT)


def phone_them(turn: Turn) -> str:
    return "Reach them if you can do so without making a phone ring" if turn.incident.quiet else "Please phone them"


def unlinked_notice(turn: Turn, unlinked: list[str]) -> list[str]:
    bullets = fit([f"• {line}" for line in unlinked], 600)
    return [f"I cannot message these people. {phone_them(turn)}:", *bullets] if unlinked else []


def contact(person: Person) -> str:
    return f"{person.name} ({person.phone})" if person.phone else person.name


def _call_first(turn: Turn, position: str, line: list[Person]) -> Person | None:
    if person := next((person for person in line if turn.outbox.accounts(person)), None):
        offer(turn, position, person)
        turn.log("staffing", f"Asked {person.name} to be {turn.team.title(position)}", automatic=True)
    return person


def _asked_before(turn: Turn) -> set[tuple[str, int]]:
    query = select(Assignment.position, Assignment.person_id).filter_by(incident_id=turn.incident.id)
    return {(position, person_id) for position, person_id in turn.session.execute(query)}
