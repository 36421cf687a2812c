import logging

import pytest
from sqlalchemy import text
from sqlalchemy.exc import DBAPIError

from bot.process.logs import DiscreetFormatter
from storage.database import TROUBLE

NAME = "Invented Resident"


def logged(message, error=None):
    failure = error and (type(error), error, error.__traceback__)
    return DiscreetFormatter().format(logging.LogRecord("bot", logging.ERROR, "", 0, message, (), failure))


def test_a_database_error_is_logged_without_the_row_that_caused_it(database):
    insert = text("INSERT INTO received VALUES ('slack', :key, '2027-01-12')")
    with pytest.raises(DBAPIError) as caught, database.write() as session:
        session.execute(insert, [{"key": NAME}] * 2)
    line = logged("Fault", caught.value)
    assert "INSERT INTO received" in line and "IntegrityError" in line and NAME not in line


def test_no_error_in_a_chain_keeps_its_words():
    error = KeyError(NAME)
    error.__cause__ = ValueError(NAME)
    line = logged("Fault", error)
    assert "KeyError" in line and "ValueError" in line and NAME not in line


@pytest.mark.parametrize("lead", ["xoxb-", "xapp-1-", "/bot7000000001:", "7000000001:"])
def test_a_token_is_hidden_whoever_logs_it(lead):
    assert "invented" not in logged(f"Could not use {lead}invented-for-this-test-0123456789ab just now")


def test_a_statement_that_can_never_work_is_not_mistaken_for_trouble_to_wait_out(database):
    hopeless = "SELECT abs(-9223372036854775808)" if database.is_sqlite else "SELECT repeat('x', 2000000000)"
    with pytest.raises(DBAPIError) as caught, database.write() as session:
        session.execute(text(hopeless))
    assert not isinstance(caught.value, TROUBLE)


def test_a_database_that_has_become_read_only_is_trouble_to_wait_out(database):
    with pytest.raises(TROUBLE), database.write() as session:
        session.execute(text("PRAGMA query_only = ON" if database.is_sqlite else "SET TRANSACTION READ ONLY"))
        session.execute(text("DELETE FROM received"))
