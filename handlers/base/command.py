"""What a chat command is."""

from collections.abc import Callable
from dataclasses import dataclass

from handlers.base.grammar import read_typed
from handlers.base.turn import Turn

TimerHandler = Callable[[Turn, int | None], None]


@dataclass(frozen=True)
class Command:
    run: Callable[[Turn, str], None]
    # Whether a direct message that begins with the word, without /incident, is wholly this command.
    bare: Callable[[Turn, str], bool] = lambda _turn, _args: False
    needs_incident: bool = True
    # Its arguments are a person's own words, which go into the log if the command is refused.
    wordy: bool = False
    # It also completes the record of an incident that ended lately. Such a turn sets no timers.
    afterwards: bool = False
    # Its buttons carry a guard of their own, and keep working when an incident starts or ends.
    lasting: bool = False


# What follows these may name a resident or a condition. The log goes to chat, so it never takes those words.
PRIVATE = ("admit", "casualty", "volunteer", "form")


def loggable(text: str) -> str:
    typed = read_typed(text)
    return f"/incident {typed.word} (details withheld)" if typed.slash and typed.word in PRIVATE else text


def alone(_turn: Turn, args: str) -> bool:
    return not args
