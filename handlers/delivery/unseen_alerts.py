"""A closed page alerts nobody. So an alert that went only there is undelivered until a page says that it showed it.

The chat says so for anyone. The board says so for the commander alone, once it has shown the words and sounded.
"""

from handlers.base.kit import TimerKind, Turn
from handlers.base.outbox import SHOW_WITHIN, UNSEEN
from handlers.delivery import failures
from storage.conversations import overdue_alerts
from storage.tables import Person
from storage.tables.web import MISSED, WEB


def chase(turn: Turn, person_id: int | None) -> None:
    person = turn.session.get_one(Person, person_id)
    for alert in overdue_alerts(turn.session, person.id, turn.outbox.now - SHOW_WITHIN):
        alert.reference = MISSED
        if all(each.platform == WEB for each in turn.outbox.accounts(person)):  # or they have since linked a chat
            failures.person_unreachable(turn, alert)


TIMER = TimerKind(UNSEEN, chase, standing=True)
