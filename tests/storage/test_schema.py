from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import MetaData, delete, select, text, update
from sqlalchemy.exc import DBAPIError, IntegrityError

from bot.wiring import open_database
from core.errors import InputError
from handlers.base.messages import Request
from storage.schema import migrate
from storage.tables import Base, LogEntry
from tests.support.drill import Drill, pdf_text, write_facility
from tests.support.first_revision import fill_first_revision


def test_the_migrations_build_exactly_the_tables(database):
    with database.read() as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), Base.metadata) == []


def test_the_database_itself_keeps_the_log_append_only(database, tmp_path):
    Drill(database, write_facility(tmp_path))("Nurse in staff: /incident start")
    for change in (update(LogEntry).values(text="never happened"), delete(LogEntry)):
        with pytest.raises(DBAPIError, match="append-only"), database.write() as session:
            session.execute(change)


def test_simultaneous_starts_make_one_incident_which_runs_to_its_end(database, tmp_path):
    drill = Drill(database, write_facility(tmp_path))
    starts = [
        Request("rehearsal", str(n % 4), "typed", "1:Nurse", "", "1:", False, "/incident start fire") for n in range(8)
    ]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(drill.stage.desk.handle, starts))
    said = drill("Engineer: accept", "Engineer: done 1", "+11h", "Engineer: Dry\0", "+2h", "Nurse taps Approve")
    assert len(said.saying("Started.")) == 1 and len(said.saying("already running")) == 3
    assert "Dry" in drill.plan() and drill("Nurse: /incident end confirm").files


def test_tracking_operations_and_forms_run_on_either_database(database, tmp_path):
    drill = Drill(database, write_facility(tmp_path))
    commands = ["start fire", "evac 7 to Hill House", "system power down", "temp hall 90", "request Ice $5", "in"]
    commands += ["message ops Hello", "volunteer Invented Helper", "casualty 7 injured", "form 206 add hospitals"]
    drill(*(f"Nurse: /incident {each}" for each in commands), "Nurse: Invented General", "+5h")
    text = pdf_text(drill("Nurse: /incident export all").files[0].read_bytes())
    assert all(words in text for words in ("Hill House", "$5.00", "Hello", "Invented General"))
    assert drill("Nurse: /incident end", "Nurse taps End incident").saying("has ended")


def test_a_database_from_a_newer_version_is_refused(database):
    with database.write() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match="newer Muster"):
        migrate(database)


def test_a_database_of_the_first_revision_upgrades_with_its_incident_whole(empty_url, backend):
    url = empty_url(backend)
    rows = fill_first_revision(url)
    with closing(open_database(url)) as database, database.write() as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), Base.metadata) == []
        upgraded = MetaData()
        upgraded.reflect(session.connection())
        for name, row in rows.items():
            assert session.execute(select(upgraded.tables[name].c[tuple(row)])).mappings().all() == [row]
        with pytest.raises(DBAPIError, match="append-only"), session.begin_nested():
            session.execute(delete(LogEntry))
        with pytest.raises(IntegrityError), session.begin_nested():
            session.execute(upgraded.tables["incident"].insert(), rows["incident"] | {"id": 2, "number": 2})
