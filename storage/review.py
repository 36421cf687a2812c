"""Queries about feedback, findings and improvements."""

from datetime import date

from sqlalchemy import select
from sqlalchemy.orm import Session

from storage.tables import Improvement, Incident, Remark
from storage.tables.review import DROPPED, OPEN


def open_improvements(session: Session, facility_id: int) -> list[Improvement]:
    """Soonest due first."""
    query = select(Improvement).filter_by(facility_id=facility_id, state=OPEN)
    return list(session.scalars(query.order_by(Improvement.due_on, Improvement.number)))


def overdue_improvements(session: Session, facility_id: int, today: date) -> list[Improvement]:
    return [each for each in open_improvements(session, facility_id) if each.due_on < today]


def improvements_of(session: Session, incident: Incident) -> list[Improvement]:
    """An incident's improvement plan: what is open and what is done."""
    query = select(Improvement).where(Improvement.incident_id == incident.id, Improvement.state != DROPPED)
    return list(session.scalars(query.order_by(Improvement.number)))


def remarks_of(session: Session, incident: Incident, *kinds: str, withdrawn: bool = False) -> list[Remark]:
    """Oldest first. With no kind named, all of them."""
    query = select(Remark).filter_by(incident_id=incident.id, withdrawn=withdrawn).order_by(Remark.id)
    return list(session.scalars(query.where(Remark.kind.in_(kinds)) if kinds else query))
