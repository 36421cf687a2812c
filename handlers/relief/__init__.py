"""Relief and transfer of command."""

from handlers.command import Command, TimerHandler

COMMANDS: dict[str, Command] = {}
TIMERS: dict[str, TimerHandler] = {}
