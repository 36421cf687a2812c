"""`help`: what this person can do right now."""

from core.wording import listing
from handlers.administration.chat_setup import is_administrator
from handlers.base.incident_card import IF_REAL, headline
from handlers.base.messages import Button
from handlers.base.turn import Turn

FIRST = "Call 9-1-1 now if lives are at risk. I do not call anyone for you."
STRANGER = (
    f"{FIRST}\nI do not know this account. If you work at a facility that uses Muster, type /incident join in its "
    "staff chat, or ask your administrator for a personal invitation. To set a facility up, type /incident setup "
    "and the code that the server printed."
)


def show_help(turn: Turn, _args: str) -> None:
    lines, buttons = _during(turn) if turn.is_active else _between(turn)
    turn.reply("\n".join([IF_REAL if turn.in_drill else FIRST, "", *lines]), buttons)


def _between(turn: Turn) -> tuple[list[str], list[Button]]:
    lines = [
        "No incident is running. To start one and alert the team, tap below or type:",
        "/incident start fire Smoke in east wing",
        "The hazard and the name can wait.",
        "",
        "To read up, after /incident: sheet POSITION · guide HAZARD · define TERM",
        "To train: practice · drill fire · drill scenarios",
        "To sign in to the page that works without the internet: link",
    ]
    buttons = [turn.button("Start an incident", "start"), turn.button("Who is called", "staff")]
    buttons.append(turn.button("Practice alone", "practice"))
    if turn.latest:
        buttons.append(turn.button("Last incident's papers", "export all"))
        lines.append("Afterwards: feedback · aar · improvements · paper")
    if is_administrator(turn, turn.person):
        lines += [
            "",
            "Set-up, after /incident: invite NAME · designate POSITION NAME · setup · assess",
            "All staff: announce TEXT · rollcall · calldown",
            "Being ready: readiness · drill schedule · exercise · export survey · export fallback",
        ]
        buttons.append(turn.button("Readiness", "readiness"))
    return lines, buttons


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
    commands = [
        "hazard TEXT",
        "tick 1",
        "evac 101A to PLACE",
        "residents",
        "system NAME down",
        "temp AREA 80",
        "request TEXT",
        "message POSITION TEXT",
        "in",
        "out",
        "iap",
        "export FORM",
        "quiet on",
        "define TERM",
        "link",
    ]
    if turn.incident.hazard:
        buttons.append(turn.button("Checklist", "checklist"))
    if person in team.members(with_asked=True):
        lines += ["• accept, decline, or eta 20m and then here"] * bool(team.offers(person=person))
        lines.append("• tasks, done 1 3-5, skip 2 and why, undo 3, details 4")
        commands += ["summary TEXT", "weather TEXT", "objective TEXT", "form NUMBER", "release POSITION"]
        commands += ["handoff POSITION NAME", "announce TEXT", "rollcall"]
        buttons.insert(0, turn.button("My tasks", "tasks"))
    if any(team.may_staff(person, position) for position in team.pack.positions):
        commands += ["assign POSITION NAME", "task POSITION TEXT"]
        buttons.append(turn.button("Assign…", "assign"))
    if team.plans(person):
        commands += ["period 8h", "briefing 14:00", "add HAZARD", "name TEXT"]
    if person is team.commander:
        commands += ["iap approve", "phase next", "demobilize", "end", "cancel"]
        buttons.append(turn.button("End…", "end"))
    elif any(each.position == team.pack.commander for each in person.designations):
        commands.append("handoff IC me")
    commands += ["drill"] * turn.in_drill
    return [*lines, "", f"After /incident: {' · '.join(commands)}"], buttons
