"""The team as a chart: who has accepted, who has not, and how far each position's tasks have come."""

from collections import Counter
from dataclasses import dataclass

from sqlalchemy import func, select

from core.staffing import above
from core.worklist import OPEN, WITHDRAWN
from handlers.base.turn import Turn
from storage.tables import Assignment, Person, Task
from storage.tables.incident import ACCEPTED, OFFERED


@dataclass(frozen=True)
class Name:
    name: str
    standing: str
    tone: str


@dataclass(frozen=True)
class Seat:
    title: str
    people: list[Name]
    covered_by: str  # whoever has its duties while it is unfilled
    finished: int
    tasks: int


@dataclass(frozen=True)
class Chart:
    commander: Seat
    officers: list[Seat]  # report to the commander, and head no section
    sections: list[list[Seat]]  # a chief, and then those under them
    finished: int
    tasks: int
    vital_open: int


def draw_chart(turn: Turn) -> Chart:
    """A position that nobody was asked for is left out, unless the doctrine always calls it or it leads one shown."""
    team, pack = turn.team, turn.pack
    finished, tasks = _progress(turn)
    passed_over = turn.session.scalars(select(Assignment).filter_by(incident_id=turn.incident.id, state="unlinked"))
    named = [*team.assignments, *(each for each in passed_over if not team.seat(each.position))]
    wanted = {each.position for each in named} | {each.id for each in pack.positions.values() if each.called}
    wanted |= {higher for position in wanted for higher in above(pack, position)}
    owners, leaders = team.owners(), {each.reports_to for each in pack.positions.values()}
    leaders |= {each.id for each in pack.positions.values() if each.title.endswith("Chief")}

    def seat(position: str) -> Seat:
        own = sorted((each for each in named if each.position == position), key=lambda each: each.state != ACCEPTED)
        people = [Name(each.person.name, *_standing(turn, each)) for each in own[:3]]
        cover = "" if team.seat(position) else owners[position].name
        return Seat(team.title(position), people, cover, finished[position], tasks[position])

    shown = [position for position in pack.positions if position in wanted]
    top = [position for position in shown if pack.positions[position].reports_to == pack.commander]
    return Chart(
        seat(pack.commander),
        [seat(position) for position in top if position not in leaders],
        [
            [seat(position) for position in shown if chief in (position, *above(pack, position))]
            for chief in top
            if chief in leaders
        ],
        sum(finished[position] for position in team.holders()),
        sum(tasks[position] for position in team.holders()),
        _vital_open(turn),
    )


def is_unreachable(turn: Turn, person: Person) -> bool:
    return all(account.unreachable for account in turn.outbox.accounts(person))


def _standing(turn: Turn, assignment: Assignment) -> tuple[str, str]:
    held = assignment.state == ACCEPTED
    if assignment.state not in (OFFERED, ACCEPTED) or is_unreachable(turn, assignment.person):
        return "Accepted, unreachable" if held else "Unreachable", "danger"
    if assignment.arrives_at:
        return f"Arrives {turn.time(assignment.arrives_at)}", "info"
    if held:
        return "Accepted", "ok"
    return ("Asked", "info") if assignment.answer_by else ("No answer", "warning")


def _progress(turn: Turn) -> tuple[Counter[str], Counter[str]]:
    """A duty that a position has twice is one line of its list, so it counts once."""
    duties = select(
        Task.position,
        func.count(Task.duty.distinct()),
        func.count(Task.duty.distinct()).filter(Task.state == OPEN),
    ).where(Task.incident_id == turn.incident.id, Task.state != WITHDRAWN)
    finished, tasks = Counter[str](), Counter[str]()
    for position, total, still_open in turn.session.execute(duties.group_by(Task.position)):
        finished[position or ""], tasks[position or ""] = total - still_open, total
    return finished, tasks


def _vital_open(turn: Turn) -> int:
    vital = select(func.count(Task.duty.distinct())).where(Task.position.is_not(None))
    return turn.session.scalar(vital.filter_by(incident_id=turn.incident.id, state=OPEN, priority="life")) or 0
