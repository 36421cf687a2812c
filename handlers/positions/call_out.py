"""Offers of a position, and what follows silence: the next in line is asked too, and the first yes wins."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta

from sqlalchemy import Select, select

from core.wording import listing
from handlers.base.messages import Button
from handlers.base.turn import Turn
from handlers.base.unreachable import contact as contact
from handlers.base.unreachable import is_reachable, phone_them
from storage.people import succession
from storage.tables import Assignment, Person
from storage.tables.delivery import ALERT
from storage.tables.incident import OFFERED

TIMER = "unanswered"
_CANT_BE = "can't be"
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


def move_on(turn: Turn, position: str) -> list[Person]:
    """Asks the next in line, unless the position is held or awaited. Returns those passed over for want of a chat."""
    if turn.team.seat(position) or is_awaited(turn, position):
        return []
    asked = _asked_before(turn)
    line = succession(turn.session, turn.facility).get(position, [])
    return _call_first(turn, position, [each for each in line if (position, each.id) not in asked])[1]


def outcome(turn: Turn, position: str, reader: Person | None = None) -> str:
    """Where a position stands, once it has moved on."""
    keeper = turn.team.owners()[position]
    if turn.team.seat(position):
        return "You keep it." if keeper is reader else f"{keeper.name} keeps it."
    if awaited := _awaited(turn, position):
        return f"I have asked {listing(awaited)}."
    return f"Nobody is left in line, so the duties stay with {'you' if keeper is reader else keeper.name}."


def cannot_message(people: Sequence[Person]) -> list[str]:
    return [f"I cannot message {listing(map(contact, people), most=20)}."] if people else []


def next_step(turn: Turn, reader: Person) -> Button:
    staffs = any(turn.team.may_staff(reader, position) for position in turn.team.pack.positions)
    return turn.button("Assign…", "assign") if staffs else turn.button("Ask someone else…", "handoff")


def report_declined(turn: Turn, declined: Sequence[Assignment], *, in_time: bool) -> None:
    """The first no is told at once. Those on its heels wait until the others have answered or their time is up."""
    team, lines = turn.team, succession(turn.session, turn.facility)
    passed_over = [person for each in declined for person in move_on(turn, each.position)]
    # Someone who was asked by name, or to relieve a holder, is being waited for.
    routine = all(each.person in lines.get(each.position, []) and not team.seat(each.position) for each in declined)
    lately = turn.now - (deadline(turn) - turn.now)
    others = _declined(turn).where(Assignment.ended_at > lately, Assignment.person_id != declined[0].person.id)
    awaited = [each.answer_by for each in team.offers() if each.answer_by]
    if passed_over or not routine or (in_time and not awaited) or not turn.session.scalar(others.limit(1)):
        return _send_digest(turn, [], declined, passed_over)
    due_at = min(awaited, default=deadline(turn))
    for each in declined:
        each.answer_by = due_at  # until it has been told
    return turn.set_timer(TIMER, due_at)


def chase_unanswered(turn: Turn, _subject: int | None) -> None:
    team = turn.team
    times = [each.answer_by for each in team.offers() if each.answer_by]
    if any(turn.now < each <= min(turn.now, *times) + SAME_DIGEST for each in times):
        return  # that offer's own timer takes these too
    late = [each for each in team.offers() if each.answer_by and each.answer_by <= turn.now]
    for each in late:
        each.answer_by = None
        turn.log("staffing", f"{each.person.name} has not answered as {team.title(each.position)}{_due(turn, each)}")
    _send_digest(turn, late, [], [person for each in late for person in move_on(turn, each.position)])


def is_still_news(turn: Turn, digest: str) -> bool:
    """Of a digest that was held up: whether it tells of a no, or names someone who has yet to answer."""
    return _CANT_BE in digest or any(f"• {contact(offer.person)}," in digest for offer in turn.team.offers())


def _send_digest(
    turn: Turn, late: Sequence[Assignment], declined: Sequence[Assignment], passed_over: Sequence[Person]
) -> None:
    team = turn.team
    untold = turn.session.scalars(_declined(turn).where(Assignment.answer_by.is_not(None))).all()
    for each in untold:
        each.answer_by = None
    declined = [*(each for each in untold if not team.seat(each.position)), *declined]
    news: dict[Person, list[Assignment]] = {}
    for each in (*late, *declined):
        keeper = team.owners()[each.position]
        concerned = (
            [keeper] * bool(team.seat(each.position)) if each in late else [keeper, team.supervisor(each.position)]
        )
        for reader in dict.fromkeys([*concerned, team.commander]):
            if reader is not each.person:
                news.setdefault(reader, []).append(each)
    for reader, own in news.items():
        text = "\n".join([*_digest(turn, reader, own), *cannot_message(passed_over)])
        if is_reachable(turn, reader):
            turn.tell(reader, text, [next_step(turn, reader)], urgency=ALERT)
        elif late or reader is team.commander:
            turn.announce(f"For {reader.name}:\n{text}", urgency=ALERT)


def _digest(turn: Turn, reader: Person, news: Sequence[Assignment]) -> list[str]:
    """Each person is named once, and positions that stand alike share a line."""
    silent, declined, outcomes = (defaultdict[str, list[str]](list) for _ in range(3))
    for each in news:
        title = turn.team.title(each.position)
        titles = (
            silent[contact(each.person) + _due(turn, each)] if each.state == OFFERED else declined[each.person.name]
        )
        titles.append(title)
        outcomes[outcome(turn, each.position, reader)].append(title)
    lines = [f"No answer yet. {phone_them(turn)}, or ask someone else:"] * bool(silent)
    lines += [f"• {who}, {listing(titles, most=20)}" for who, titles in silent.items()]
    lines += [f"{who} {_CANT_BE} {listing(titles, most=20, last='or')}." for who, titles in declined.items()]
    if len(outcomes) == 1:
        return [*lines, *outcomes]
    return [*lines, "", *(f"{listing(titles, most=20)}: {stands}" for stands, titles in outcomes.items())]


def _due(turn: Turn, asked: Assignment) -> str:
    return f", due at {turn.time(asked.arrives_at)}" if asked.arrives_at else ""


def _declined(turn: Turn) -> Select[Assignment]:
    return select(Assignment).filter_by(incident_id=turn.incident.id, state="declined").order_by(Assignment.id)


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
