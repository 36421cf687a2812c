"""What every change shares: reading what was typed, the checks around it, and the record of it."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from core.access_log import SET_UP
from core.errors import InputError
from handlers.base.kit import Turn
from handlers.base.permissions import administers
from handlers.incident import resync
from storage.files.text import tidy
from storage.people import staff_of
from storage.tables import Person

R = TypeVar("R")
Typed = Mapping[str, str]
Change = Callable[[Turn, Person], R]  # given the administrator who makes it


class FieldError(InputError):
    def __init__(self, field: str, why: str) -> None:
        super().__init__(why)
        self.field = field


def apply(turn: Turn, person_id: int, change: Change[R], *, keep: bool = True) -> R:
    """All of it or none. Without `keep` it is only tried, to see what it would do."""
    actor = turn.session.get_one(Person, person_id)
    if not administers(turn.session, actor):
        raise InputError("You are no longer an administrator here.")
    with turn.session.begin_nested() as attempt:
        result = change(turn, actor)
        turn.session.flush()
        if not any(administers(turn.session, each) for each in (actor, *staff_of(turn.session, turn.facility))):
            raise InputError("That would leave nobody to administer Muster. Make someone else an administrator first.")
        if not keep:
            attempt.rollback()
    if keep and turn.is_active:
        turn.team_changed()
        resync.catch_up(turn)
    return result


def record(turn: Turn, actor: Person, what: str) -> None:
    turn.log(SET_UP, f"{actor.name} {what}", automatic=True)


def text_of(typed: Typed, field: str, label: str, most: int, *, needed: bool = False, lines: bool = False) -> str:
    given = typed.get(field, "")
    text = "\n".join(filter(None, map(tidy, given.splitlines()))) if lines else tidy(given)
    if len(text) > most:
        raise FieldError(field, f"{label} can have up to {most:,} characters.")
    if needed and not text:
        raise FieldError(field, f"{label} is empty. Fill it in.")
    return text


def person_here(turn: Turn, person_id: int) -> Person:
    person = turn.session.get(Person, person_id)
    if person is None or person.facility_id != turn.facility.id or not person.active:
        raise InputError("That person is not on the staff.")
    return person
