import pytest

from bot.platforms import backoff
from bot.platforms.adapter import TryLater


def test_the_pause_doubles_up_to_its_limit_however_long_the_outage():
    assert [backoff.pause(failures, 0.25, 3) for failures in (0, 1, 2, 3, 4, 10**6)] == [0.25, 0.5, 1, 2, 3, 3]


async def test_a_wait_that_is_asked_for_wins_and_a_final_error_ends_the_trying(monkeypatch, caplog):
    errors, slept = [TryLater("Down."), TryLater("Down.", 30), TryLater("Down."), KeyError()], []

    async def sleep(seconds):
        slept.append(seconds)

    async def call():
        raise errors.pop(0)

    def explain(error):
        if not isinstance(error, TryLater):
            raise error
        return error

    monkeypatch.setattr(backoff.asyncio, "sleep", sleep)
    with pytest.raises(KeyError):
        await backoff.persist(call, explain, 1, 10)
    assert slept == [1, 30, 4] and caplog.messages == ["Down. Muster keeps trying."]
