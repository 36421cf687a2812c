"""Who holds, and who has been asked to hold, each position of an incident."""

from collections.abc import Callable, Iterable
from datetime import datetime

from content.pack import Pack
from core import staffing
from core.wording import listing
from storage.tables import Assignment, Person
from storage.tables.incident import ACCEPTED, OFFERED


class Team:
    def __init__(self, pack: Pack, assignments: list[Assignment]) -> None:
        self.pack = pack
        self.assignments = assignments

    def seat(self, position: str) -> Assignment | None:
        return next((each for each in self.assignments if each.state == ACCEPTED and each.position == position), None)

    def holders(self) -> dict[str, Person]:
        """By position, in the chart's order."""
        seated = {each.position: each.person for each in self.assignments if each.state == ACCEPTED}
        return {position: seated[position] for position in self.pack.positions if position in seated}

    def offers(self, *, position: str | None = None, person: Person | None = None) -> list[Assignment]:
        return [
            each
            for each in self.assignments
            if each.state == OFFERED and position in (None, each.position) and person in (None, each.person)
        ]

    @property
    def commander(self) -> Person:
        return self.holders()[self.pack.commander]

    def members(self, *, with_asked: bool = False) -> list[Person]:
        asked = [offer.person for offer in self.offers()] if with_asked else []
        return list(dict.fromkeys([*self.holders().values(), *asked]))

    def held(self, person: Person) -> list[str]:
        return [position for position, holder in self.holders().items() if holder is person]

    def owners(self, supposing: Iterable[Assignment] = ()) -> dict[str, Person]:
        """Who has each position's duties. An offer fills nothing until it is accepted, or `supposing` it were."""
        holders = self.holders() | {offer.position: offer.person for offer in supposing}
        return {position: holders[staffing.covering(self.pack, position, holders)] for position in self.pack.positions}

    def supervisor(self, position: str) -> Person:
        holders = self.holders()
        return holders[staffing.nearest_filled_above(self.pack, position, holders)]

    def may_staff(self, person: Person, position: str) -> bool:
        return staffing.may_staff(self.pack, self.held(person), position)

    def plans(self, person: Person) -> bool:
        """The commander and Planning keep the rhythm and the whole record."""
        return bool({self.pack.commander, self.pack.planning} & set(self.held(person)))

    def title(self, position: str) -> str:
        return self.pack.positions[position].title

    def state(self, position: str) -> str:
        """A button's guard. It changes whenever the position is offered, taken or given up."""
        seat, offers = self.seat(position), self.offers(position=position)
        return f"{seat.id if seat else 0}.{offers[-1].id if offers else 0}"

    def standing(self, position: str, say: Callable[[datetime], str]) -> str:
        """Who holds it, who is on the way and who has been asked. Empty if nobody."""
        seat, offers = self.seat(position), self.offers(position=position)
        coming = [f"{each.person.name} due {say(each.arrives_at)}" for each in offers if each.arrives_at]
        asked = listing((each.person.name for each in offers if not each.arrives_at), most=2)
        pending = [*coming[:2], *[f"asked {asked}"] * bool(asked)]
        if not seat:
            return "; ".join(pending) + (f" ({self.owners()[position].name} covers)" if coming else "")
        notes = [f"due {say(seat.arrives_at)}", *pending] if seat.arrives_at else pending
        return seat.person.name + f" ({'; '.join(notes)})" * bool(notes)
