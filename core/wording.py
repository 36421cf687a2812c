"""Small helpers for keeping a message to one phone screen."""

from collections.abc import Iterable, Sequence
from functools import cache

from babel import Locale
from babel.lists import format_list
from babel.localedata import LocaleDataDict
from babel.plural import PluralRule

# English's rules are stated here, because loading any of Babel's locales would hold 5 MB for good.
_PLURAL = PluralRule({"one": "n is 1"})


@cache
class _ListStyle(Locale):
    """No comma before the word `last`."""

    def __init__(self, last: str) -> None:
        super().__init__("en")
        pair = f"{{0}} {last} {{1}}"
        self._patterns = {"2": pair, "start": "{0}, {1}", "middle": "{0}, {1}", "end": pair}

    @property
    def list_patterns(self) -> LocaleDataDict:
        return LocaleDataDict({"standard": self._patterns})


def clip(text: str, chars: int) -> str:
    """One line of at most `chars`, for echoing typed text. The log keeps the whole."""
    line = " ".join(text[: chars * 4].split())
    return line if len(line) <= chars and len(text) <= chars * 4 else line[: chars - 1].rstrip() + "…"


def listing(words: Iterable[str], most: int = 6, last: str = "and") -> str:
    names = list(dict.fromkeys(words))
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1} more"]
    return format_list(names, locale=_ListStyle(last))


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number} {noun}" if _PLURAL(number) == "one" else f"{number} {plural or f'{noun}s'}"


def fit(lines: Sequence[str], chars: int) -> list[str]:
    """The leading lines that fit in `chars`, and a count of those that do not."""
    if sum(len(line) + 1 for line in lines) <= chars:
        return list(lines)
    kept: list[str] = []
    room = chars - len(f"… and {len(lines)} more")
    for line in lines:
        if (room := room - len(line) - 1) < 0:
            break
        kept.append(line)
    return [*kept, f"… and {len(lines) - len(kept)} more"]


def split_text(text: str, chars: int) -> list[str]:
    """Pieces of at most `chars`, broken at a line's end where there is one."""
    pieces = []
    while len(text) > chars:
        cut = text.rfind("\n", 1, chars + 1)
        pieces.append(text[: cut if cut > 0 else chars])
        text = text[cut + 1 if cut > 0 else chars :]
    return [piece for piece in (*pieces, text) if piece.strip()]


def page(lines: Sequence[str], start: int, chars: int, most: int) -> range:
    """Which lines fill one screen from `start`: at least one, and back to the top past the end."""
    start = stop = start if start < len(lines) else 0
    while stop < min(len(lines), start + most):
        if (chars := chars - len(lines[stop]) - 1) < 0 and stop > start:
            break
        stop += 1
    return range(start, stop)
