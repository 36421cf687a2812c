"""Gets through to Slack and stays connected, however long it is down."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from functools import partial
from typing import NoReturn, TypeVar

from slack_bolt.async_app import AsyncApp
from slack_bolt.request.async_request import AsyncBoltRequest
from slack_sdk.socket_mode.aiohttp import SocketModeClient
from slack_sdk.socket_mode.async_client import AsyncBaseSocketModeClient
from slack_sdk.socket_mode.request import SocketModeRequest
from slack_sdk.socket_mode.response import SocketModeResponse

from bot.platforms import backoff
from bot.platforms.adapter import TryLater
from bot.slack.client import Client, sdk_logger
from bot.slack.errors import APP_TOKEN_FIX, APP_TOKEN_REFUSED, BOT_TOKEN_FIX, TOKEN_REFUSED, Refused
from bot.slack.workspace import Workspace
from core.errors import InputError

log = logging.getLogger(__name__)

FIRST_RETRY_SECONDS = 0.25
LONGEST_RETRY_SECONDS = 10.0
HANDSHAKE_SECONDS = 10.0
ACKNOWLEDGE_SECONDS = 3.0
SHORTEST_LIFE_SECONDS = 1.0

T = TypeVar("T")


async def verify_bot_token(workspace: Workspace) -> None:
    await _persist(workspace.identify, "SLACK_BOT_TOKEN", TOKEN_REFUSED, BOT_TOKEN_FIX)


async def serve_socket(app: AsyncApp, client: Client, app_token: str, on_gap: Callable[[], None]) -> NoReturn:
    connect = partial(_Socket.open, app, client, app_token)
    sockets: list[_Socket] = []
    try:
        while True:
            # Slack warns before it drops a socket. Opening the next one first leaves no gap for a press to fall in.
            sockets.append(await _persist(connect, "SLACK_APP_TOKEN", APP_TOKEN_REFUSED, APP_TOKEN_FIX))
            log.info("Connected to Slack")
            on_gap()
            if len(sockets) > 1:
                await sockets[0].retire()
                del sockets[0]
            await asyncio.sleep(SHORTEST_LIFE_SECONDS)  # a socket that closes at once must not make this loop spin
            await sockets[0].spent.wait()
    finally:
        for socket in sockets:
            await socket.retire()


async def _persist(attempt: Callable[[], Awaitable[T]], variable: str, fatal: frozenset[str], fix: str) -> T:
    def explain(error: Exception) -> TryLater:
        if not isinstance(error, Refused | TryLater):
            raise error
        if isinstance(error, Refused) and error.code in fatal:
            raise InputError(f"Slack refused {variable} ({error.code}): {fix}.") from None
        return TryLater(f"{error}.", error.wait_seconds if isinstance(error, Refused) else error.seconds)

    return await backoff.persist(attempt, explain, FIRST_RETRY_SECONDS, LONGEST_RETRY_SECONDS)


class _Socket(SocketModeClient):
    """One connection. The SDK's own reconnecting can retry an expired address for ever, and hides a refused token."""

    def __init__(self, app: AsyncApp, client: Client, app_token: str) -> None:
        super().__init__(app_token, logger=sdk_logger(), web_client=client)
        self.spent = asyncio.Event()
        self._app = app
        self._unanswered: set[asyncio.Task[None]] = set()
        self.socket_mode_request_listeners.append(self._on_envelope)

    @classmethod
    async def open(cls, app: AsyncApp, client: Client, app_token: str) -> "_Socket":
        address = (await client.apps_connections_open(app_token=app_token)).get("url")
        if not address:
            raise TryLater("Slack gave no address for the socket")
        socket = cls(app, client, app_token)
        socket.wss_uri = address
        try:
            await asyncio.wait_for(socket.connect(), HANDSHAKE_SECONDS)  # type: ignore[no-untyped-call]
        except BaseException as error:
            await socket.retire()
            if isinstance(error, TimeoutError):
                raise TryLater("Slack's socket did not open") from None
            raise
        return socket

    async def connect_to_new_endpoint(self, force: bool = False) -> None:
        self.spent.set()

    async def retire(self) -> None:
        if self._unanswered:
            await asyncio.wait(self._unanswered, timeout=ACKNOWLEDGE_SECONDS)
        await self.close()  # type: ignore[no-untyped-call]

    async def _on_envelope(self, _: AsyncBaseSocketModeClient, envelope: SocketModeRequest) -> None:
        answer = asyncio.create_task(self._answer(envelope))
        self._unanswered.add(answer)
        answer.add_done_callback(self._unanswered.discard)
        await answer

    async def _answer(self, envelope: SocketModeRequest) -> None:
        response = await self._app.async_dispatch(AsyncBoltRequest(mode="socket_mode", body=envelope.payload))
        if response.status == 200:
            await self.send_socket_mode_response(SocketModeResponse(envelope.envelope_id))
