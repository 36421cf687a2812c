"""The rest of the record: systems, temperatures, requests, time and messages."""

from handlers.base.command import Command, TimerHandler
from handlers.operations import follow_ups, messages, requests, systems, time_sheet
from handlers.temperatures import decisions, readings, rounds

COMMANDS: dict[str, Command] = {
    "system": Command(systems.system, wordy=True, afterwards=True),
    "temp": Command(readings.temp, readings.is_next_reading, wordy=True),
    "request": Command(requests.request, wordy=True, afterwards=True),
    "in": Command(time_sheet.sign_in, time_sheet.is_bare, wordy=True, afterwards=True),
    "out": Command(time_sheet.sign_out, time_sheet.is_bare, wordy=True, afterwards=True),
    "message": Command(messages.message, wordy=True),
    "reply": Command(messages.reply, messages.is_awaited, wordy=True, afterwards=True),
}
TIMERS: dict[str, TimerHandler] = {
    rounds.TIMER: rounds.ask_for_readings,
    decisions.TIMER: decisions.put_question,
    follow_ups.TIMER: follow_ups.follow_up,
}
