"""Spares every engine of a test run two costs that prove nothing: compiling the same SQL again, and fsync."""

import sqlite3

from sqlalchemy import Engine, event
from sqlalchemy.engine.default import DefaultDialect
from sqlalchemy.pool import Pool
from sqlalchemy.util import LRUCache

_COMPILED = LRUCache(5000)


def make_engines_cheap():
    # A compiled statement is filed under its dialect, and each engine has its own. Ours are all set up alike.
    DefaultDialect.__eq__ = lambda one, other: type(one) is type(other)
    DefaultDialect.__hash__ = lambda dialect: hash(type(dialect))
    event.listen(Engine, "engine_connect", lambda connection: connection.execution_options(compiled_cache=_COMPILED))
    event.listen(Pool, "checkout", _skip_fsync)


def _skip_fsync(connection, record, _proxy):
    """It guards against a power cut. What a killed process wrote is kept without it."""
    if isinstance(connection, sqlite3.Connection) and "unsynced" not in record.info:
        connection.execute("PRAGMA synchronous=OFF")
        record.info["unsynced"] = True
