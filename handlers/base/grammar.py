"""Splits typed text and button data into a command word and its arguments."""

import re
from dataclasses import dataclass

from core.matching import fold

_SLASH = re.compile(r"\s*/\s?incident(?![^\W_])[\s:,.!]*", re.I)
_TWO_WORDS = re.compile(r"^(?:roll[ -]call|call[ -]down|hand[ -]off)\b", re.I)
_WORD = re.compile(r"[\s/\"'“`*]*([^\W\d_]+(?:['’]t)?)(?:[.,:;!?\"'”`*]*(?:\s+|$)|[:,]|(?=\d))")


@dataclass(frozen=True)
class Typed:
    slash: bool
    word: str
    args: str


@dataclass(frozen=True)
class Press:
    facility_id: int
    scope: str
    guard: str
    typed: Typed


def read_typed(text: str) -> Typed:
    slash = _SLASH.match(text)
    word, args = first_word(_TWO_WORDS.sub(_joined, text[slash.end() :]) if slash else text)
    return Typed(bool(slash), word, args)


def read_press(data: str) -> Press | None:
    if not (found := re.fullmatch(r"([0-9]{1,9})\|([^|]*)\|([^|]*)\|(.*)", data, re.S)):
        return None
    return Press(int(found[1]), found[2], found[3], Typed(True, *first_word(found[4])))


def first_word(text: str) -> tuple[str, str]:
    """The word, folded, and the rest as typed. Stray punctuation alone counts as nothing."""
    found = _WORD.match(text)
    rest = (text[found.end() :] if found else text).strip()
    return fold(found[1]) if found else "", rest if rest.strip(".,:;!?\"'”`* ") else ""


def _joined(found: re.Match[str]) -> str:
    return re.sub("[ -]", "", found[0])
