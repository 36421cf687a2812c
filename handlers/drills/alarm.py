"""A note typed during a drill may be about something real."""

from core.hazards import calls_for_quiet, read_hazard
from core.simulation import claims_real, life_at_risk, names_danger
from core.wording import clip
from handlers.drills import pace
from handlers.grammar import first_word
from handlers.messages import Button
from handlers.turn import Turn
from storage.tables import LogEntry
from storage.tables.delivery import ALERT


def take_note(turn: Turn, text: str) -> bool:
    """Logs and answers a note that sounds real, and says whether it did. The answer does not say DRILL."""
    if not turn.in_drill:
        return False
    word, rest = first_word(text)
    meant_start = word == "start" and (not rest or read_hazard(turn.pack, rest).guide is not None)
    violence = calls_for_quiet(text) and not turn.incident.quiet
    real = claims_real(text)
    if not (real or meant_start or violence or life_at_risk(text)):
        return False
    turn.log("note", text)
    leaders = dict.fromkeys([turn.team.commander, pace.controller(turn)])
    turn.step_outside()
    buttons = _start_buttons(turn, rest if meant_start else text)
    if real:
        _keep_for_real_log(turn, text)
        for person in leaders:
            if not turn.is_acting(person):
                news = f"This may be real. {turn.person.name} wrote: {clip(text, 600)}"
                turn.tell(person, news, buttons, urgency=ALERT, everywhere=True)
    turn.reply(
        "Is this real? Call 9-1-1 if lives are at risk, then tap below or type /incident start. "
        "That stops the exercise and alerts the team.\nIf it is part of the exercise, carry on: it is in your log.",
        buttons,
        width=1,
    )
    return True


def offer(turn: Turn, text: str) -> list[Button]:
    """For the receipt of a note that names a danger, which is most likely part of the play."""
    return [turn.button("This is real: start an incident", "start")] if turn.in_drill and names_danger(text) else []


def _start_buttons(turn: Turn, text: str) -> list[Button]:
    guide = read_hazard(turn.pack, text[:500]).guide
    named = [turn.button(f"Start it as {guide.title}", f"start {guide.id}")] if guide else []
    # After a report of violence, even the plain start must make no phone sound twice.
    return [turn.button("Start a real incident", "start lockdown" if calls_for_quiet(text) else "start"), *named]


def _keep_for_real_log(turn: Turn, text: str) -> None:
    """As between incidents: a real start within the hour takes it in."""
    person = turn.person
    turn.session.add(
        LogEntry(
            facility_id=turn.facility.id,
            person_id=person.id,
            name=person.name,
            positions="",
            kind="note",
            text=text,
            happened_at=turn.happened_at,
            recorded_at=turn.now,
        )
    )
