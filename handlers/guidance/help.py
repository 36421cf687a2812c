"""`help`: what this person can do right now, and behind a tap every command, from their declarations."""

from core.matching import fold
from core.wording import listing
from handlers.base.command import Command
from handlers.base.kit import IF_REAL, Button, Late, Turn, alone, chat_command, headline
from handlers.base.permissions import allows, is_administrator, is_on_team, may_claim, staffed_by
from handlers.features import TOPICS

FIRST = "Call 9-1-1 now if lives are at risk. I do not call anyone for you."
STRANGER = (
    f"{FIRST}\nI do not know this account. If you work at a facility that uses Muster, type /incident join in its "
    "staff chat, or ask your administrator for a personal invitation. To set a facility up, type /incident setup "
    "and the code that the server printed."
)


@chat_command("help", "see what you can do", bare=alone, needs_incident=False, late=Late.TIMELESS)
def give_help(turn: Turn, args: str) -> None:
    asked = fold(args[:40])
    by_word = {word: each for own in TOPICS.values() for each in own for word in (each.word, *each.also)}
    if topic := next((each for each in TOPICS if asked == f"with {fold(each)}"), None):
        lines = [f"{topic}, after /incident:", *(_explain(each) for each in TOPICS[topic])]
        turn.reply_privately("\n".join(lines), [turn.button("All commands", "help all")])
    elif asked == "all":
        lines = ["Every command, after /incident. To see what they do, tap a topic or type help WORD."]
        lines += [f"{topic}: {' · '.join(each.word for each in own)}" for topic, own in TOPICS.items()]
        turn.reply_privately("\n".join(lines), [turn.button(each, f"help with {each}") for each in TOPICS], width=3)
    else:
        lines, buttons = _during(turn) if turn.is_active else _between(turn)
        if asked in by_word:
            lines = ["After /incident:", _explain(by_word[asked])]
        buttons.append(turn.button("All commands", "help all"))
        turn.reply("\n".join([IF_REAL if turn.in_drill else FIRST, "", *lines]), buttons)


def _explain(command: Command) -> str:
    line = f"• {command.usage}: {command.does}."
    if command.also:
        line += f" Also typed as {listing(command.also, last='or')}."
    return line


def _usable(turn: Turn) -> list[str]:
    """The commands open to this person now: the common ones with their usage, and the words of the rest."""
    commands = [each for own in TOPICS.values() for each in own if turn.is_active or not each.needs_incident]
    commands = [each for each in commands if allows(turn, each.right)]
    common = [each for each in commands if (each.common(turn) if callable(each.common) else each.common)]
    rest = " · ".join(each.word for each in commands if each not in common)
    return [f"After /incident: {' · '.join(each.usage for each in common)}", f"Also: {rest}"]


def _between(turn: Turn) -> tuple[list[str], list[Button]]:
    lines = [
        "No incident is running. To start one and alert the team, tap below or type:",
        "/incident start fire Smoke in east wing",
        "The hazard and the name can wait.",
    ]
    buttons = [turn.button("Start an incident", "start"), turn.button("Who is called", "staff")]
    buttons.append(turn.button("Practice alone", "practice"))
    if turn.latest:
        buttons.append(turn.button("Last incident's papers", "export all"))
    if is_administrator(turn, turn.person):
        buttons.append(turn.button("Readiness", "readiness"))
    return [*lines, "", *_usable(turn)], buttons


def _during(turn: Turn) -> tuple[list[str], list[Button]]:
    team, person = turn.team, turn.person
    held = listing(map(team.title, team.held(person)), most=3)
    lines = [
        headline(turn),
        f"You are {held}." if held else f"You hold no position. {team.commander.name} is in command.",
        "Anything you send me directly goes into your activity log. You can also send:",
        "• status, or status and your report",
        "• log 01:50 and what happened then",
    ]
    buttons = [
        turn.button("Situation", "status"),
        turn.button("Residents", "residents"),
        turn.button("Action plan", "iap"),
        turn.button("Activity log", "export 214"),
    ]
    if turn.incident.hazard:
        buttons.append(turn.button("Checklist", "checklist"))
    if team.offers(person=person):
        lines.append("• accept, decline, or eta 20m and then here")
    if is_on_team(turn):
        lines.append("• tasks, done 1 3-5, skip 2 and why, undo 3, details 4")
        buttons.insert(0, turn.button("My tasks", "tasks"))
    if may_claim(turn):
        lines.append("• /incident handoff IC me, to take command")
    if staffed_by(turn, person):
        buttons.append(turn.button("Assign…", "assign"))
    if person is team.commander:
        buttons.append(turn.button("End…", "end"))
    return [*lines, "", *_usable(turn)], buttons
