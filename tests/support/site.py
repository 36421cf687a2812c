"""The built-in page in the test's own process, on a drill's database and clock.

    async def test_…(fire, serve):
        site = await serve(fire)
        nurse = await site.client("Nurse")
        assert (await nurse.get("/chat")).status == 200

What the drill plays reaches the page at once. Import the `serve` fixture into the folder's conftest.py.
"""

import asyncio
import html
import json
import re
from contextlib import AsyncExitStack

import pytest
from aiohttp import ClientSession, CookieJar, web
from sqlalchemy import delete

from bot.process.runtime import Runtime
from bot.process.transactions import Writer
from bot.rehearsal.stage import PLATFORM
from bot.settings import Settings
from bot.web import live, site
from handlers.base.outbox import Platform
from storage.chains import set_members
from storage.facilities import find_facility
from storage.people import find_staff
from storage.phones import issue_link
from storage.tables import Account

PATIENCE_SECONDS = 30
MARKUP = "<img src=x onerror=alert(1)>"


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

    def unlink(self, name):
        """Leaves them with the page alone."""
        with self.database.write() as session:
            session.execute(delete(Account).where(Account.platform == PLATFORM, Account.user_id.endswith(name)))

    def chain(self, *facilities):
        with self.database.write() as session:
            set_members(session, "Sample Group", [find_facility(session, name) for name in facilities])

    async def client(self, name=None, facility=None):
        """An aiohttp session that takes paths. With no name, it is not signed in."""
        client = await self._stack.enter_async_context(ClientSession(self.url, cookie_jar=CookieJar(unsafe=True)))
        if name:
            assert (await client.post(self.link(name, facility), allow_redirects=False)).status == 303
        return client


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


async def shown(client, path="/board"):
    response = await client.get(path)
    assert response.status == 200
    return words(await response.text())


def wings_census(beds, wings):
    """Invented. The first wing has 101A, 101B, 102A and so on, and the second begins at 201A."""
    names = ["East", "West", "North", "South"] if wings <= 4 else [f"Unit {number + 1}" for number in range(wings)]
    letters = str.maketrans("0123456789", "abcdefghij")
    rooms = [
        (f"{(wing + 1) * 100 + 1 + bed // 2}{'AB'[bed % 2]}", names[wing])
        for wing in range(wings)
        for bed in range(beds // wings)
    ]
    return "Name,Room,Wing\n" + "".join(
        f"Invented Tree{room.lower().translate(letters)},{room},{wing}\n" for room, wing in rooms
    )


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
