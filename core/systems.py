"""Reads "NAME STATUS [comment]", a report on one of the building's systems."""

import re
from dataclasses import dataclass

OK, PARTIAL, DOWN, NA = "Fully functional", "Partly functional", "Not functional", "Not applicable"
WORDS = {OK: "ok", PARTIAL: "partial", DOWN: "down", NA: "na"}
UNLISTED = "other:"  # begins the key of a system that has no row on the form

_STATUS = re.compile(
    r"[\s:,=](?:(?P<ok>ok|okay)|(?P<partial>partial|part(?:ial)?ly(?: down| ok)?)|(?P<down>down)|(?P<na>n/?a))"
    r"(?=$|[\s.,:;!])",
    re.I,
)
_NEGATION = re.compile(r"\b(?:not|no longer|never|isn['’]?t|aren['’]?t)$", re.I)
_FILLER = re.compile(r"(?:\s(?:is|are|now|still|back))+$", re.I)


@dataclass(frozen=True)
class Typed:
    name: str
    status: str | None  # None where it is missing, or turned round as in "not ok"
    comment: str = ""


def read_system(text: str) -> Typed:
    if not (found := _STATUS.search(text)):
        return Typed(" ".join(text.split()), None)
    name = " ".join(text[: found.start()].split()).strip(" :,=-–—")
    status = next(status for status, word in WORDS.items() if found[word])
    return Typed(
        _FILLER.sub("", _NEGATION.sub("", name).strip()),
        None if _NEGATION.search(name) else status,
        re.sub(r"^[\s.,:;!]*(?:[-–—]\s+)?", "", text[found.end() :]),
    )
