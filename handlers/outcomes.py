"""Records what became of each outgoing message."""

from sqlalchemy import update

from handlers import failures
from handlers.desk import Desk
from handlers.messages import Message
from handlers.outbox import place_of_row
from handlers.turn import Turn
from storage.tables import Account, Document, Outgoing
from storage.tables.delivery import DROPPED, FAILED, SENT


def sent(desk: Desk, row: Outgoing, reference: str | None) -> None:
    with desk.database.write() as session:
        session.execute(
            update(Outgoing).filter_by(id=row.id).values(state=SENT, settled_at=desk.clock(), reference=reference)
        )
        if row.direct and row.operation == "post":
            account = update(Account).filter_by(platform=row.platform, user_id=row.chat, unreachable=True)
            session.execute(account.values(unreachable=False))


def dropped(desk: Desk, row: Outgoing, why: str) -> None:
    with desk.database.write() as session:
        session.execute(update(Outgoing).filter_by(id=row.id).values(state=DROPPED, settled_at=desk.clock(), error=why))


def failed(desk: Desk, row: Outgoing, why: str, *, unreachable: bool = False, gone: bool = False) -> None:
    """The failure and its remedy commit together. If the remedy itself fails, the failure is still recorded."""
    outcome = {"state": FAILED, "settled_at": desk.clock(), "error": why}

    def remedy(turn: Turn) -> None:
        turn.session.execute(update(Outgoing).filter_by(id=row.id).values(outcome))
        stored = turn.session.get_one(Outgoing, row.id)
        if gone and stored.operation == "edit":
            failures.repost_card(turn, stored)
        elif (unreachable or stored.operation == "post") and stored.person_id and not stored.post_id:
            failures.person_unreachable(turn, stored)
        elif stored.document and not unreachable:
            apology = f"I could not send {stored.document.filename}. On the server, muster export writes it."
            turn.outbox.post(place_of_row(stored), Message(apology))

    if not (row.facility_id and desk.act_for(row.facility_id, remedy)):
        with desk.database.write() as session:
            session.execute(update(Outgoing).filter_by(id=row.id).values(outcome))


def moved(desk: Desk, row: Outgoing, chat: str) -> None:
    with desk.database.write() as session:
        failures.move_chat(session, row.platform, row.chat, chat)


def rendered(desk: Desk, document_id: int, content: bytes) -> None:
    with desk.database.write() as session:
        session.execute(update(Document).filter_by(id=document_id).values(content=content))
