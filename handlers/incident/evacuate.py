"""`evacuate`, which is an order. It opens the guide, and records nobody as having left."""

from handlers.base.kit import InDrill, Turn, chat_command
from handlers.incident import guides, start
from handlers.residents.left_behind import is_ordered


@chat_command("evacuate", "order an evacuation", needs_incident=False, wordy=True, in_drill=InDrill.REPORT)
def evacuate(turn: Turn, args: str) -> None:
    words = f"evacuate {args}".strip()
    if not turn.is_active:
        return start.start(turn, words)
    if is_ordered(turn):
        guides.pass_on(turn, words, f"Gave the word: {words}")
    else:
        guides.add(turn, words)
    return turn.reply("As residents go, type /incident evac ROOM to PLACE. The order alone records nobody as gone.")
