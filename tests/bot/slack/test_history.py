from datetime import UTC, datetime
from types import SimpleNamespace

import pytest

from bot.slack import history
from bot.slack.client import Client
from bot.slack.workspace import Workspace


@pytest.fixture
async def reader(slack):
    client = Client(slack.bot_token, slack.env["SLACK_API_URL"])
    workspace = Workspace(client)
    await workspace.identify()
    yield history.History(client, workspace)
    await client.close()


async def test_a_long_history_is_read_whole_and_under_the_rate_limit(slack, reader, monkeypatch):
    clock = SimpleNamespace(now=0)

    async def sleep(seconds):
        clock.now += max(seconds, 0)

    monkeypatch.setattr(history, "time", SimpleNamespace(monotonic=lambda: clock.now))
    monkeypatch.setattr(history, "asyncio", SimpleNamespace(sleep=sleep))
    slack.enforce_limits, slack.limit_clock, slack.page_size = True, lambda: clock.now, 1
    since, notes = datetime.now(UTC), {f"Note {number}" for number in range(120)}
    with slack.undelivered():
        for note in notes:
            await slack.type("U0CHARGE", note)
    assert {each.text for each in await reader.since("DU0CHARGE", since)} == notes
    assert slack.throttled == []


async def test_a_withheld_thread_or_an_unreadable_message_loses_no_other(slack, reader):
    since = datetime.now(UTC)
    with slack.undelivered():
        parent = await slack.type("U0CHARGE", "Parent")
        await slack.type("U0CHARGE", "Reply", thread=parent)
        await slack.write("U0CHARGE", "Odd", files=["not a file"])
    slack.fail("conversations.replies", "not_allowed_token_type")
    assert [each.text for each in await reader.since("DU0CHARGE", since)] == ["Parent"]
