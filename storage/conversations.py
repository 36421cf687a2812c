"""A person's two conversations on the built-in page, read from the outbox.

The direct one is everything addressed to them on any platform, whether or not it was delivered there. So the page
needs no copies, and has the whole story for someone who signs in late or whose platform is down.
"""

from collections.abc import Collection, Iterable, Mapping
from datetime import datetime

from sqlalchemy import ColumnElement, exists, func, select, update
from sqlalchemy.orm import Session, aliased, joinedload

from storage.tables import Account, Document, Outgoing
from storage.tables.delivery import ALERT, SENT
from storage.tables.web import AWAITED, SAID, UNCONFIRMED, WEB

_SHOWN = Outgoing.operation.in_(("post", "upload", SAID))
_STAFF = (Outgoing.platform == WEB) & ~Outgoing.direct
_ON_A_PAGE = _STAFF | (Outgoing.direct & Outgoing.person_id.is_not(None))
_ALERT = _SHOWN & (Outgoing.urgency == ALERT) & Outgoing.post_id.is_(None)
_WITH_FILENAME = joinedload(Outgoing.document).load_only(Document.filename)


def recent(
    session: Session, facility_id: int, person_id: int, *, direct: bool, before: int | None, limit: int
) -> list[Outgoing]:
    """Oldest first."""
    query = select(Outgoing).filter_by(facility_id=facility_id).where(_SHOWN, _seen_by(person_id, direct=direct))
    query = query.where(Outgoing.id < before) if before else query
    return list(session.scalars(query.options(_WITH_FILENAME).order_by(Outgoing.id.desc()).limit(limit)))[::-1]


def visible(session: Session, facility_id: int, person_id: int, row_id: int) -> Outgoing | None:
    either = _seen_by(person_id, direct=True) | _seen_by(person_id, direct=False)
    return session.scalar(select(Outgoing).filter_by(id=row_id, facility_id=facility_id).where(either))


def newest_id(session: Session, facility_id: int) -> int:
    return session.scalar(select(func.max(Outgoing.id)).filter_by(facility_id=facility_id)) or 0


def between(session: Session, facility_id: int, after: int, until: int) -> list[Outgoing]:
    """A facility's rows are written under its lock, so they commit in the order of their ids."""
    query = select(Outgoing).filter_by(facility_id=facility_id).where(Outgoing.id > after, Outgoing.id <= until)
    return list(session.scalars(query.where(_ON_A_PAGE).options(_WITH_FILENAME).order_by(Outgoing.id)))


def alerts_between(session: Session, facility_id: int, after: int, until: int) -> list[Outgoing]:
    query = select(Outgoing).filter_by(facility_id=facility_id).where(Outgoing.id > after, Outgoing.id <= until)
    return list(session.scalars(query.where(_ON_A_PAGE, _ALERT).order_by(Outgoing.id)))


def latest_alert(session: Session, facility_id: int, person_id: int) -> int:
    either = _seen_by(person_id, direct=True) | _seen_by(person_id, direct=False)
    query = select(Outgoing.id).filter_by(facility_id=facility_id).where(either, _ALERT)
    return session.scalar(query.order_by(Outgoing.id.desc()).limit(1)) or 0


def reader_of(row: Outgoing) -> int | None:
    """The one person who may see it, or None if all the staff may."""
    return row.person_id if row.direct else int(row.only_for) if row.only_for else None


def without_copies(rows: Iterable[Outgoing], edits: Mapping[int | None, Outgoing]) -> list[Outgoing]:
    """An alert goes to each of a person's accounts, and is shown once.

    Copies are compared as last edited, since one that is held up takes on its edits before it goes.
    """
    platforms: dict[object, str] = {}
    kept = []
    for row in rows:
        if row.operation == SAID:  # what follows is another turn's, even on a clock that stands still
            platforms.clear()
        text = edits.get(row.id, row).text
        first = platforms.setdefault((row.person_id, row.direct, row.created_at, text), row.platform)
        if row.post_id or row.platform == first:
            kept.append(row)
    return kept


def latest_edits(session: Session, post_ids: Collection[int]) -> dict[int | None, Outgoing]:
    latest = select(func.max(Outgoing.id)).where(Outgoing.post_id.in_(post_ids), Outgoing.operation == "edit")
    edits = session.scalars(select(Outgoing).where(Outgoing.id.in_(latest.group_by(Outgoing.post_id))))
    return {edit.post_id: edit for edit in edits}


def pinned_post(session: Session, facility_id: int, incident_id: int) -> Outgoing | None:
    later = aliased(Outgoing)
    undone = exists().where(later.post_id == Outgoing.post_id, later.operation == "unpin", later.id > Outgoing.id)
    pins = select(Outgoing).filter_by(facility_id=facility_id, incident_id=incident_id, operation="pin")
    pin = session.scalar(pins.where(_STAFF, ~undone).order_by(Outgoing.id.desc()).limit(1))
    return pin.post if pin else None


def overdue_alerts(session: Session, person_id: int, sent_by: datetime) -> list[Outgoing]:
    query = select(Outgoing).filter_by(reference=AWAITED).where(_page_only(person_id), Outgoing.created_at <= sent_by)
    return list(session.scalars(query.order_by(Outgoing.id)))


def unconfirmed_alerts(session: Session, person_id: int, incident_id: int) -> list[Outgoing]:
    query = select(Outgoing).filter_by(incident_id=incident_id).where(Outgoing.reference.in_(UNCONFIRMED))
    return list(session.scalars(query.where(_page_only(person_id)).order_by(Outgoing.id)))


def confirm(session: Session, person_id: int, until: int) -> None:
    shown = update(Outgoing).where(_page_only(person_id), Outgoing.reference.in_(UNCONFIRMED), Outgoing.id <= until)
    session.execute(shown.values(reference=None))
    session.execute(update(Account).filter_by(platform=WEB, person_id=person_id).values(unreachable=False))


def _page_only(person_id: int) -> ColumnElement[bool]:
    return (Outgoing.state == SENT) & (Outgoing.platform == WEB) & (Outgoing.chat == str(person_id))


def _seen_by(person_id: int, *, direct: bool) -> ColumnElement[bool]:
    if direct:
        return Outgoing.direct & (Outgoing.person_id == person_id)
    return _STAFF & (Outgoing.only_for.is_(None) | (Outgoing.only_for == str(person_id)))
