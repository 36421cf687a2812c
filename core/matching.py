"""Finds what a typed name means, forgiving case, punctuation and slips of the thumb."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Generic, TypeVar

from rapidfuzz.distance import OSA

K = TypeVar("K")

NAME_MAX_CHARS = 120
# Below this, one changed letter is often another word: fire and five, flood and food.
SAFE_TYPO_MIN_CHARS = 6


@dataclass(frozen=True)
class Match(Generic[K]):
    """`sure` is safe to act on. Otherwise `maybe` holds readings to offer, best first."""

    sure: K | None = None
    maybe: tuple[K, ...] = ()

    @property
    def readings(self) -> tuple[K, ...]:
        """What to offer where even a sure match is not acted on."""
        return (self.sure,) if self.sure else self.maybe


def fold(text: str) -> str:
    """Lower case, without accents or punctuation."""
    return _fold_name(text) if len(text) <= NAME_MAX_CHARS else _fold(text)


def _fold(text: str) -> str:
    letters = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", re.sub(r"['’]", "", letters)))


_fold_name = lru_cache(maxsize=4096)(_fold)  # the same titles and nicknames are matched against again and again


def exact(typed: str, names: Mapping[K, Iterable[str]]) -> list[K]:
    wanted = fold(typed)
    return [key for key, own in names.items() if wanted and wanted in map(fold, own)]


def match(typed: str, names: Mapping[K, Iterable[str]], *, partial: bool = True) -> Match[K]:
    """With `partial`, some of a name's words will do: a first name, or "planning chief"."""
    if len(typed) > NAME_MAX_CHARS or not (wanted := fold(typed)):
        return Match()
    folded = {key: [fold(name) for name in own] for key, own in names.items()}
    words = set(wanted.split())
    for fits in (
        lambda name: name == wanted,
        lambda name: partial and words <= set(name.split()),
        lambda name: _is_slip(wanted, name),
    ):
        if found := [key for key, own in folded.items() if any(map(fits, own))]:
            return Match(sure=found[0]) if len(found) == 1 else Match(maybe=tuple(found))
    likeness = {key: max((_likeness(wanted, name, partial) for name in own), default=0) for key, own in folded.items()}
    near = sorted((key for key in likeness if likeness[key] >= 0.66), key=lambda key: -likeness[key])
    return Match(maybe=tuple(near[:3]))


def _is_slip(typed: str, name: str) -> bool:
    distance = OSA.distance(typed, name, score_cutoff=2)
    if typed in (f"{name}r", f"{name}er", f"{name}y"):  # another word: freeze and freezer
        return False
    if len(name) >= SAFE_TYPO_MIN_CHARS:
        return distance <= (2 if len(name) >= 12 else 1)
    return distance == 1 and len(name) >= 4 and set(typed) == set(name)  # letters swapped, doubled or undoubled


def _likeness(typed: str, name: str, partial: bool) -> float:
    return max(OSA.normalized_similarity(typed, each) for each in (name, *(name.split() if partial else ())))
