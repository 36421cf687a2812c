"""A message recovered from a platform's history was meant for how things stood when it was typed."""

from datetime import timedelta

from sqlalchemy import select

from core.wording import clip
from handlers.base.command import Command
from handlers.base.kit import STATUS, Late, Turn
from handlers.log import activity
from storage.tables import LogEntry

# A little longer than Slack's own retries take, which are obeyed as they come.
FRESH = timedelta(minutes=10)
_WORDS = ("note", "status", "correction")


def is_stale(turn: Turn) -> bool:
    """Too old to be the answer to whatever its writer is being asked now."""
    request = turn.request
    if not (request and request.recovered and request.sent_at):
        return False
    return turn.outbox.now - request.sent_at > FRESH or _incident_changed(turn)


def hold_if_late(turn: Turn, command: Command, args: str, loggable: str) -> bool:
    """Keeps a command as a note, and says so, if carrying it out now could do harm."""
    if not (turn.request and turn.request.recovered):
        return False
    if command.word == "status" and args and (_incident_changed(turn) or _logged_since(turn, reports=True)):
        note(turn, loggable)  # it must not take the place of a newer report
        return True
    if command.late is Late.TIMELESS or (command.late is Late.RECORD and not _incident_changed(turn)):
        return False
    if not (is_stale(turn) or _logged_since(turn, reports=False)):
        return False
    words = "/incident setup" if command.word == "setup" else loggable
    turn.log("note", f"Reached Muster late, and was not carried out: {words}", late=_is_of_last_incident(turn))
    told = f"I was cut off when you typed “{clip(words, 80)}” at {turn.time(turn.happened_at)}, and I have not done it."
    if command.word == "start" and (turn.in_drill or not turn.is_active):
        advice = "Nobody has been alerted. If it is still an emergency, call 9-1-1 and start now."
        turn.reply(f"{told} {advice}", [turn.button("Start an incident", "start")])
    else:
        turn.reply(f"{told} If it is still wanted, type it again.")
    return True


def note(turn: Turn, text: str) -> None:
    if _is_of_last_incident(turn):
        turn.log("note", text, late=True)
        when = turn.time(turn.happened_at)
        turn.reply(f"I was cut off when you wrote at {when}. It is now in the log of the incident, which has ended.")
    elif not STATUS.put_to(turn, turn.person) or _incident_changed(turn) or _logged_since(turn, reports=True):
        activity.note(turn, text, "It reached me late, because I was cut off.")
    else:
        activity.note(turn, text)  # which takes it as a status report only if it was typed after the question


def _incident_changed(turn: Turn) -> bool:
    """Whether one has started or ended since."""
    if not (last := turn.latest):
        return False
    assert turn.request and turn.request.sent_at
    changed_at = last.clock.real_at(last.ended_at or last.started_at)
    return changed_at is None or changed_at > turn.request.sent_at


def _is_of_last_incident(turn: Turn) -> bool:
    last = turn.latest
    return bool(last and last.ended_at and last.started_at <= turn.happened_at <= last.ended_at)


def _logged_since(turn: Turn, *, reports: bool) -> bool:
    """Whether the writer has since reported her status or, without `reports`, changed anything."""
    if not turn.is_active:
        return False
    query = select(LogEntry.id).filter_by(incident_id=turn.incident.id, person_id=turn.person.id)
    kind = LogEntry.kind == "status" if reports else LogEntry.kind.not_in(_WORDS)
    return turn.session.scalar(query.where(kind, LogEntry.happened_at > turn.happened_at).limit(1)) is not None
