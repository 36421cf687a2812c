"""A run with no 429 proves something only if the stand-ins give one where the platforms would."""

import asyncio

import aiohttp
import pytest

from tests.standins.slack import SlackStandIn
from tests.standins.telegram import TelegramStandIn

PEOPLE = [str(number) for number in range(101, 141)]


class Caller:
    """Calls a stand-in whose limits run on a clock that the test moves."""

    def __init__(self, standin, session):
        self.standin, self.session, self.now = standin, session, 0
        standin.enforce_limits, standin.limit_clock = True, lambda: self.now
        for person in PEOPLE:
            standin.add_user(person, f"Aide {person}")

    async def post(self, chat, after=0):
        """Returns 0 if the message was taken, and otherwise the wait that was asked for."""
        self.now += after
        if self.standin.name == "slack":
            return await self.slack("chat.postMessage", channel=chat, text="a")
        url = f"{self.standin.url}/bot{self.standin.token}/sendMessage"
        async with self.session.post(url, data={"chat_id": chat, "text": "a"}) as response:
            return 0 if response.status == 200 else (await response.json())["parameters"]["retry_after"]

    async def slack(self, method, **arguments):
        headers = {"Authorization": f"Bearer {self.standin.bot_token}"}
        async with self.session.post(f"{self.standin.url}/api/{method}", data=arguments, headers=headers) as response:
            return 0 if response.status == 200 else int(response.headers["Retry-After"])


@pytest.fixture
async def caller(platform):
    standin = {"slack": SlackStandIn, "telegram": TelegramStandIn}[platform]()
    await standin.start()
    async with aiohttp.ClientSession() as session:
        yield Caller(standin, session)
    await standin.stop()


@pytest.mark.parametrize("platform", ["slack", "telegram"])
async def test_a_chat_takes_a_short_burst_and_then_one_message_a_second(caller):
    assert [await caller.post("101") for _ in range(4)] == [0, 0, 0, 1]
    assert await caller.post("102") == 0
    assert [await caller.post("101", after=0.5) for _ in range(4)] == [1, 0, 1, 0]
    assert (len(caller.standin.messages), len(caller.standin.throttled)) == (6, 3)


@pytest.mark.parametrize("platform", ["slack", "telegram"])
async def test_limits_are_off_unless_asked_for(caller):
    caller.standin.enforce_limits = False
    assert not any([await caller.post("101") for _ in range(40)])


@pytest.mark.parametrize("platform", ["telegram"])
async def test_telegram_takes_thirty_messages_in_any_second(caller):
    assert [await caller.post(person) for person in PEOPLE[:31]] == [0] * 30 + [1]
    assert [await caller.post(PEOPLE[31], after=0.5) for _ in range(2)] == [1, 0]
    assert caller.standin.throttled == [("sendMessage", "all")] * 2


@pytest.mark.parametrize("platform", ["telegram"])
async def test_each_telegram_group_takes_twenty_messages_a_minute(caller):
    first, second = caller.standin.staff_chat, caller.standin.add_staff_chat()
    assert [await caller.post(first, after=1) for _ in range(21)] == [0] * 20 + [40]
    assert (await caller.post(second), await caller.post(first, after=40)) == (0, 0)


@pytest.mark.parametrize("platform", ["slack"])
async def test_each_slack_method_has_its_own_allowance_for_the_whole_app(caller):
    assert [await caller.slack("conversations.open", users="101") for _ in range(51)] == [0] * 50 + [60]
    assert await caller.slack("conversations.info", channel=caller.standin.add_staff_chat()) == 0


@pytest.mark.parametrize("platform", ["slack"])
async def test_slack_counts_a_person_and_their_direct_channel_as_one(caller):
    assert [await caller.post(chat) for chat in ("101", "D101", "101", "D101")] == [0, 0, 0, 1]


@pytest.mark.parametrize("platform", ["slack", "telegram"])
async def test_a_call_travels_one_way_before_it_takes_effect_and_one_way_after(caller):
    seen = []

    async def one_way():
        seen.append(len(caller.standin.messages))

    caller.standin.one_way = one_way
    await caller.post("101")
    assert seen == [0, 1]


@pytest.mark.parametrize("platform", ["slack"])
async def test_slack_spreads_payloads_over_its_connections(caller):
    slack = caller.standin

    async def take_one(ticket):
        slack.tickets.add(ticket)
        async with caller.session.ws_connect(f"{slack.url}/link?ticket={ticket}") as socket:
            await socket.receive_json()
            await both_open.wait()
            envelope = await socket.receive_json()
            await socket.send_json({"envelope_id": envelope["envelope_id"]})
            return envelope["payload"]["event"]["text"]

    both_open = asyncio.Barrier(3)
    takers = asyncio.gather(take_one("first"), take_one("second"))
    await both_open.wait()
    await asyncio.gather(slack.type("101", "one"), slack.type("101", "two"))
    assert sorted(await takers) == ["one", "two"]
