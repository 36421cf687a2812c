"""A position's line of succession: who stands where, and who is called next."""

from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import takewhile

from core.team import P


def next_in_line(line: Sequence[P], tried: Collection[P], can_message: Callable[[P], bool]) -> tuple[P | None, list[P]]:
    """Whom to ask, and those ahead of them who cannot be messaged. Nobody is tried twice."""
    untried = [person for person in line if person not in tried]
    passed_over = list(takewhile(lambda person: not can_message(person), untried))
    return next(iter(untried[len(passed_over) :]), None), passed_over


def join_line(places: Mapping[P, int], person: P, place: int | None = None) -> dict[P, int]:
    """Everyone's place once `person` has that one, or else the last. Those from there on move back."""
    others = {each: own for each, own in places.items() if each != person}
    place = place or max(others.values(), default=0) + 1
    return {each: own + 1 if own >= place else own for each, own in others.items()} | {person: place}
