from datetime import timedelta

import pytest
from sqlalchemy import select

from content.form_catalog import load_forms
from content.form_schema import TableSection
from core.dossier import TABLES
from storage.dossier.operations import gather
from storage.tables import Facility, Incident


def printed(table):
    sections = (section for form in load_forms("nhics").values() for section in form.sections)
    return {
        cell.fact
        for each in sections
        if isinstance(each, TableSection) and each.table == table
        for cell in each.columns
    }


@pytest.fixture
def record(database):
    """A table of the dossier as {key: cells}, with instants as local HH:MM. With no table, its facts.

    With `hours`, as things stood that long after the start.
    """

    def read(table=None, hours=None):
        with database.read() as session:
            incident = session.scalars(select(Incident)).one()
            facts, tables = gather(session, incident, hours and incident.started_at + timedelta(hours=hours))
            zone = session.scalars(select(Facility)).one().zone
        if table is None:
            return facts
        assert all(entry.cells.keys() <= {*TABLES[table], *printed(table)} for entry in tables[table])
        return {
            entry.key: {
                name: value if isinstance(value, str) else f"{value.astimezone(zone):%H:%M}"
                for name, value in entry.cells.items()
            }
            for entry in tables[table]
        }

    return read
