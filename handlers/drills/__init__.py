"""Exercises: drills, their clock and their scenarios."""

from importlib import import_module
from typing import Any

from handlers.command import Command, TimerHandler
from handlers.turn import Turn


def _late(module: str, function: str) -> Any:
    """Starting and ending an incident import this package, and its commands import them."""

    def run(turn: Turn, argument: object) -> None:
        getattr(import_module(f"{__name__}.{module}"), function)(turn, argument)

    return run


COMMANDS = {"drill": Command(_late("controls", "drill"), needs_incident=False)}
TIMERS: dict[str, TimerHandler] = {
    "development": _late("developments", "fall_due"),
    "scheduled-drill": _late("schedule", "fall_due"),
}
