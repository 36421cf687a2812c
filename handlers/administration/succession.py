"""One step in a line of succession. It names the person and not the place, so an old page cannot move someone else."""

from core.errors import InputError
from handlers.administration.changes import person_here, record
from handlers.base.kit import Turn
from storage.people import succession
from storage.tables import Designation, Person

_SHIFTS = {"add": 0, "up": -1, "down": 1}


def move(turn: Turn, actor: Person, position: str, step: str, person_id: int) -> None:
    """`step` is add, up, down or remove."""
    facility, person = turn.facility, person_here(turn, person_id)
    if position not in facility.doctrine.positions or step not in (*_SHIFTS, "remove"):
        raise InputError("That position or step is not on the chart.")
    line = succession(turn.session, facility).get(position, [])
    if person not in line:
        if step != "add":
            raise InputError(f"{person.name} is no longer in that line.")
        person.designations.append(Designation(facility_id=facility.id, position=position, place=len(line) + 1))
        line.append(person)
    index = line.index(person)
    line.remove(person)
    if step == "remove":
        person.designations = [each for each in person.designations if each.position != position]
    else:
        line.insert(max(0, index + _SHIFTS[step]), person)
    for place, member in enumerate(line, start=1):
        next(each for each in member.designations if each.position == position).place = place
    names = ", then ".join(member.name for member in line) or "nobody"
    record(turn, actor, f"set the line for {facility.doctrine.positions[position].title}: {names}")
