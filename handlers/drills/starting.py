"""Begins a drill, by the same steps as a real incident."""

import re
from dataclasses import dataclass, replace
from datetime import timedelta

from content.scenario import Scenario
from core.hazards import read_hazard
from core.matching import match
from core.times import say_span
from core.wording import clip, count, fit
from handlers.base.kit import Refusal, Turn
from handlers.base.lookup import find_person, no_person
from handlers.drills import developments, pace
from handlers.incident.start import create, set_going
from handlers.review.reminders import show_improvements
from storage.drills import scenarios_of
from storage.tables import Drill, Person

SUBJECT_MAX_CHARS = 500
_ROLE = re.compile(r"(?:^|[\s,;]+)(commander|controller):?\s+", re.I)
_SCENARIO = re.compile(r"(?:scenario|tabletop)\b[\s:]*", re.I)


@dataclass(frozen=True)
class Setup:
    subject: str  # the hazard and name as typed, or the scenario's title
    scenario: Scenario | None
    controller: Person
    commander: Person


def start(turn: Turn, args: str) -> None:
    if turn.in_drill:
        controls = turn.button("Drill controls", "drill")
        raise Refusal("A drill is already running. To end it, type /incident end.", [controls])
    if turn.works_elsewhere and not turn.in_staff_chat and not turn.pressed:
        raise Refusal("You work at more than one facility, so start the drill in the right staff chat.")
    setup = read_setup(turn, args)
    begin(turn, setup)
    if not turn.is_acting(setup.commander):
        turn.reply(f"Started, with {setup.commander.name} in command.")


def read_setup(turn: Turn, args: str) -> Setup:
    """Whoever types it controls and commands, unless it ends with `commander NAME` or `controller NAME`."""
    if len(args) > SUBJECT_MAX_CHARS:
        raise Refusal(f"That is too long: describe the drill in up to {SUBJECT_MAX_CHARS} characters.")
    subject, *roles = _ROLE.split(args)
    named = {role.lower(): reachable(turn, name) for role, name in zip(roles[::2], roles[1::2], strict=True)}
    found = _SCENARIO.match(subject)
    scenario = _require_scenario(turn, subject[found.end() :]) if found else None
    subject = scenario.title if scenario else subject.strip()
    return Setup(subject, scenario, named.get("controller", turn.person), named.get("commander", turn.person))


def reachable(turn: Turn, name: str) -> Person:
    found = find_person(turn, name)
    if not found.sure:
        raise Refusal(no_person(name, found) + "".join(f"\n• {each.name}" for each in found.maybe[:8]))
    if not turn.outbox.accounts(found.sure):
        raise Refusal(
            f"I cannot message {found.sure.name}. They can type /incident join in the staff chat, "
            "or sign in to the page by a link from an administrator."
        )
    return found.sure


def begin(turn: Turn, setup: Setup) -> None:
    scenario, commander = setup.scenario, setup.commander
    typed = scenario.hazard if scenario else setup.subject
    reading = read_hazard(turn.pack, typed)
    if scenario:
        reading = replace(reading, name=scenario.title)
    create(turn, reading.name, commander, drill=True)
    title = scenario.title if scenario else ""
    turn.session.add(Drill(incident_id=turn.incident.id, controller=setup.controller, scenario=title))
    turn.session.flush()
    if scenario and scenario.speed > 1:
        pace.set_pace(turn, scenario.speed)
    roles = f"{commander.name} in command and {setup.controller.name} as controller"
    turn.log("incident", f"Started the drill, with {roles}{f': {setup.subject}' if setup.subject else ''}")
    set_going(turn, reading, typed)
    if scenario:
        developments.lay_out(turn, scenario)
    if scenario or setup.controller is not commander:
        turn.tell(setup.controller, *developments.panel(turn))
    show_improvements(turn)


def show_scenarios(turn: Turn, _args: str) -> None:
    scenarios = scenarios_of(turn.session, turn.facility.id)
    lines = fit([f"• {each.title}: {_length(each)}" for each in scenarios], 1200)
    advice = "To start one, which calls the team, type /incident drill scenario and its title. To watch while someone "
    advice += "else commands, add: commander NAME"
    buttons = [turn.button(f"Start {clip(each.title, 40)}", f"drill scenario {each.title}") for each in scenarios[:10]]
    fitting = [each for each in buttons if each.fits and not turn.is_active]
    turn.reply("\n".join(["Tabletop scenarios:", *lines, advice]), fitting, width=1)


def _length(scenario: Scenario) -> str:
    span = timedelta(minutes=scenario.developments[-1].minute)
    length = f"{count(len(scenario.developments), 'development')} in {say_span(span / scenario.speed)}"
    return f"{length}, covering {say_span(span)}" if scenario.speed > 1 else length


def _require_scenario(turn: Turn, typed: str) -> Scenario:
    scenarios = scenarios_of(turn.session, turn.facility.id)
    found = match(typed, {each: (each.title,) for each in scenarios})
    if sure := found.sure or match(typed, {each: (each.hazard,) for each in scenarios if each.hazard}).sure:
        return sure
    titles = fit([f"• {each.title}" for each in found.maybe or scenarios], 1200)
    raise Refusal("\n".join(["Which scenario? Type one of these after the word scenario:", *titles]))
