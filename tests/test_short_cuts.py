"""What makes the tests quick must not change what they see."""

from contextlib import closing
from pathlib import Path

from sqlalchemy import event

from bot.wiring import open_database
from storage.database import Database
from tests.support.contents import contents
from tests.support.drill import FIRE, Drill, pdf_text, write_facility
from tests.support.openings import STAGE_COMMITS, Openings, count_commits


def test_a_restored_opening_is_the_played_one(backend, empty_url, tmp_path):
    runs = []
    with Openings() as openings:
        for url in (empty_url(backend), empty_url(backend)):
            with closing(open_database(url)) as database:
                count_commits(database)
                drill = openings.play(Drill(database, write_facility(tmp_path)), *FIRE)
                commits = database.commits
                drill("Cook taps Accept", "Nurse: done 1", "+10m")
            rows = contents(url)
            runs.append((commits, drill.all, {**rows, "received": len(rows["received"])}))  # whose keys are random
    (played, *first), (restored, *second) = runs
    assert played > restored == STAGE_COMMITS + 1 and first == second


def test_an_opening_is_played_in_full_after_anything_else_was_written(drill, openings):
    drill("Aide: A note from before")
    assert "A note from before" in openings.play(drill, *FIRE).log_text()


def test_a_form_that_is_opened_late_says_what_it_said_when_it_was_sent(fire, backend):
    (path,) = fire("Nurse: Before the export", "Nurse: /incident export 214").files
    fire("Nurse: After the export")
    assert Path(str(path)).exists() is (backend == "postgresql")
    text = pdf_text(path.read_bytes())
    assert "Before the export" in text and "After the export" not in text


def test_outside_the_tests_sqlite_syncs_every_commit(tmp_path):
    modes = []
    with closing(Database(f"sqlite:///{tmp_path / 'muster.db'}")) as database:
        event.listen(database.engine, "connect", lambda raw, _: modes.extend(raw.execute("PRAGMA synchronous")))
        database.engine.connect().close()
    assert modes == [(2,)]
