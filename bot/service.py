"""`muster run`: listens on every platform, sends, keeps time, and answers `/healthz`."""

import asyncio
import contextlib
import logging
import signal
from collections.abc import Callable, Sequence
from datetime import datetime

from aiohttp import web
from sqlalchemy import text

from bot.adapter import Adapter, Receive
from bot.runtime import Runtime
from bot.sender import Sender
from bot.settings import Settings
from bot.timers import Timers
from bot.web import site as page
from bot.writer import Writer
from core.errors import InputError
from handlers.desk import DATABASE_TROUBLE, Desk
from handlers.outbox import Platform, Platforms
from storage.database import Database

logger = logging.getLogger(__name__)

DRAIN_SECONDS = 5


async def serve(
    settings: Settings,
    database: Database,
    adapters: Sequence[Adapter],
    clock: Callable[[], datetime],
    mount: Callable[[web.Application, Runtime], None] = page.mount,
) -> None:
    """Runs until SIGINT or SIGTERM, or until every platform has refused its token."""
    live = list(adapters)

    def platforms() -> Platforms:
        chats = {each.name: Platform(each.direct_link, each.can_be_silent) for each in tuple(live)}
        return {**chats, **page.platforms(runtime)}

    desk, writer = Desk(database, clock, platforms), Writer()
    runtime = Runtime(settings, desk, writer, adapters)
    sender = Sender(desk, writer, adapters)
    timers = Timers(desk, writer, runtime.changed)
    runtime.watchers += [sender.wake, timers.wake]
    receive = runtime.receive

    async with contextlib.AsyncExitStack() as stack:
        stack.callback(writer.close)
        for adapter in adapters:
            stack.push_async_callback(adapter.close)
        site = await _open_site(runtime, mount)
        await writer.run(desk.catch_up)
        sending = asyncio.create_task(sender.run())
        intake = [asyncio.create_task(each) for each in (timers.run(), _listen(live, receive), _stop_signal())]
        try:
            finished, _ = await asyncio.wait([sending, *intake], return_when=asyncio.FIRST_COMPLETED)
        finally:
            await _cancel(intake)
            await site.cleanup()
            with contextlib.suppress(TimeoutError):
                await asyncio.wait_for(sender.drained(), DRAIN_SECONDS if live else 0)
            await _cancel([sending])
        for task in finished:
            task.result()


async def _listen(live: list[Adapter], receive: Receive) -> None:
    async def listen(adapter: Adapter) -> None:
        try:
            await adapter.listen(receive)
        except InputError as refusal:
            live.remove(adapter)
            if not live:
                raise
            logger.error("%s Muster carries on without %s.", refusal, adapter.name.capitalize())

    listeners = [asyncio.create_task(listen(adapter)) for adapter in live]
    try:
        # Shielded, or a listener would be cancelled a second time in the middle of hanging up.
        await asyncio.gather(*map(asyncio.shield, listeners), asyncio.Future())
    finally:
        await _cancel(listeners)


async def _stop_signal() -> None:
    stopped = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        with contextlib.suppress(NotImplementedError):  # Windows, where Ctrl-C cancels the task instead
            asyncio.get_running_loop().add_signal_handler(number, stopped.set)
    await stopped.wait()


async def _cancel(tasks: Sequence[asyncio.Task[None]]) -> None:
    for task in tasks:
        task.cancel()
    await asyncio.gather(*tasks, return_exceptions=True)


async def _open_site(runtime: Runtime, mount: Callable[[web.Application, Runtime], None]) -> web.AppRunner:
    settings, database = runtime.settings, runtime.desk.database
    routes = [route for each in runtime.adapters for route in each.routes(runtime.receive)]

    def ping() -> None:
        with database.read() as session:
            session.execute(text("SELECT 1 FROM facility LIMIT 1"))

    async def health(_request: web.Request) -> web.Response:
        try:
            await asyncio.to_thread(ping)
        except DATABASE_TROUBLE:
            return web.Response(status=503, text="database unavailable\n")
        return web.Response(text="ok\n")

    app = web.Application()
    app.add_routes([web.get("/healthz", health), *routes])
    mount(app, runtime)
    runner = web.AppRunner(app, access_log=None)
    await runner.setup()
    try:
        await web.TCPSite(runner, settings.host, settings.port).start()
    except OSError as error:
        await runner.cleanup()
        cause = error.strerror or str(error)
        raise InputError(f"Cannot listen on {settings.host}:{settings.port} ({cause}); set HOST or PORT.") from None
    logger.info("Listening on http://%s:%s", settings.host, runner.addresses[0][1])
    return runner
