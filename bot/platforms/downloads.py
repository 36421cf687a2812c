"""Fetches the files that a receipt asks for, and hands each to the desk. The same on every platform."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from dataclasses import replace

from bot.platforms.adapter import Receive, TryLater, Undeliverable
from bot.platforms.pictures import printable
from handlers.base.messages import FILE_MAX_BYTES, TOO_LARGE, Attachment, Receipt, Request

log = logging.getLogger(__name__)

AT_ONCE = 4  # bounds the memory in use
PATIENCE_SECONDS = 45.0  # for one file, with its tries
PAUSES_SECONDS = (0.5, 2.0)
NOT_FETCHED = "it could not be downloaded"

# Raises TryLater, Undeliverable or TooLarge.
Download = Callable[[Attachment], Awaitable[bytes]]


class TooLarge(Exception):
    pass


class Downloads:
    def __init__(self, download: Download, receive: Receive) -> None:
        self._download, self._receive = download, receive
        self._slots = asyncio.Semaphore(AT_ONCE)
        self._decoder = asyncio.Lock()
        self._under_way: dict[tuple[str, str, str], asyncio.Event] = {}

    async def fetch(self, request: Request, receipt: Receipt) -> None:
        """Returns once each wanted file is stored, or recorded as not kept. If it raises, acknowledge nothing."""
        wanted = {each.id: each for each in request.attachments if each.id in receipt.wanted}
        if not wanted:
            return
        message = (request.chat, request.user, request.message)
        if earlier := self._under_way.get(message):
            # Slack sends a message again after three seconds. The first delivery's downloads are left to finish.
            await earlier.wait()
            await self.fetch(request, await self._receive(request))
            return
        self._under_way[message] = asyncio.Event()
        try:
            async with asyncio.TaskGroup() as group:
                for attachment in wanted.values():
                    group.create_task(self._keep(request, attachment))
        finally:
            self._under_way.pop(message).set()

    async def _keep(self, request: Request, attachment: Attachment) -> None:
        async with self._slots:
            fetched = await self._fetched(attachment)
            key = f"{request.key}:file:{attachment.id}"
            await self._receive(replace(request, key=key, kind="fetched", text="", attachments=(fetched,)))

    async def _fetched(self, attachment: Attachment) -> Attachment:
        try:
            async with asyncio.timeout(PATIENCE_SECONDS):
                content = await self._persist(attachment)
        except TooLarge:
            return replace(attachment, trouble=TOO_LARGE)
        except (TryLater, Undeliverable, TimeoutError) as error:
            log.warning("A %s sent in chat was not kept (%s).", attachment.kind, str(error) or "it took too long")
            return replace(attachment, trouble=NOT_FETCHED)
        if len(content) > FILE_MAX_BYTES:
            return replace(attachment, trouble=TOO_LARGE)
        if attachment.kind != "photo":
            return replace(attachment, content=content)
        async with self._decoder:
            return replace(attachment, content=content, picture=await asyncio.to_thread(printable, content))

    async def _persist(self, attachment: Attachment) -> bytes:
        for pause in PAUSES_SECONDS:
            try:
                return await self._download(attachment)
            except TryLater as fault:
                await asyncio.sleep(max(pause, fault.seconds or 0))
        return await self._download(attachment)
