import contextlib

from tests.support.deployment import until


async def test_after_a_day_down_a_platform_brings_only_what_still_matters(deploy):
    site = await deploy("slack", "telegram")
    nurse, engineer = site.phones["Nurse", "slack"], site.phones["Engineer", "telegram"]
    await nurse.say("/incident start fire", in_staff=True)
    await nurse.say("/incident briefing every 2h")
    await engineer.say("accept")
    before = len(engineer.inbox), len(engineer.staff_chat)
    with engineer.standin.outage():
        for _ in range(13):
            site.skip(minutes=115)
            await site.settle(ignoring="telegram")
        assert len(nurse.got("Briefing at")) > 1
        assert await site.health(503) == "telegram deliveries behind\n"
    await site.settle()
    await site.health(200)
    card, relief = sorted(engineer.inbox[before[0] :], key=lambda each: "I'll stay on" in each.buttons)
    assert "✓" in "".join(card.buttons) and "I'll stay on" in relief.buttons
    assert ["Operational period 3 runs" in each.text for each in engineer.staff_chat[before[1] :]] == [True]


async def test_with_no_internet_muster_starts_and_catches_up_later(deploy):
    site = await deploy("telegram", start=False)
    aide = site.phones["Aide", "telegram"]
    await aide.standin.stop()
    await site.start("--facility", site.file)
    await until(lambda: "Telegram is not taking messages" in site.output)
    assert await site.health(200) == "ok\n"
    await aide.standin.start()
    await aide.say("status")
    assert aide.got("No incident is running")


@contextlib.contextmanager
def revoked(telegram):
    token, telegram.token = telegram.token, "7000000001:another-invented-token"
    yield
    telegram.token = token


async def test_a_refused_token_stops_muster_only_when_no_incident_is_running(deploy):
    site = await deploy("telegram", start=False)
    nurse = site.phones["Nurse", "telegram"]
    with revoked(nurse.standin):
        status, _, complaint = await site.command("run", "--facility", site.file)
    assert status == 1 and "Telegram refused the token" in complaint

    await site.start("--facility", site.file)
    await nurse.say("/incident start fire", in_staff=True)
    await site.stop()
    with revoked(nurse.standin):
        await site.start("--facility", site.file)
        assert await site.health(503) == "telegram token refused\n"
        site.skip(hours=13)
        await site.settle(ignoring="telegram")
    assert "Operational period 2 began" in site.logged()
    assert await site.stop() == 0 and "carries on without Telegram" in site.take_output()


async def test_a_message_that_the_platform_chokes_on_lets_the_next_one_by_and_is_not_lost(deploy):
    site = await deploy("telegram")
    aide = site.phones["Aide", "telegram"]
    aide.standin.fail("sendMessage", 500, "Internal Server Error", times=3)
    await aide.standin.type(aide.user, "help")
    await aide.say("status")
    assert [each.text[:11] for each in aide.inbox] == ["No incident", "Call 9-1-1 "]
