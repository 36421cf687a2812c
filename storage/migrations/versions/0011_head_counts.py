"""Head counts, and a version for the census"""

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"


def upgrade() -> None:
    op.add_column("facility", sa.Column("census_version", sa.Text(), nullable=False, server_default=""))
    op.add_column("incident", sa.Column("roll_version", sa.Text()))
    op.create_table(
        "head_count",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("incident_id", sa.Integer(), sa.ForeignKey("incident.id"), nullable=False, index=True),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("wanted", sa.Boolean(), nullable=False),
        sa.Column("wings", sa.JSON(), nullable=False),
        sa.Column("since", sa.DateTime()),
    )
    # Every incident so far answered for every resident from its start, and its papers say so.
    op.execute(
        "INSERT INTO head_count (incident_id, at, wanted, wings) "
        "SELECT id, started_at, true, '[]' FROM incident ORDER BY id"
    )
