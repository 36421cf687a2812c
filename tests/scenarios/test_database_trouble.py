"""Nothing is acknowledged that was not stored, and Muster recovers unaided."""

import os
import resource
from contextlib import closing, contextmanager

import pytest
from sqlalchemy import text

from storage.database import Database
from tests.standins.slack import NotAcknowledged
from tests.support.deployment import until


@contextmanager
def locked(site):
    with closing(Database(site.database_url)) as database, database.write() as session:
        session.connection()  # which on SQLite takes the lock
        if not database.is_sqlite:
            session.execute(text("SET LOCAL idle_in_transaction_session_timeout = 0"))
            session.execute(text("LOCK TABLE received"))
        yield


@contextmanager
def full(site):
    if site.database_url.startswith("sqlite"):
        if not hasattr(resource, "prlimit"):
            pytest.skip("only Linux can limit another process's files")
        # Room for the process's output, but none past what the database's files already hold.
        before = resource.prlimit(site.process.pid, resource.RLIMIT_FSIZE, (16_000, resource.RLIM_INFINITY))
        yield
        resource.prlimit(site.process.pid, resource.RLIMIT_FSIZE, before)
        return
    refuse = "BEGIN RAISE disk_full; END"
    run(site.database_url, f"CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS '{refuse}'")
    run(site.database_url, "CREATE TRIGGER no_room BEFORE INSERT ON log_entry EXECUTE FUNCTION no_room()")
    yield
    run(site.database_url, "DROP FUNCTION no_room CASCADE")


@contextmanager
def cut_off(site):
    server, name = os.environ["TEST_POSTGRES_URL"], Database(site.database_url).url.database
    run(server, f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
    run(server, f"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '{name}'")
    yield
    run(server, f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")


def run(url, statement):
    with closing(Database(url)) as database, database.write() as session:
        session.execute(text(statement))


async def ride_out(deploy, trouble):
    site = await deploy("slack-http", "telegram")
    nurse, engineer = site.phones["Nurse", "slack"], site.phones["Engineer", "telegram"]
    await nurse.say("/incident start fire", in_staff=True)
    assert await site.health(200) == "ok\n"
    with trouble(site):
        with pytest.raises(NotAcknowledged):
            await nurse.standin.type(nurse.user, "Invented Resident fell")
        update = engineer.standin.push(message=engineer.standin.compose(engineer.user, "Typed in the trouble"))
        await until(lambda: "could not be stored" in site.output or "to the database was lost" in site.output)
        assert await site.health(503) == "database unavailable\n"
        assert update in engineer.standin.pending and not nurse.got("Added") and not engineer.got("Added")
        site.skip(hours=13)
    await nurse.standin.redeliver()
    await engineer.standin.acknowledged(update)
    await site.settle()
    await site.health(200)
    for entry in ("Invented Resident fell", "Typed in the trouble", "Operational period 2 began"):
        assert site.logged().count(entry) == 1
    assert await site.stop() == 0 and "Invented Resident" not in site.take_output()


@pytest.mark.parametrize("trouble", [locked, full])
async def test_a_locked_or_full_database_loses_nothing(deploy, trouble):
    await ride_out(deploy, trouble)


async def test_a_database_that_is_cut_off_loses_nothing(deploy, postgres_url):
    await ride_out(deploy, cut_off)


async def test_a_message_that_cannot_be_handled_stalls_no_other_and_its_words_stay_out_of_the_log(deploy):
    site = await deploy("telegram", start=False)
    site.env["TEST_POISON"] = "Invented Resident"
    await site.start("--facility", site.file)
    aide = site.phones["Aide", "telegram"]
    aide.standin.push(message=aide.standin.compose(aide.user, "Invented Resident in room 12 fell"))
    await aide.say("The next note")
    assert site.logged() == ["The next note"] and len(aide.got("I could not keep what you typed")) == 1
    await site.stop()
    output = site.take_output()
    assert "ValueError" in output and "Invented Resident" not in output
