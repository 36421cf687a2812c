"""Queries and changes about chains of facilities."""

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from storage.tables import ChainMember, Facility


def chain_of(session: Session, facility_id: int) -> str | None:
    return session.scalar(select(ChainMember.chain).filter_by(facility_id=facility_id))


def members_of(session: Session, chain: str) -> list[int]:
    query = select(Facility.id).join(ChainMember).where(ChainMember.chain == chain)
    return list(session.scalars(query.order_by(Facility.name, Facility.id)))


def set_members(session: Session, chain: str, facilities: list[Facility]) -> None:
    """A facility is in one chain at most, so it leaves any other."""
    ids = {facility.id for facility in facilities}
    session.execute(delete(ChainMember).where((ChainMember.chain == chain) | ChainMember.facility_id.in_(ids)))
    session.add_all(ChainMember(facility_id=each, chain=chain) for each in ids)
