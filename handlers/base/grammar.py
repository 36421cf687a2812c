"""Splits typed text and button data into a command word and its arguments."""

import re
from dataclasses import dataclass

from core.hedges import DOUBTING_SIGNS
from core.matching import fold

MARKS_MAX = 3  # one inside another
_MARKS = ("```", "`", "**", "*", "_")
_EMOJI = re.compile("[\U0001f000-\U0001faff\u2600-\u27bf\u2b00-\u2bff\ufe0f\u200d]")
_SLASH = re.compile(r"\s*/\s?incident(?![^\W_])[\s:,.!]*", re.I)
_TWO_WORDS = re.compile(r"^(?:roll[ -]call|call[ -]down|hand[ -]off)\b", re.I)
_WORD = re.compile(r"[\s/\"'“`*]*([^\W\d_]+(?:['’]t)?)(?:[.,:;!?\"'”`*]*(?:\s+|$)|[:,]|(?=\d|" + _EMOJI.pattern + "))")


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
    slash = _SLASH.match(text := unwrap(text))
    word, args = first_word(_TWO_WORDS.sub(_joined, unwrap(text[slash.end() :])) if slash else text)
    return Typed(bool(slash), word, args)


def unwrap(text: str) -> str:
    """Without the marks of bold, italics or code around the whole, which Slack sends with pasted text."""
    for _ in range(MARKS_MAX):
        inner = text.strip()
        mark = next((each for each in _MARKS if inner.startswith(each)), "")
        body, closed, after = inner.removeprefix(mark).partition(mark) if mark else ("", "", "")
        if not (closed and body.strip()) or any(map(str.isalnum, after)):
            break
        text = f"{body.strip()}{after}"
    return text


def undecorated(args: str) -> str:
    """Without marks around some of the words, or emoji at the end. One that says no, or asks, is not decoration."""
    plain = re.sub(r"(?<!\w)([*_`]{1,3})([^*_`\n]{1,200})\1(?!\w)", r"\2", args)
    end = len(plain)
    while end and (plain[end - 1].isspace() or (_EMOJI.match(plain[end - 1]) and plain[end - 1] not in DOUBTING_SIGNS)):
        end -= 1
    return plain[:end]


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
