"""Tells a report of what is so from a plan, a condition, a question or a denial."""

import re

from core.matching import fold

DOUBTING_SIGNS = "?❓❔❌❎✖✗✘🚫⛔👎🆘🤷🤔"
_HEDGE = re.compile(
    r"\b(?:if|when|whenever|once|after|before|until|unless|as soon as|will|going to|gonna|about to|plans?|planning"
    r"|planned|should|could|would|can|may|might|must|maybe|probably|hopefully|think|guess|next|later|soon|tomorrow"
    r"|tonight|asap|please|pls|needs?|wants?|waiting|pending|not|no|never|wont|cant|dont|didnt|isnt|hasnt|havent"
    r"|cancell?ed|refus\w+|or|in [0-9]+ ?(?:m|mins?|minutes?|h|hours?))\b"
)


def is_hedged(text: str) -> bool:
    return any(sign in text for sign in DOUBTING_SIGNS) or bool(_HEDGE.search(fold(text[:2000])))
