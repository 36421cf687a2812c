"""Assembles what forms are filled from: the incident's record, the facility's standing facts, and answers to `form`."""

from datetime import datetime

from sqlalchemy.orm import Session

from core.dossier import PERSONAL, Dossier, Entry, Value
from core.records import PlanRecord, Signature
from storage.answers import ADDED, given
from storage.dossier import command, operations, tracking
from storage.incidents import current_period
from storage.tables import Facility, FormAnswer, Incident


def assemble(session: Session, incident: Incident, plan: PlanRecord, prepared: Signature | None = None) -> Dossier:
    facility = session.get_one(Facility, incident.facility_id)
    period = plan.content.period
    until = period.ends_at if period.number < current_period(session, incident).number else None
    facts: dict[str, Value] = {}
    tables: dict[str, list[Entry]] = {}
    for own_facts, own_tables in (
        command.gather(session, incident, plan.content),
        operations.gather(session, incident, until),
        tracking.gather(session, incident, until),
        command.standing(session, facility),
    ):
        facts |= own_facts
        tables |= own_tables
    if plan.approved:
        facts |= {"approved.by": f"{plan.approved.name}, in chat", "approved.at": plan.approved.at}
    answers = given(session, incident)
    facts = _overlay(facts, answers.pop("", {}).get("", {}))
    for table, rows in answers.items():
        known = {entry.key: entry for entry in tables.get(table, [])}
        for key, cells in rows.items():
            about = f"added line {key.removeprefix(ADDED)}" if key[0] == ADDED else key
            entry = known.get(key) or Entry(key, about, {})
            if table == "evacuees" and isinstance(departed := entry.cells.get("departed"), datetime):
                cells = {fact: each for fact, each in cells.items() if fact in PERSONAL or each.at >= departed}
            known[key] = Entry(key, entry.about, _overlay(dict(entry.cells), cells))
        tables[table] = list(known.values())
    return Dossier(plan, facts, {name: tuple(entries) for name, entries in tables.items()}, prepared)


def _overlay(known: dict[str, Value], answers: dict[str, FormAnswer]) -> dict[str, Value]:
    """An answer fills a gap. It never hides what a command records, such as an arrival reported later."""
    return {fact: answer.value for fact, answer in answers.items()} | {
        fact: value for fact, value in known.items() if value or fact not in answers
    }
