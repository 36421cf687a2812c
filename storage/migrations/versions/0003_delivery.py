"""Delivery by several processes"""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("outgoing", sa.Column("claimed_by", sa.Integer(), nullable=True))
    op.add_column("outgoing", sa.Column("attempts", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("outgoing", sa.Column("retry_at", sa.DateTime(), nullable=True))
    op.add_column("outgoing", sa.Column("timer_kind", sa.Text(), nullable=True))
    op.add_column("outgoing", sa.Column("timer_subject", sa.Integer(), nullable=True))
    op.create_index("ix_outgoing_settled_at", "outgoing", ["settled_at"])
