"""Reaching all staff: announcements, the roll call and the call-down test."""

from handlers.all_staff import announcing, call_down, roll_call
from handlers.base import unreachable
from handlers.base.command import Command, TimerHandler
from handlers.base.turn import Turn

COMMANDS: dict[str, Command] = {
    "announce": Command(announcing.announce, needs_incident=False, wordy=True),
    "rollcall": Command(roll_call.rollcall, needs_incident=False, lasting=True),
    "calldown": Command(call_down.calldown, needs_incident=False, lasting=True),
}
TIMERS: dict[str, TimerHandler] = {
    unreachable.TIMER: unreachable.send_digest,
    roll_call.TIMER: roll_call.remind,
    call_down.REMIND: call_down.remind,
    call_down.CLOSE: call_down.close,
}


def take_answer(turn: Turn, text: str) -> bool:
    """Whether a plain direct message answered a question of ours."""
    return roll_call.take_answer(turn, text) or call_down.take_answer(turn, text)
