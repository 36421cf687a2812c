import asyncio

import pytest

from bot.telegram import polling
from bot.telegram.adapter import TelegramAdapter
from handlers.base.messages import Receipt
from tests.standins.telegram import TelegramStandIn


class Inbox:
    """Takes the place of the handlers."""

    def __init__(self):
        self.requests = []
        self.toast = ""

    async def __call__(self, request):
        self.requests.append(request)
        return Receipt(self.toast)

    @property
    def texts(self):
        return [request.text for request in self.requests]


@pytest.fixture(autouse=True)
def short_waits(monkeypatch):
    monkeypatch.setattr(polling, "FIRST_WAIT_SECONDS", 0.005)


@pytest.fixture
async def telegram():
    standin = TelegramStandIn()
    standin.add_user("101", "Charge Nurse", username="charge_nurse")
    standin.add_user("102", "Maintenance Lead")
    await standin.start()
    yield standin
    await standin.stop()
    assert standin.violations == []


@pytest.fixture
async def make_adapter(telegram):
    made = []

    def make(token=None):
        made.append(TelegramAdapter(token or telegram.token, api_url=telegram.url))
        return made[-1]

    yield make
    for adapter in made:
        await adapter.close()


@pytest.fixture
def adapter(make_adapter):
    return make_adapter()


@pytest.fixture
async def listen(adapter):
    """Starts the adapter listening, and gives back its task and what receives the requests."""
    tasks = []

    def start(receive=None):
        receive = receive or Inbox()
        tasks.append(asyncio.create_task(adapter.listen(receive)))
        return tasks[-1], receive

    yield start
    for task in tasks:
        task.cancel()
    await asyncio.gather(*tasks, return_exceptions=True)


@pytest.fixture
async def inbox(listen):
    return listen()[1]
