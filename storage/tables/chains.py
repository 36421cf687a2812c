"""Which facilities are run together."""

from sqlalchemy.orm import Mapped, mapped_column

from storage.tables.base import Base, FacilityId


class ChainMember(Base):
    """Sharing a deployment is not enough: facilities that are strangers to each other may do that."""

    facility_id: Mapped[FacilityId] = mapped_column(primary_key=True)
    chain: Mapped[str]
