"""Begins a drill, by the same steps as a real incident."""

from core.hazards import read_hazard
from handlers import activation, review
from handlers.messages import Refusal
from handlers.turn import Turn
from storage.tables import Person
from storage.tables.drills import Drill


def require_free(turn: Turn) -> None:
    if turn.in_drill:
        raise Refusal("A drill is already running. To end it, type /incident end.", [turn.button("Controls", "drill")])
    if turn.is_active:
        raise Refusal("A real incident is running, so no exercise can start.")


def begin(turn: Turn, subject: str, controller: Person, commander: Person, scenario: str = "") -> None:
    reading = read_hazard(turn.pack, subject)
    activation.create(turn, reading.name, commander, drill=True)
    turn.session.add(Drill(incident_id=turn.incident.id, controller=controller, scenario=scenario))
    turn.session.flush()
    roles = (
        "and took command" if turn.is_acting(commander) else f"for {controller.name}, with {commander.name} in command"
    )
    turn.log("incident", f"Started the drill {roles}{f': {subject}' if subject else ''}")
    activation.set_going(turn, reading, subject)
    review.show_improvements(turn)
