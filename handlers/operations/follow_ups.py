"""Who owns a request, how it is shown, and what happens when it does not come."""

from datetime import timedelta

from core.requests import say_cost
from core.wording import clip
from handlers.base.incident_card import headline
from handlers.base.messages import Button
from handlers.base.turn import Turn
from handlers.operations.shared import AFTER_QUIET, LAST_WORD_KEEPS, reset_timer, still_here
from storage.tables import Person
from storage.tables.operations import OPEN, ResourceRequest

TIMER = "request-follow-up"
FOLLOW_UP_AFTER = timedelta(minutes=15)
OWNER_ASKS_MAX = 2
_PROMISES = {"In 30 min": "30m", "In 1 h": "1h", "In 2 h": "2h", "In 4 h": "4h"}


def owner_of(turn: Turn, wanted: ResourceRequest) -> Person:
    """When the person named has gone, it falls back to the position."""
    named = still_here(turn, wanted.named, wanted.named_at) if wanted.named and wanted.named_at else None
    return named or turn.team.owners().get(wanted.position, turn.team.commander)


def say_terms(turn: Turn, wanted: ResourceRequest) -> str:
    cost = "" if wanted.cents is None else f" Cost {say_cost(wanted.cents)}."
    if wanted.closed_at:
        return f"{wanted.state.capitalize()} at {turn.time(wanted.closed_at)} by {wanted.closed_by}.{cost}"
    promise = "No time promised yet."
    if wanted.promised_at:
        promise = f"Promised for {turn.time(wanted.promised_at)}{', overdue' * (wanted.promised_at < turn.now)}."
    return f"Owner: {owner_of(turn, wanted).name}. {promise}{cost}"


def describe(turn: Turn, wanted: ResourceRequest, chars: int = 400) -> str:
    return f"Request {wanted.number}: {clip(wanted.text, chars)}\n{say_terms(turn, wanted)}"


def needs_time(turn: Turn, wanted: ResourceRequest) -> bool:
    unpromised = wanted.promised_at is None or wanted.promised_at <= turn.now
    return turn.is_active and wanted.state == OPEN and unpromised


def ask_time(wanted: ResourceRequest) -> str:
    return f"When will it come? Tap a time, or type /incident request {wanted.number} promised 15:00."


def actions(turn: Turn, wanted: ResourceRequest, *, with_times: bool = True) -> list[Button]:
    verbs = {"Received": "received", "Cancel request": "cancel"} if wanted.state == OPEN else {"Reopen": "reopen"}
    if with_times and needs_time(turn, wanted):
        verbs = {label: f"promised in {span}" for label, span in _PROMISES.items()} | verbs
    return [turn.button(label, f"request {wanted.number} {verb}", wanted.revision) for label, verb in verbs.items()]


def restart(turn: Turn, wanted: ResourceRequest) -> None:
    """After a change, older buttons are stale and the follow-ups begin again."""
    wanted.follow_ups, wanted.revision = 0, wanted.revision + 1
    due_at = turn.now + FOLLOW_UP_AFTER if needs_time(turn, wanted) else wanted.promised_at
    reset_timer(turn, TIMER, wanted.id, due_at if wanted.state == OPEN else None)


def follow_up(turn: Turn, subject: int | None) -> None:
    wanted = turn.session.get_one(ResourceRequest, subject)
    if wanted.state != OPEN:
        return None
    if turn.incident.quiet:
        return turn.set_timer(TIMER, turn.now + AFTER_QUIET, wanted.id)
    owner, commander = owner_of(turn, wanted), turn.team.commander
    wanted.follow_ups += 1
    if wanted.follow_ups > OWNER_ASKS_MAX:
        turn.log("request", f"Told {commander.name} that follow-ups on request {wanted.number} went unanswered")
        return _raise(turn, commander, wanted, "A request is stuck: my follow-ups got no answer. This is the last.")
    if wanted.promised_at and wanted.follow_ups == 1:
        wanted.missed += 1
        turn.log("request", f"Request {wanted.number} was not received by {turn.time(wanted.promised_at)} as promised")
        # Otherwise one new promise after another would keep it from the commander for ever.
        if wanted.missed > 1 and owner is not commander:
            _raise(turn, commander, wanted, "A request has missed its promised time again. Find another source?")
    _raise(turn, owner, wanted, "The promised time has come. Is it here?" if wanted.promised_at else "Still waiting.")
    return turn.set_timer(TIMER, turn.now + FOLLOW_UP_AFTER, wanted.id)


def _raise(turn: Turn, person: Person, wanted: ResourceRequest, lead: str) -> None:
    text = "\n".join([lead, describe(turn, wanted), ask_time(wanted), headline(turn)])
    repeats = person is owner_of(turn, wanted) and wanted.follow_ups < OWNER_ASKS_MAX
    expires_at = turn.now + (FOLLOW_UP_AFTER if repeats else LAST_WORD_KEEPS)
    turn.tell(person, text, actions(turn, wanted), expires_at=expires_at)
