"""What a drill only pretends to do, and what in a drill may not be pretence."""

import re
from collections.abc import Iterable
from functools import cache

from core.matching import fold

SIMULATED = "SIMULATED: "

# To name one of these is to deal with them.
_AGENCIES = re.compile(
    r"\b(9 ?1 ?1|agenc(y|ies)|authorities|authority (having|in charge)|field incident"
    r"|vendors?|suppliers?|contractors?|police|sheriff|law enforcement|fire (department|marshal)"
    r"|ems|emergency (management|medical (services|crews)|services)|first responders|public (health|safety|alert)"
    r"|health department|ombudsm[ae]n|regulators?|coroner|medical examiner|poison|red cross|fema|cdc|osha|fbi|hotline"
    r"|coalition|mutual aid|officials|government|partners?|(local|county|city|state|regional) emergency"
    r"|emergency network"
    r"|coordination centers?|joint information|(outside|external) (help|computer|experts?|resources|organi\w+))\b"
)
# These count only where the task is to reach them.
_OTHERS = re.compile(
    r"\b(famil(y|ies)|guardians?|relatives|next of kin|media|press|news releases?|the public(?! information)"
    r"|consultants?|insur\w+|compan(y|ies)|providers?|plumber|corporate|responders"
    r"|ambulances?|dispensing pharmacy|residents? (s )?physician|agreements|radio operators|specialists|psychiatrist"
    r"|(other|another|receiving|nearby|accepting) (\w+ ){0,2}(hospital|facilit|homes)\w*"
    r"|facilities like|the community on)\b"
)
_REACHING = re.compile(
    r"\b(call\w*|contact\w*|notif\w+|phone|tell\w*|told|ask\w*|alert|warn\w*|inform|informed|updat\w+|brief\w*|report\w*"
    r"|request\w*|order\w*|arrange|hire|divert\w*|send|post|issue|release\w*|answer|confirm|touch|coordinat\w+"
    r"|reach\w*|talk|statement|messages?|share|submit|file|bill\w*)\b"
)
# These reach outside without saying whom.
_CALLING_OUT = re.compile(
    r"\b(pull the fire alarm|call (in (more|extra)|staff back)|contact patients|on the facility phone|social media"
    r"|start discharging)\b"
)
# Done in earnest, these would harm or terrify the people who live there.
_HARMFUL = re.compile(
    r"\b((shut|turn|switch)( it| them)? (off|down)\b.*\b(gas|oxygen|power|electric\w*|water|utilit\w+|ventilation)"
    r"|gas shut it off|mass alert|code silver)\b"
)
_SUPPOSING = re.compile(
    r"\b((?<!re )(?<!m )(?<!is )(in|during) an? "  # but "we are in a real emergency"
    r"|(if|pretend\w*|as though) (it|this|that|there) ?(is|s|was|were|had been) (for |an? )?"
    r"|(not|isnt|wasnt) (for |an? )?)(real|actual)\b"
)
_SAYS_REAL = re.compile(
    r"\b((not|isnt|aint)( just| part of)? (an?|the) (drill|exercise|simulation)|(no|not) drill|not pretend\w*"
    r"|(not|isnt) a test(?! (kit|result))|(for|this is|it is|its) real(?! time)"
    r"|(real|actual) (emergency|fire|smoke|incident|injury|leak|flood|outage))\b"
)
_SOUNDS_REAL = re.compile(
    r"\b(is real|real (thing|one|world)|(really|actually) (is|are|has|fell|hurt|on fire|missing|happening|smell\w*))\b"
    r"|^real\b"
)
_LIFE_AT_RISK = re.compile(
    r"^(help|911|9 1 1|emergency)\b|\b(cant breathe|not breathing|unconscious|unresponsive|no pulse|trapped|need help"
    r"|help me|chest pain|choking|bleeding|collapsed|seizure)\b"
)
_DANGER = re.compile(r"\b(fire|smoke|flames|burning|gas|flood\w*|explosion|missing|earthquake|hurt|injured|fell)\b")


def as_drilled(text: str, details: Iterable[str] = ()) -> str:
    """A task that reaches outside or could do harm is marked. A needless mark costs less than a real call."""
    return SIMULATED + text if any(map(_is_pretended, (text, *details))) else text


@cache
def _is_pretended(sentence: str) -> bool:
    words = fold(re.sub("['’]s\\b", "", sentence))
    always = any(each.search(words) for each in (_AGENCIES, _CALLING_OUT, _HARMFUL))
    return always or bool(_OTHERS.search(words) and _REACHING.search(words))


def says_real(note: str) -> bool:
    """In so many words."""
    return bool(_SAYS_REAL.search(_asserted(note)))


def claims_real(note: str) -> bool:
    return says_real(note) or bool(_SOUNDS_REAL.search(_asserted(note)))


def _asserted(note: str) -> str:
    """Players often say what they would do "in a real fire"."""
    return _SUPPOSING.sub("supposed", fold(note[:1000]))


def life_at_risk(note: str) -> bool:
    return bool(_LIFE_AT_RISK.search(fold(note[:1000])))


def names_danger(note: str) -> bool:
    return bool(_DANGER.search(fold(note[:1000])))
