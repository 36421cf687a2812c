"""Limits how fast sign-in links can be tried."""

import asyncio
import ipaddress
import time
from collections import Counter, OrderedDict, deque
from collections.abc import Awaitable, Callable
from typing import TypeVar

from aiohttp import web

R = TypeVar("R")

FAILURES, WINDOW_SECONDS = 10, 60
PAUSE_SECONDS = 1.0
AT_ONCE = 10
ADDRESSES_KEPT = 4096


class Attempts:
    """An address that keeps failing is slowed and not shut out, since a whole building may share it."""

    def __init__(self) -> None:
        self._failures: OrderedDict[str, deque[float]] = OrderedDict()
        self._waiting: Counter[str] = Counter()

    async def make(self, request: web.Request, attempt: Callable[[], Awaitable[R | None]]) -> R | None:
        """None if the attempt fails. Raises 429 instead once its address has failed too often."""
        address = _address(request)
        if suspect := self._is_suspect(address):
            await self._pause(address)
        if (result := await attempt()) is not None:
            return result
        self._failures.setdefault(address, deque(maxlen=FAILURES)).append(time.monotonic())
        self._failures.move_to_end(address)
        if len(self._failures) > ADDRESSES_KEPT:
            self._failures.popitem(last=False)
        if suspect:
            raise _too_many()
        return None

    def _is_suspect(self, address: str) -> bool:
        failures = self._failures.get(address, deque())
        return len(failures) == FAILURES and time.monotonic() - failures[0] < WINDOW_SECONDS

    async def _pause(self, address: str) -> None:
        if self._waiting[address] >= AT_ONCE:
            raise _too_many()
        self._waiting[address] += 1
        try:
            await asyncio.sleep(PAUSE_SECONDS)
        finally:
            self._waiting -= Counter([address])


def _address(request: web.Request) -> str:
    """Only a proxy on this computer is believed about whom it is forwarding."""
    peer = request.remote or ""
    forwarded = ",".join(request.headers.getall("X-Forwarded-For", ())).rpartition(",")[2].strip()
    return forwarded[:64] if forwarded and peer and ipaddress.ip_address(peer).is_loopback else peer


def _too_many() -> web.HTTPTooManyRequests:
    return web.HTTPTooManyRequests(
        text="Too many wrong links have been tried from here. Wait a minute, or ask for a new link.",
        headers={"Retry-After": str(WINDOW_SECONDS)},
    )
