"""The question put to the commander when an area has been too hot or too cold for too long."""

from datetime import datetime

from core.temperatures import EVACUATE, MOVE, STAY, Spell, question_due, question_gap
from core.times import say_span
from handlers.base.incident_card import headline
from handlers.base.messages import Button, Refusal
from handlers.base.turn import Turn
from handlers.operations.shared import AFTER_QUIET, STALE, reset_timer
from handlers.temperatures.areas import last_reading, limits, reference, say_last, say_limit, say_state, spell_of
from storage.incidents import phase_clocks
from storage.tables.delivery import ALERT
from storage.tables.operations import Area

TIMER = "temperature-decision"
CHOICES = {EVACUATE: "Evacuate", MOVE: "Move residents", STAY: "Stay and watch"}
STOP = "stop"
TELL_STAFF_AT_QUESTION = 3
_GUIDE = "evacuation"


def start_afresh(turn: Turn, area: Area) -> None:
    """What was asked or decided belongs to one spell out of range, and not to the next."""
    area.decision, area.decided_at, area.questions, area.revision = "", None, 0, area.revision + 1
    reset_timer(turn, TIMER, area.id, None)


def schedule(turn: Turn, area: Area, spell: Spell) -> datetime | None:
    due_at = question_due(spell, limits(turn), area.decision, area.decided_at)
    if not area.questions:  # otherwise it has been put, and its repeat is set
        reset_timer(turn, TIMER, area.id, due_at)
    return due_at


def put_question(turn: Turn, subject: int | None) -> None:
    area = turn.session.get_one(Area, subject)
    if not (spell := spell_of(turn, area)):
        return None
    if turn.incident.quiet and area.questions:  # the first goes out regardless, without a sound
        return turn.set_timer(TIMER, turn.now + AFTER_QUIET, area.id)
    area.questions += 1
    commander, last = turn.team.commander, last_reading(turn, area)
    facts = f"{area.name} has been {say_limit(turn, spell)} for {say_span(turn.now - spell.since)}"
    lines = [
        f"Decision needed: {facts}, since {turn.time(spell.since)}.",
        f"Last reading, {say_span(turn.now - last.at)} ago, by {last.by}. {say_last(turn, area)}.",
        *([f"The decision at {turn.time(area.decided_at)} was to stay and watch."] if area.decided_at else []),
        "Evacuate, move residents to a safer part of the building, or stay and watch? If anyone is ill, call 9-1-1"
        + (" (simulated)." if turn.in_drill else "."),
        f"Tap one, or type /incident temp evacuate {area.name} (or move, or stay).",
        headline(turn),
    ]
    again_at = turn.now + question_gap(area.questions)
    turn.tell(commander, "\n".join(lines), choices(turn, area), urgency=ALERT, everywhere=True, expires_at=again_at)
    turn.log("temperature", f"Asked {commander.name} for a decision: {facts}")
    if area.questions == TELL_STAFF_AT_QUESTION:
        turn.announce(f"{facts}, and nothing is decided. Find the Incident Commander, {commander.name}.", urgency=ALERT)
    return turn.set_timer(TIMER, again_at, area.id)


def choices(turn: Turn, area: Area) -> list[Button]:
    return [turn.button(label, f"temp {word} {reference(area)}", area.revision) for word, label in CHOICES.items()]


def decide(turn: Turn, area: Area, choice: str) -> None:
    if turn.pressed and turn.guard != str(area.revision):
        raise Refusal(f"{STALE} {standing(turn, area)}")
    if choice == STOP:
        return _stop(turn, area)
    turn.require_commander("decide this")
    if not (spell := spell_of(turn, area)):
        raise Refusal(f"There is nothing to decide, as the last reading is in range. {say_last(turn, area)}.")
    start_afresh(turn, area)
    area.decision, area.decided_at, area.watched = choice, turn.now, True
    news = f"{CHOICES[choice]}. {say_state(turn, area)}."
    turn.log("decision", f"Decided: {news}")
    if again_at := schedule(turn, area, spell):
        return turn.reply(f"Logged: {news} I will ask again at {turn.time(again_at)} unless it is back in range.")
    turn.announce(f"{turn.person.name} has decided: {news}\n{headline(turn)}", urgency=ALERT)
    buttons = [turn.button("The area is empty now", f"temp stop {reference(area)}", area.revision)]
    running = [clock.guide for clock in phase_clocks(turn.session, turn.incident)]
    if choice == EVACUATE and _GUIDE in turn.pack.guides and _GUIDE not in running:
        buttons.insert(0, turn.button("Open the Evacuation guide", f"add {_GUIDE}"))
    return turn.reply(f"Logged: {news} Record who goes where with /incident evac ROOM to PLACE.", buttons, width=1)


def standing(turn: Turn, area: Area) -> str:
    decided = f" Decided at {turn.time(area.decided_at)}: {CHOICES[area.decision]}." if area.decided_at else ""
    return f"{say_state(turn, area)}.{decided}{' No longer watched.' * (not area.watched)}"


def _stop(turn: Turn, area: Area) -> None:
    if not area.watched:
        raise Refusal(f"Nothing changed. {standing(turn, area)}")
    if spell_of(turn, area):
        turn.require_commander("stop watching an area that is out of range")
    start_afresh(turn, area)
    area.watched, area.asks, area.ask_at = False, 0, None
    turn.log("decision", f"Stopped watching the temperature. {say_state(turn, area)}")
    turn.tell_other(turn.team.commander, f"{turn.person.name} stopped the readings. {say_state(turn, area)}.")
    turn.reply(f"I will ask no more about {area.name}. A new reading starts the watch again.")
