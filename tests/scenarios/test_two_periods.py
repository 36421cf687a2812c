import pytest

from tests.support.drill import csv_rows, pdf_text

EVERYONE_ON_BOTH = """\
Name,Slack,Telegram,Positions
Nurse,U0NURSE,8000000001,
Boss,U0BOSS,8000000002,IC
Engineer,U0ENGINEER,8000000004,Safety; Infrastructure
Clerk,U0CLERK,8000000005,Planning
Aide,U0AIDE,8000000007,
"""


@pytest.mark.parametrize("platform", ["slack", "slack-http", "telegram", "web"])
async def test_a_fire_runs_through_two_periods(deploy, platform):
    site = await deploy(platform, staff=EVERYONE_ON_BOTH)
    nurse, boss, engineer, clerk, aide = site.phones.values()

    await nurse.say("/incident start fire Smoke in east wing", in_staff=True)
    card, checklist = aide.staff_chat[:2]
    assert card.pinned and "Incident Commander: Nurse" in card.text and "9-1-1" in checklist.text
    assert boss.got("took command") and nurse.got("1. Rescue") and not aide.inbox
    (offer,) = engineer.inbox
    assert "Safety Officer" in offer.text and {"Accept", "Can't"} <= offer.buttons.keys()

    await engineer.tap("Accept")
    await clerk.say("accept")
    await aide.tap("☐ 2")
    await engineer.tap("✓1")
    await engineer.say("Dryer was the source")
    assert "Safety Officer: Engineer" in card.text and "✓ 2." in checklist.text
    assert "Accept" not in offer.buttons and "✓1" not in offer.buttons

    await site.wait(hours=2)
    assert len(engineer.got("Intermediate phase:")) == 1
    await site.wait(hours=9)
    await engineer.say("status Sprinklers reset")
    await site.wait(minutes=40)
    assert [len(each.got("Your status, please")) for each in (nurse, engineer, clerk, aide)] == [1, 1, 1, 0]
    assert [len(each.got("Reminder")) for each in (nurse, engineer, clerk)] == [1, 0, 1]

    await site.wait(minutes=20)
    assert "Operational period 2" in aide.staff_chat[-1].text and "Period 2" in card.text
    assert "Sprinklers reset" in pdf_text(nurse.file("period-2-draft"))
    await nurse.tap("Approve plan")
    assert engineer.file("approved-v1") == clerk.file("approved-v1")

    await nurse.say("/incident export 214 csv")
    log = [(row["name"], row["text"]) for row in csv_rows(nurse.file(".csv"))]
    assert ("Engineer", "Dryer was the source") in log and ("Engineer", "Sprinklers reset") in log

    await nurse.say("/incident end", in_staff=True)
    await nurse.tap("End incident")
    assert card.text.startswith("ENDED") and not card.pinned and engineer.got("has ended the incident")
    assert "Ended the incident" in pdf_text(nurse.file("NHICS-214-incident-1.pdf"))
    sent = len(nurse.standin.messages)
    await site.wait(hours=30)
    assert len(nurse.standin.messages) == sent


async def test_one_incident_spans_both_platforms_and_follows_the_account_last_used(deploy):
    site = await deploy("slack", "telegram", cold=True)
    nurse, engineer = site.phones["Nurse", "slack"], site.phones["Engineer", "telegram"]
    on_slack, on_telegram = site.phones["Director", "slack"], site.phones["Director", "telegram"]

    await on_slack.say("help")
    await nurse.say("/incident start fire", in_staff=True)
    assert on_slack.inbox[-1].text == on_telegram.inbox[-1].text and "Accept" in on_telegram.inbox[-1].buttons
    await on_telegram.tap("Accept")
    await engineer.tap("☐ 1")
    assert "Accept" not in on_slack.inbox[-1].buttons
    for card, checklist in (nurse.staff_chat[:2], engineer.staff_chat[:2]):
        assert card.pinned and "Operations Section Chief: Director" in card.text and "✓ 1." in checklist.text

    await site.wait(hours=2)
    assert on_telegram.got("Intermediate phase:") and not on_slack.got("Intermediate phase:")
    await on_slack.say("Moving to the office")
    await site.wait(hours=9)
    assert on_slack.got("Your status, please") and not on_telegram.got("Your status, please")


@pytest.mark.parametrize("platform", ["slack", "telegram", "web"])
async def test_typed_text_stays_text_at_any_length(deploy, platform):
    site = await deploy(platform, staff=EVERYONE_ON_BOTH)
    nurse, _, _, _, aide = site.phones.values()
    nasty = "<!channel> @here @everyone <b>*x*</b> &amp; _y_ 🔥"
    long = "<&>🔥 " * 600

    await nurse.say(f"/incident start {nasty}", in_staff=True)
    assert nasty in aide.staff_chat[0].text
    for command in ("start", "hazard", "objective", "name", "nonsense", "assign", "summary"):
        await nurse.say(f"/incident {command} {long}", in_staff=True)
    await aide.say(f"/incident hazard {nasty}")
    await aide.say(long.strip())
    await aide.say("/incident export 214 csv")
    assert nurse.got(nasty) and csv_rows(aide.file(".csv"))[-1]["text"] == long.strip()
    assert "could not" not in site.output and max(len(each.text) for each in nurse.standin.messages) <= 1500
