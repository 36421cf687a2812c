"""`drill` and the words that may follow it."""

from handlers.drills import pace, starting, suspension
from handlers.grammar import first_word
from handlers.turn import Turn


def drill(turn: Turn, args: str) -> None:
    word, rest = first_word(args)
    if word == "pause":
        pace.pause(turn, rest)
    elif word == "speed":
        pace.speed(turn, rest)
    elif word == "resume":
        pace.resume(turn) if turn.in_drill else suspension.resume(turn)
    else:
        starting.require_free(turn)
        starting.begin(turn, args, turn.person, turn.person)
