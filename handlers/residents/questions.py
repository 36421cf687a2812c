"""Buttons that settle whom a report is about."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from handlers.base.kit import Button, Refusal, Turn
from storage.tables import RoomQuestion

STALE = "That has been answered or has changed since, so nothing changed. To check, type /incident residents."


@dataclass
class Question:
    """Each choice is a label, the command that it stands for, and what that command needs to know."""

    at: datetime
    last_seen: int
    choices: list[tuple[str, str, dict[str, Any]]] = field(default_factory=list)

    def offer(self, label: str, command: str, **details: Any) -> None:
        self.choices.append((label, command, details))

    def buttons(self, turn: Turn) -> list[Button]:
        if not self.choices:
            return []
        row = RoomQuestion(
            incident_id=turn.incident.id,
            happened_at=self.at,
            last_seen=self.last_seen,
            choices=[{"command": command, **details} for _, command, details in self.choices],
        )
        turn.session.add(row)
        turn.session.flush()
        return [turn.button(label, word, f"{row.id}.{index}") for index, (label, word, _) in enumerate(self.choices)]


def is_answer(turn: Turn) -> bool:
    return turn.pressed and bool(turn.guard)


def answer(turn: Turn, command: str) -> tuple[RoomQuestion, dict[str, Any]]:
    """The question whose button was pressed, and the choice."""
    number, _, index = turn.guard.partition(".")
    if all(part.isdecimal() and len(part) < 10 for part in (number, index)):
        row = turn.session.get(RoomQuestion, int(number))
        choices = row.choices[int(index) :] if row and row.incident_id == turn.incident.id else []
        if row and choices and choices[0]["command"] == command:
            return row, choices[0]
    raise Refusal(STALE)
