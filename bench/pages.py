"""The median time to answer in chat with 100 pages open, over the same with none."""

import asyncio
import re
import sys
from collections import Counter
from contextlib import AsyncExitStack, closing
from datetime import UTC, datetime

from aiohttp import ClientResponse, ClientSession, ClientTimeout, CookieJar

from bench.figures import Figure
from bench.reply import QUICK_SAMPLES, SAMPLES, race
from bench.rig import MUSTER, Rig, running
from storage.database import Database
from storage.facilities import find_facility
from storage.people import staff_of
from storage.phones import issue_link

PAGES = 100
PAGE_STREAMS = (("/chat/events",), ("/board/events", "/chat/alerts"))


def measure(quick: bool) -> list[Figure]:
    return [asyncio.run(_compare(QUICK_SAMPLES if quick else SAMPLES))]


async def _compare(samples: int) -> Figure:
    heard = Counter[int]()
    async with running(MUSTER, "telegram") as watched, running(MUSTER, "telegram") as alone, AsyncExitStack() as stack:
        await asyncio.gather(watched.activate("telegram"), alone.activate("telegram"))
        address, readers = re.findall(r"Listening on (\S+)", watched.output)[-1], []
        for number, link in enumerate(_links(watched)):
            phone = ClientSession(address, cookie_jar=CookieJar(unsafe=True), timeout=ClientTimeout())
            await stack.enter_async_context(phone)
            await phone.post(link, allow_redirects=False)
            for path in PAGE_STREAMS[number % len(PAGE_STREAMS)]:
                readers.append(asyncio.create_task(_read(await phone.get(path, raise_for_status=True), heard, number)))
                stack.callback(readers[-1].cancel)
        await asyncio.sleep(3)
        heard.clear()
        with_pages, without = await race(watched, alone, "telegram", samples)
        if len(heard) < PAGES or any(reader.done() for reader in readers):
            sys.exit(f"Only {len(heard)} of {PAGES} pages were still being fed.")
    detail = f"{with_pages * 1000:.1f} ms against {without * 1000:.1f} ms, medians of {samples}"
    return Figure(f"Answer in chat with {PAGES} pages open", with_pages / without, 1.2, detail=detail)


def _links(rig: Rig) -> list[str]:
    with closing(Database(f"sqlite:///{rig.folder / 'muster.db'}")) as database, database.write() as session:
        staff = staff_of(session, find_facility(session, None))
        return [issue_link(session, staff[number % len(staff)], datetime.now(UTC)) for number in range(PAGES)]


async def _read(stream: ClientResponse, heard: Counter[int], number: int) -> None:
    async for chunk in stream.content.iter_any():
        heard[number] += len(chunk)
