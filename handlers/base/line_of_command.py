"""Whom to turn to when the commander does not answer."""

from datetime import timedelta
from typing import Any

from sqlalchemy import func, select

from handlers.base.absence import absence, take_command_button
from handlers.base.messages import Button
from handlers.base.permissions import may_take_command
from handlers.base.turn import Turn
from handlers.base.unreachable import is_reachable
from handlers.base.watch import Ask
from storage.operations import last_shift
from storage.people import succession
from storage.tables import LogEntry, Person


def next_for_command(turn: Turn) -> list[Person]:
    """Those designated for command, in their order, and then the team from the top of the chart down.

    Whoever has signed out comes after all those who have not.
    """
    team = turn.team
    designated = succession(turn.session, turn.facility).get(team.pack.commander, [])
    holders = [team.holders()[each] for each in team.pack.positions if each in team.holders()]
    others = (each for each in dict.fromkeys([*designated, *holders]) if each is not team.commander)
    able = (each for each in others if each.active and is_reachable(turn, each))
    return sorted(able, key=lambda each: _has_signed_out(turn, each))


def up_the_line(turn: Turn, steps: int) -> list[Person]:
    """A watch's line: the commander, and one more of those next for command at each step.

    Nothing waits on a commander who is known to be absent, so then the first step is taken at once.
    """
    steps = max(steps, 1 if absence(turn) else 0)
    return [*(next_for_command(turn)[:steps] if steps else []), turn.team.commander]


def while_silent(turn: Turn, ask: Ask[Any]) -> list[Person]:
    """A watch's line that climbs one step for each quarter of an hour in which the commander has done nothing."""
    latest = select(func.max(LogEntry.recorded_at)).filter_by(incident_id=turn.incident.id)
    heard_at = turn.session.scalar(latest.filter_by(person_id=turn.team.commander.id)) or turn.incident.started_at
    return up_the_line(turn, min(ask.nth - 1, (turn.now - heard_at) // timedelta(minutes=15)))


def offer_of_command(turn: Turn, person: Person) -> list[Button]:
    """For a message that has gone up the line: the button, if its reader may use it."""
    return [take_command_button(turn)] if may_take_command(turn, person) else []


def _has_signed_out(turn: Turn, person: Person) -> bool:
    shift = last_shift(turn.session, turn.incident, person)
    return bool(shift and shift.out_at)
