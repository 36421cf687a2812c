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
    _create_drills()
    _create_plans()


def _link(table: str, column: str, to: str) -> sa.Column[int]:
    return sa.Column(column, sa.Integer(), sa.ForeignKey(f"{to}.id", name=f"fk_{table}_{column}"), nullable=False)


def _create_drills() -> None:
    op.create_table(
        "drill",
        _link("drill", "incident_id", "incident"),
        _link("drill", "controller_id", "person"),
        sa.Column("scenario", sa.Text(), nullable=False),
        sa.Column("resumed_after", sa.Integer(), nullable=True),
        sa.PrimaryKeyConstraint("incident_id", name="pk_drill"),
    )
    op.create_table(
        "development",
        sa.Column("id", sa.Integer(), nullable=False),
        _link("development", "incident_id", "incident"),
        sa.Column("due_at", sa.DateTime(), nullable=False),
        sa.Column("position", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("expected", sa.Text(), nullable=False),
        sa.Column("sent_at", sa.DateTime(), nullable=True),
        sa.Column("sent_to", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_development"),
    )
    op.create_index("ix_development_incident_id", "development", ["incident_id"])


def _create_plans() -> None:
    op.create_table(
        "scheduled_drill",
        sa.Column("id", sa.Integer(), nullable=False),
        _link("scheduled_drill", "facility_id", "facility"),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("starts_at", sa.DateTime(), nullable=False),
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("scripted", sa.Boolean(), nullable=False),
        sa.Column("announced", sa.Boolean(), nullable=False),
        _link("scheduled_drill", "controller_id", "person"),
        _link("scheduled_drill", "commander_id", "person"),
        sa.Column("waiting", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_scheduled_drill"),
    )
    op.create_index("ix_scheduled_drill_facility_id", "scheduled_drill", ["facility_id"])
    op.create_table(
        "own_scenario",
        sa.Column("id", sa.Integer(), nullable=False),
        _link("own_scenario", "facility_id", "facility"),
        sa.Column("script", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_own_scenario"),
    )
    op.create_index("ix_own_scenario_facility_id", "own_scenario", ["facility_id"])
