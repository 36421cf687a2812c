"""Names a form, and later turns it into a file. Chat and `muster export` share this."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import Any

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from content.form_catalog import form_with_layout, load_forms
from content.form_schema import Blank
from content.reference import load_assessment
from core.dossier import Dossier
from core.matching import Match, exact, match
from core.records import LogRecord, PlanRecord, Signature
from forms.render import render_assessment, render_bundle, render_form, render_log, render_plan
from storage.database import Database
from storage.dossier import assemble
from storage.incidents import current_period
from storage.records import assessment_record, dump_plan, load_plan, log_record, plan_content, stored_plans
from storage.tables import Facility, Incident, LogEntry, Person
from storage.tables.incident import ACTIVE

QUICK_START, LOG = "quick-start", "activity-log"
ALL, FULL_PLAN, ASSESSMENT = "all", "plan", "assessment"
AAR, SURVEY, FALLBACK = "aar", "survey-packet", "paper-fallback"
_REPORTS = (AAR, SURVEY, FALLBACK)
_SETS = {
    AAR: ("aar", "after action report"),
    SURVEY: ("survey", "survey packet", "survey binder"),
    FALLBACK: ("fallback", "paper", "paper fallback"),
    ALL: ("all", "everything"),
    FULL_PLAN: ("plan", "full plan", "iap full"),
    ASSESSMENT: ("assessment", "self assessment"),
}
LONG_LOG_ENTRIES = 500


@dataclass(frozen=True)
class Paper:
    """Enough, as JSON, to render a form after the transaction that asked for it."""

    filename: str
    source: dict[str, Any]


@dataclass(frozen=True)
class Order:
    """What every form of one export is made from. With `reader`, the log is that person's alone."""

    incident: Incident
    plan: PlanRecord
    now: datetime
    by: str | None = None
    reader: Person | None = None
    log_period: int | None = None

    def source(self, kind: str, **details: Any) -> dict[str, Any]:
        return {
            "kind": kind,
            "incident": self.incident.id,
            "plan": dump_plan(self.plan),
            "at": self.now.isoformat(),
            "by": self.by,
            "reader": self.reader and self.reader.id,
            "period": self.log_period,
            **details,
        }


def forms_of(incident: Incident) -> list[Blank]:
    return list(load_forms(incident.doctrine.doctrine).values())


def find_set(typed: str) -> str | None:
    return next(iter(exact(typed[:100], _SETS)), None)


def find_form(incident: Incident, typed: str) -> Match[str]:
    """A number is never guessed at: 254 is not a slip for 255."""
    names = {form.id: form.names for form in forms_of(incident)}
    typed = typed[:100].lower().removeprefix("form ")
    if found := exact(typed, names):
        return Match(found[0]) if len(found) == 1 else Match(maybe=tuple(found))
    return Match() if any(map(str.isdigit, typed)) else match(typed, names)


def form_label(form: Blank) -> str:
    return f"{form.number} {form.title}".strip()


def plan_versions(session: Session, incident: Incident, period: int, now: datetime, by: str | None) -> list[PlanRecord]:
    """A period's approved plans, oldest first, and then its draft unless that is the approved plan."""
    plans = stored_plans(session, incident, period)
    if (incident.state == ACTIVE or not plans) and period == current_period(session, incident).number:
        plans.append(PlanRecord(plan_content(session, incident), now, by))
    if len(plans) > 1 and not plans[-1].approved and plans[-1].content == plans[-2].content:
        plans.pop()
    return plans


def file_name(incident: Incident, name: str) -> str:
    """Every file of an incident is named through this."""
    return "DRILL-" * incident.drill + name


def plan_paper(incident: Incident, record: PlanRecord) -> Paper:
    """The Quick Start alone, which depends on nothing but its record."""
    form = form_with_layout(record.content.heading.doctrine, QUICK_START)
    return Paper(f"{_stem(incident, form)}-{_edition(record)}.pdf", {"kind": QUICK_START, "plan": dump_plan(record)})


def form_paper(order: Order, form: Blank, format: str) -> Paper:
    """The log and the dossier can be long, so they are read when the form is rendered and not while others wait."""
    if form.layout == QUICK_START:
        return plan_paper(order.incident, order.plan)
    part = f"-period-{order.log_period}" * bool(order.log_period) + "-personal" * bool(order.reader and form.layout)
    return Paper(f"{_stem(order.incident, form)}{part}.{format}", order.source("form", forms=[form.id], format=format))


def full_plan_paper(order: Order) -> Paper:
    """A cover, where the doctrine has one, then the Quick Start and its attachments."""
    forms = [form for form in forms_of(order.incident) if form.in_plan or form.layout == QUICK_START]
    ids = [form.id for form in sorted(forms, key=lambda form: (form.id != "200", form.layout != QUICK_START))]
    name = file_name(order.incident, f"full-plan-incident-{order.incident.number}-{_edition(order.plan)}.pdf")
    return Paper(name, order.source("bundle", title="Incident Action Plan", forms=ids, left_out=[]))


def binder_paper(order: Order, left_out: Sequence[Blank]) -> Paper:
    ids = [form.id for form in forms_of(order.incident) if form not in left_out]
    source = order.source("bundle", title="Incident forms", forms=ids, left_out=[form.id for form in left_out])
    return Paper(file_name(order.incident, f"all-forms-incident-{order.incident.number}.pdf"), source)


def assessment_paper(facility: Facility, format: str, now: datetime, by: str | None) -> Paper:
    source = {"kind": ASSESSMENT, "format": format, "facility": facility.id, "at": now.isoformat(), "by": by}
    return Paper(f"planning-self-assessment.{format}", source)


def is_long(session: Session, source: dict[str, Any]) -> bool:
    """Whether rendering may take many seconds: a long log, or a page for each resident."""
    if source["kind"] in (QUICK_START, ASSESSMENT, *_REPORTS):
        return source["kind"] in _REPORTS
    forms = _forms(source)
    query = select(func.count()).where(LogEntry.incident_id == source["incident"])
    entries = session.scalar(query.where(LogEntry.person_id == source["reader"]) if source["reader"] else query) or 0
    return any(form.restricted or (form.layout == LOG and entries > LONG_LOG_ENTRIES) for form in forms)


def render(database: Database, source: dict[str, Any]) -> bytes:
    if source["kind"] in _REPORTS:
        return _render_report(database, source)
    if source["kind"] == QUICK_START:
        return render_plan(load_plan(source["plan"]))
    if source["kind"] == ASSESSMENT:
        with database.read() as session:
            facility = session.get_one(Facility, source["facility"])
            answers = assessment_record(session, facility, load_assessment(), *_prepared(source))
        return render_assessment(answers, source["format"])
    parts = _gather(database, source, _forms(source))
    if source["kind"] == "bundle":
        return render_bundle(source["title"], parts, _forms(source, "left_out"))
    ((form, record),) = parts
    return (
        render_log(record, source["format"])
        if isinstance(record, LogRecord)
        else render_form(form, record, source["format"])
    )


def _render_report(database: Database, source: dict[str, Any]) -> bytes:
    """The reports are built on this module, so it can import them only now."""
    from handlers.readiness import render as readiness
    from handlers.review import render as review

    return (review.render if source["kind"] == AAR else readiness.render)(database, source)


def _forms(source: dict[str, Any], key: str = "forms") -> list[Blank]:
    catalog = load_forms(source["plan"]["content"]["heading"]["doctrine"])
    return [catalog[each] for each in source[key]]


def _gather(database: Database, source: dict[str, Any], forms: list[Blank]) -> list[tuple[Blank, Dossier | LogRecord]]:
    with database.read() as session:
        incident = session.get_one(Incident, source["incident"])
        reader = session.get_one(Person, source["reader"]) if source["reader"] else None
        at, by = _prepared(source)
        dossier = cache(lambda: assemble(session, incident, load_plan(source["plan"]), Signature(by or "", at)))
        log = cache(lambda: log_record(session, incident, reader, source["period"], at, by))
        return [(form, log() if form.layout == LOG else dossier()) for form in forms]


def _prepared(source: dict[str, Any]) -> tuple[datetime, str | None]:
    return datetime.fromisoformat(source["at"]), source["by"]


def _edition(record: PlanRecord) -> str:
    return f"period-{record.content.period.number}-{f'approved-v{record.version}' if record.approved else 'draft'}"


def _stem(incident: Incident, form: Blank) -> str:
    return file_name(incident, f"{form.doctrine}-{form.number or form.id}-incident-{incident.number}")
