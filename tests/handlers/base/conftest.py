from contextlib import contextmanager

import pytest

from handlers.base.outbox import Outbox
from handlers.base.turn import Turn
from storage.people import find_staff
from storage.tables import Facility


@pytest.fixture
def turn_of(drill):
    """Opens a turn on the drill's database and clock, as a feature's code is given one."""

    @contextmanager
    def turn_of(name):
        with drill.stage.database.write() as session:
            facility = session.get_one(Facility, 1)
            outbox = Outbox(session, drill.stage.now, drill.stage.desk.platforms())
            yield Turn(outbox, facility, find_staff(session, facility, name))

    return turn_of
