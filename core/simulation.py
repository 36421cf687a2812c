"""What a drill only pretends to do, and what in a drill may not be pretence."""

import re
from collections.abc import Iterable

from core.matching import fold

SIMULATED = "SIMULATED, contact nobody outside: "

_OUTSIDERS = re.compile(
    r"\b(9 ?1 ?1|agenc(y|ies)|authorit(ies|y having)|police|sheriff|law enforcement|fire (department|marshal|service)"
    r"|ems|ambulances?|eoc|emergency (operations cent|manage|medical serv|respon[ds]ers|services|officials)\w*"
    r"|(first|outside|external) \w+|public (health|safety)|health department|licensing|ombudsm[ae]n|regulator[sy]"
    r"|coroner|medical examiner|poison control|red cross|fema|cdc|osha|fbi|coalition|mutual aid|officials"
    r"|vendors?|suppliers?|contractors?|insur\w+|utility (compan|provider)\w*|corporate|media|press"
    r"|famil(y|ies)|guardians?|next of kin|(other|receiving|area|nearby|local) (hospital|facilit|health)\w*)\b"
)


def as_drilled(text: str, details: Iterable[str] = ()) -> str:
    return SIMULATED + text if _OUTSIDERS.search(fold(" ".join((text, *details)))) else text
