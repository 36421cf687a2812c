"""A database as the first release left it, with an incident running and a row in every table."""

from contextlib import closing
from datetime import datetime

from alembic import command
from sqlalchemy import MetaData

from storage.database import Database
from storage.schema import alembic_config

_BY_TYPE = {int: 1, float: 1.5, bool: False, str: "Señal", bytes: b"\x00\xff", datetime: datetime(2027, 1, 12, 10, 14)}
_BY_NAME = {"pack": "nhics-2017", "customs": "", "timezone": "America/Los_Angeles", "merged_into_id": None}
_BY_TABLE = {"incident": {"state": "active"}, "assignment": {"state": "accepted"}}


def fill_first_revision(url):
    """Returns each table's row. Every id is 1, so every reference holds."""
    with closing(Database(url)) as database, database.write() as session:
        connection, metadata, rows = session.connection(), MetaData(), {}
        command.upgrade(alembic_config(connection), "0001")
        metadata.reflect(connection, only=lambda name, _: name != "alembic_version")
        for table in metadata.sorted_tables:
            row = {each.name: _BY_NAME.get(each.name, _BY_TYPE.get(each.type.python_type, [])) for each in table.c}
            rows[table.name] = row | _BY_TABLE.get(table.name, {})
            connection.execute(
                table.insert(), {name: value for name, value in rows[table.name].items() if name != "id"}
            )
    return rows
