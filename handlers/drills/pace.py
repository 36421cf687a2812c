"""A drill's clock: pausing it, running it fast, and keeping its timers in step."""

import re
from datetime import datetime

from sqlalchemy import select

from core.incident_clock import FASTEST, NEVER
from core.times import say_span, say_time
from handlers.base.kit import FOR_AN_ANSWER, REPEATING, Refusal, Turn, pace_line
from handlers.base.permissions import controller, require_controller
from storage.tables import Assignment, CommandClaim, Person, Timer

FAST = 24  # an hour covers two 12-hour periods
_NAMED_SPEEDS = {"fast": FAST, "normal": 1, "real": 1}


def players(turn: Turn) -> list[Person]:
    return list(dict.fromkeys([*turn.team.members(with_asked=True), controller(turn)]))


def pause(turn: Turn, _args: str) -> None:
    require_controller(turn, "pause it")
    if turn.incident.clock.is_paused:
        raise Refusal("The drill is already paused.", [turn.button("Resume", "drill resume")])
    _change(turn, 0, "paused the drill")


def resume(turn: Turn) -> None:
    require_controller(turn, "resume it")
    if not turn.incident.clock.is_paused:
        raise Refusal("The drill is not paused.")
    _change(turn, turn.incident.clock.speed, "resumed the drill")


def speed(turn: Turn, args: str) -> None:
    require_controller(turn, "change its speed")
    typed = args.lower().strip(" .!")
    found = re.fullmatch(r"[x×]? ?([0-9]{1,3}) ?(?:x|×|times)?", typed)
    wanted = int(found[1]) if found else _NAMED_SPEEDS.get(typed, 0)
    if not 1 <= wanted <= FASTEST:
        raise Refusal(f"Give a whole number from 1 to {FASTEST}. With /incident drill speed {FAST}, an hour is a day.")
    if wanted == turn.incident.clock.speed and not turn.incident.clock.is_paused:
        raise Refusal(f"Nothing changed. {pace_line(turn.incident)}")
    _change(turn, wanted, "changed the drill's speed")


def set_pace(turn: Turn, pace: int) -> None:
    """0 stops the clock. Whoever has been asked something keeps the real minutes that they had left to answer."""
    incident, before = turn.incident, turn.incident.clock.speed
    _record(turn, pace)
    clock = incident.clock

    def moved(deadline: datetime) -> datetime:
        return turn.now + (deadline - turn.now) * clock.speed / before if deadline > turn.now else deadline

    seats = [each.id for each in turn.team.assignments]
    bids = turn.session.scalars(select(CommandClaim).where(CommandClaim.seat_id.in_(seats)))
    waiting: list[Assignment | CommandClaim] = [*turn.team.offers(), *bids]
    for asked in waiting:
        asked.answer_by = asked.answer_by and moved(asked.answer_by)
    for timer in turn.session.scalars(select(Timer).filter_by(incident_id=incident.id)):
        due_at = timer.drill_due_at or timer.due_at
        timer.drill_due_at = moved(due_at) if timer.pace == FOR_AN_ANSWER else due_at
        # Even what is overdue waits, so that nothing sounds after the clock has stopped.
        timer.due_at = clock.wake_at(timer.drill_due_at, reminder=timer.pace == REPEATING) if pace else NEVER


def let_go(turn: Turn) -> None:
    """At the end. Late entries then follow the last one, and the record shows when the end really came."""
    if turn.incident.paces:
        _record(turn, 1)


def closing_entry(turn: Turn) -> str:
    began, real = turn.incident.started_at, turn.outbox.now
    if not turn.incident.paces:
        return "Ended the drill"
    return (
        f"Ended the drill at {real_time(turn)} real time, {say_span(real - began)} after "
        f"it began. Its own clock covered {say_span(turn.now - began)}"
    )


def real_time(turn: Turn) -> str:
    return say_time(turn.outbox.now, turn.incident.started_at, turn.facility.zone)


def _record(turn: Turn, pace: int) -> None:
    turn.incident.paces = [*turn.incident.paces, [turn.outbox.now.isoformat(), pace]]
    turn.step_inside()


def _change(turn: Turn, pace: int, did: str) -> None:
    set_pace(turn, pace)
    entry = f"{did.capitalize()} at {real_time(turn)} real time"
    turn.log("drill", f"{entry} (speed {pace})" if pace else entry)
    news = f"{turn.person.name} {did} at {turn.time(turn.now)}. {pace_line(turn.incident)}"
    turn.announce(news)
    for person in turn.team.members():
        turn.tell_other(person, news)
    if not turn.in_staff_chat:
        turn.reply(news, [turn.button("Pause", "drill pause") if pace else turn.button("Resume", "drill resume")])
    turn.stale_cards.add("incident")
