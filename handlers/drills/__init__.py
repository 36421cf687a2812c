"""Exercises: drills, their clock and their scenarios."""

from handlers.command import Command, TimerHandler
from handlers.turn import Turn


def _drill(turn: Turn, args: str) -> None:
    # Imported late: starting and ending an incident import this package, and the controls import them.
    from handlers.drills import controls

    controls.drill(turn, args)


COMMANDS = {"drill": Command(_drill, needs_incident=False)}
TIMERS: dict[str, TimerHandler] = {}
