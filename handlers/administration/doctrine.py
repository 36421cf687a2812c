"""Changing the pack that a facility runs on."""

from content.loader import load_pack, pack_ids
from content.pack import Pack, Position
from core.errors import InputError
from core.matching import exact
from handlers.administration.changes import record
from handlers.administration.facility import require_no_file
from handlers.base.kit import Turn
from storage.people import succession
from storage.tables import Designation, Person


def change_doctrine(turn: Turn, actor: Person, pack_id: str) -> None:
    """No designation is deleted: a running incident needs those of its own pack, and going back finds them again."""
    facility = turn.facility
    require_no_file(facility)
    if pack_id not in pack_ids():
        raise InputError("Choose one of the doctrines.")
    if pack_id == facility.pack:
        return
    old, new, lines = facility.doctrine, load_pack(pack_id), succession(turn.session, facility)
    for position in (each for each in old.positions.values() if each.id in lines):
        for heir in (each for each in counterparts(position, old, new) if each not in lines):
            lines[heir] = lines[position.id]
            for place, person in enumerate(lines[heir], start=1):
                person.designations.append(Designation(facility_id=facility.id, position=heir, place=place))
    facility.pack = pack_id
    record(turn, actor, f"changed the doctrine to {new.title}")


def counterparts(position: Position, old: Pack, new: Pack) -> list[str]:
    """The positions of `new` that do this one's job. Either pack may be the one that says so."""
    titles = {each.id: (each.title,) for each in new.positions.values()}
    if position.title in new.equivalents:
        return list(new.equivalents[position.title])
    if position.id in new.positions:
        return [position.id]
    known_as = (position.title, *(title for title, ids in old.equivalents.items() if position.id in ids))
    return list(dict.fromkeys(found for title in known_as for found in exact(title, titles)))


def without_counterpart(old: Pack, new: Pack, designated: set[str]) -> list[str]:
    """The titles of those that would have no place in `new`."""
    return [each.title for each in old.positions.values() if each.id in designated and not counterparts(each, old, new)]
