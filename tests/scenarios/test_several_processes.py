import asyncio
from collections import Counter

from sqlalchemy import text

from tests.support.deployment import Phone, until

SERVES = "This process now serves Telegram"


def poller(site):
    return next((each for each in site.running if SERVES in site.output_of(each)), None)


async def test_processes_that_start_together_on_an_empty_database_share_the_work(deploy, postgres_url, empty_url):
    site = await deploy("slack", "telegram", start=False, database_url=empty_url("postgresql"))
    slack, telegram = site.standins
    await asyncio.gather(*(site.start("--facility", site.file) for _ in range(3)))
    await until(lambda: len(slack.sockets) == 3)
    nurse = site.phones["Nurse", "slack"]
    await nurse.say("/incident start fire", in_staff=True)
    await nurse.say("Heard by every process")
    await asyncio.gather(*(slack.redeliver() for _ in range(3)))
    await site.wait(hours=13)

    logged = Counter(site.logged())
    assert logged["Heard by every process"] == logged["Operational period 2 began"] == 1
    assert len(nurse.got("Added to your activity log")) == 1
    for standin in (slack, telegram):
        assert sum("Operational period 2 runs" in each.text for each in standin.messages if each.chat[0] in "C-") == 1
    assert site.output.count(SERVES) == 1 and "Another program" not in site.output


async def test_the_survivor_takes_over_polling_and_the_message_that_the_dead_one_had_claimed(deploy, postgres_url):
    site = await deploy("telegram")
    aide = site.phones["Aide", "telegram"]
    first = await until(lambda: poller(site))
    await site.start("--facility", site.file)
    with aide.standin.hold("sendMessage"):
        await aide.standin.type(aide.user, "Before the kill")
        await aide.standin.until(lambda: "sendMessage" in dict(aide.standin.calls))
        await site.stop(first, kill=True)
    await aide.say("status")
    assert [each.text == "No incident is running." for each in aide.inbox] == [False, True]


async def test_a_dropped_connection_doubles_no_message_that_was_on_its_way(deploy, postgres_url):
    site = await deploy("telegram")
    aide = site.phones["Aide", "telegram"]
    await site.start("--facility", site.file)
    with aide.standin.hold("sendMessage"):
        await aide.standin.type(aide.user, "Before the drop")
        await aide.standin.until(lambda: "sendMessage" in dict(aide.standin.calls))
        with site.read() as session:
            ours = "datname = current_database() AND pid <> pg_backend_pid()"
            session.execute(text(f"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE {ours}"))
        await until(lambda: site.output.count(SERVES) == 2)
        await asyncio.sleep(2)  # for the other to take the claim, if it were going to
    await aide.say("status")
    assert len(aide.inbox) == 2


async def test_a_successor_counts_what_its_predecessor_sent(deploy):
    site = await deploy("telegram", start=False)
    site.env["TEST_REAL_PACE"], site.standins[0].enforce_limits = "1", True
    await site.start("--facility", site.file)
    nurse, telegram = site.phones["Nurse", "telegram"], site.standins[0]
    await nurse.say("/incident start fire", in_staff=True)
    for _ in range(20):
        await telegram.type(nurse.user, "/incident status", telegram.staff_chat)
    await until(lambda: len(nurse.staff_chat) == 17)  # with the pin, all that routine messages may use
    await site.stop(kill=True)
    await site.start("--facility", site.file)
    await telegram.type(nurse.user, "/incident end confirm")
    await until(lambda: any(each.text.startswith("ENDED") for each in nurse.staff_chat))
    assert len(nurse.staff_chat) <= 19 and telegram.throttled == []
    await site.stop(kill=True)


async def test_a_process_that_does_not_poll_still_gives_the_link_to_the_bot(deploy, postgres_url):
    site = await deploy("slack-http", "telegram")
    await until(lambda: poller(site))
    asked = Counter(method for method, _ in site.standins[1].calls)["getMe"]
    await site.start("--facility", site.file)
    await until(lambda: Counter(method for method, _ in site.standins[1].calls)["getMe"] > asked)
    boss = site.phones["Boss", "slack"]
    for _ in range(10):  # Telegram has been asked, but the process may not have its answer yet
        if not boss.got("https://t.me/"):
            await boss.say("/incident invite Aide")
    assert boss.got("https://t.me/")


async def test_a_second_process_on_sqlite_is_refused_and_the_first_carries_on(deploy, sqlite_url):
    site = await deploy("telegram")
    status, _, complaint = await site.command("run", "--facility", site.file)
    assert status == 1 and complaint.startswith("Another muster run is using") and complaint.count("\n") == 1
    stranger = Phone(site, site.standins[0], "8000000099", "Visitor")
    await stranger.say("hello")
    assert len(stranger.inbox) == 1
