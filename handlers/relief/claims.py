"""Taking command from a commander who has gone silent. They are asked first, unless they cannot be reached."""

from sqlalchemy import func, select

from handlers.base.kit import ALERT, FOR_AN_ANSWER, Refusal, TimerKind, Turn, contact, headline, is_reachable
from handlers.base.permissions import require_claimant, require_commander
from handlers.positions import call_out, holders
from storage.tables import Assignment, CommandClaim, LogEntry, Person

_GUARD = "claim"


def wants_command(turn: Turn, position: str | None, person: Person | None) -> bool:
    return position == turn.team.pack.commander and person is turn.person and person is not turn.team.commander


def claim(turn: Turn) -> None:
    team, person, commander = turn.team, turn.person, turn.team.commander
    if offered := team.offers(person=person, position=team.pack.commander):
        holders.take(turn, offered)
        return turn.reply("You are Incident Commander.")
    require_claimant(turn)
    holders.require_unchanged(turn, team.pack.commander)
    if (earlier := pending(turn)) and earlier.answer_by:
        raise Refusal(
            f"{earlier.person.name} has already asked for command. "
            f"{commander.name} has until {turn.time(earlier.answer_by)} to answer."
        )
    turn.log("staffing", f"Asked to take command from {commander.name}")
    if _is_gone(turn):
        _transfer(turn, person, ", who could not be reached")
        return turn.reply(f"I cannot reach {contact(commander)}, so you are Incident Commander now.")
    return _challenge(turn)


def pending(turn: Turn) -> CommandClaim | None:
    query = select(CommandClaim).filter_by(seat_id=_seat(turn).id).where(CommandClaim.answer_by.is_not(None))
    return turn.session.scalar(query)


def answered(turn: Turn, position: str | None) -> CommandClaim | None:
    """The claim that an `accept` or `decline` is about, if it is about one."""
    team = turn.team
    if turn.guard.startswith(_GUARD):
        if not (bid := pending(turn)) or turn.guard != f"{_GUARD}{bid.id}":
            raise Refusal(f"That question is closed, so nothing changed. {team.commander.name} is in command.")
        require_commander(turn, "answer that")
        return bid
    named = position == team.pack.commander or not (position or team.offers(person=turn.person))
    return pending(turn) if named and not turn.guard and turn.person is team.commander else None


def concede(turn: Turn, bid: CommandClaim) -> None:
    bid.answer_by = None
    _transfer(turn, bid.person, "")
    turn.reply(f"{bid.person.name} is Incident Commander now. Thank you.")


def refuse(turn: Turn, bid: CommandClaim) -> None:
    _keep(turn, bid, "has answered")
    turn.reply("You remain Incident Commander.")


def time_up(turn: Turn, claim_id: int | None) -> None:
    bid = turn.session.get_one(CommandClaim, claim_id)
    if bid.answer_by is None or bid.seat_id != _seat(turn).id:
        return
    later = select(LogEntry.id).where(LogEntry.id > bid.last_entry)
    if turn.session.scalar(later.filter_by(incident_id=turn.incident.id, person_id=turn.team.commander.id).limit(1)):
        _keep(turn, bid, "did not answer, but is at work in the log")
    else:
        bid.answer_by = None
        _transfer(turn, bid.person, ", who did not answer")


def commander_unreachable(turn: Turn) -> None:
    """A challenge that cannot be delivered is not worth waiting on."""
    if (bid := pending(turn)) and _is_gone(turn):
        bid.answer_by = None
        _transfer(turn, bid.person, ", who could not be reached")


def _challenge(turn: Turn) -> None:
    person, commander, answer_by = turn.person, turn.team.commander, call_out.deadline(turn)
    last_entry = turn.session.scalar(select(func.max(LogEntry.id))) or 0
    bid = CommandClaim(seat_id=_seat(turn).id, person=person, last_entry=last_entry, answer_by=answer_by)
    turn.session.add(bid)
    turn.session.flush()
    TIME_UP.set(turn, answer_by, bid.id)
    position, guard, at = turn.team.pack.commander, f"{_GUARD}{bid.id}", turn.time(answer_by)
    turn.tell(
        commander,
        f"{contact(person)} asks to take command. Unless you answer by {at}, it passes to them.\n"
        f"Type accept IC to hand it over now, or decline IC to keep it.\n{headline(turn)}",
        [
            turn.button("Hand over", f"accept {position}", guard),
            turn.button("Keep command", f"decline {position}", guard),
        ],
        urgency=ALERT,
        everywhere=True,
        expires_at=answer_by,
    )
    turn.announce(
        f"{person.name} asks to take command. {commander.name} still commands, and has until {at} to answer: "
        "/incident accept IC hands it over, and /incident decline IC keeps it.",
        urgency=ALERT,
    )
    turn.reply(f"I have asked {contact(commander)}. If they stay silent, command is yours at {at}.")


def _keep(turn: Turn, bid: CommandClaim, why: str) -> None:
    bid.answer_by, commander = None, turn.team.commander
    news = f"{commander.name} {why}, and remains Incident Commander"
    turn.log("staffing", f"{news}. {bid.person.name} had asked for command")
    turn.announce(f"{news}.")
    advice = f"Speak to {contact(commander)}. If they go silent, type /incident handoff IC me again."
    turn.tell(bid.person, f"{news}. {advice}", urgency=ALERT)


def _transfer(turn: Turn, person: Person, why: str) -> None:
    holders.take(turn, [call_out.offer(turn, turn.team.pack.commander, person)], why=why)


def _is_gone(turn: Turn) -> bool:
    """Someone who never opened the bot's direct chat may still be commanding from the staff chat."""
    commander = turn.team.commander
    if is_reachable(turn, commander):
        return False
    latest = select(func.max(LogEntry.recorded_at)).filter_by(incident_id=turn.incident.id, person_id=commander.id)
    heard_at = turn.session.scalar(latest)
    return heard_at is None or turn.now - heard_at >= call_out.deadline(turn) - turn.now


def _seat(turn: Turn) -> Assignment:
    seat = turn.team.seat(turn.team.pack.commander)
    assert seat, "there is always a commander"
    return seat


TIME_UP = TimerKind("command-claim", time_up, FOR_AN_ANSWER)
