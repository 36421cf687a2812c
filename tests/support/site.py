"""The built-in page in the test's own process, on a drill's database and clock.

    async def test_…(fire, serve):
        site = await serve(fire)
        nurse = await site.client("Nurse")
        assert (await nurse.get("/chat")).status == 200

What the drill plays reaches the page at once. Import the `serve` fixture into the folder's conftest.py.
"""

import asyncio
import json
from contextlib import AsyncExitStack

import pytest
from aiohttp import ClientSession, CookieJar, web

from bot.process.runtime import Runtime
from bot.process.transactions import Writer
from bot.rehearsal.stage import PLATFORM
from bot.settings import Settings
from bot.web import live, site
from handlers.base.outbox import Platform
from storage.facilities import find_facility
from storage.people import find_staff
from storage.phones import issue_link

PATIENCE_SECONDS = 30


class Site:
    def __init__(self, drill, stack, settings):
        self.stage, self.database, self._stack = drill.stage, drill.stage.database, stack
        self.runtime = Runtime(Settings(**settings), self.stage.desk, Writer(), [])
        self.app = web.Application()
        self.follow(drill)

    def follow(self, drill):
        """Also for a second facility's drill, on the same database."""
        deliver = drill.stage.deliver

        def deliver_and_wake():
            sent = deliver()
            self.runtime.changed()
            return sent

        drill.stage.deliver = deliver_and_wake
        drill.stage.desk.platforms = lambda: {PLATFORM: Platform(), **site.platforms(self.runtime)}

    async def start(self, mount):
        self._stack.callback(self.runtime.writer.close)
        mount(self.app, self.runtime)
        self.runner = web.AppRunner(self.app)
        await self.runner.setup()
        self._stack.push_async_callback(self.runner.cleanup)
        await web.TCPSite(self.runner, "127.0.0.1", 0).start()
        self.runtime.settings.port = self.runner.addresses[0][1]
        self.url = f"http://127.0.0.1:{self.runtime.settings.port}"

    def link(self, name, facility=None):
        """The path of a new sign-in link."""
        with self.database.write() as session:
            return issue_link(session, find_staff(session, find_facility(session, facility), name), self.stage.now)

    async def client(self, name=None, facility=None):
        """An aiohttp session that takes paths. With no name, it is not signed in."""
        client = await self._stack.enter_async_context(ClientSession(self.url, cookie_jar=CookieJar(unsafe=True)))
        if name:
            assert (await client.post(self.link(name, facility), allow_redirects=False)).status == 303
        return client


async def status(client, path="/chat", method="GET", **options):
    return (await client.request(method, path, allow_redirects=False, **options)).status


async def next_event(response, wanted):
    """The data of a stream's next event of that name, or None if the stream ends first."""
    async with asyncio.timeout(PATIENCE_SECONDS):
        while line := await response.content.readline(max_line_length=2**24):
            if line == f"event: {wanted}\n".encode():
                return json.loads((await response.content.readline(max_line_length=2**24)).removeprefix(b"data: "))
    return None


@pytest.fixture
async def serve(database, monkeypatch):
    monkeypatch.setattr(live, "GATHER_SECONDS", 0.01)
    async with AsyncExitStack() as stack:

        async def serve(drill, mount=site.mount, **settings):
            served = Site(drill, stack, settings)
            await served.start(mount)
            return served

        yield serve
