"""`rollcall`: asks all staff whether they are safe, on site or able to come."""

import re
from datetime import datetime, timedelta

from core.arrivals import LONGEST, Arrival, split_arrival, wait_for
from core.matching import fold
from core.times import say_span
from core.wording import count, fit
from handlers.messages import Button, Message, Refusal, rows
from handlers.misses import contact, phone_them
from handlers.naming import find_person, no_person
from handlers.reach import broadcasts, tally
from handlers.reach.tally import AWAY, HELP, LABELS, SAFE
from handlers.reach.tally import COMING as COMING
from handlers.reach.tally import ON_SITE as ON_SITE
from handlers.turn import Turn
from storage.tables import Person
from storage.tables.delivery import ALERT
from storage.tables.reach import ROLL_CALL, Broadcast

TIMER = "roll-call"
LASTS = timedelta(hours=12)
_ANSWER_MAX_CHARS = 60
_WORDS = {
    SAFE: ("safe", "safe at home"),
    AWAY: ("away", "safe cant come", "safe but cant come", "cant come", "cannot come"),
    ON_SITE: ("onsite", "on site", "here", "safe on site", "safe and on site", "in the building"),
    COMING: ("coming", "can come", "able to come", "on my way", "safe can come", "safe and can come"),
    HELP: ("help", "need help", "not safe"),
}
_USAGE = (
    "After /incident rollcall you can put an answer (safe, on site, can come 20m, can't come, need help), "
    "safe for NAME, list, end or new."
)


def rollcall(turn: Turn, args: str) -> None:
    word = fold(args[:20])
    if args and word not in ("new", "list", "end", "close", "status"):
        return _answer_command(turn, args)
    broadcasts.require_leader(turn, "run a roll call")
    current = broadcasts.running(turn, ROLL_CALL)
    if word == "new" or not (word or current):
        return _begin(turn, current)
    if word in ("end", "close"):
        _close(turn, broadcasts.require_running(turn, ROLL_CALL, "roll call"))
        return turn.reply("The roll call is closed.")
    if not (last := broadcasts.latest(turn, ROLL_CALL)):
        raise Refusal("There has been no roll call. To start one, type /incident rollcall.")
    if word == "list":
        return turn.reply_privately(tally.full_list(turn, last))
    tally.show(turn, last)
    return turn.reply("That is the latest roll call. To ask everyone afresh, type /incident rollcall new.")


def take_answer(turn: Turn, text: str) -> bool:
    answer, arrival = _read(text)
    if not answer or not (current := broadcasts.running(turn, ROLL_CALL)):
        return False
    _answer(turn, current, turn.person, answer, arrival)
    return True


def note_answer(turn: Turn, answer: str, arrives_at: datetime | None = None) -> bool:
    """What someone says of their arrival answers a running roll call too."""
    if current := broadcasts.running(turn, ROLL_CALL):
        _record(turn, current, turn.person, answer, arrives_at)
    return current is not None


def arrival_time(turn: Turn, arrival: Arrival) -> datetime:
    wait = wait_for(arrival, turn.now, turn.facility.zone)
    if wait > LONGEST:
        raise Refusal(f"Nothing changed: an arrival time must be within the next {say_span(LONGEST)}. Try eta 20.")
    return turn.real_after(wait) if isinstance(arrival, timedelta) else turn.now + wait


def remind(turn: Turn, subject: int | None) -> None:
    """Once: the silent are asked again, and whoever leads is told who they are."""
    current = turn.session.get_one(Broadcast, subject)
    if not broadcasts.is_open(turn, current) or not (silent := broadcasts.silent(current)):
        return
    if turn.is_active and turn.incident.quiet:
        _set_reminder(turn, current)
        return
    broadcasts.keep_real(turn, current)
    question = _question(turn, current, "Reminder: you have not answered the roll call.")
    reachable = [each for each in silent if not each.unreachable]
    broadcasts.send(turn, reachable, question, expires_at=turn.outbox.now + timedelta(hours=1))
    lines = [
        f"Roll call: no answer from {count(len(silent), 'staff member')}. {phone_them(turn)}:",
        *fit([f"• {contact(each.person)}" for each in silent], 1100),
        "To record what they tell you: /incident rollcall safe for NAME",
    ]
    turn.tell(_leader(turn, current), "\n".join(lines), [turn.button("Full list", "rollcall list")])


def _begin(turn: Turn, previous: Broadcast | None) -> None:
    if previous:
        _close(turn, previous)
    title = f"ROLL CALL · {turn.facility.label} · by {turn.person.name} at {turn.time(turn.now)}"
    current = broadcasts.begin(turn, ROLL_CALL, title, LASTS)
    question = _question(turn, current, title)
    for place in turn.outbox.staff_places(turn.facility):
        turn.outbox.post(place, question, urgency=ALERT, expires_at=current.closes_at)
    broadcasts.send(turn, current.recipients, question, expires_at=current.closes_at)
    turn.log(ROLL_CALL, f"Started a roll call of {count(len(current.recipients), 'staff member')}")
    tally.show(turn, current)
    _set_reminder(turn, current)


def _close(turn: Turn, current: Broadcast) -> None:
    current.closes_at = turn.outbox.now
    silent = ", ".join(each.person.name for each in broadcasts.silent(current))
    turn.log(ROLL_CALL, f"Closed the roll call. {f'No answer from: {silent}' if silent else 'Everyone answered'}")
    tally.refresh(turn, current)


def _set_reminder(turn: Turn, current: Broadcast) -> None:
    wait = timedelta(minutes=turn.facility.accept_minutes)
    if current.incident_id:
        turn.set_timer(TIMER, turn.real_after(wait), current.id)
    else:
        turn.set_standing_timer(TIMER, turn.outbox.now + wait, current.id)


def _question(turn: Turn, current: Broadcast, lead: str) -> Message:
    text = f"{lead}\nAre you safe, and can you come? Tap one, or send me: on site, can come, can't come, or need help."
    return Message(
        text, rows((_button(turn, current, LABELS[each], each) for each in (ON_SITE, COMING, AWAY, HELP)), 2)
    )


def _button(turn: Turn, current: Broadcast, label: str, words: str) -> Button:
    return turn.button(label, f"rollcall {words}", current.id)


def _read(text: str) -> tuple[str | None, Arrival | None]:
    if len(text) > _ANSWER_MAX_CHARS:
        return None, None
    words, arrival = split_arrival(text)
    said = re.sub(r"^(?:im|i am|i) ", "", fold(words))
    answer = next((answer for answer, phrases in _WORDS.items() if said in phrases), None)
    return answer if arrival is None or answer == COMING else None, arrival


def _answer_command(turn: Turn, args: str) -> None:
    words, *named = re.split(r"\sfor\s", args, maxsplit=1, flags=re.I)
    answer, arrival = _read(words)
    if not answer:
        raise Refusal(_USAGE)
    current, person = broadcasts.require_running(turn, ROLL_CALL, "roll call"), turn.person
    if named:
        broadcasts.require_leader(turn, "answer for someone else")
        found = find_person(turn, named[0][:200])
        if not found.sure:
            choices = [_button(turn, current, each.name, f"{answer} for #{each.id}") for each in found.maybe[:8]]
            raise Refusal(no_person(named[0], found), choices)
        person = found.sure
    _answer(turn, current, person, answer, arrival)


def _answer(turn: Turn, current: Broadcast, person: Person, answer: str, arrival: Arrival | None) -> None:
    arrives_at = None if arrival is None else arrival_time(turn, arrival)
    _record(turn, current, person, answer, arrives_at)
    text = f"Roll call, {person.name}: {LABELS[answer]}{f', at {turn.time(arrives_at)}' if arrives_at else ''}."
    if person is turn.person and answer == HELP:
        danger = "really in danger" if turn.in_drill else "in danger"
        text += f" If you are {danger}, call 9-1-1 now. I have told {_leader(turn, current).name}."
    elif person is turn.person and answer == COMING and not arrives_at:
        text += " To say when, send me eta 20."
    elif person is turn.person and answer == ON_SITE and turn.is_active and turn.team.offers(person=person):
        text += " To take your position, type accept."
    turn.reply(text)


def _record(turn: Turn, current: Broadcast, person: Person, answer: str, arrives_at: datetime | None) -> None:
    broadcasts.keep_real(turn, current)
    recipient = broadcasts.recipient_of(current, person)
    remarks = [f"arrives {turn.time(arrives_at)}"] if arrives_at else []
    remark = ", ".join([*remarks, *[f"says {turn.person.name}"] * (person is not turn.person)])
    if recipient.answer == answer and remark in ("", recipient.remark):
        return
    was_last = broadcasts.silent(current) == [recipient]
    recipient.answer, recipient.remark, recipient.answered_at = answer, remark, turn.outbox.now
    turn.log(ROLL_CALL, f"Roll call, {person.name}: {LABELS[answer]}{f', {remark}' if remark else ''}")
    tally.refresh(turn, current)
    if answer == HELP:
        for leader in dict.fromkeys([_leader(turn, current), current.by]):
            turn.tell(leader, f"Roll call: {contact(person)} NEEDS HELP.", urgency=ALERT, everywhere=True)
    if was_last:
        turn.tell_other(
            _leader(turn, current), "Roll call: everyone has answered.", [turn.button("Full list", "rollcall list")]
        )


def _leader(turn: Turn, current: Broadcast) -> Person:
    """Whoever began it, unless an incident runs in which they hold nothing."""
    return turn.team.commander if turn.is_active and not turn.team.held(current.by) else current.by
