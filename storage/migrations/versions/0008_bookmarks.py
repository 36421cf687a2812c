"""Bookmarks"""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    op.create_table(
        "bookmark",
        sa.Column("platform", sa.Text(), nullable=False),
        sa.Column("chat", sa.Text(), nullable=False),
        sa.Column("channel", sa.Text(), nullable=False),
        sa.Column("read_to", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("platform", "chat", name="pk_bookmark"),
    )
