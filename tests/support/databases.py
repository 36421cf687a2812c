"""Throw-away databases on the PostgreSQL that TEST_POSTGRES_URL names."""

import uuid
from contextlib import contextmanager

from sqlalchemy import create_engine

from storage.database import Database

BACKENDS = ("sqlite", "postgresql")
NO_POSTGRES = "the PostgreSQL cases; set TEST_POSTGRES_URL to run them"


class Server:
    def __init__(self, url):
        self._url = Database(url).url
        self._engine = create_engine(self._url, isolation_level="AUTOCOMMIT")

    def close(self):
        self._engine.dispose()

    @contextmanager
    def database(self, like=None):
        """Yields the URL of an empty one, or of a copy. Its name is random, so that test runs can share a server."""
        name = f"muster_{uuid.uuid4().hex}"
        self._run(f"CREATE DATABASE {name} TEMPLATE {Database(like).url.database if like else 'template0'}")
        try:
            yield self._url.set(drivername="postgres", database=name).render_as_string(hide_password=False)
        finally:
            self._run(f"DROP DATABASE {name} WITH (FORCE)")

    def replace(self, url, like):
        name = Database(url).url.database
        self._run(f"DROP DATABASE {name} WITH (FORCE)")
        self._run(f"CREATE DATABASE {name} TEMPLATE {Database(like).url.database}")

    def _run(self, statement):
        with self._engine.connect() as connection:
            connection.exec_driver_sql(statement)
