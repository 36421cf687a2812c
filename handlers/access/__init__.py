"""Signing in to the built-in page."""

from handlers.command import Command, TimerHandler

COMMANDS: dict[str, Command] = {}
TIMERS: dict[str, TimerHandler] = {}
