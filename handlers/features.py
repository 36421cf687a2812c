"""The modules that declare commands, timers, watches and questions. A new one needs a line here, and no more."""

from inspect import getmodule
from types import ModuleType
from typing import TypeVar

from handlers.access import links
from handlers.administration import chat_setup, enrolment
from handlers.all_staff import announcing, call_down, roll_call
from handlers.base import unreachable
from handlers.base.command import Command
from handlers.base.kit import Question, TimerKind, Watch
from handlers.delivery import unseen_alerts
from handlers.drills import controls, developments, practice, schedule
from handlers.guidance import reference
from handlers.incident import end, first_minute, guides, phases, quiet, start
from handlers.log import activity
from handlers.operations import follow_ups, messages, requests, systems, time_sheet
from handlers.paperwork import exports, filling
from handlers.planning import briefings, iap, periods, plan
from handlers.positions import assign, call_out
from handlers.readiness import assessment, contacts, exercises, paper_log
from handlers.readiness import report as readiness
from handlers.relief import arrivals, claims, handoff, long_shifts
from handlers.residents import admissions, casualties, moves, overview, retracting, transit, volunteers
from handlers.review import feedback, improvements, reminders, report
from handlers.temperatures import decisions, readings, rounds
from handlers.work import checklist, emergency_call, tasks, timed_duties

T = TypeVar("T")

# By the topic that help lists their commands under.
FEATURES = {
    "Tasks": (tasks, checklist, emergency_call, timed_duties, activity),
    "Residents": (moves, overview, retracting, admissions, casualties, volunteers, transit),
    "Operations": (systems, readings, rounds, decisions, requests, follow_ups, messages, time_sheet),
    "Team": (assign, call_out, arrivals, handoff, claims, long_shifts, announcing, roll_call, unreachable),
    "Plan": (plan, iap, periods, briefings, exports, filling),
    "Incident": (start, first_minute, guides, phases, quiet, end),
    "Learning": (reference, practice, controls, developments, schedule, feedback, report, improvements, reminders),
    "Readiness": (readiness, call_down, assessment, exercises, contacts, paper_log),
    "Set-up": (enrolment, links, chat_setup, unseen_alerts),
}


def commands_in(*modules: ModuleType) -> list[Command]:
    own = (each for module in modules for each in vars(module).values() if getmodule(each) is module)
    return [each.command for each in own if hasattr(each, "command")]


def _declared(kind: type[T]) -> list[T]:
    values = (each for modules in FEATURES.values() for module in modules for each in vars(module).values())
    return [each for each in values if isinstance(each, kind)]


TOPICS = {topic: commands_in(*modules) for topic, modules in FEATURES.items()}
QUESTIONS = {each.name: each for each in _declared(Question)}
TIMERS = {each.name: each for each in (*_declared(TimerKind), *(watch.timer for watch in _declared(Watch)))}
