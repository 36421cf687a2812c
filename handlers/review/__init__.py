"""Learning afterwards: feedback, the after-action report and its improvements."""

from handlers.base.command import Command, TimerHandler, alone
from handlers.base.turn import Turn
from handlers.review import feedback, improvements, reminders, report
from handlers.review.feedback import ask_for_feedback
from handlers.review.reminders import show_improvements
from handlers.review.report import send_report

_IMPROVE = Command(improvements.improve, improvements.is_bare, needs_incident=False, wordy=True, lasting=True)
COMMANDS = {
    "aar": Command(report.aar, alone, needs_incident=False, wordy=True, lasting=True),
    "feedback": Command(feedback.feedback, feedback.is_bare, needs_incident=False, wordy=True),
    **dict.fromkeys(("improve", "improvement", "improvements"), _IMPROVE),
}
TIMERS: dict[str, TimerHandler] = {
    feedback.TIMER: feedback.ask_the_rest,
    reminders.TIMER: reminders.remind,
}

__all__ = ["COMMANDS", "TIMERS", "ask_for_feedback", "send_report", "show_improvements", "take_answer"]


def take_answer(turn: Turn, text: str) -> bool:
    """Whether a plain direct message answered a question or a reminder of ours."""
    return improvements.take_done(turn, text) or feedback.take_answer(turn, text)
