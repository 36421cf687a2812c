import asyncio
from contextlib import suppress

import pytest
from aiohttp import web

from bot.slack.adapter import SlackAdapter
from handlers.base.messages import Receipt
from tests.standins.slack import SlackStandIn


class Bot:
    """The adapter as the process runs it, with a list in place of the handlers."""

    def __init__(self, slack, **changes):
        env = slack.env | changes
        self.slack = slack
        self.adapter = SlackAdapter(
            env["SLACK_BOT_TOKEN"],
            app_token=env.get("SLACK_APP_TOKEN"),
            signing_secret=env.get("SLACK_SIGNING_SECRET"),
            api_url=env["SLACK_API_URL"],
        )
        self.requests = []
        self.before_storing = None
        self.listening = self.runner = None

    async def receive(self, request):
        if self.before_storing:
            await self.before_storing(request)
        self.requests.append(request)
        return Receipt()

    async def start(self):
        app = web.Application()
        app.add_routes(self.adapter.routes(self.receive))
        self.runner = web.AppRunner(app, access_log=None)
        await self.runner.setup()
        await web.TCPSite(self.runner, "127.0.0.1", 0).start()
        self.slack.bot_url = f"http://127.0.0.1:{self.runner.addresses[0][1]}"
        self.listening = asyncio.create_task(self.adapter.listen(self.receive))
        return self

    async def stop(self):
        if self.listening:
            if self.listening.cancel():
                with suppress(asyncio.CancelledError):
                    await self.listening
            await self.runner.cleanup()
        await self.adapter.close()


@pytest.fixture
def transport():
    return "socket"


@pytest.fixture
async def slack(transport):
    standin = SlackStandIn(http=transport == "http")
    standin.add_user("U0CHARGE", "Charge Nurse")
    standin.add_user("U0MAINT", "Maintenance Lead")
    await standin.start()
    yield standin
    await standin.stop()
    assert standin.violations == []


@pytest.fixture
async def make_bot(slack):
    bots = []

    def make(**changes):
        bots.append(Bot(slack, **changes))
        return bots[-1]

    yield make
    for bot in bots:
        await bot.stop()


@pytest.fixture
async def bot(make_bot):
    return await make_bot().start()


@pytest.fixture
def adapter(make_bot):
    return make_bot().adapter


@pytest.fixture
def until():
    async def wait(condition):
        async with asyncio.timeout(30):
            while not condition():
                await asyncio.sleep(0.01)

    return wait
