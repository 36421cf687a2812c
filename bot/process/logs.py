"""Keeps tokens, and what people typed about residents, out of the process's log."""

import logging
import re
import traceback
from types import TracebackType

from sqlalchemy.exc import DBAPIError

from storage.database import TROUBLE

_TOKEN = re.compile(r"(xox[a-z]-|xapp-|/bot\d+(?::|%3A)|\b\d{8,}:(?=[\w-]{30}))[\w.%-]+")


def describe(error: BaseException) -> str:
    """An error's own words often quote the value that caused it, so only the database's troubles keep theirs."""
    if isinstance(error, TROUBLE):
        return next(iter(str(error.orig).splitlines()), type(error.orig).__name__)
    if isinstance(error, DBAPIError):
        name = getattr(error.orig, "sqlite_errorname", None) or type(error.orig).__name__
        return f"{type(error).__name__} ({name}) in {(error.statement or '')[:200]}"
    return type(error).__name__


class DiscreetFormatter(logging.Formatter):
    """A traceback shows where each error arose and its kind, but not its words."""

    def format(self, record: logging.LogRecord) -> str:
        record.exc_text = None  # another formatter's
        return _TOKEN.sub(r"\1[hidden]", super().format(record))

    def formatException(
        self, ei: tuple[type[BaseException], BaseException, TracebackType | None] | tuple[None, None, None]
    ) -> str:
        chain: list[BaseException] = []
        error = ei[1]
        while error and error not in chain:
            chain.append(error)
            error = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
        return "\nwhich led to:\n".join(
            f"Traceback (most recent call last):\n{''.join(traceback.format_tb(each.__traceback__))}{describe(each)}"
            for each in reversed(chain)
        )


def be_discreet() -> None:
    for handler in logging.getLogger().handlers:
        handler.setFormatter(DiscreetFormatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
