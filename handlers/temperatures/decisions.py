"""The question put to the commander when an area has been too hot or too cold for too long."""

from datetime import datetime

from core.temperatures import EVACUATE, MOVE, STAY, Spell, question_due, question_gap
from core.times import say_span
from handlers.base.kit import ALERT, Ask, Button, Message, Refusal, Turn, Watch, headline, rows
from handlers.base.permissions import require_commander
from handlers.operations.shared import STALE
from handlers.temperatures import rounds
from handlers.temperatures.areas import last_reading, limits, reference, say_last, say_limit, say_state, spell_of
from storage.incidents import phase_clocks
from storage.operations import areas_of
from storage.tables import Area, Person

CHOICES = {EVACUATE: "Evacuate", MOVE: "Move residents", STAY: "Stay and watch"}
STOP = "stop"
TELL_STAFF_AT_QUESTION = 3
_GUIDE = "evacuation"


def start_afresh(turn: Turn, area: Area) -> None:
    """What was asked or decided belongs to one spell out of range, and not to the next."""
    area.decision, area.decided_at, area.revision = "", None, area.revision + 1
    WATCH.restart(turn, area.id)


def schedule(turn: Turn, area: Area, spell: Spell) -> datetime | None:
    if not WATCH.asks(turn, area.id):  # a backdated reading may have brought the question forward
        WATCH.restart(turn, area.id)
    return question_due(spell, limits(turn), area.decision, area.decided_at)


def choices(turn: Turn, area: Area) -> list[Button]:
    return [turn.button(label, f"temp {word} {reference(area)}", area.revision) for word, label in CHOICES.items()]


def decide(turn: Turn, area: Area, choice: str) -> None:
    if turn.pressed and turn.guard != str(area.revision):
        raise Refusal(f"{STALE} {standing(turn, area)}")
    if choice == STOP:
        return _stop(turn, area)
    require_commander(turn, "decide this")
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
    line = f"{say_state(turn, area)}.{decided}"
    return line if area.watched else f"{line} No longer watched."


def _stop(turn: Turn, area: Area) -> None:
    if not area.watched:
        raise Refusal(f"Nothing changed. {standing(turn, area)}")
    if spell_of(turn, area):
        require_commander(turn, "stop watching an area that is out of range")
    area.watched = False
    start_afresh(turn, area)
    rounds.WATCH.restart(turn, area.id)
    turn.log("decision", f"Stopped watching the temperature. {say_state(turn, area)}")
    turn.tell_other(turn.team.commander, f"{turn.person.name} stopped the readings. {say_state(turn, area)}.")
    turn.reply(f"I will ask no more about {area.name}. A new reading starts the watch again.")


def _due_at(turn: Turn, area: Area) -> datetime | None:
    spell = spell_of(turn, area) if area.watched else None
    return question_due(spell, limits(turn), area.decision, area.decided_at) if spell else None


def _undecided(turn: Turn) -> dict[int, Area]:
    return {area.id: area for area in areas_of(turn.session, turn.incident) if _due_at(turn, area)}


def _facts(turn: Turn, area: Area) -> tuple[str, datetime]:
    spell = spell_of(turn, area)
    assert spell, "only an area out of range is undecided"
    return f"{area.name} has been {say_limit(turn, spell)} for {say_span(turn.now - spell.since)}", spell.since


def _record(turn: Turn, asks: list[Ask[Area]]) -> None:
    facts, commander = _facts(turn, asks[0].about)[0], turn.team.commander
    turn.log("temperature", f"Asked {commander.name} for a decision: {facts}")
    if asks[0].nth == TELL_STAFF_AT_QUESTION:
        turn.announce(f"{facts}, and nothing is decided. Find the Incident Commander, {commander.name}.", urgency=ALERT)


def _say(turn: Turn, _person: Person, asks: list[Ask[Area]]) -> Message:
    area = asks[0].about
    (facts, since), last = _facts(turn, area), last_reading(turn, area)
    lines = [
        f"Decision needed: {facts}, since {turn.time(since)}.",
        f"Last reading, {say_span(turn.now - last.at)} ago, by {last.by}. {say_last(turn, area)}.",
        *([f"The decision at {turn.time(area.decided_at)} was to stay and watch."] if area.decided_at else []),
        "Evacuate, move residents to a safer part of the building, or stay and watch? If anyone is ill, call 9-1-1"
        + (" (simulated)." if turn.in_drill else "."),
        f"Tap one, or type /incident temp evacuate {area.name} (or move, or stay).",
        headline(turn),
    ]
    return Message("\n".join(lines), rows(choices(turn, area), 2))


WATCH = Watch(
    "temperature-decision",
    _undecided,
    lambda turn, area: _due_at(turn, area) or turn.now,
    lambda turn, _ask: [turn.team.commander],
    _say,
    _record,
    [question_gap(nth) for nth in (1, 2, 3, 4)],
    vital=True,
)
