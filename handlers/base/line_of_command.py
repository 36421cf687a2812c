"""Whom to turn to when the commander does not answer."""

from datetime import timedelta
from typing import Any

from sqlalchemy import func, select

from handlers.base.turn import Turn
from handlers.base.unreachable import is_reachable
from handlers.base.watch import Ask
from storage.people import succession
from storage.tables import LogEntry, Person


def next_for_command(turn: Turn) -> list[Person]:
    """Those designated for command, in their order, and then the team from the top of the chart down."""
    team = turn.team
    designated = succession(turn.session, turn.facility).get(team.pack.commander, [])
    holders = [team.holders()[each] for each in team.pack.positions if each in team.holders()]
    others = (each for each in dict.fromkeys([*designated, *holders]) if each is not team.commander)
    return [each for each in others if each.active and is_reachable(turn, each)]


def up_the_line(turn: Turn, steps: int) -> list[Person]:
    """A watch's line: the commander, and one more of those next for command at each step."""
    return [*next_for_command(turn)[: max(steps, 0)], turn.team.commander]


def while_silent(turn: Turn, ask: Ask[Any]) -> list[Person]:
    """A watch's line that climbs one step for each quarter of an hour in which the commander has done nothing."""
    latest = select(func.max(LogEntry.recorded_at)).filter_by(incident_id=turn.incident.id)
    heard_at = turn.session.scalar(latest.filter_by(person_id=turn.team.commander.id)) or turn.incident.started_at
    return up_the_line(turn, min(ask.nth - 1, (turn.now - heard_at) // timedelta(minutes=15)))
