import pytest

from tests.support.deployment import Phone, until
from tests.support.drill import csv_rows


async def test_timers_and_messages_survive_a_kill_and_run_once(deploy):
    site = await deploy("slack", "telegram")
    nurse, engineer = site.phones["Nurse", "slack"], site.phones["Engineer", "telegram"]
    await nurse.say("/incident start fire", in_staff=True)
    await nurse.say("/incident briefing every 2h")
    await engineer.say("accept")
    with engineer.standin.hold("sendMessage"):
        await engineer.standin.type(engineer.user, "Typed just before the crash")
        await site.stop(kill=True)

    site.skip(hours=13)
    await site.start("--facility", site.file)
    await site.settle()
    await engineer.standin.redeliver()
    await engineer.say("/incident export 214 csv")
    assert len(engineer.got("Added to your activity log")) == 1
    assert [row["text"] for row in csv_rows(engineer.file(".csv"))].count("Typed just before the crash") == 1
    assert (
        len(engineer.got("Extended phase:")) == 1
        and not engineer.got("Briefing at")
        and not engineer.got("Your status")
    )
    assert len([each for each in nurse.staff_chat if "Operational period 2" in each.text]) == 1


async def test_a_starter_who_never_opened_the_bot_is_told_how_and_then_gets_her_first_steps(deploy):
    site = await deploy("telegram")
    agency = Phone(site, site.standins[0], "8000000099", "Agency Nurse", reachable=False)
    await agency.say("/incident start fire", in_staff=True)
    notice = "cannot send Agency Nurse direct messages. They can open https://t.me/"
    assert [each for each in agency.staff_chat if notice in each.text]
    await agency.say("/start")
    assert "☐ 1" in agency.got("1. Rescue")[0].buttons


async def test_someone_unreachable_is_tried_elsewhere_or_raised_with_the_commander(deploy):
    site = await deploy("slack", "telegram")
    nurse, telegram = site.phones["Nurse", "slack"], site.standins[1]
    director = site.phones["Director", "telegram"]
    telegram.people[site.phones["Engineer", "telegram"].user].blocked = True
    await nurse.say("/incident start fire", in_staff=True)
    assert len(nurse.got("I cannot reach Engineer (555-0103)")) == 1
    assert site.phones["Cook", "telegram"].got("Safety Officer")

    await director.say("accept")
    telegram.people[director.user].blocked = True
    await site.wait(hours=2)
    assert site.phones["Director", "slack"].got("Intermediate phase:") and not nurse.got("cannot reach Director")


@pytest.mark.parametrize("platform", ["slack", "telegram"])
async def test_a_deleted_card_comes_back_pinned(deploy, platform):
    site = await deploy(platform)
    nurse = site.phones["Nurse", platform]
    await nurse.say("/incident start fire", in_staff=True)
    nurse.standin.delete(nurse.staff_chat[0])
    await site.phones["Director", platform].say("accept")
    await nurse.say("/incident name Laundry")
    (card,) = [each for each in nurse.staff_chat if each.pinned]
    assert "Laundry" in card.text and "Operations Section Chief: Director" in card.text


@pytest.mark.parametrize("announce", [True, False])
async def test_a_group_that_becomes_a_supergroup_is_followed_across_a_restart(deploy, announce):
    site = await deploy("telegram")
    nurse = site.phones["Nurse", "telegram"]
    await nurse.say("/incident start fire", in_staff=True)
    await nurse.standin.migrate(nurse.standin.staff_chat, "-1002000000002", announce=announce)
    await site.phones["Director", "telegram"].say("accept")
    await site.stop()
    await site.start("--facility", site.file)
    await nurse.say("/incident status", in_staff=True)
    assert [each.pinned for each in nurse.staff_chat if "Next briefing" in each.text] == [True, False]


async def test_an_outage_on_one_platform_delays_nothing_on_the_other(deploy):
    site = await deploy("slack", "telegram")
    nurse, engineer = site.phones["Nurse", "slack"], site.phones["Engineer", "telegram"]
    await engineer.say("help")
    with engineer.standin.outage():
        await nurse.standin.type(nurse.user, "/incident start fire", nurse.standin.staff_chat)
        await site.settle(ignoring="telegram")
        assert site.phones["Clerk", "slack"].got("Planning") and not engineer.got("Safety Officer")
    await site.settle()
    assert len(engineer.got("Safety Officer")) == 1


async def test_a_rate_limited_message_keeps_its_place_in_the_chat(deploy):
    site = await deploy("telegram")
    aide = site.phones["Aide", "telegram"]
    aide.standin.rate_limit()
    await aide.standin.type(aide.user, "help")
    await aide.say("status")
    await until(lambda: len(aide.inbox) == 2)
    assert [each.text[:11] for each in aide.inbox] == ["Call 9-1-1 ", "No incident"]


async def test_a_platform_and_a_corrected_account_join_a_running_incident_and_the_old_account_hears_no_more(deploy):
    site = await deploy("slack", "telegram", start=False)
    slack, telegram = site.standins
    nurse, wrong = site.phones["Nurse", "slack"], site.phones["Clerk", "slack"]
    engineer, right = site.phones["Engineer", "telegram"], Phone(site, slack, "U0RIGHT", "Clerk")
    site.standins = [slack]
    await site.start("--facility", site.file)
    await nurse.say("/incident start fire", in_staff=True)
    await site.stop()

    site.standins = [slack, telegram]
    staff = site.folder / "staff.csv"
    staff.write_text(staff.read_text().replace("U0CLERK", "U0RIGHT"))
    await site.start("--facility", site.file)
    await nurse.say("/incident name Room 12")
    card, checklist = engineer.staff_chat
    assert card.pinned and "Room 12" in card.text and "9-1-1" in checklist.text
    assert engineer.got("needed as Safety Officer") and right.got("needed as Planning") and not wrong.got("Room 12")
    sent = len(slack.messages) + len(telegram.messages)
    await site.stop()
    await site.start("--facility", site.file)
    await nurse.say("status")
    assert len(slack.messages) + len(telegram.messages) == sent + 1


async def test_a_false_start_cancelled_during_an_outage_raises_no_alarm_afterwards(deploy):
    site = await deploy("slack", "telegram")
    nurse, engineer = site.phones["Nurse", "slack"], site.phones["Engineer", "telegram"]
    with engineer.standin.outage():
        for command in ("start fire", "cancel confirm"):
            await nurse.standin.type(nurse.user, f"/incident {command}", nurse.standin.staff_chat)
            await site.settle(ignoring="telegram")
    await site.settle()
    assert [each.text[:9] for each in engineer.inbox] == ["CANCELLED"]
