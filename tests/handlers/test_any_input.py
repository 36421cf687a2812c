"""Whatever is typed or pressed, in whatever order, there is an answer, one commander, and no fault."""

import logging
import shutil
from contextlib import closing
from datetime import timedelta

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from sqlalchemy import func, select

from bot.rehearsal.script import Say
from bot.wiring import open_database
from handlers.commands import COMMANDS
from storage.tables import Assignment, Incident, Timer
from storage.tables.incident import ACTIVE
from tests.support.drill import Drill, write_facility

NAMES = st.sampled_from(["Nurse", "Nurse", "Director", "Engineer", "Clerk", "Aide"])
WORDS = [
    "1",
    "2-4",
    "IC",
    "ops",
    "safety",
    "me",
    "Aide",
    "Boss",
    "fire",
    "flood",
    "8h",
    "every",
    "until",
    "03:00",
    "drop",
    "use",
    "confirm",
    "approve",
    "more",
    "101A",
    "7 to Hill House",
    "power down",
    "hall 90",
    "206",
    "answer",
    "add",
    "²",
    "٣",
]
ARGS = st.lists(st.sampled_from(WORDS) | st.text(max_size=8), max_size=3).map(" ".join)
BARE = st.builds("{} {}".format, st.sampled_from(list(COMMANDS)), ARGS)
SLASHED = BARE.map("/incident {}".format)
STEPS = st.one_of(
    st.builds(Say, NAMES, BARE | SLASHED, in_staff=st.just(False)),
    st.builds(Say, NAMES, SLASHED, in_staff=st.just(True)),
    st.tuples(NAMES, st.integers(0, 10_000)),
    st.sampled_from([timedelta(minutes=6), timedelta(hours=6)]),
)


@pytest.mark.slow
@settings(max_examples=12, suppress_health_check=list(HealthCheck))
@given(steps=st.lists(STEPS, min_size=20, max_size=40))
def test_any_sequence_of_words_presses_and_waits_is_safe(blank_database, tmp_path_factory, caplog, steps):
    folder = tmp_path_factory.mktemp("any")
    with closing(open_database(f"sqlite:///{shutil.copy(blank_database, folder)}")) as database:
        drill = Drill(database, write_facility(folder))
        drill("Nurse in staff: /incident start fire", "Director: accept")
        for step in steps:
            if isinstance(step, tuple):
                buttons = [button for sent in drill.all for button in sent.buttons]
                drill.press(step[0], buttons[-1 - step[1] % len(buttons)])
            else:
                said = drill(step)
                assert (said or isinstance(step, timedelta)) and not said.of("unknown", "fault")
            with database.read() as session:
                commanders = select(func.count()).where(
                    Assignment.position == "commander", Assignment.state == "accepted"
                )
                assert set(session.scalars(commanders.group_by(Assignment.incident_id))) == {1}
                running = set(session.scalars(select(Incident.id).filter_by(state=ACTIVE)))
                assert set(session.scalars(select(Timer.incident_id))) - {None} == running
    assert not [record for record in caplog.records if record.levelno >= logging.ERROR]
