"""What holds through any mix of commands, repeats, old buttons, clock jumps and restarts."""

import logging
import shutil
from collections import Counter
from datetime import timedelta
from itertools import count

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)
from sqlalchemy import func, select

from bot.wiring import open_database
from core.incident_clock import NEVER
from core.worklist import OPEN
from handlers.base.outbox import Outbox
from handlers.base.turn import Turn
from handlers.commands import COMMANDS
from handlers.work.worklists import Worklists
from storage.tables import Assignment, Facility, Incident, LogEntry, Outgoing, Task, Timer
from storage.tables.incident import ACCEPTED, ACTIVE, SUSPENDED
from tests.support.delivery import delivered, typed
from tests.support.drill import Drill, write_facility

PEOPLE = st.sampled_from(["Nurse", "Boss", "Director", "Engineer", "Cook", "Aide"])
POSITIONS = st.sampled_from(["IC", "ops", "safety", "infrastructure"])
STARTS = st.sampled_from([f"{word} fire" for word in ("start", "drill") if word in COMMANDS])
ANSWERS = st.sampled_from(["accept", "accept 10m", "decline", "here", "eta 20", "done 1", "undo 1", "handoff IC me"])
ORDERS = st.one_of(
    st.builds("{} {} {}".format, st.sampled_from(["assign", "handoff"]), POSITIONS, PEOPLE),
    st.builds("release {}".format, POSITIONS),
    st.sampled_from(["rollcall", "period 2h", "briefing every 1h", "request Oxygen", "temp hall 95", "quiet on"]),
)
JUMPS = st.sampled_from([timedelta(seconds=20), timedelta(minutes=6), timedelta(minutes=45)])


class Incidents(RuleBasedStateMachine):
    def __init__(self, blank_database, folder):
        super().__init__()
        self.url, self.file = f"sqlite:///{shutil.copy(blank_database, folder)}", write_facility(folder)
        self.database = open_database(self.url)
        self.drill = Drill(self.database, self.file)
        self.keys, self.requests, self.buttons, self.entries = count(), [], [], []

    def teardown(self):
        self.database.close()

    def say(self, name, command):
        self.requests.append(typed(self.drill, name, f"/incident {command}", str(next(self.keys))))
        self.drill.stage.desk.handle(self.requests[-1])
        self.collect(delivered(self.drill))

    def collect(self, said):
        self.buttons += [(each.to, button) for each in said for button in each.buttons if each.to != "staff"]

    def rows(self, query):
        with self.database.read() as session:
            return session.execute(query).all()

    def commander(self):
        with self.database.read() as session:
            return self.turn(session).team.commander.name

    def turn(self, session):
        return Turn(Outbox(session, self.drill.stage.now, {}), session.scalars(select(Facility)).one())

    @initialize(start=STARTS)
    def begin(self, start):
        self.say("Boss", start)

    @rule(name=PEOPLE, start=STARTS)
    def start(self, name, start):
        self.say(name, start)

    @rule(name=PEOPLE, command=ANSWERS | ORDERS)
    def anyone_types(self, name, command):
        self.say(name, command)

    @rule(command=ORDERS)
    def the_commander_orders(self, command):
        self.say(self.commander(), command)

    @rule(position=POSITIONS, name=PEOPLE, answer=ANSWERS)
    def someone_is_asked_and_answers(self, position, name, answer):
        self.say(self.commander(), f"handoff {position} {name}")
        self.say(name, answer)

    @precondition(lambda self: len(self.requests) > 8)
    @rule()
    def end(self):
        self.say(self.commander(), "end confirm")

    @rule(back=st.integers(0, 50))
    def a_request_is_delivered_again(self, back):
        sizes = [select(func.count(LogEntry.id)), select(func.count(Outgoing.id))]
        before = list(map(self.rows, sizes))
        self.drill.stage.desk.handle(self.requests[-1 - back % len(self.requests)])
        assert list(map(self.rows, sizes)) == before

    @rule(back=st.integers(0, 500))
    def an_old_button_is_pressed(self, back):
        # Those that fetch a form change nothing, and are slow.
        buttons = [each for each in self.buttons if not any(word in each[1].press for word in ("|export", "|iap"))]
        self.collect(self.drill.press(*buttons[-1 - back % len(buttons)]))

    @rule(span=JUMPS, running=st.booleans())
    def time_passes(self, span, running):
        over = not self.rows(select(Incident.id).filter_by(state=ACTIVE))
        own = self.rows(
            select(Timer.id).where(Timer.due_at <= self.drill.stage.now + span, Timer.incident_id.is_(None))
        )
        said = self.drill(span) if running else self.drill.after_downtime(span)
        self.collect(said)
        assert not (over and said and not own), "only the facility's own timers run between incidents"

    @rule(down_for=st.sampled_from([timedelta(), timedelta(hours=13)]))
    def restart(self, down_for):
        timers = select(Timer.kind, Timer.due_at).where(Timer.incident_id.is_not(None)).order_by(Timer.id)
        before, now = self.rows(timers), self.drill.stage.now
        self.database.close()
        self.database = open_database(self.url)
        self.drill = Drill(self.database, self.file, now)
        self.drill.stage.desk.catch_up()
        assert self.rows(timers) == before
        self.collect(delivered(self.drill) + self.drill.after_downtime(down_for))

    @invariant()
    def each_incident_has_one_commander(self):
        seats = self.rows(select(Assignment.incident_id).filter_by(position="commander", state=ACCEPTED))
        assert sorted(seats) == sorted(self.rows(select(Incident.id)))

    @invariant()
    def every_open_duty_is_on_one_holders_list(self):
        with self.database.read() as session:
            if not (turn := self.turn(session)).is_active:
                return
            # An offer shows its tasks in advance, but gives none.
            turn.team.assignments = [each for each in turn.team.assignments if each.state == ACCEPTED]
            lists = Worklists(turn)
            items = (item for person in turn.team.members() for item in lists.items(person))
            owners = Counter(task.id for item in items for task in item.tasks)
            duties = select(Task.id).filter_by(incident_id=turn.incident.id, state=OPEN, checklist=None)
            assert {owners[each] for each in session.scalars(duties.where(Task.priority != "routine"))} == {1}

    @invariant()
    def the_log_only_grows(self):
        entries = self.rows(select(LogEntry.__table__).order_by(LogEntry.id))
        assert entries[: len(self.entries)] == self.entries
        self.entries = entries

    @invariant()
    def no_timer_outlives_its_incident(self):
        parked = (Incident.state == SUSPENDED) & (Timer.due_at == NEVER)  # until the drill is resumed
        assert not self.rows(select(Timer.kind).join(Incident).where(Incident.state != ACTIVE, ~parked))


def test_command_duties_log_and_timers_hold_through_anything(blank_database, tmp_path_factory, monkeypatch, caplog):
    monkeypatch.setattr("handlers.paperwork.render.render", lambda *_: b"")  # no rule here reads a form
    run_state_machine_as_test(
        lambda: Incidents(blank_database, tmp_path_factory.mktemp("invariants")),
        settings=settings(
            max_examples=5, stateful_step_count=20, suppress_health_check=list(HealthCheck), phases=[Phase.generate]
        ),
    )
    assert not [record for record in caplog.records if record.levelno >= logging.ERROR]
