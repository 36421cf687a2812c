"""Adds a backup's facilities to a database that serves others, under new ids."""

import json
import re
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from sqlalchemy import Connection, Table, delete, func, select, update
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from core.errors import InputError
from core.matching import fold
from core.wording import listing
from storage.backup.archive import Archive
from storage.backup.restoring import build
from storage.backup.rows import Loader, Row, read_rows, tables_of
from storage.backup.saving import allow_long_work
from storage.database import Database
from storage.facilities import all_facilities, staff_chat
from storage.schema import migrate
from storage.tables import Account, Incident, Person, StaffChat, Timer
from storage.tables.incident import ACTIVE, SUSPENDED

Ids = dict[str, dict[int, int]]  # for each table, each old id's new one

# Work in progress, which holds ids in buttons and JSON, and means nothing once its incident is over.
LEFT_OUT = {"card", "closing_warning", "code", "document", "outgoing", "received", "room_question", "transit_alarm"}
# Columns with keys such as "resident-12", alone or within JSON.
KEYED = {("tracking_event", "resident"), ("form_answer", "row_key"), ("register_entry", "cells")}
# The table that a facility's own timer is about, by its kind.
TIMER_SUBJECTS: dict[str, str] = {}
_KEY = re.compile(r"(resident)-([0-9]+)")
_REHEARSAL = "rehearsal"  # its chats and accounts are named after the facility's id, and each replay makes them


def add(database: Database, archive: Archive) -> list[str]:
    """On PostgreSQL it locks nothing that the other facilities use. Returns lines for the operator."""
    with (
        TemporaryDirectory(prefix="muster-") as folder,
        closing(Database(f"sqlite:///{Path(folder) / 'incoming.db'}")) as incoming,
        incoming.write() as source,
    ):
        build(source.connection(), archive)
        _require_at_rest(source)
        _forget_the_passing(source)
        migrate(database)
        try:
            with database.write() as target:
                allow_long_work(target.connection())
                _require_new(source, target)
                _copy(source.connection(), target.connection())
        except IntegrityError as error:
            cause = str(error.orig).splitlines()[0]
            raise InputError(f"The backup clashes with {database.label} ({cause}); nothing was changed.") from None
        names = listing(each.label for each in all_facilities(source)) or "nothing"
    return [f"Added {names} to {database.label}.", "Put its facility file with the others, and restart Muster."]


def _require_at_rest(source: Session) -> None:
    if running := source.scalars(select(Incident).where(Incident.state.in_((ACTIVE, SUSPENDED)))).first():
        raise InputError(
            f"The backup was taken during {running.title}, whose cards and buttons cannot move; "
            "end it and take another backup, or restore this one to an empty database."
        )


def _require_new(source: Session, target: Session) -> None:
    taken = {fold(each.name) for each in all_facilities(target) if each.name}
    for facility in all_facilities(source):
        if fold(facility.name) in taken:
            raise InputError(f"The database already holds a facility called {facility.label}; nothing was changed.")
        for chat in facility.chats:
            if other := staff_chat(target, chat.platform, chat.chat):
                raise InputError(
                    f"The staff chat of {facility.label} already belongs to {other.facility.label}; "
                    "nothing was changed."
                )


def _forget_the_passing(source: Session) -> None:
    source.execute(update(Person).values(form_question=None))
    source.execute(delete(Timer).where(Timer.incident_id.is_not(None)))
    for table in (StaffChat, Account):
        source.execute(delete(table).filter_by(platform=_REHEARSAL))


def _copy(source: Connection, target: Connection) -> None:
    originals = {table.name: table for table in tables_of(source)}
    tables = [table for table in tables_of(target) if table.name not in LEFT_OUT]
    ids = {table.name: _new_ids(source, originals[table.name], target, table) for table in tables}
    loader = Loader(target, tables)
    for table in tables:
        loader.load(table, _renumbered(table, read_rows(source, originals[table.name]), ids))
    loader.finish()


def _new_ids(source: Connection, original: Table, target: Connection, table: Table) -> dict[int, int]:
    """In the same order as the old, because a record's order is that of its ids."""
    if "id" not in table.c or table.c.id is not table.autoincrement_column:
        return {}
    old = source.scalars(select(original.c.id).order_by(original.c.id)).all()
    if target.dialect.name == "sqlite":
        first = (target.scalar(select(func.max(table.c.id))) or 0) + 1
        return {each: new for new, each in enumerate(old, first)}
    drawn = select(func.nextval(func.pg_get_serial_sequence(table.name, "id")))
    return dict(zip(old, sorted(target.scalars(drawn.select_from(func.generate_series(1, len(old))))), strict=True))


def _renumbered(table: Table, rows: Iterator[Row], ids: Ids) -> Iterator[Row]:
    targets = {key.parent.name: key.column.table.name for key in table.foreign_keys}
    if ids[table.name]:
        targets["id"] = table.name
    keyed = [column for name, column in KEYED if name == table.name]
    for row in rows:
        for column, target in targets.items():
            if row[column] is not None:
                row[column] = None if target in LEFT_OUT else ids[target][row[column]]
        for column in keyed:
            is_json = column == "cells"
            value = _rekeyed(json.loads(row[column]) if is_json else row[column], ids)
            row[column] = json.dumps(value, ensure_ascii=False) if is_json else value
        if table.name == "timer" and row["subject"] is not None:
            if row["kind"] not in TIMER_SUBJECTS:
                raise InputError(f"A '{row['kind']}' reminder in the backup cannot move; nothing was changed.")
            row["subject"] = ids[TIMER_SUBJECTS[row["kind"]]].get(row["subject"])
            if row["subject"] is None:
                continue
        yield row


def _rekeyed(value: Any, ids: Ids) -> Any:
    if isinstance(value, dict):
        return {name: _rekeyed(each, ids) for name, each in value.items()}
    if isinstance(value, str) and (key := _KEY.fullmatch(value)) and (new := ids[key[1]].get(int(key[2]))):
        return f"{key[1]}-{new}"
    return value
