"""Loading a staff list or a census, as `muster import` does."""

from collections.abc import Sequence

from core.errors import InputError
from core.facility import CensusEntry, StaffMember
from core.matching import fold
from core.wording import count
from handlers.administration.changes import record
from handlers.base.kit import Turn
from handlers.base.permissions import administers
from storage.census import Changes, apply_census
from storage.facilities import apply_staff
from storage.tables import Person


def load_staff(turn: Turn, actor: Person, staff: Sequence[StaffMember]) -> Changes:
    """No list locks out the person who loads it."""
    if any(position not in turn.facility.doctrine.positions for each in staff for position in each.designations):
        raise InputError("The doctrine has changed since that list was read. Choose the file again.")
    accounts = {(each.platform, each.user_id) for each in actor.accounts}
    actor.listed = any(fold(each.name) == fold(actor.name) or accounts & each.accounts.items() for each in staff)
    changes = apply_staff(turn.session, turn.facility, staff)
    if not actor.listed:
        changes.notes.append(f"You, {actor.name}, are not on this list. You stay on the staff.")
    if not administers(turn.session, actor):
        actor.administrator = True
        changes.notes.append("You are no longer designated for command. You stay an administrator.")
    record(turn, actor, f"loaded a staff list: {_tally(changes)}")
    return changes


def load_census(turn: Turn, actor: Person, census: Sequence[CensusEntry]) -> Changes:
    changes = apply_census(turn.session, turn.facility, census, turn.outbox.now)
    record(turn, actor, f"loaded a census of {count(len(census), 'resident')}: {_tally(changes)}")
    return changes


def _tally(changes: Changes) -> str:
    return f"{len(changes.added)} added, {len(changes.changed)} changed, {len(changes.removed)} removed"
