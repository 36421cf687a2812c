"""Waits longer after each failure."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from typing import TypeVar

from bot.platforms.adapter import TryLater

log = logging.getLogger(__name__)
T = TypeVar("T")

TRIES_PER_LOG_LINE = 12  # a line every minute or two in a long outage


def pause(earlier_failures: int, first: float, longest: float) -> float:
    return min(first * 2.0 ** min(earlier_failures, 32), longest)


async def persist(
    call: Callable[[], Awaitable[T]],
    explain: Callable[[Exception], TryLater],
    first: float,
    longest: float,
    mended: str = "",
) -> T:
    """Calls until it works. `explain` words a failure for the log, or raises if trying again will not help."""
    failures, logged = 0, ""
    while True:
        try:
            result = await call()
        except Exception as error:
            trouble = explain(error)
        else:
            if failures and mended:
                log.info(mended)
            return result
        if str(trouble) != logged or failures % TRIES_PER_LOG_LINE == 0:
            log.warning("%s Muster keeps trying.", logged := str(trouble))
        await asyncio.sleep(trouble.seconds or pause(failures, first, longest))
        failures += 1
