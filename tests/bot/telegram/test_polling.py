import asyncio
import logging
import traceback

import pytest

from bot.platforms.adapter import Address
from bot.telegram import polling
from core.errors import InputError
from handlers.base.messages import Button, Message, Receipt

NURSE = "101"


def calls(telegram, method):
    return [call for name, call in telegram.calls if name == method]


async def more_calls(telegram, count):
    target = len(telegram.calls) + count
    await telegram.until(lambda: len(telegram.calls) >= target)


async def post_card(telegram, adapter):
    await adapter.post(Address(NURSE, direct=True), Message("Card", ((Button("Accept", "accept"),),)), silent=False)
    return telegram.messages[-1]


async def test_connecting_gives_the_direct_link_and_sets_the_menu(telegram, adapter, inbox):
    await telegram.until(lambda: telegram.menu)
    assert adapter.direct_link == "https://t.me/MusterTestBot"
    assert telegram.menu == ["incident", "help"]


async def test_a_refused_menu_stops_nothing(telegram, listen):
    telegram.fail("setMyCommands", 500, "Internal Server Error")
    _, inbox = listen()
    await telegram.type(NURSE, "heard")
    assert inbox.texts == ["heard"]


async def test_what_was_typed_while_the_bot_was_down_arrives_in_order(telegram, listen):
    updates = [telegram.push(message=telegram.compose(NURSE, str(number))) for number in range(130)]
    _, inbox = listen()
    await telegram.acknowledged(updates[-1])
    assert inbox.texts == [str(number) for number in range(130)]


async def test_an_update_is_confirmed_only_once_stored_so_a_crash_loses_nothing(telegram, listen):
    storing = asyncio.Event()

    async def never_commits(request):
        storing.set()
        await asyncio.Future()

    update = telegram.push(message=telegram.compose(NURSE, "east wing clear"))
    task, _ = listen(never_commits)
    await storing.wait()
    task.cancel()
    await asyncio.wait([task])
    assert telegram.pending == [update]
    _, inbox = listen()
    await telegram.acknowledged(update)
    assert inbox.texts == ["east wing clear"]


async def test_database_trouble_retries_that_update_before_the_next(telegram, listen, caplog):
    tried = []

    async def flaky(request):
        tried.append((request.text, len(telegram.confirmed)))
        if len(tried) < 3:
            raise OSError(f"cannot store {request.text}")
        return Receipt()

    telegram.push(message=telegram.compose(NURSE, "resident fell"))
    listen(flaky)
    await telegram.type(NURSE, "next")
    assert tried[:3] == [("resident fell", 0)] * 3
    assert [text for text, _ in tried[3:]] == ["next"]
    assert "could not be stored (OSError)" in caplog.text
    assert "resident fell" not in caplog.text


@pytest.mark.parametrize(
    "odd",
    [
        {"message": {"text": "no chat, id or date"}},
        {"message": {"message_id": 1, "date": 1, "text": "no chat"}},
        {"message": "not an object"},
        {"callback_query": {"id": "1"}},
        {"kind_from_the_future": {}},
    ],
)
async def test_an_unreadable_update_stalls_nothing(telegram, listen, odd):
    telegram.push(message=telegram.compose(NURSE, "before"))
    telegram.push(**odd)
    _, inbox = listen()
    await telegram.type(NURSE, "after")
    assert inbox.texts == ["before", "after"]


async def test_a_command_survives_an_unreadable_part_of_its_message(telegram, inbox):
    await telegram.type(NURSE, "/incident start", telegram.staff_chat, reply_to_message={"poll": {"new": "shape"}})
    assert inbox.texts == ["/incident start"]


@pytest.mark.parametrize("first_id_after_idling", [7, 500_000])
async def test_update_ids_may_restart_after_an_idle_time(telegram, listen, monkeypatch, first_id_after_idling):
    monkeypatch.setattr(polling, "POLL_SECONDS", 0)
    _, inbox = listen()
    await telegram.type(NURSE, "same words")
    await more_calls(telegram, 3)
    telegram.next_update_id = first_id_after_idling
    await telegram.type(NURSE, "same words")
    assert len({request.key for request in inbox.requests}) == 2


async def test_update_ids_may_restart_during_an_outage(telegram, inbox):
    await telegram.type(NURSE, "before")
    with telegram.outage():
        await more_calls(telegram, 2)
        telegram.next_update_id = 7
        update = telegram.push(message=telegram.compose(NURSE, "after"))
    await telegram.acknowledged(update)
    assert inbox.texts == ["before", "after"]


@pytest.mark.parametrize("status", [502, 404, 401, 200])
async def test_a_proxys_error_page_at_start_is_an_outage_logged_once(telegram, listen, caplog, status):
    caplog.set_level(logging.DEBUG)
    with telegram.outage(status):
        _, inbox = listen()
        await more_calls(telegram, 4)
    await telegram.type(NURSE, "heard")
    assert inbox.texts == ["heard"]
    assert caplog.text.count("Telegram cannot be reached") == 1
    assert "Telegram is answering again" in caplog.text
    assert telegram.token.partition(":")[2] not in caplog.text


async def test_a_dropped_connection_is_ridden_out(telegram, inbox):
    await telegram.type(NURSE, "before")
    await telegram.stop()
    await telegram.start()
    await telegram.type(NURSE, "after")
    assert inbox.texts == ["before", "after"]


async def test_a_second_poller_is_named_in_the_log_and_outlasted(telegram, listen, caplog):
    telegram.fail("getUpdates", 409, "Conflict: terminated by other getUpdates request", times=2)
    _, inbox = listen()
    await telegram.type(NURSE, "heard")
    assert inbox.texts == ["heard"]
    assert "Another program is reading" in caplog.text


async def test_a_webhook_is_named_in_the_log_and_left_alone(telegram, listen, caplog):
    telegram.webhook = "https://hooks.example/telegram"
    _, inbox = listen()
    await telegram.until(lambda: len(calls(telegram, "getUpdates")) >= 2)
    assert "has a webhook" in caplog.text
    telegram.webhook = ""
    await telegram.type(NURSE, "heard")
    assert inbox.texts == ["heard"]


@pytest.mark.parametrize("token", ["7000000001:wrong-secret", "wrong-secret", "7000000001:wrong-secret\n#?/é"])
async def test_a_refused_token_is_one_sentence_with_the_fix_and_no_token(make_adapter, caplog, token):
    caplog.set_level(logging.DEBUG)
    with pytest.raises(InputError, match=r"^[^.]*TELEGRAM_BOT_TOKEN[^.]*@BotFather[^.]*\.$") as raised:
        await make_adapter(token).listen(None)
    assert "wrong-secret" not in caplog.text + "".join(traceback.format_exception(raised.value))


async def test_a_token_revoked_while_listening_is_refused_too(telegram, listen):
    task, _ = listen()
    await telegram.type(NURSE, "before")
    telegram.token = "7000000001:replaced"
    telegram.push(message=telegram.compose(NURSE, "ends the waiting poll"))
    with pytest.raises(InputError, match="TELEGRAM_BOT_TOKEN"):
        await task


async def test_a_slow_answer_to_a_press_holds_up_nothing(telegram, adapter, inbox):
    inbox.toast = "🔥" * 190
    card = await post_card(telegram, adapter)
    with telegram.hold("answerCallbackQuery"):
        await telegram.deliver(callback_query=telegram.compose_press(NURSE, card, "accept"))
        await telegram.type(NURSE, "next")
        assert (inbox.texts, telegram.toasts) == (["accept", "next"], [])
    await telegram.until(lambda: telegram.toasts)
    assert telegram.toasts == [(NURSE, "🔥" * 99 + "…")]


async def test_a_press_too_old_to_answer_is_still_recorded(telegram, adapter, inbox, caplog):
    telegram.fail("answerCallbackQuery", 400, "Bad Request: query is too old and response timeout expired")
    await telegram.press(NURSE, await post_card(telegram, adapter), "accept")
    await telegram.type(NURSE, "next")
    assert inbox.texts == ["accept", "next"]
    assert [record for record in caplog.records if record.levelno >= logging.WARNING] == []
