"""The parts that these commands share: a time, a list of rooms, and a refusal that repeats nothing typed."""

import re
from datetime import datetime

from core.errors import InputError
from core.rooms import Selection
from core.tracking import Board
from handlers.base.kit import Refusal, Turn
from handlers.log.activity import WHEN, backdated

_TRAILING_TIME = re.compile(r"\sat\s{1,3}(\d{1,2}:\d\d(?:\s?[ap]\.?m)?|\d{1,2}\s?[ap]\.?m)\.?$", re.I)


def refusal(why: str, example: str) -> Refusal:
    return Refusal(f"{why} Nothing was recorded.\nLike this: /incident {example}")


def read_time(turn: Turn, args: str, board: Board | None = None) -> tuple[datetime, str]:
    """When it happened, and the rest on one line. With a `board`, 0101 is a room if there is such a room."""
    args = " ".join(args.split())
    if (last := _TRAILING_TIME.search(args)) and not WHEN.match(args):
        args = f"{last[1]} {args[: last.start()]}"
    found = WHEN.match(args)
    if not found or (board and found[3].isdigit() and board.rooms.find(found[3])):
        return turn.happened_at, args
    if (at := backdated(turn, found)) is None:
        raise Refusal(f"{found[3]} is not a past time in this incident. Nothing was recorded. For now, leave it out.")
    return at, args[found.end() :]


def read_rooms(board: Board, text: str, example: str, hurried: list[str] | None = None) -> Selection:
    """With `hurried`, words after the rooms are passed over, and a line that says so is added to it."""
    try:
        if hurried is None:
            return board.rooms.select(text)
        chosen, more = board.rooms.select_leading(text)
        if more:
            hurried.append("I read the rooms, and not the words after them.")
        return chosen
    except InputError as error:
        hint = "" if board.has_census else " No census is loaded, so use room numbers."
        raise refusal(f"{error}{hint}", example) from error


def split_at(words: str, text: str) -> tuple[str, str]:
    """What comes before and after the first of some words, given as a|b."""
    before, *after = re.split(rf"(?<![^\s,])(?:{words})(?![^\s:])", text, maxsplit=1, flags=re.I)
    return before.strip(" ,"), "".join(after).strip(" ,.:")
