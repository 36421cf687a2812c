"""Whom to turn to when the commander does not answer."""

from handlers.base.turn import Turn
from handlers.base.unreachable import is_reachable
from storage.people import succession
from storage.tables import Person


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
