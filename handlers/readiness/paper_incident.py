"""An incident that Muster did not see begin, or did not see at all."""

import re
from datetime import datetime, timedelta

from sqlalchemy import select

from core.paper_log import split_moment
from core.wording import clip
from handlers.base.kit import Refusal, Turn
from handlers.base.lookup import find_person, no_person
from handlers.base.permissions import require_administrator, require_planner
from handlers.incident import phases
from handlers.incident.guides import NAME_MAX_CHARS
from storage.exercises import ON_PAPER, has_entry, incidents_of
from storage.incidents import add_incident, periods_of, phase_clocks
from storage.tables import Assignment, Incident, Period, Person
from storage.tables.incident import CANCELLED, ENDED

LONGEST = timedelta(days=30)
BEGAN = "/incident paper began 1/12 02:14"
WHOLE = "/incident paper incident 1/12 02:14 to 1/12 06:30 Power outage, led by NAME"
_LED_BY = re.compile(r"\bled by\b", re.I)


def began(turn: Turn, args: str) -> None:
    """Moves the start back, and with it the phases, which count from the onset."""
    incident = turn.incident
    if incident.drill or incident.state == CANCELLED:
        raise Refusal(f"The latest incident was not a real one. To enter one run on paper: {WHOLE}")
    if turn.is_active:
        require_planner(turn, "say when the incident began")
    else:
        require_administrator(turn, "say when the incident began")
    at, rest = split_moment(args, turn.now, turn.facility.zone)
    first = periods_of(turn.session, incident)[0]
    # The commander's offer dates the start in Muster, which a mistyped time can be corrected back to.
    known = min(turn.session.scalars(select(Assignment.offered_at).filter_by(incident_id=incident.id)))
    if at is None or rest or not known - LONGEST <= at <= known:
        raise Refusal(f"Give a time up to {LONGEST.days} days before {turn.time(known)}, like this: {BEGAN}")
    _require_clear(turn, at, known, incident)
    for clock in phase_clocks(turn.session, incident):
        if clock.onset == incident.started_at:
            clock.onset = at
    incident.started_at = first.starts_at = at
    turn.log("incident", f"Recorded that the incident began on paper at {_dated(turn, at)}", late=True)
    if turn.is_active:
        phases.phase_due(turn, None)
        turn.team_changed()
    turn.reply(f"Incident {incident.number} now begins at {turn.time(at)}. To type in its logs: /incident paper")


def enter(turn: Turn, args: str) -> None:
    """It is stored as already ended, so nobody is called."""
    require_administrator(turn, "enter an incident that was run on paper")
    if turn.is_active:
        raise Refusal(f"{turn.what_runs} is running, so enter this once it has ended. If it is the same one: {BEGAN}")
    start, end, name, commander = _read(turn, args)
    _require_clear(turn, start, end, None)
    name = clip(name, NAME_MAX_CHARS)
    incident = add_incident(turn.session, turn.facility, name, commander, start, state=ENDED, ended_at=end)
    turn.session.add(Period(incident_id=incident.id, number=1, starts_at=start, ends_at=end))
    turn.adopt(incident)
    phases.start_clock(turn, None, start)
    story = f"run on paper from {_dated(turn, start)} to {_dated(turn, end)}, led by {commander.name}"
    turn.log(ON_PAPER, f"Entered this incident afterwards, as {story}", at=start, late=True)
    turn.reply(
        f"Entered as incident {incident.number}, {incident.name}: {story}. Nobody was alerted.\n"
        f"Now type in its logs: /incident paper\nIf this is wrong: /incident paper withdraw {incident.number}"
    )


def withdraw(turn: Turn, args: str) -> None:
    require_administrator(turn, "withdraw an incident that was entered from paper")
    incident = next((each for each in incidents_of(turn.session, turn.facility) if str(each.number) == args), None)
    if incident is None or incident.state == CANCELLED or not has_entry(turn.session, incident, ON_PAPER):
        raise Refusal("Give the number of an incident that was entered from paper: /incident paper withdraw NUMBER")
    incident.state = CANCELLED
    latest = turn.latest
    turn.adopt(incident)
    turn.log("incident", "Withdrew this incident as entered by mistake", late=True)
    turn.adopt(latest)
    turn.reply(f"Incident {incident.number} is withdrawn. Its record stays, and counts for nothing.")


COMMANDS = {"began": began, "incident": enter, "withdraw": withdraw}


def _read(turn: Turn, args: str) -> tuple[datetime, datetime, str, Person]:
    zone = turn.facility.zone
    start, rest = split_moment(" ".join(args[:400].split()), turn.now, zone)
    end, rest = split_moment(re.sub(r"^(to|until) ", "", rest, flags=re.I), turn.now, zone, start)
    if not (start and end and start < end <= start + LONGEST):
        raise Refusal(f"Give a past start and end, up to {LONGEST.days} days apart, like this: {WHOLE}")
    name, *leader = (each.strip(" ,") for each in _LED_BY.split(rest, maxsplit=1))
    if not (name and leader):
        raise Refusal(f"Say what happened and who was in command, like this: {WHOLE}")
    found = find_person(turn, leader[0])
    if not found.sure:
        raise Refusal(f"{no_person(leader[0], found)} Nothing was entered.")
    return start, end, name, found.sure


def _require_clear(turn: Turn, start: datetime, end: datetime, own: Incident | None) -> None:
    for each in incidents_of(turn.session, turn.facility):
        real = each is not own and not each.drill and each.state != CANCELLED
        if real and each.started_at < end and start < (each.ended_at or turn.now):
            raise Refusal(
                f"That overlaps incident {each.number}, which began at {turn.time(each.started_at)}, so nothing "
                "changed. If it is the same emergency, type its logs in with /incident paper."
            )


def _dated(turn: Turn, moment: datetime) -> str:
    return f"{moment.astimezone(turn.facility.zone):%m/%d/%Y %H:%M}"
