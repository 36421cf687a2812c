"""A closed page alerts nobody. So an alert that went only there is undelivered until a page says that it showed it."""

from handlers import failures
from handlers.outbox import SHOW_WITHIN
from handlers.turn import Turn
from storage.conversations import unconfirmed
from storage.tables import Outgoing, Person


def chase(turn: Turn, person_id: int | None) -> None:
    alert = unconfirmed(turn.session, person_id, turn.outbox.now - SHOW_WITHIN) if person_id else None
    # Someone who has since linked a chat account is reached there.
    if alert and all(each.platform == alert.platform for each in turn.outbox.accounts(_addressee(turn, alert))):
        failures.person_unreachable(turn, alert)


def _addressee(turn: Turn, alert: Outgoing) -> Person:
    return turn.session.get_one(Person, alert.person_id)
