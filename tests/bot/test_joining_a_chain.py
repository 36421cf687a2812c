"""`muster restore --add`, for what a facility keeps between incidents."""

from contextlib import closing
from datetime import timedelta

import pytest
from sqlalchemy import select

from bot.cli import main
from bot.wiring import open_database
from handlers.access import links
from handlers.base.outbox import UNSEEN, Platform
from storage.tables import Person, Timer
from tests.support.contents import contents
from tests.support.drill import Drill, write_facility
from tests.support.review import end, report

KEPT = (
    *("feedback_request", "remark", "improvement", "upkeep", "outside_exercise"),
    *("drill", "development", "scheduled_drill", "broadcast", "recipient"),
)


def play_a_night(database, folder, name):
    """Leaves a reminder of every kind waiting."""
    drill = Drill(database, write_facility(folder, name))
    loud = {each: Platform(can_be_silent=False) for each in drill.stage.desk.platforms()}
    drill.stage.desk.platforms = lambda: loud
    drill("Boss: /incident drill scenario night fire", "Engineer: accept", "+1m")
    end(drill, "Boss")
    drill(f"Engineer: Teamwork at {name}", f"Boss: /incident improve Radios for {name}; owner: Cook; due: 2/1")
    drill("Nurse: /incident start flood", "Nurse: quiet on")
    end(drill)
    commands = (
        *(f"exercise add 1/5/2027 full-scale Flood at {name}", "exercise cycle July 1"),
        *("drill schedule 3/14 02:00 fire", "calldown", "rollcall"),
    )
    drill(*(f"Boss: /incident {each}" for each in commands), "Cook taps Got it")
    with database.write() as session:
        aide = session.scalars(select(Person).filter_by(name="Aide").order_by(Person.id.desc())).first()
        own = {"facility_id": aide.facility_id, "due_at": drill.stage.now + timedelta(hours=1)}
        session.add_all([Timer(kind=UNSEEN, subject=aide.id, **own), Timer(kind=links.FORGET.name, subject=1, **own)])
    return drill


@pytest.mark.slow
def test_reviews_exercises_and_waiting_reminders_move_whole(database, database_url, empty_url, tmp_path, monkeypatch):
    def muster(url, *args):
        monkeypatch.setenv("DATABASE_URL", url)
        main([*args, str(tmp_path / "saved.zip")])

    play_a_night(database, tmp_path / "chain", "Chain Home")
    source = empty_url("sqlite")
    with closing(open_database(source)) as own:
        home = play_a_night(own, tmp_path / "own", "Own Home")
        written = report(home, "Boss", 1)
    muster(source, "backup")
    before, moving = contents(database_url), contents(source)
    muster(database_url, "restore", "--add")
    after = contents(database_url)
    assert all(moving[name] and len(after[name]) == len(before[name]) + len(moving[name]) for name in KEPT)
    assert all(set(before[name]) <= set(after[name]) for name in before)
    with database.read() as session:
        subjects = dict(session.execute(select(Timer.kind, Timer.subject).filter_by(facility_id=2)).all())
        aide = session.scalars(select(Person).filter_by(facility_id=2, name="Aide")).one()
        assert subjects[UNSEEN] == aide.id and links.FORGET.name not in subjects
    assert [subjects[each] for each in ("feedback", "call-down-reminder", "call-down-close")] == [2, 3, 3]
    assert subjects["roll-call"] == 4

    local = home.stage.now.astimezone(home.stage.zone).replace(tzinfo=None)
    moved = Drill(database, tmp_path / "own" / "facility.toml", local)
    assert report(moved, "Boss", 1) == written
    listed = moved("Boss: /incident exercise").text
    assert "7/1/2026" in listed and "Flood at Own Home" in listed and "Chain Home" not in listed
    assert "3/14" in moved("Boss: /incident drill list").text
    later = moved("+24h")
    assert later.to("Boss").saying("Call-down") and later.to("Nurse").saying("What went well?")
    assert later.to("Cook").saying("Radios for Own Home")
