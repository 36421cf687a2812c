"""What counts towards a facility's two exercises a year. It sorts records, and finds nobody compliant."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

FULL_SCALE, FUNCTIONAL, DRILL, TABLETOP = "full-scale", "functional", "drill", "tabletop"
ACTIVATION = "activation"
FALSE_START, UNFINISHED = "false-start", "unfinished"
MAJOR, OF_CHOICE = (FULL_SCALE, FUNCTIONAL), (DRILL, TABLETOP)
TITLES = {
    FULL_SCALE: "Full-scale exercise",
    FUNCTIONAL: "Functional exercise",
    DRILL: "Drill",
    TABLETOP: "Tabletop exercise",
    ACTIVATION: "Real activation",
    FALSE_START: "False start",
    UNFINISHED: "Not finished",
}


@dataclass(frozen=True)
class Cycle:
    """The facility's own 12 months. None begins on February 29."""

    first: date

    @property
    def last(self) -> date:
        return self.shifted(1).first - timedelta(days=1)

    def shifted(self, years: int) -> "Cycle":
        return Cycle(self.first.replace(year=self.first.year + years))

    def __contains__(self, day: date) -> bool:
        return self.first <= day <= self.last


@dataclass(frozen=True)
class Event:
    """An exercise or an activation. `number` is an incident's, or with `outside` that of an entry made by hand."""

    number: int
    day: date
    kind: str
    name: str = ""
    outside: bool = False
    documented: bool = True


@dataclass(frozen=True)
class Tally:
    """The record that stands for each of a cycle's two exercises. `major` may be the activation that excuses it."""

    cycle: Cycle
    major: Event | None
    choice: Event | None


def cycle_on(day: date, month: int, first_day: int) -> Cycle:
    cycle = Cycle(date(day.year, month, first_day))
    return cycle if cycle.first <= day else cycle.shifted(-1)


def kind_in_chat(*, drill: bool, scripted: bool, cancelled: bool, ended: bool) -> str:
    """However large it was, an exercise run in chat is never full-scale or functional."""
    if cancelled:
        return FALSE_START
    if not ended:
        return UNFINISHED
    return (TABLETOP if scripted else DRILL) if drill else ACTIVATION


def tally(events: Iterable[Event], cycle: Cycle) -> Tally:
    ordered = sorted(events, key=lambda each: (each.day, each.outside, each.number))
    major = _first(ordered, cycle, MAJOR) or _excuse(ordered, cycle)
    return Tally(cycle, major, _first(ordered, cycle, OF_CHOICE))


def _first(events: Sequence[Event], cycle: Cycle, kinds: tuple[str, ...]) -> Event | None:
    return next((each for each in events if each.day in cycle and each.kind in kinds), None)


def _excuse(events: Sequence[Event], cycle: Cycle) -> Event | None:
    """An activation excuses the next one only: its own cycle's, or the following cycle's if that was already held."""
    activations = [each for each in events if each.kind == ACTIVATION and each.documented]
    before = cycle.shifted(-1)
    held = _first(events, before, MAJOR)
    carried = (each for each in activations if held and each.day in before and each.day > held.day)
    return _first(activations, cycle, (ACTIVATION,)) or next(carried, None)
