"""Who holds, and who has been asked to hold, each position of an incident."""

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Any, Generic, Protocol, TypeVar

from content.pack import Pack
from core import staffing
from core.wording import listing

OFFERED, ACCEPTED, DECLINED = "offered", "accepted", "declined"


class Assigned(Protocol):
    """An offer of a position, and what became of it. The types are loose because an ORM's columns are descriptors."""

    id: Any
    position: Any
    person: Any
    state: Any
    answer_by: Any
    arrives_at: Any
    ended_at: Any


A = TypeVar("A", bound=Assigned)
P = TypeVar("P")  # a person


class Team(Generic[A, P]):
    def __init__(self, pack: Pack, assignments: list[A]) -> None:
        self.pack = pack
        self.assignments = assignments

    def seat(self, position: str) -> A | None:
        return next((each for each in self.assignments if each.state == ACCEPTED and each.position == position), None)

    def holders(self) -> dict[str, P]:
        """By position, in the chart's order."""
        seated = {each.position: each.person for each in self.assignments if each.state == ACCEPTED}
        return {position: seated[position] for position in self.pack.positions if position in seated}

    def offers(self, *, position: str | None = None, person: P | None = None) -> list[A]:
        return [
            each
            for each in self.assignments
            if each.state == OFFERED and position in (None, each.position) and person in (None, each.person)
        ]

    @property
    def commander(self) -> P:
        return self.holders()[self.pack.commander]

    def members(self, *, with_asked: bool = False) -> list[P]:
        asked = [offer.person for offer in self.offers()] if with_asked else []
        return list(dict.fromkeys([*self.holders().values(), *asked]))

    def held(self, person: P) -> list[str]:
        return [position for position, holder in self.holders().items() if holder is person]

    def owners(self, supposing: Iterable[A] = ()) -> dict[str, P]:
        """Who has each position's duties. An offer fills nothing until it is accepted, or `supposing` it were."""
        holders = self.holders() | {offer.position: offer.person for offer in supposing}
        return {position: holders[staffing.covering(self.pack, position, holders)] for position in self.pack.positions}

    def supervisor(self, position: str) -> P:
        holders = self.holders()
        return holders[staffing.nearest_filled_above(self.pack, position, holders)]

    def may_staff(self, person: P, position: str) -> bool:
        return staffing.may_staff(self.pack, self.held(person), position)

    def plans(self, person: P) -> bool:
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
        pending = [*coming[:2], f"asked {asked}"] if asked else coming[:2]
        if not seat:
            cover: Any = self.owners()[position]
            return f"{'; '.join(pending)} ({cover.name} covers)" if coming else "; ".join(pending)
        notes = [f"due {say(seat.arrives_at)}", *pending] if seat.arrives_at else pending
        return f"{seat.person.name} ({'; '.join(notes)})" if notes else str(seat.person.name)
