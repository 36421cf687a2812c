"""What happens next in the database that `make.py` leaves. The release runs this too, so it uses only its names."""

import io
from datetime import UTC, datetime, timedelta
from functools import partial
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

import docx
from bot.export import export
from handlers.messages import Request
from handlers.outbox import Platform, message_of_row
from handlers.reminders import reconsider
from sqlalchemy import select

from bot.rehearsal.script import Say, read_step
from bot.rehearsal.stage import PLATFORM
from handlers.desk import Desk
from storage.deliveries import drop_moot
from storage.facilities import all_facilities
from storage.tables import Outgoing
from storage.tables.delivery import PENDING, SENT

LEFT_AT = datetime(2027, 3, 2, 19, 31, tzinfo=UTC)  # 13:31 at the facilities

# A line is a script's, after the facility's first word. A tap is on a button that the release sent.
PLAYS = {
    "silence": ["+0m", "+3h"],
    "buttons": [
        "Birch Bookkeeper taps Accept",  # before the waiting news of their silence has gone
        "Birch Nursing Director taps ✓",
        "Birch Night Aide taps ☐ 2",
        "Birch Night Aide taps Can come",
        "Birch Care Planner taps Got it",
        "Birch Head Cook taps Leave blank",
        "Birch Head Cook taps Received",
        "Birch Charge Nurse taps Stay and watch",
        "Birch Nursing Director taps Undo",
        "Alder Night Aide taps ☐ 2",
        "Alder Care Planner taps Skip",
        "Cedar Head Cook taps Accept",
        "+1h",
    ],
    "answers": [
        "Birch Head Cook: 2",
        "Birch Maintenance Lead: The generator has fuel until midnight",
        "Birch Maintenance Lead: This one is only a note",
        "Birch Nursing Director: on site",
        "Birch Nursing Director: Two residents are on their way to hospital",
        "Birch Unit Manager: can come 20m",
        "Birch Admissions Lead: here",
        "Birch Bookkeeper: decline",
        "Birch Care Planner: reply 1 By six this evening",
        "Birch Night Aide: temp south wing 70",
        "Birch Nursing Director: /incident arrived all at Invented General",
        "Birch Head Cook: /incident request 1 promised 15:00",
        "Alder Head Cook: Service the fryer every month",
        "Alder Care Planner: The plan was ready early",
        "Alder Care Planner: Print more copies of it",
        "Alder Nursing Director: This one is only a note",
        "Cedar Administrator: /incident drill pause",
        "+1h",
    ],
}


class Sequel:
    """Every facility at once, on one clock. As the sender does, it looks again at a message that was held up."""

    def __init__(self, database, now=LEFT_AT):
        self.database, self.now, self._keys = database, now, count()
        self.desk = Desk(database, lambda: self.now, lambda: {PLATFORM: Platform()})
        with database.read() as session:
            facilities = all_facilities(session)
            self._zone = facilities[0].zone
            self._staff_chats = {each.name.split()[0]: f"{each.id}:" for each in facilities}
            rows = session.scalars(select(Outgoing).order_by(Outgoing.id.desc())).all()
            self._buttons = [(row.chat, each) for row in rows for line in message_of_row(row).buttons for each in line]
            self._held_up = [(row.facility_id, row.id) for row in reversed(rows) if row.state == PENDING]

    def play(self, lines):
        return "".join(f"> {line}\n\n" + "".join(self._step(line)) for line in lines)

    def run_timers(self, until):
        """Yields after each."""
        while (due_at := self.desk.next_due()) and due_at <= until:
            self.now = max(self.now, due_at)
            yield self.desk.run_due_timer()
        self.now = until

    def _step(self, line):
        if not isinstance(span := read_step(line), timedelta):
            facility, words = line.split(maxsplit=1)
            self._act(self._staff_chats[facility], read_step(words))
            span = timedelta()
        yield from self._deliver()
        for _ in self.run_timers(self.now + span):
            yield from self._deliver()

    def _act(self, staff_chat, step):
        user = staff_chat + step.name
        if isinstance(step, Say):
            kind, chat, text = "typed", staff_chat if step.in_staff else user, step.text
        else:
            fitting = ((chat, each) for chat, each in self._buttons if step.label in each.label)
            chat, button = next((chat, each) for chat, each in fitting if chat in (user, staff_chat))
            kind, text = "pressed", button.press
        self.desk.handle(
            Request(PLATFORM, f"sequel-{next(self._keys)}", kind, user, step.name, chat, chat == user, text)
        )

    def _deliver(self):
        while self._held_up:
            facility_id, row_id = self._held_up.pop(0)
            self.desk.act_for(facility_id, partial(reconsider, row_id=row_id))
        with self.database.write() as session:
            drop_moot(session, PLATFORM, self.now)
            rows = session.scalars(select(Outgoing).filter_by(state=PENDING).order_by(Outgoing.id)).all()
            for row in rows:
                row.state, row.settled_at, row.reference = SENT, self.now, str(row.id)
            return [self._show(row) for row in rows if row.text]

    def _show(self, row):
        number, name = (row.only_for or row.chat).split(":")
        facility = next(word for word, chat in self._staff_chats.items() if chat == f"{number}:")
        edited = " (edited)" * (row.operation == "edit")
        return f"{self.now.astimezone(self._zone):%H:%M:%S} to {facility} {name or 'staff'}{edited}\n{row.text}\n\n"


def exported(database, facility, form, format):
    with TemporaryDirectory() as folder:
        (path,) = export(database, form, Path(folder), LEFT_AT, format=format, facility=f"{facility} House")
        return path.read_bytes()


def log_text(database, facility):
    return exported(database, facility, "214", "csv").decode("utf-8-sig").replace("\r\n", "\n")


def report_text(database, facility):
    lines = []
    for block in docx.Document(io.BytesIO(exported(database, facility, "aar", "docx"))).iter_inner_content():
        rows = getattr(block, "rows", None)
        lines += [" | ".join(cell.text for cell in row.cells) for row in rows] if rows else [block.text]
    return "\n".join(lines) + "\n"


def records(database):
    """Each text, by the name of the file that holds the release's."""
    return {
        f"{facility.lower()}-{name}": read(database, facility)
        for facility in ("Alder", "Birch", "Cedar")
        for name, read in (("log.csv", log_text), ("report.txt", report_text))
    }
