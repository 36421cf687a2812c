"""Drills"""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("incident", sa.Column("drill", sa.Boolean(), nullable=False, server_default=sa.false()))
    op.add_column("incident", sa.Column("paces", sa.JSON(), nullable=False, server_default="[]"))
    with op.batch_alter_table("timer") as timer:
        timer.alter_column("incident_id", existing_type=sa.Integer(), nullable=True)
        timer.add_column(sa.Column("drill_due_at", sa.DateTime(), nullable=True))
