"""Queries about drills."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from content.scenario import Scenario, published_scenarios
from core.exercises import DRILL, TABLETOP
from core.matching import fold
from core.review import Exercise, Inject
from storage.tables import Development, Drill, Incident, OwnScenario, ScheduledDrill
from storage.tables.incident import SUSPENDED


def exercise_of(session: Session, incident: Incident) -> Exercise | None:
    """What a report says of a drill. None for a real incident."""
    if not (drill := session.get(Drill, incident.id)):
        return None
    sent = [
        Inject(each.sent_at, incident.position_titles[each.position], each.sent_to, each.text, each.expected)
        for each in developments_of(session, incident)
        if each.sent_at
    ]
    kind = TABLETOP if drill.scenario else DRILL
    return Exercise(kind, drill.scenario, drill.controller.name, tuple(sorted(sent, key=lambda each: each.at)))


def real_end(incident: Incident) -> datetime | None:
    """`ended_at` is on the incident's clock. A drill's clock goes back to real speed at the moment it ends."""
    return incident.clock.paces[-1][0] if incident.ended_at and incident.paces else incident.ended_at


def developments_of(session: Session, incident: Incident) -> list[Development]:
    query = select(Development).filter_by(incident_id=incident.id)
    return list(session.scalars(query.order_by(Development.due_at, Development.id)))


def drills_of(session: Session, facility_id: int) -> list[Incident]:
    """Newest first."""
    query = select(Incident).filter_by(facility_id=facility_id, drill=True)
    return list(session.scalars(query.order_by(Incident.number.desc())))


def suspended_drill(session: Session, facility_id: int) -> Incident | None:
    query = select(Incident).filter_by(facility_id=facility_id, state=SUSPENDED)
    return session.scalar(query.order_by(Incident.number.desc()).limit(1))


def scheduled_drills(session: Session, facility_id: int) -> list[ScheduledDrill]:
    """Soonest first."""
    query = select(ScheduledDrill).filter_by(facility_id=facility_id, waiting=True)
    return list(session.scalars(query.order_by(ScheduledDrill.starts_at, ScheduledDrill.id)))


def scenarios_of(session: Session, facility_id: int) -> list[Scenario]:
    """The facility's own first. One with a published scenario's title replaces it."""
    query = select(OwnScenario.script).filter_by(facility_id=facility_id).order_by(OwnScenario.id)
    own = [Scenario.model_validate(script) for script in session.scalars(query)]
    titles = {fold(each.title) for each in own}
    return [*own, *(each for each in published_scenarios() if fold(each.title) not in titles)]


def set_scenarios(session: Session, facility_id: int, scripts: Sequence[Mapping[str, Any]]) -> None:
    stored = session.scalars(select(OwnScenario).filter_by(facility_id=facility_id).order_by(OwnScenario.id)).all()
    if [each.script for each in stored] != list(scripts):
        session.execute(delete(OwnScenario).filter_by(facility_id=facility_id))
        session.add_all(OwnScenario(facility_id=facility_id, script=dict(script)) for script in scripts)
