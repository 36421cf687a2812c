"""Exercises: drills, their clock and their scenarios."""

from handlers.command import Command, TimerHandler

COMMANDS: dict[str, Command] = {}
TIMERS: dict[str, TimerHandler] = {}
