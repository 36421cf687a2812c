"""What a database holds, read without the code that backs it up."""

import json
from contextlib import closing

from sqlalchemy import select

from storage.database import Database
from storage.tables import Base


def contents(url):
    with closing(Database(url)) as database, database.read() as session:
        return {
            name: sorted(json.dumps(list(row), default=repr) for row in session.execute(select(table)))
            for name, table in Base.metadata.tables.items()
        }
