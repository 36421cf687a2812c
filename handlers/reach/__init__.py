"""Reaching all staff: announcements, the roll call and the call-down test."""

from handlers.command import Command, TimerHandler
from handlers.turn import Turn

COMMANDS: dict[str, Command] = {}
TIMERS: dict[str, TimerHandler] = {}


def take_answer(turn: Turn, text: str) -> bool:
    """Whether a plain direct message answered a question of ours."""
    return False
