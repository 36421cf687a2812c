"""Asks for the next temperature readings, in one message for all the areas that a person has."""

from collections import defaultdict
from datetime import timedelta

from core.temperatures import READ_EVERY, READ_EVERY_WHEN_OUT
from core.wording import fit
from handlers.base.incident_card import headline
from handlers.base.turn import Turn
from handlers.operations.shared import AFTER_QUIET, LAST_WORD_KEEPS, first_position, still_here
from handlers.temperatures.areas import last_reading, reference, say_state, spell_of
from storage.operations import areas_of
from storage.tables import Person
from storage.tables.delivery import ALERT
from storage.tables.operations import Area

TIMER = "temperature-round"
ASKS_MAX = 2
ASK_AGAIN_AFTER = timedelta(minutes=20)
# Areas read on one walk round the building are asked for together.
ROUND_TAKES = timedelta(minutes=10)
_AREAS_MAX_CHARS = 900


def expect_next(turn: Turn, area: Area) -> None:
    gap = READ_EVERY_WHEN_OUT if spell_of(turn, area) else READ_EVERY
    area.asks, area.ask_at = 0, max(turn.now, last_reading(turn, area).at + gap)
    _set_timer(turn)


def ask_for_readings(turn: Turn, _subject: int | None) -> None:
    if turn.incident.quiet:
        return turn.set_timer(TIMER, turn.now + AFTER_QUIET)
    due = [
        each for each in areas_of(turn.session, turn.incident) if each.ask_at and each.ask_at <= turn.now + ROUND_TAKES
    ]
    unanswered = [area for area in due if area.asks >= ASKS_MAX]
    rounds: dict[Person, list[Area]] = defaultdict(list)
    for area in due:
        if area in unanswered:
            area.ask_at = None
            continue
        for person in _readers(turn, area):
            rounds[person].append(area)
        area.asks, area.ask_at = area.asks + 1, turn.now + ASK_AGAIN_AFTER
    for person, areas in rounds.items():
        _tell(turn, person, "Time for a temperature reading. The last was:", areas, ASK_AGAIN_AFTER)
    if unanswered:
        for area in unanswered:
            turn.log("temperature", f"No new reading came when asked for. {say_state(turn, area)}")
        lead = "Nobody has sent the temperature readings I asked for, and I have stopped asking. Send someone to:"
        _tell(turn, turn.team.commander, lead, unanswered, LAST_WORD_KEEPS)
    return _set_timer(turn)


def _readers(turn: Turn, area: Area) -> list[Person]:
    """First whoever read it last, then Infrastructure as well."""
    last = last_reading(turn, area)
    reader = still_here(turn, last.person, last.at)
    infrastructure = turn.team.owners()[first_position(turn, "infrastructure", "facility", "operations")]
    return [reader] if reader and not area.asks else list(dict.fromkeys([reader or infrastructure, infrastructure]))


def _tell(turn: Turn, person: Person, lead: str, areas: list[Area], keeps: timedelta) -> None:
    first = areas[0]
    lines = [lead, *fit([say_state(turn, area) for area in areas], _AREAS_MAX_CHARS)]
    lines += [f"Type /incident temp {first.name} and the degrees.", headline(turn)]
    may_stop = len(areas) == 1 and not spell_of(turn, first)
    buttons = [turn.button("No more readings needed", f"temp stop {reference(first)}", first.revision)] * may_stop
    turn.tell(person, "\n".join(lines), buttons, urgency=ALERT, expires_at=turn.now + keeps)


def _set_timer(turn: Turn) -> None:
    turn.stop_timers(TIMER)
    if times := [area.ask_at for area in areas_of(turn.session, turn.incident) if area.ask_at]:
        turn.set_timer(TIMER, min(times))
