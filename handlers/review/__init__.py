"""Learning afterwards: feedback, the after-action report and its improvements."""

from handlers.command import Command, TimerHandler
from handlers.turn import Turn

COMMANDS: dict[str, Command] = {}
TIMERS: dict[str, TimerHandler] = {}


def take_answer(turn: Turn, text: str) -> bool:
    """Whether a plain direct message answered a question of ours."""
    return False


def ask_for_feedback(turn: Turn) -> None:
    """Called as an incident or drill ends."""


def show_improvements(turn: Turn) -> None:
    """Called when a drill starts, or gets its hazard."""


def send_report(turn: Turn, format: str) -> None:
    """For `export aar`."""
