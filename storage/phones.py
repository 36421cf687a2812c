"""Sign-in links, and the phones that they have signed in. Only hashes of links and cookies are stored."""

import hashlib
import secrets
from collections.abc import Collection
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, delete, select, update
from sqlalchemy.orm import Session, contains_eager

from storage.tables import Person, Phone, SignInLink

LINK_HOURS = 24
LINK_LIFE = timedelta(hours=LINK_HOURS)
PRINTED_LINK_LIFE = timedelta(days=14)  # a sheet of QR codes has to reach every shift
PHONE_LIFE = timedelta(days=90)  # from its last use
SIGN_IN_PATH = "/signin"


def issue_link(session: Session, person: Person, now: datetime, life: timedelta = LINK_LIFE) -> str:
    """Returns the link's path. Earlier links stay good, so asking in chat does not spoil a printed code."""
    session.execute(delete(SignInLink).where(SignInLink.person_id == person.id, SignInLink.expires_at <= now))
    token = secrets.token_hex(16)  # no mark that a chat platform would take for formatting or the end of a link
    session.add(SignInLink(digest=_digest(token), expires_at=now + life, **_of(person)))
    return f"{SIGN_IN_PATH}/{token}"


def link_owner(session: Session, token: str, now: datetime) -> Person | None:
    query = select(Person).join(SignInLink).where(SignInLink.digest == _digest(token), SignInLink.expires_at > now)
    return session.scalar(query.where(Person.active))


def use_link(session: Session, token: str) -> bool:
    """True for only one of any number who try at once."""
    used = delete(SignInLink).filter_by(digest=_digest(token)).returning(SignInLink.person_id)
    return session.scalar(used) is not None


def add_phone(session: Session, person: Person, label: str, now: datetime) -> str:
    """Returns the secret for its cookie."""
    session.execute(delete(Phone).where(Phone.person_id == person.id, Phone.seen_at <= now - PHONE_LIFE))
    secret = secrets.token_urlsafe(32)
    session.add(Phone(digest=_digest(secret), label=label, signed_in_at=now, seen_at=now, **_of(person)))
    return secret


def find_phone(session: Session, secret: str, now: datetime) -> Phone | None:
    return next(iter(_phones(session, now, Phone.digest == _digest(secret))), None)


def phones_of(session: Session, person_id: int, now: datetime) -> list[Phone]:
    return _phones(session, now, Phone.person_id == person_id)


def phones_at(session: Session, facility_id: int, now: datetime) -> list[Phone]:
    return _phones(session, now, Phone.facility_id == facility_id)


def still_signed_in(session: Session, phone_ids: Collection[int], now: datetime) -> set[int]:
    return set(session.scalars(select(Phone.id).join(Person).where(Phone.id.in_(phone_ids), _is_current(now))))


def note_seen(session: Session, phone_id: int, now: datetime) -> None:
    session.execute(update(Phone).filter_by(id=phone_id).values(seen_at=now))


def revoke_phone(session: Session, facility_id: int, phone_id: int) -> bool:
    """False if the facility has no such phone."""
    revoked = delete(Phone).filter_by(id=phone_id, facility_id=facility_id).returning(Phone.id)
    return session.scalar(revoked) is not None


def revoke_person(session: Session, person_id: int) -> int:
    """Signs out all of their phones, and cancels their unused links. Returns how many phones there were."""
    session.execute(delete(SignInLink).filter_by(person_id=person_id))
    return len(session.scalars(delete(Phone).filter_by(person_id=person_id).returning(Phone.id)).all())


def _phones(session: Session, now: datetime, which: ColumnElement[bool]) -> list[Phone]:
    query = select(Phone).join(Person).where(which, _is_current(now)).options(contains_eager(Phone.person))
    return list(session.scalars(query.order_by(Person.name, Phone.id)))


def _of(person: Person) -> dict[str, int]:
    return {"facility_id": person.facility_id, "person_id": person.id}


def _is_current(now: datetime) -> ColumnElement[bool]:
    return Person.active & (Phone.seen_at > now - PHONE_LIFE)


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
