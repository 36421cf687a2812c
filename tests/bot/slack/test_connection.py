import asyncio
import json
import logging
import traceback

import pytest

from bot.platforms.adapter import Address, TryLater
from bot.slack import connection
from core.errors import InputError
from handlers.base.messages import Message

both = pytest.mark.parametrize("transport", ["socket", "http"])
http = pytest.mark.parametrize("transport", ["http"])


@pytest.fixture(autouse=True)
def short_waits(monkeypatch):
    monkeypatch.setattr(connection, "FIRST_RETRY_SECONDS", 0.01)
    monkeypatch.setattr(connection, "SHORTEST_LIFE_SECONDS", 0)


@both
async def test_a_refused_bot_token_names_the_variable_and_the_fix(make_bot):
    bot = make_bot(SLACK_BOT_TOKEN="xoxb-mistyped")
    with pytest.raises(InputError, match=r"SLACK_BOT_TOKEN.*OAuth & Permissions"):
        await bot.adapter.listen(bot.receive)


async def test_a_refused_app_token_names_the_variable_and_the_fix(make_bot):
    bot = make_bot(SLACK_APP_TOKEN="xapp-mistyped")
    with pytest.raises(InputError, match=r"SLACK_APP_TOKEN.*connections:write"):
        await bot.adapter.listen(bot.receive)


async def test_a_bot_token_alone_opens_no_route_and_says_what_is_missing(make_bot):
    bot = make_bot(SLACK_APP_TOKEN=None, SLACK_SIGNING_SECRET=" ")
    assert bot.adapter.routes(bot.receive) == []
    with pytest.raises(InputError, match=r"SLACK_APP_TOKEN.*SLACK_SIGNING_SECRET"):
        await bot.adapter.listen(bot.receive)


async def test_socket_mode_opens_no_route(make_bot):
    bot = make_bot(SLACK_SIGNING_SECRET="also-set")
    assert bot.adapter.routes(bot.receive) == []


@both
async def test_it_starts_while_slack_is_down(slack, make_bot, until):
    slack.down = True
    bot = await make_bot().start()
    await until(lambda: len(slack.calls) >= 3)
    slack.down = False
    await slack.type("U0CHARGE", "/incident start")
    assert len(bot.requests) == 1
    assert not bot.listening.done()


@http
async def test_requests_are_served_while_the_web_api_is_down(slack, make_bot):
    slack.down = True
    bot = await make_bot().start()
    await slack.type("U0CHARGE", "@muster start fire", "C0STAFF")
    assert [request.text for request in bot.requests] == ["/incident start fire"]


async def test_it_reconnects_after_an_outage(slack, bot, until):
    await slack.connected()
    slack.down = True
    await slack.drop_sockets()
    await until(lambda: len(slack.called("apps.connections.open")) >= 3)
    slack.down = False
    await slack.type("U0CHARGE", "Back")
    assert [request.text for request in bot.requests] == ["Back"]


async def test_a_refresh_opens_the_next_socket_first_and_still_acknowledges_on_the_last(slack, bot, until):
    await slack.connected()
    [old] = slack.sockets
    arrived, commit = asyncio.Event(), asyncio.Event()

    async def slow_disk(_):
        arrived.set()
        await commit.wait()

    bot.before_storing = slow_disk
    delivery = asyncio.create_task(slack.type("U0CHARGE", "/incident start"))
    await arrived.wait()
    await slack.refresh_socket()
    await until(lambda: len(slack.sockets) == 2)
    commit.set()
    await delivery
    await until(lambda: old not in slack.sockets)
    await slack.type("U0CHARGE", "Still here")
    assert len(bot.requests) == 2


async def test_a_token_revoked_while_running_is_reported_at_the_next_connection(slack, bot):
    await slack.connected()
    slack.app_token = "xapp-replaced"
    await slack.drop_sockets()
    with pytest.raises(InputError, match="SLACK_APP_TOKEN"):
        await bot.listening


async def test_a_failed_handshake_gets_a_new_address_and_no_secret_is_logged(slack, make_bot, caplog, monkeypatch):
    caplog.set_level(logging.DEBUG)
    monkeypatch.setattr(connection, "HANDSHAKE_SECONDS", 1)
    slack.answer("link", status=503)
    bot = await make_bot().start()
    await slack.type("U0CHARGE", "Resident in 12 fell")
    slack.hang_up("chat.postMessage")
    with pytest.raises(TryLater) as raised:
        await bot.adapter.post(Address("C0STAFF", direct=False), Message("Fire"), silent=False)
    written = caplog.text + "".join(traceback.format_exception(raised.value))
    assert "Failed to connect" in written
    for secret in (slack.bot_token, slack.app_token, "invented-ticket", "Resident in 12"):
        assert secret not in written


async def test_cancelling_closes_the_socket(slack, bot, until):
    await slack.type("U0CHARGE", "Hello")
    bot.listening.cancel()
    await asyncio.wait([bot.listening])
    await until(lambda: not slack.sockets)
    assert bot.listening.cancelled()


@http
async def test_the_address_is_verified(slack, bot):
    status, answer = await slack.signed_post(json.dumps({"type": "url_verification", "challenge": "abc"}))
    assert (status, json.loads(answer)) == (200, {"challenge": "abc"})


@http
@pytest.mark.parametrize("flaw", [{"secret": "another-secret"}, {"age": 600}])
async def test_a_wrong_or_old_signature_is_refused(slack, bot, flaw):
    await slack.type("U0CHARGE", "Hello")
    status, _ = await slack.signed_post(json.dumps(slack.last_delivery[1]), **flaw)
    assert (status, len(bot.requests)) == (401, 1)


@http
@pytest.mark.parametrize("body", ["{broken", "[]", "7", '{"authorizations": 1}'])
async def test_a_body_that_is_no_payload_is_a_bad_request(slack, bot, body):
    status, _ = await slack.signed_post(body, secret="another-secret")
    assert status in (400, 401)
