"""Keeps tokens, and what people typed about residents, out of the process's log."""

import logging
import re
import traceback
from collections.abc import Sequence

from bot.platforms.registry import PLATFORMS
from bot.process.transactions import describe

_TOKEN = re.compile(rf"({'|'.join(each.token_start for each in PLATFORMS if each.token_start)})[\w.%-]+")
_SECRET_MIN_CHARS = 8  # a shorter one would blot out ordinary words


class DiscreetFormatter(logging.Formatter):
    """A traceback shows where each error arose and its kind, but not its words."""

    secrets: Sequence[str] = ()

    def format(self, record: logging.LogRecord) -> str:
        record.exc_text = None  # another formatter's
        line = _TOKEN.sub(r"\1[hidden]", super().format(record))
        for secret in self.secrets:
            line = line.replace(secret, "[hidden]")
        return line

    def formatException(self, ei: tuple[object, BaseException | None, object]) -> str:
        chain: list[BaseException] = []
        error = ei[1]
        while error and error not in chain:
            chain.append(error)
            error = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
        return "\nwhich led to:\n".join(
            f"Traceback (most recent call last):\n{''.join(traceback.format_tb(each.__traceback__))}{describe(each)}"
            for each in reversed(chain)
        )


def be_discreet(secrets: Sequence[str] = ()) -> None:
    formatter = DiscreetFormatter("%(asctime)s %(levelname)s %(name)s: %(message)s")
    formatter.secrets = [each for each in secrets if len(each) >= _SECRET_MIN_CHARS]
    for handler in logging.getLogger().handlers:
        handler.setFormatter(formatter)
