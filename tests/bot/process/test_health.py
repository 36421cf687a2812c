from datetime import timedelta

from bot.process.health import Health
from bot.process.runtime import Runtime
from bot.process.transactions import Writer
from bot.settings import Settings


async def test_health_fails_while_timers_are_behind_and_says_nothing_of_the_incident(fire):
    writer = Writer()

    async def ask():
        response = await Health(Runtime(Settings(), fire.stage.desk, writer, [])).answer(None)
        return response.status, response.text

    assert await ask() == (200, "ok\n")
    fire.stage.now += timedelta(hours=1)
    assert await ask() == (503, "timers behind\n")
    fire("+1s")
    assert await ask() == (200, "ok\n")
    writer.close()
