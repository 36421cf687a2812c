"""Everyone's open chat page, without a browser, in the shape of a platform's stand-in. The scenarios run on it."""

import asyncio
import json
import uuid
from contextlib import closing

from aiohttp import ClientError, ClientSession, CookieJar, FormData

from storage.database import Database
from storage.facilities import find_facility
from storage.people import find_staff
from storage.phones import issue_link
from tests.standins.screen import Shown
from tests.support.deployment import until
from tests.support.site import next_event


async def send(client, text="", *, press="", where="direct", key=None, file=None, **more):
    """As the page's script does. `file` is a name, a type and the content."""
    fields = {"key": key or uuid.uuid4().hex, "where": where, "text": text, "press": press, **more}
    form = FormData({name: str(value) for name, value in fields.items()}, default_to_multipart=True)
    if file:
        form.add_field("file", file[2], filename=file[0], content_type=file[1])
    return await client.post("/chat/upload" if file else "/chat/send", data=form)


async def screen(client, where="direct"):
    """The messages that a page opened now would show."""
    async with client.get("/chat/events") as stream:
        return (await next_event(stream, "history"))[where]["messages"]


class Pages:
    """A user is a name on the staff list."""

    name, staff_chat = "web", "staff"

    def __init__(self):
        self.env, self.toasts, self.violations = {}, [], []
        self._clients, self._listeners, self._cookies = {}, [], {}
        self._shown, self._versions, self._files = {}, {}, {}
        self._pinned = self._last = None
        self._receipts = []

    @property
    def messages(self):
        return [self._shown[key] for key in sorted(self._shown)]

    async def start(self):
        """There is no platform to start."""

    async def stop(self):
        for listener in self._listeners:
            listener.cancel()
        for outcome in await asyncio.gather(*self._listeners, *self._receipts, return_exceptions=True):
            assert not isinstance(outcome, Exception) or isinstance(outcome, ClientError), outcome
        for client in self._clients.values():
            await client.close()
        self._listeners, self._receipts, self._clients = [], [], {}

    def add_user(self, user, _name):
        self._cookies[user] = CookieJar(unsafe=True)

    async def open(self, deployment):
        """Each signs in the first time, and after a restart needs only their cookie."""
        await self.stop()
        for user, cookies in self._cookies.items():
            self._clients[user] = client = ClientSession(deployment.url, cookie_jar=cookies)
            if not len(cookies):
                with closing(Database(deployment.database_url)) as database, database.write() as session:
                    path = issue_link(session, find_staff(session, find_facility(session, None), user), deployment.now)
                assert (await client.post(path, allow_redirects=False)).status == 303
            self._listeners.append(asyncio.create_task(self._listen(user, await client.get("/chat/events"))))

    async def catch_up(self):
        """Waits until the open pages have been sent, live, all that a newly opened one would show."""
        wanted = {}
        for client in self._clients.values():
            async with client.get("/chat/events") as stream:
                for conversation in (await next_event(stream, "history")).values():
                    wanted |= {each["id"]: each["version"] for each in conversation["messages"] if "by" not in each}
        await until(lambda: all(self._versions.get(key, 0) >= version for key, version in wanted.items()))
        await asyncio.gather(*self._receipts)
        while self._files:
            key, (user, url) = self._files.popitem()
            self._shown[key].content = await (await self._clients[user].get(url, raise_for_status=True)).read()

    async def type(self, user, text, chat=None):
        await self._send(user, text=text, where=chat or "direct")

    async def press(self, user, message, data):
        await self._send(user, press=data, where="staff" if message.chat == self.staff_chat else "direct")

    async def send_files(self, user, text, files):
        for index, file in enumerate(files):
            await self._send(user, text="" if index else text, file=file)

    async def _send(self, user, **fields):
        self._last = user, {"key": uuid.uuid4().hex, **fields}
        await self.redeliver()

    async def redeliver(self):
        user, fields = self._last
        answer = await send(self._clients[user], **fields)
        assert answer.status == 200, await answer.text()
        if toast := (await answer.json())["toast"]:
            self.toasts.append((user, toast))

    async def _listen(self, user, stream):
        while line := await stream.content.readline(max_line_length=2**24):
            if line.startswith(b"event: "):
                data = await stream.content.readline(max_line_length=2**24)
                self._take(user, line.split()[1].decode(), json.loads(data.removeprefix(b"data: ")))

    def _take(self, user, name, data):
        if name == "history":
            for message in (*data["direct"]["messages"], *data["staff"]["messages"]):
                self._take(user, "post", message)
        elif name == "state":
            self._pinned = data["pinned"] and data["pinned"]["id"]
        elif name == "post" and "by" not in data and data["id"] not in self._shown:
            self._add(user, data)
        if (
            name in ("post", "edit")
            and data["id"] in self._shown
            and data["version"] > self._versions.get(data["id"], 0)
        ):
            shown, self._versions[data["id"]] = self._shown[data["id"]], data["version"]
            shown.text, shown.buttons = data["text"], dict(button for row in data["buttons"] for button in row)
        for key, shown in self._shown.items():
            shown.pinned = key == self._pinned

    def _add(self, user, message):
        chat, only_for = user if message["where"] == "direct" else self.staff_chat, user if message["private"] else None
        shown = Shown(chat, str(message["id"]), "", only_for=only_for, silent=not message["sound"])
        self._shown[message["id"]] = shown
        if file := message.get("file"):
            shown.filename, self._files[message["id"]] = file["name"], (user, file["url"])
        if message["confirm"]:
            shown_it = self._clients[user].post("/chat/shown", data={"until": message["id"]})
            self._receipts.append(asyncio.ensure_future(shown_it))
