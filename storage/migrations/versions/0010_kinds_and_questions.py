"""Kinds and data on log entries and messages, open questions, and chases"""

from datetime import UTC, datetime, timedelta
from typing import Any

import sqlalchemy as sa
from alembic import op

from core.incident_clock import IncidentClock

revision = "0010"
down_revision = "0009"

REPEATING = ("duties", "transit", "temperature-round", "temperature-decision", "request-follow-up", "relief")
FOR_AN_ANSWER = ("unanswered", "command-claim", "roll-call")
# The first word of an entry about residents, which is all that said what sort it was.
EVENTS = {"Departed": "departed", "Arrived": "arrived", "Returned": "returned", "Seen": "safe", "Family": "notified"}
EVENTS |= {"Took": "retracted", "Corrected": "corrected", "Closed": "closed", "No": "overdue"}
EVENTS |= {"Recorded": "registered", "Updated": "updated", "Signed": "volunteer"}
GAPS = (30, 30, 60, 120)  # minutes, after each time that a decision is put
LONG_AGO = datetime(2000, 1, 1)  # noqa: DTZ001
PAPER = "\n(From paper, typed in by "


def upgrade() -> None:
    op.add_column("log_entry", sa.Column("data", sa.JSON(), nullable=False, server_default="{}"))
    op.add_column("outgoing", sa.Column("data", sa.JSON(), nullable=False, server_default="{}"))
    op.add_column("outgoing", sa.Column("kind", sa.Text(), nullable=False, server_default=""))
    op.add_column("timer", sa.Column("pace", sa.Text(), nullable=False, server_default="clock"))
    op.create_table(
        "open_question",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("facility_id", sa.Integer(), sa.ForeignKey("facility.id"), nullable=False, index=True),
        sa.Column("incident_id", sa.Integer(), sa.ForeignKey("incident.id")),
        sa.Column("person_id", sa.Integer(), sa.ForeignKey("person.id")),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("data", sa.JSON(), nullable=False, server_default="{}"),
        sa.Column("asked_at", sa.DateTime(), nullable=False),
        sa.Column("expires_at", sa.DateTime()),
    )
    op.create_table(
        "chase",
        sa.Column("incident_id", sa.Integer(), sa.ForeignKey("incident.id"), primary_key=True),
        sa.Column("watch", sa.Text(), primary_key=True),
        sa.Column("subject", sa.Integer(), primary_key=True),
        sa.Column("first_at", sa.DateTime(), nullable=False),
        sa.Column("asks", sa.Integer(), nullable=False),
        sa.Column("asked_at", sa.DateTime()),
    )
    op.execute("UPDATE outgoing SET kind = timer_kind WHERE timer_kind IS NOT NULL")
    for pace, kinds in (("repeating", REPEATING), ("answer", FOR_AN_ANSWER)):
        op.execute(f"UPDATE timer SET pace = '{pace}' WHERE kind IN {kinds}")
    schema = sa.MetaData()
    schema.reflect(op.get_bind())
    _describe_entries(schema.tables["log_entry"])
    _describe_waiting(schema)
    _carry_questions(schema)
    _carry_chases(schema)


def _rows(schema: sa.MetaData, name: str, **having: object) -> list[sa.Row[Any]]:
    table = schema.tables[name]
    return list(op.get_bind().execute(table.select().filter_by(**having).order_by(*table.primary_key)))


def _describe_entries(log: sa.Table) -> None:
    """The one change ever made to stored entries: it adds what their words said, and leaves the words."""
    bind = op.get_bind()
    on_sqlite = bind.dialect.name == "sqlite"
    guard = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = 'log_entry'"
    triggers = bind.exec_driver_sql(guard).all() if on_sqlite else []
    for statement in [f"DROP TRIGGER {name}" for name, _ in triggers] or ["ALTER TABLE log_entry DISABLE TRIGGER USER"]:
        op.execute(statement)
    telling = log.c.kind.in_(("residents", "staffing", "unreachable")) | log.c.text.contains(PAPER)
    for entry_id, kind, text in bind.execute(sa.select(log.c.id, log.c.kind, log.c.text).where(telling)).all():
        if data := _data_of(kind, text):
            bind.execute(log.update().filter_by(id=entry_id).values(data=data))
    for statement in [sql for _, sql in triggers] or ["ALTER TABLE log_entry ENABLE TRIGGER USER"]:
        op.execute(statement)


def _data_of(kind: str, text: str) -> dict[str, str]:
    word = text.partition(" ")[0]
    if kind == "residents":
        return {"event": EVENTS.get(word, word)}
    if kind == "unreachable":
        return {"name": text.removeprefix("Could not reach ").removesuffix(" by chat")}
    if kind == "staffing":
        return {"event": "declined"} if word == "Declined" else {}
    return {"on_paper": text.rpartition(PAPER)[0]} if kind == "note" else {}


def _describe_waiting(schema: sa.MetaData) -> None:
    """A reminder that is still to go must say whom or what it is about, so that it can be dropped if answered."""
    for row in (*_rows(schema, "outgoing", state="pending"), *_rows(schema, "outgoing", state="held")):
        data: dict[str, Any] = {}
        if row.timer_kind == "unanswered" and "can't be" not in row.text:
            staff = _rows(schema, "person", facility_id=row.facility_id)
            data = {"silent": [each.id for each in staff if f"• {each.name}" in row.text]}
        elif row.timer_kind == "duties":
            steps = (each for each in _rows(schema, "task", incident_id=row.incident_id) if each.checklist)
            data = next(({"step": each.id} for each in steps if each.text in row.text), {})
        op.get_bind().execute(schema.tables["outgoing"].update().filter_by(id=row.id).values(data=data))


def _carry_questions(schema: sa.MetaData) -> None:
    incidents = {each.id: each for each in _rows(schema, "incident")}
    latest = {each.facility_id: each for each in incidents.values()}
    latest |= {each.facility_id: each for each in incidents.values() if each.state == "active"}
    asked: list[dict[str, Any]] = []

    def ask(kind: str, facility_id: int, at: datetime, lasts: timedelta | None, **columns: Any) -> None:
        row = {"kind": kind, "facility_id": facility_id, "asked_at": at, "expires_at": at + lasts if lasts else None}
        asked.append({"incident_id": None, "person_id": None, "data": {}, **row, **columns})

    for facility in _rows(schema, "facility"):
        if not (facility.name and facility.timezone):
            ask("setup", facility.id, LONG_AGO, None)
    for facility_id in {each.facility_id for each in _rows(schema, "improvement", state="open")}:
        ask("improvements", facility_id, LONG_AGO, None)
    for (facility_id, kind), last in {
        (each.facility_id, each.kind): each for each in _rows(schema, "broadcast")
    }.items():
        if kind != "announcement":
            ask(kind, facility_id, last.started_at, timedelta(hours=12))
    for each in _rows(schema, "feedback_request"):
        incident = incidents[each.incident_id]
        if each.question and incident is latest[incident.facility_id]:
            whose = {"incident_id": incident.id, "person_id": each.person_id, "data": {"question": each.question}}
            ask("feedback", incident.facility_id, each.asked_at, timedelta(days=3), **whose)
    for person in _rows(schema, "person"):
        if (form := person.form_question) and form["incident"] in incidents:
            at = _real(incidents[form["incident"]], datetime.fromisoformat(form["at"]))[0]
            whose = {"incident_id": form["incident"], "person_id": person.id, "data": form}
            ask("form", person.facility_id, at, timedelta(minutes=60 if form["restricted"] else 10), **whose)
        if (shown := person.status_asked_at) and (running := latest.get(person.facility_id)):
            at, speed = _real(running, shown.replace(tzinfo=UTC))
            period = sum(each.starts_at <= shown for each in _rows(schema, "period", incident_id=running.id))
            whose = {"incident_id": running.id, "person_id": person.id, "data": {"period": period}}
            ask("status", person.facility_id, at, timedelta(hours=2) / speed, **whose)
    op.bulk_insert(schema.tables["open_question"], sorted(asked, key=lambda each: each["asked_at"]))


def _real(incident: sa.Row[Any], shown: datetime) -> tuple[datetime, int]:
    """An instant on a drill's clock in real time, as it is stored, and the clock's speed."""
    clock = IncidentClock(tuple((datetime.fromisoformat(since), speed) for since, speed in incident.paces))
    return (clock.real_at(shown) or shown).astimezone(UTC).replace(tzinfo=None), clock.speed


def _carry_chases(schema: sa.MetaData) -> None:
    """Each is dated back by its gap from when it was next due. One that was given up has no next."""
    next_due = {(each.kind, each.subject): each.drill_due_at or each.due_at for each in _rows(schema, "timer")}
    chases: dict[tuple[str, int], dict[str, Any]] = {}

    def chase(watch: str, incident_id: int, subject: int, asks: int, due_at: datetime, gap_minutes: int) -> None:
        asked_at = due_at - timedelta(minutes=gap_minutes) if asks else None
        row = {"incident_id": incident_id, "first_at": due_at, "asks": asks, "asked_at": asked_at}
        chases[watch, subject] = {"watch": watch, "subject": subject, **row}

    for incident in (each for each in _rows(schema, "incident") if each.state in ("active", "suspended")):
        for area in _rows(schema, "area", incident_id=incident.id, watched=True):
            asks = area.asks if area.ask_at else 3
            chase("temperature-round", incident.id, area.id, asks, area.ask_at or incident.started_at, 20)
            if due_at := next_due.get(("temperature-decision", area.id)):
                gap = GAPS[min(area.questions, len(GAPS)) - 1]
                chase("temperature-decision", incident.id, area.id, area.questions, due_at, gap)
        for wanted in _rows(schema, "resource_request", incident_id=incident.id, state="open"):
            due_at = next_due.get(("request-follow-up", wanted.id))
            chase(
                "request-follow-up", incident.id, wanted.id, wanted.follow_ups if due_at else 3, due_at or wanted.at, 15
            )
        for alarm in _rows(schema, "transit_alarm", incident_id=incident.id):
            for departure in alarm.departures:
                asks = chases.get(("transit", departure), {"asks": 0})["asks"] + 1
                chase("transit", incident.id, departure, asks, alarm.at, 0)
    op.bulk_insert(schema.tables["chase"], list(chases.values()))
