"""Released names of `handlers` that have no successor with the same arguments."""

from dataclasses import replace
from datetime import datetime
from typing import Any

from core.worklist import split_numbers
from handlers import commands
from handlers.all_staff import call_down, roll_call
from handlers.base import permissions
from handlers.base.command import Command, InDrill
from handlers.base.grammar import Typed
from handlers.base.timer import TimerKind
from handlers.base.turn import Turn
from handlers.base.unreachable import contact
from handlers.drills import alarm
from handlers.features import TIMERS
from handlers.guidance.help import give_help
from handlers.log import activity, late_messages
from handlers.operations import follow_ups
from handlers.residents import transit
from handlers.review import feedback, reminders
from handlers.temperatures import decisions, rounds
from storage.tables.delivery import REPEATING
from storage.tables.operations import Area

Asked = dict[str, Any]
PRIVATE = tuple(each.word for each in commands.DECLARED if each.private)
SYNONYMS = {word: each.word for each in commands.DECLARED for word in each.also}
LOOKALIKES = {each.word: each.lookalikes for each in commands.DECLARED if each.lookalikes}
REMINDERS = {name for name, kind in TIMERS.items() if kind.pace == REPEATING}


def _tables(words: str, *timers: str) -> tuple[dict[str, Command], dict[str, TimerKind]]:
    return {word: commands.COMMANDS[word] for word in words.split()}, {name: TIMERS[name] for name in timers}


ACCESS_COMMANDS, ACCESS_TIMERS = _tables("link phones signout", "link sent", "unseen")
ALL_STAFF_COMMANDS, ALL_STAFF_TIMERS = _tables(
    "announce rollcall calldown", "misses", "roll-call", "call-down-reminder", "call-down-close"
)
OPERATIONS_COMMANDS, OPERATIONS_TIMERS = _tables(
    "system temp request in out message reply", "temperature-round", "temperature-decision", "request-follow-up"
)
READINESS_COMMANDS, READINESS_TIMERS = _tables("readiness exercise exercises contact contacts paper", "readiness")
RELIEF_COMMANDS, RELIEF_TIMERS = _tables("handoff eta here", "arrival", "command-claim", "relief")
RESIDENTS_COMMANDS, RESIDENTS_TIMERS = _tables(
    "evac arrived returned safe notified family retract residents admit casualty volunteer", "transit"
)
REVIEW_COMMANDS, REVIEW_TIMERS = _tables("aar feedback improve improvement improvements", "feedback", "improvements")


def require_commander(self: Turn, to: str) -> None:
    permissions.require_commander(self, to)


def require_planner(self: Turn, to: str) -> None:
    permissions.require_planner(self, to)


def show_help(turn: Turn, _args: str) -> None:
    give_help(turn, "")


def is_numbers(args: str) -> bool:
    numbers, rest = split_numbers(args)
    return bool(numbers) and not rest


def correction(turn: Turn) -> None:
    assert turn.request
    activity.take_edit(turn, commands.loggable(turn.request.text))


def holds_back_late(turn: Turn, word: str, args: str, text: str) -> bool:
    command = commands.command_for(word) or Command(give_help, usage=word)
    return late_messages.hold_if_late(turn, command, args, commands.loggable(text))


def holds_back_real(turn: Turn, typed: Typed, text: str, *, is_command: bool) -> bool:
    command = commands.command_for(typed.word) if is_command else None
    return alarm.hold_if_real(turn, typed, text, command, commands.loggable(text))


def check_report(turn: Turn, typed: Typed) -> None:
    if (command := commands.command_for(typed.word)) and InDrill.CHECKED in command.in_drill:
        alarm.check_words(turn, typed.args)


def take_broadcast_answer(turn: Turn, text: str) -> bool:
    return roll_call.take_answer(turn, text) or call_down.take_answer(turn, text)


def take_review_answer(turn: Turn, text: str) -> bool:
    return reminders.take_done(turn, text) or feedback.take_answer(turn, text)


def is_still_news(turn: Turn, digest: str) -> bool:
    return "can't be" in digest or any(f"• {contact(offer.person)}," in digest for offer in turn.team.offers())


def reset_timer(turn: Turn, kind: str, subject: int, due_at: datetime | None) -> None:
    replace(TIMERS[kind], standing=False).reset(turn, max(due_at, turn.now) if due_at else None, subject)


def expect_next(turn: Turn, area: Area) -> None:
    rounds.WATCH.restart(turn, area.id)


def ask_for_readings(turn: Turn, _subject: int | None) -> None:
    rounds.WATCH.timer(turn, None)


def put_question(turn: Turn, subject: int | None) -> None:
    decisions.WATCH.timer(turn, subject)


def follow_up(turn: Turn, subject: int | None) -> None:
    follow_ups.WATCH.timer(turn, subject)


def raise_overdue(turn: Turn, _subject: int | None) -> None:
    transit.WATCH.timer(turn, None)
