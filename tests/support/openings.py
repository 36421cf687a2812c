"""Plays the lines that open many tests once a worker, and gives the later tests a copy of what they left."""

import os
import sqlite3
from contextlib import ExitStack, closing
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from sqlalchemy import event, update

from storage.tables import Facility
from tests.support.databases import Server

STAGE_COMMITS = 2  # that putting one facility on the stage makes


def count_commits(database):
    database.commits = 0
    event.listen(database.engine, "commit", lambda _: setattr(database, "commits", database.commits + 1))


@dataclass(frozen=True)
class Snapshot:
    rows: sqlite3.Connection | str  # a database in memory, or the URL of one on the server
    now: datetime
    said: tuple


class Openings(ExitStack):
    def __init__(self):
        super().__init__()
        self._snapshots = {}

    @cached_property
    def _server(self):
        return self.enter_context(closing(Server(os.environ["TEST_POSTGRES_URL"])))

    def play(self, drill, *lines):
        """As `drill(*lines)`, which it falls back on if anything else has been written to the database."""
        database = drill.stage.database
        if database.commits != STAGE_COMMITS:
            drill(*lines)
            return drill
        files = sorted((path.name, path.read_bytes()) for path in drill.file.parent.glob("*.*"))
        key = (database.is_sqlite, drill.stage.now, *files, *lines)
        if snapshot := self._snapshots.get(key):
            self._restore(database, snapshot.rows)
            with database.write() as session:
                session.execute(update(Facility).values(source=str(drill.file.resolve())))
            drill.skip_to(snapshot.now, snapshot.said)
        else:
            assert not drill(*lines).files, "a snapshot holds no files"
            self._snapshots[key] = Snapshot(self._save(database), drill.stage.now, tuple(drill.all))
        return drill

    def _save(self, database):
        if not database.is_sqlite:
            database.close()  # a database in use cannot be copied
            return self.enter_context(self._server.database(like=database.label))
        rows = self.enter_context(closing(sqlite3.connect(":memory:")))
        with closing(database.engine.raw_connection()) as connection:
            connection.driver_connection.backup(rows)
        return rows

    def _restore(self, database, rows):
        if not database.is_sqlite:
            database.close()
            self._server.replace(database.label, like=rows)
            return
        with closing(database.engine.raw_connection()) as connection:
            rows.backup(connection.driver_connection)
