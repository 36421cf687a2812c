"""Relief and roll calls"""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("assignment", sa.Column("arrives_at", sa.DateTime(), nullable=True))
    op.add_column("assignment", sa.Column("relief_offers", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("assignment", sa.Column("relief_offered_at", sa.DateTime(), nullable=True))
    _create(
        "broadcast",
        {"facility_id": "facility", "incident_id": "incident", "by_id": "person"},
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("started_at", sa.DateTime(), nullable=False),
        sa.Column("closes_at", sa.DateTime(), nullable=False),
    )
    _create(
        "recipient",
        {"broadcast_id": "broadcast", "person_id": "person"},
        sa.Column("unreachable", sa.Boolean(), nullable=False),
        sa.Column("answer", sa.Text(), nullable=False),
        sa.Column("remark", sa.Text(), nullable=False),
        sa.Column("answered_at", sa.DateTime(), nullable=True),
    )
    _create("broadcast_card", {"broadcast_id": "broadcast", "post_id": "outgoing"})
    _create(
        "command_claim",
        {"seat_id": "assignment", "person_id": "person"},
        sa.Column("last_entry", sa.Integer(), nullable=False),
        sa.Column("answer_by", sa.DateTime(), nullable=True),
    )
    _create(
        "miss",
        {"facility_id": "facility", "incident_id": "incident", "reader_id": "person"},
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("told_at", sa.DateTime(), nullable=True),
    )


def _create(table: str, references: dict[str, str], *columns: sa.schema.SchemaItem) -> None:
    """The first reference is indexed."""
    keys = [
        sa.Column(
            name,
            sa.Integer(),
            sa.ForeignKey(f"{target}.id", name=f"fk_{table}_{name}"),
            nullable=name in ("incident_id", "reader_id"),
        )
        for name, target in references.items()
    ]
    identity = sa.Column("id", sa.Integer(), nullable=False)
    op.create_table(table, identity, *keys, *columns, sa.PrimaryKeyConstraint("id", name=f"pk_{table}"))
    op.create_index(f"ix_{table}_{keys[0].name}", table, [keys[0].name])
