"""What would fail tonight, and the papers for a surveyor or an outage."""

from handlers.command import Command, TimerHandler
from handlers.turn import Turn

COMMANDS: dict[str, Command] = {}
TIMERS: dict[str, TimerHandler] = {}


def keep_watch(turn: Turn) -> None:
    """Called for each facility at start-up, and when one is set up. Sets the monthly check if it is not set."""


def send_paper(turn: Turn, kind: str) -> None:
    """For `export survey` and `export fallback`."""
