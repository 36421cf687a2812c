import pytest

from bot.platforms.adapter import Contact
from bot.slack.manifest import scopes

CHATS = [Contact("the staff chat", "C0STAFF")]
PEOPLE = [Contact("Charge Nurse", "U0CHARGE")]


async def faults(adapter, people=PEOPLE):
    findings = [finding for finding in await adapter.check(CHATS, people) if finding.level != "ok"]
    assert all(finding.fix for finding in findings)
    return [f"{finding.level}: {finding.text} {finding.fix}" for finding in findings]


@pytest.mark.parametrize("transport", ["socket", "http"])
async def test_a_sound_set_up_passes_and_nobody_is_sent_anything(slack, adapter):
    assert await faults(adapter) == []
    assert (slack.messages, slack.sockets) == ([], [])


async def test_both_bad_tokens_are_named_and_neither_is_shown(make_bot):
    bot_token, app_token = await faults(make_bot(SLACK_BOT_TOKEN="xoxb-typo", SLACK_APP_TOKEN="xapp-typo").adapter)
    assert bot_token.startswith("problem: Slack refused SLACK_BOT_TOKEN")
    assert app_token.startswith("problem: Slack refused SLACK_APP_TOKEN")
    assert "typo" not in bot_token + app_token


async def test_swapped_tokens_are_both_named(slack, make_bot):
    first, second = await faults(make_bot(SLACK_BOT_TOKEN=slack.app_token, SLACK_APP_TOKEN=slack.bot_token).adapter)
    assert "SLACK_BOT_TOKEN holds another kind" in first
    assert "SLACK_APP_TOKEN" in second


async def test_a_bot_token_alone_is_not_enough(make_bot):
    [fault] = await faults(make_bot(SLACK_APP_TOKEN=None).adapter)
    assert "SLACK_SIGNING_SECRET" in fault


async def test_each_missing_scope_is_named(slack, adapter):
    slack.scopes.clear()
    problems = [fault for fault in await faults(adapter) if fault.startswith("problem")]
    assert len(problems) == len(scopes())
    assert all(f"Add {scope} " in problem for scope, problem in zip(scopes(), problems, strict=True))


@pytest.mark.parametrize(
    ("state", "level", "words"),
    [
        ({"joined": False}, "problem", "not a member"),
        ({"joined": False, "private": True}, "problem", "no channel"),
        ({"archived": True}, "problem", "archived"),
        ({"shared": True}, "warning", "another organisation"),
    ],
)
async def test_what_is_wrong_with_the_staff_channel_is_named(slack, adapter, state, level, words):
    slack.add_channel("C0STAFF", **state)
    [fault] = await faults(adapter)
    assert fault.startswith(level)
    assert words in fault
    assert "the staff chat (C0STAFF)" in fault


async def test_each_person_who_cannot_be_reached_is_named(slack, adapter):
    slack.add_user("U0FORMER", "Former Cook", reachable=False)
    unknown, former = await faults(adapter, [Contact("Dietitian", "U0TYPO"), *PEOPLE, Contact("Cook", "U0FORMER")])
    assert "does not know Dietitian (U0TYPO)" in unknown
    assert "Cook (U0FORMER) is deactivated" in former


async def test_an_outage_is_one_problem(slack, adapter):
    slack.down = True
    [fault] = await faults(adapter)
    assert "HTTP 503" in fault


async def test_an_api_root_that_is_no_address_is_one_problem(make_bot):
    [fault] = await faults(make_bot(SLACK_API_URL="not an address").adapter)
    assert "could not be reached" in fault
    assert "SLACK_API_URL" in fault


async def test_a_rate_limit_is_not_blamed_on_the_person(slack, adapter):
    slack.rate_limit("users.info")
    [fault] = await faults(adapter)
    assert "unfinished" in fault


async def test_sparse_answers_are_no_problem(slack, adapter):
    slack.sparse = True
    slack.fail("users.info", "unknown_method")
    assert [fault.split(":")[0] for fault in await faults(adapter)] == ["warning", "warning"]


async def test_a_staff_chat_whose_history_is_withheld_gets_a_warning(slack, adapter):
    slack.fail("conversations.history", "no_permission")
    findings = await adapter.check([Contact("Test Home", slack.staff_chat)], [])
    assert [each.level for each in findings if "cannot fetch messages missed" in each.text] == ["warning"]
