"""A strict stand-in for Slack: people act here, and it reaches the bot by Socket Mode or signed HTTP.

Faults: `fail`, `rate_limit`, `answer`, `hang_up`, `delete`, `down`, `drop_sockets`, `refresh_socket`, `redeliver`,
and `undelivered`.
Slack has neither toasts nor silent messages, so `toasts` stays empty and no Shown is `silent`.
"""

import asyncio
import contextlib
import hashlib
import hmac
import itertools
import json
import re
import time
from urllib.parse import urlencode
from uuid import uuid4

import aiohttp
from aiohttp import web

from tests.standins.slack_api import BOT_USER, TEAM, WebApi, direct_channel
from tests.standins.slack_rules import escape

SIGNING_SECRET = "invented-signing-secret"


class NotAcknowledged(AssertionError):
    pass


class SlackStandIn(WebApi):
    name = "slack"
    staff_chat = "C0STAFF"

    def __init__(self, http=False):
        super().__init__()
        self.http = http
        self.bot_url = None  # with `http`, where the bot listens, such as http://127.0.0.1:8000
        self.patience_seconds = 30  # Slack allows 3, which a busy test machine may miss
        self.env = {}
        self.toasts = []
        self.sockets = []
        self.last_delivery = None
        self.files = {}  # what people sent, by file id
        self._acknowledgements = {}
        self._undelivered = False
        self._warned = []  # sockets told that they will close
        self._turns = itertools.count()
        self._serving_files = asyncio.Event()
        self._serving_files.set()
        self.add_channel(self.staff_chat)

    async def start(self):
        app = web.Application(client_max_size=64 * 2**20)
        app.add_routes([*self.api_routes(), web.get("/link", self._link), web.get("/files/{file}", self._serve_file)])
        self._runner = web.AppRunner(app, access_log=None, shutdown_timeout=1)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self._session = aiohttp.ClientSession(connector=aiohttp.TCPConnector(force_close=True))
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"
        transport = {"SLACK_SIGNING_SECRET": SIGNING_SECRET} if self.http else {"SLACK_APP_TOKEN": self.app_token}
        self.env = {"SLACK_API_URL": f"{self.url}/api/", "SLACK_BOT_TOKEN": self.bot_token, **transport}

    async def stop(self):
        await self.drop_sockets()
        await self._session.close()
        await self._runner.cleanup()

    def add_staff_chat(self):
        channel = f"C{len(self.channels)}STAFF"
        self.add_channel(channel)
        return channel

    def mention(self, user):
        """What to put in `type` to mention someone, or the bot."""
        return "@muster" if user == BOT_USER else f"@{self.users[user].handle}"

    async def type(self, user, text, chat=None, *, thread=None):
        """Returns the message's `ts`, unless it went as a slash command."""
        self._meet(user, chat)
        command = re.match(r"/incident(\s+|$)", text)
        if not command or thread:
            return await self.write(user, self._encode(text, named=False), chat, thread_ts=thread)
        person = self.users[user]
        payload = {
            "command": "/incident",
            "text": self._encode(text[command.end() :], named=True),
            "user_id": user,
            "user_name": person.handle,
            "team_id": person.team,
            "channel_id": chat or direct_channel(user),
            "trigger_id": uuid4().hex,
        }
        grid = {"enterprise_id": person.enterprise} if person.enterprise else {}
        return await self.deliver("slash_commands", payload | grid)

    async def write(self, user, raw, chat=None, **fields):
        """Sends a message event whose text is already in Slack's markup, and returns its `ts`."""
        self._meet(user, chat)
        ts = self.next_ts()
        message = self._message(user, raw, ts) | {name: value for name, value in fields.items() if value is not None}
        self.written[chat or direct_channel(user)][ts] = message
        await self.event(message | self._place(user, chat))
        return ts

    async def send_files(self, user, caption, files, chat=None, *, sized=True, **fields):
        """`files` are (name, media type, bytes), all in one message. `fields` go into each of Slack's file objects."""
        shared = []
        for name, media, content in files:
            file_id = f"F{len(self.files)}"
            self.files[file_id] = content
            file = {"id": file_id, "name": name, "mimetype": media, "url_private": f"{self.url}/files/{file_id}"}
            shared.append(file | ({"size": len(content)} if sized else {}) | fields)
        return await self.write(user, self._encode(caption, named=False), chat, subtype="file_share", files=shared)

    @contextlib.contextmanager
    def hold(self, method):
        """Downloads hang until the block ends."""
        assert method == "download"
        self._serving_files.clear()
        try:
            yield
        finally:
            self._serving_files.set()

    @contextlib.contextmanager
    def undelivered(self):
        """What people do in the block never reaches the bot, as when Slack's retries run out. History keeps it."""
        self._undelivered = True
        try:
            yield
        finally:
            self._undelivered = False

    async def edit(self, user, ts, before, after, chat=None):
        edited = {"user": user, "ts": self.next_ts()}
        message = self._message(user, self._encode(after, named=False), ts) | {"edited": edited}
        self.written[chat or direct_channel(user)].get(ts, {}).update(message)
        previous = self._message(user, self._encode(before, named=False), ts)
        change = {"subtype": "message_changed", "message": message, "previous_message": previous}
        await self.event({"type": "message", "ts": self.next_ts(), **change, **self._place(user, chat)})

    async def leave(self, user, chat):
        self.channels[chat].absent.add(user)
        await self.event({"type": "member_left_channel", "user": user, "channel": chat, "team": TEAM})

    async def press(self, user, message, data):
        self._meet(user, None)
        person = self.users[user]
        channel = direct_channel(message.chat) if message.chat in self.users else message.chat
        container = {"message_ts": message.id, "channel_id": channel, "is_ephemeral": bool(message.only_for)}
        thread = {"thread_ts": self.threads[message.id]} if message.id in self.threads else {}
        action = {"type": "button", "block_id": "b", "action_id": "a", "value": data, "action_ts": self.next_ts()}
        payload = {
            "type": "block_actions",
            "user": {"id": user, "username": person.handle, "name": person.handle, "team_id": person.team},
            "team": {"id": TEAM},
            "enterprise": self.enterprise and {"id": self.enterprise},
            "channel": {"id": channel},
            "container": {"type": "message", **container, **thread},
            "trigger_id": uuid4().hex,
            "actions": [action],
        }
        await self.deliver("interactive", payload)

    async def event(self, event):
        channel = self.channels.get(event.get("channel"))
        payload = {
            "type": "event_callback",
            "team_id": TEAM,
            "event_id": f"Ev{uuid4().hex}",
            "event": {"event_ts": event.get("ts") or self.next_ts(), **event},
            "authorizations": [
                {"enterprise_id": self.enterprise, "team_id": TEAM, "user_id": BOT_USER, "is_bot": True}
            ],
            "is_ext_shared_channel": bool(channel and channel.shared),
        }
        await self.deliver("events_api", payload)

    async def redeliver(self):
        """Sends the last payload again in a new envelope, as Slack does when it missed the acknowledgement."""
        await self.deliver(*self.last_delivery, retry=1)

    async def deliver(self, kind, payload, retry=0):
        self.last_delivery = kind, payload
        if self._undelivered:
            return
        try:
            async with asyncio.timeout(self.patience_seconds):
                await self.one_way()
                await (self._by_http if self.http else self._by_socket)(kind, payload, retry)
                await self.one_way()
        except TimeoutError:
            raise NotAcknowledged(f"the bot did not acknowledge {kind}") from None

    async def signed_post(self, body, content_type="application/json", *, secret=SIGNING_SECRET, age=0, retry=0):
        """Returns the status and text of the bot's answer."""
        timestamp = str(int(time.time()) - age)
        digest = hmac.new(secret.encode(), f"v0:{timestamp}:{body}".encode(), hashlib.sha256).hexdigest()
        headers = {
            "Content-Type": content_type,
            "X-Slack-Request-Timestamp": timestamp,
            "X-Slack-Signature": f"v0={digest}",
            **({"X-Slack-Retry-Num": str(retry)} if retry else {}),
        }
        url = self.bot_url.rstrip("/").removesuffix("/slack/events") + "/slack/events"
        async with self._session.post(url, data=body.encode(), headers=headers) as response:
            return response.status, await response.text()

    async def connected(self):
        async with asyncio.timeout(self.patience_seconds):
            while not self.sockets:
                await asyncio.sleep(0.01)

    async def drop_sockets(self):
        sockets, self.sockets = self.sockets, []
        for socket in sockets:
            await socket.close()

    async def refresh_socket(self):
        """Warns that the socket will close, and goes on using it until there is a newer one."""
        self._warned.append(self.sockets[-1])
        await self.sockets[-1].send_json({"type": "disconnect", "reason": "warning"})

    async def _by_http(self, kind, payload, retry):
        body, content_type = json.dumps(payload), "application/json"
        if kind != "events_api":
            body = urlencode(payload if kind == "slash_commands" else {"payload": body})
            content_type = "application/x-www-form-urlencoded"
        while True:
            try:
                status, _ = await self.signed_post(body, content_type, retry=retry)
                break
            except aiohttp.ClientConnectorError:  # the bot is still starting
                await asyncio.sleep(0.05)
        if status != 200:
            raise NotAcknowledged(f"the bot answered {kind} with HTTP {status}")

    async def _by_socket(self, kind, payload, retry):
        await self.connected()
        envelope = uuid4().hex
        self._acknowledgements[envelope] = acknowledged = asyncio.Event()
        # Slack gives a payload to any one connection. Here they take turns, so that a test is sure to use each.
        sockets = [each for each in self.sockets if each not in self._warned] or self.sockets
        socket = sockets[next(self._turns) % len(sockets)]
        await socket.send_json({"envelope_id": envelope, "type": kind, "payload": payload, "retry_attempt": retry})
        await acknowledged.wait()

    async def _serve_file(self, request):
        self.calls.append(("download", {"file": request.match_info["file"]}))
        await self._serving_files.wait()
        if self._faults["download"]:
            return web.Response(**self._faults["download"].popleft())
        if request.headers.get("Authorization") != f"Bearer {self.bot_token}" or "files:read" not in self.scopes:
            return web.Response(text="<html>Sign in to Slack</html>", content_type="text/html")
        return web.Response(body=self.files[request.match_info["file"]])

    async def _link(self, request):
        ticket = request.query.get("ticket")
        valid = ticket in self.tickets
        self.tickets.discard(ticket)  # an address is good for one try
        if self.down or not valid or (self._faults["link"] and self._faults["link"].popleft()):
            raise web.HTTPServiceUnavailable
        socket = web.WebSocketResponse(timeout=1)
        await socket.prepare(request)
        await socket.send_json({"type": "hello", "num_connections": len(self.sockets) + 1})
        self.sockets.append(socket)
        try:
            async for frame in socket:
                if frame.type == aiohttp.WSMsgType.TEXT:
                    self._acknowledgements[frame.json()["envelope_id"]].set()
        finally:
            self.sockets = [other for other in self.sockets if other is not socket]
        return socket

    def _meet(self, user, chat):
        if user not in self.users:
            self.add_user(user, user)
        if chat and chat not in self.channels and not chat.startswith("D"):
            self.add_channel(chat)

    def _place(self, user, chat):
        if chat is None:
            return {"channel": direct_channel(user), "channel_type": "im"}
        return {"channel": chat, "channel_type": "group" if self.channels[chat].private else "channel"}

    def _message(self, user, raw, ts):
        person = self.users[user]
        message = {"type": "message", "user": user, "text": raw, "ts": ts, "team": person.team}
        if person.team != TEAM:  # only then does Slack say who wrote
            message |= {"user_team": person.team, "user_profile": {"real_name": person.name, "name": person.handle}}
        return message

    def _encode(self, text, named):
        """As Slack's composer does. A mention carries a name only in a slash command."""
        handles = {user.handle: user.id for user in self.users.values()} | {"muster": BOT_USER}

        def link(match):
            name = match[1]
            if name in ("here", "channel", "everyone"):
                return f"<!{name}>"
            if name in handles:
                return f"<@{handles[name]}|{name}>" if named else f"<@{handles[name]}>"
            return f"<@{name}>" if name in self.users else match[0]

        return re.sub(r"(?<!\S)@(\w+(?:[.'-]\w+)*)", link, escape(text))
