"""A team with no database. The people are invented."""

from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from itertools import count

from hypothesis import strategies as st

from content.loader import load_pack
from core.team import ACCEPTED, DECLINED, OFFERED, Team

PACK = load_pack("nhics-2017")
NOW = datetime(2027, 1, 12, 10, 14, tzinfo=UTC)


@dataclass(frozen=True)
class Person:
    name: str


@dataclass(eq=False)
class Assignment:
    position: str
    person: Person
    state: str = OFFERED
    answer_by: datetime | None = None
    arrives_at: datetime | None = None
    ended_at: datetime | None = None
    id: int = field(default_factory=count(1).__next__)


PEOPLE = NURSE, DIRECTOR, ENGINEER, COOK, AIDE = [
    Person(name) for name in ("Nurse", "Director", "Engineer", "Cook", "Aide")
]


def at(**span):
    return NOW + timedelta(**span)


def seat(position, person, **times):
    return Assignment(position, person, ACCEPTED, **times)


def offer(position, person, **times):
    return Assignment(position, person, OFFERED, **times)


def declined(position, person, **times):
    return Assignment(position, person, DECLINED, **times)


def team_of(*assignments):
    """Nurse commands."""
    return Team(PACK, [seat(PACK.commander, NURSE), *assignments])


@st.composite
def teams(draw):
    positions = st.sampled_from([each for each in PACK.positions if each != PACK.commander])
    people = st.sampled_from(PEOPLE)
    times = st.none() | st.integers(-60, 60).map(lambda seconds: at(seconds=seconds))
    seats = draw(st.dictionaries(positions, people, max_size=6))
    offers = draw(st.lists(st.builds(offer, positions, people, answer_by=times), max_size=5))
    return team_of(*(seat(*each) for each in seats.items()), *offers)
