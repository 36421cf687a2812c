"""Asks for the next temperature readings, in one message for all the areas that a person has."""

from datetime import datetime, timedelta

from core.temperatures import READ_EVERY, READ_EVERY_WHEN_OUT
from core.wording import fit
from handlers.base.kit import Ask, Message, Turn, Watch, headline
from handlers.operations.shared import first_position, still_here
from handlers.temperatures.areas import last_reading, reference, say_state, spell_of
from storage.operations import areas_of
from storage.tables import Area, Person

ASKS_MAX = 2
ASK_AGAIN_AFTER = timedelta(minutes=20)
# Areas read on one walk round the building are asked for together.
ROUND_TAKES = timedelta(minutes=10)
_AREAS_MAX_CHARS = 900


def _watched(turn: Turn) -> dict[int, Area]:
    return {area.id: area for area in areas_of(turn.session, turn.incident) if area.watched}


def _first_at(turn: Turn, area: Area) -> datetime:
    return last_reading(turn, area).at + (READ_EVERY_WHEN_OUT if spell_of(turn, area) else READ_EVERY)


def _line(turn: Turn, ask: Ask[Area]) -> list[Person]:
    """First whoever read it last, then Infrastructure as well. In the end the commander hears that nobody did."""
    if ask.nth > ASKS_MAX:
        return [turn.team.commander]
    last = last_reading(turn, ask.about)
    infrastructure = turn.team.owners()[first_position(turn, "infrastructure", "facility", "operations")]
    reader = still_here(turn, last.person, last.at) or infrastructure
    return [reader] if ask.nth == 1 else [reader, infrastructure]


def _record(turn: Turn, asks: list[Ask[Area]]) -> None:
    for ask in asks:
        if ask.nth > ASKS_MAX:
            turn.log("temperature", f"No new reading came when asked for. {say_state(turn, ask.about)}")


def _say(turn: Turn, _person: Person, asks: list[Ask[Area]]) -> Message:
    lead, first = "Time for a temperature reading. The last was:", asks[0].about
    if asks[0].nth > ASKS_MAX:
        lead = "Nobody has sent the temperature readings I asked for, and I have stopped asking. Send someone to:"
    lines = [lead, *fit([say_state(turn, each.about) for each in asks], _AREAS_MAX_CHARS)]
    text = "\n".join([*lines, f"Type /incident temp {first.name} and the degrees.", headline(turn)])
    if len(asks) > 1 or spell_of(turn, first):
        return Message(text)
    return Message(text, ((turn.button("No more readings needed", f"temp stop {reference(first)}", first.revision),),))


def _on_this_round(turn: Turn, _area: Area, due_at: datetime | None) -> bool:
    return due_at is not None and due_at <= turn.now + ROUND_TAKES


WATCH = Watch(
    "temperature-round",
    _watched,
    _first_at,
    _line,
    _say,
    _record,
    [ASK_AGAIN_AFTER],
    cap=ASKS_MAX + 1,
    gathers=_on_this_round,
    last_word_apart=True,
)
