"""Readiness"""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_table(
        "upkeep",
        sa.Column("facility_id", sa.Integer(), nullable=False),
        sa.Column("cycle_month", sa.Integer(), nullable=True),
        sa.Column("cycle_day", sa.Integer(), nullable=True),
        sa.Column("cycle_from_file", sa.Boolean(), nullable=False),
        sa.Column("census_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(["facility_id"], ["facility.id"], name="fk_upkeep_facility_id"),
        sa.PrimaryKeyConstraint("facility_id", name="pk_upkeep"),
    )
    op.create_table(
        "outside_exercise",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("facility_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("held_on", sa.Date(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("attendance", sa.Text(), nullable=False),
        sa.Column("report", sa.Text(), nullable=False),
        sa.Column("removed", sa.Boolean(), nullable=False),
        sa.Column("entered_by", sa.Text(), nullable=False),
        sa.Column("entered_at", sa.DateTime(), nullable=False),
        sa.Column("changed_by", sa.Text(), nullable=True),
        sa.Column("changed_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(["facility_id"], ["facility.id"], name="fk_outside_exercise_facility_id"),
        sa.PrimaryKeyConstraint("id", name="pk_outside_exercise"),
        sa.UniqueConstraint("facility_id", "number", name="uq_outside_exercise_facility_id_number"),
    )
