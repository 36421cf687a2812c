"""Several commands in one message, a line each. Each is carried out or refused by itself."""

from dataclasses import replace

from handlers.base.grammar import read_typed, unwrap
from handlers.base.messages import Refusal, Request
from handlers.commands import command_for

COMMANDS_MAX = 30


def split(request: Request) -> list[Request]:
    """It goes by the words alone, so that a second delivery splits the same way and repeats nothing."""
    if request.kind != "typed" or "\n" not in request.text:
        return [request]
    first, *lines = unwrap(request.text).splitlines() or [""]
    slash = read_typed(first).slash
    if not (slash or _is_report(first)):
        return [request]
    parts, after_report = [[first]], _is_report(first)
    for line in lines:
        # Below a status or an announcement, a line that looks like a report is part of what is said.
        if read_typed(line).slash or (after_report and _is_report(line)):
            parts.append([f"/incident {unwrap(line)}" if slash and not read_typed(line).slash else line])
            after_report = _is_report(line)
        else:
            parts[-1].append(line)
    if len(parts) == 1:
        return [request]
    if len(parts) > COMMANDS_MAX:
        raise Refusal(f"That is over {COMMANDS_MAX} commands, so I carried out none. Send them in parts.")
    leading, *later = ("\n".join(each).strip() for each in parts)
    return [
        replace(request, text=leading),
        *(
            replace(request, text=text, key=f"{request.key}#{n}", message="", attachments=())
            for n, text in enumerate(later)
        ),
    ]


def _is_report(line: str) -> bool:
    typed = read_typed(line)
    return bool((command := command_for(typed.word)) and command.fills_line(typed.args))
