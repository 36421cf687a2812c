"""What would fail tonight, and the papers for a surveyor or an outage."""

from handlers.command import Command, TimerHandler, alone
from handlers.readiness import contacts, exercises, report, typing_in
from handlers.readiness.report import keep_watch
from handlers.readiness.sending import send_paper

COMMANDS = {
    "readiness": Command(report.readiness, alone, needs_incident=False, lasting=True),
    "exercise": Command(exercises.exercise, needs_incident=False, lasting=True),
    "exercises": Command(exercises.exercise, needs_incident=False),
    "contact": Command(contacts.contact, needs_incident=False),
    "contacts": Command(contacts.contact, needs_incident=False),
    "paper": Command(typing_in.paper, needs_incident=False, wordy=True),
}
TIMERS: dict[str, TimerHandler] = {report.TIMER: report.check_monthly}

__all__ = ["COMMANDS", "TIMERS", "keep_watch", "send_paper"]
