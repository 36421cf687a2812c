"""What would fail tonight, and the papers for a surveyor or an outage."""

from handlers.base.command import Command, TimerHandler, alone
from handlers.readiness import contacts, exercises, paper_log, report
from handlers.readiness.export import send_paper
from handlers.readiness.report import keep_watch

COMMANDS = {
    "readiness": Command(report.readiness, alone, needs_incident=False, lasting=True),
    "exercise": Command(exercises.exercise, needs_incident=False, lasting=True),
    "exercises": Command(exercises.exercise, needs_incident=False),
    "contact": Command(contacts.contact, needs_incident=False),
    "contacts": Command(contacts.contact, needs_incident=False),
    "paper": Command(paper_log.paper, needs_incident=False, wordy=True),
}
TIMERS: dict[str, TimerHandler] = {report.TIMER: report.check_monthly}

__all__ = ["COMMANDS", "TIMERS", "keep_watch", "send_paper"]
