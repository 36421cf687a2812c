"""Which hazards, as they are typed, and which systems call for temperatures to be read."""

from collections.abc import Iterable

from content.heat_and_cold import Cause, HeatAndCold
from core.matching import fold

_TYPED_MAX_CHARS = 500
_FILLER = {"is", "are", "was", "has", "went", "gone", "still"}


def causes_named(known: HeatAndCold, typed: str) -> list[Cause]:
    """A name of one word counts only as the first: "heat" is a hazard, and "fire, heat in the hall" another."""
    text = _words(typed)
    lost = [cause for cause in known.causes if _holds(text, _losses(known, cause))]
    for phrase in (each for cause in lost for each in _losses(known, cause)):
        text = text.replace(_words(phrase), " - ")  # "heat is out" is no heat wave
    named = [
        cause
        for cause in known.causes
        if any(_holds(text, [name]) if " " in name else text.startswith(_words(name)) for name in cause.names)
    ]
    return list(dict.fromkeys([*named, *lost]))


def cause_of_system(known: HeatAndCold, key: str, unlisted_name: str = "") -> Cause | None:
    """A system with no row on the status report, such as "east wing AC", is known by its words."""
    failures = (cause for cause in known.causes if not cause.weather)
    return next(
        (each for each in failures if each.system == key or _holds(_words(unlisted_name), each.equipment)), None
    )


def _losses(known: HeatAndCold, cause: Cause) -> list[str]:
    before = [f"{word} {thing}" for word in known.lost_before for thing in cause.equipment]
    return [*before, *(f"{thing} {word}" for word in known.lost_after for thing in cause.equipment)]


def _words(text: str) -> str:
    return f" {' '.join(word for word in fold(text[:_TYPED_MAX_CHARS]).split() if word not in _FILLER)} "


def _holds(text: str, phrases: Iterable[str]) -> bool:
    return any(_words(phrase) in text for phrase in phrases)
