"""The other tests prove something only if the stand-in refuses what Telegram refuses."""

import json

import aiohttp
import pytest


@pytest.fixture
async def call(telegram):
    async with aiohttp.ClientSession() as session:

        async def post(method="sendMessage", **parameters):
            async with session.post(f"{telegram.url}/bot{telegram.token}/{method}", data=parameters) as response:
                return response.status

        yield post


def keyboard(data, width=1):
    return json.dumps({"inline_keyboard": [[{"text": "x", "callback_data": data}] * width]})


async def test_malformed_calls_are_refused_and_recorded(telegram, call):
    malformed = [
        {"text": " \u200b"},
        {"text": "🔥" * 2049},
        *({"text": text, "parse_mode": "HTML"} for text in ("a < b", "a & b", "<b>a", "<b><i>a</b></i>", "<p>a</p>")),
        {"text": "a", "reply_markup": keyboard("é" * 33)},
        {"text": "a", "reply_markup": keyboard("x", width=9)},
        {"text": "a", "silent": "true"},
    ]
    assert [await call(chat_id="101", **parameters) for parameters in malformed] == [400] * len(malformed)
    assert (len(telegram.violations), telegram.messages) == (len(malformed), [])
    telegram.violations.clear()


async def test_a_mention_pings_unless_it_is_among_the_first_hundred_set_as_code(telegram, call):
    await call(
        chat_id="101", text="<b>@bold</b> " + "<code>@quiet</code> " * 99 + "<code>@late</code>", parse_mode="HTML"
    )
    assert telegram.violations == ["pinged @bold", "pinged @late"]
    telegram.violations.clear()


async def test_an_unmodified_edit_is_refused(telegram, call):
    await call(chat_id="101", text="a")
    assert await call("editMessageText", chat_id="101", message_id=telegram.messages[0].id, text="a") == 400


async def test_privacy_mode_hides_a_bare_command_until_the_bot_has_posted(telegram, call, inbox):
    telegram.groups[telegram.staff_chat].status = "member"
    for text in ("chatter", "/incident hidden", "/incident@MusterTestBot addressed"):
        await telegram.type("101", text, telegram.staff_chat)
    await call(chat_id=telegram.staff_chat, text="a")
    await telegram.type("101", "/incident heard", telegram.staff_chat)
    assert inbox.texts == ["/incident addressed", "/incident heard"]
