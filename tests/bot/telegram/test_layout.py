import asyncio

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from bot.platforms.adapter import Address
from handlers.base.messages import Button, Message

STAFF = Address("-1001000000001", direct=False)
TRICKY = [
    "<",
    ">",
    "&",
    "&amp;",
    "<b>",
    "</code>",
    "*",
    "_",
    "`",
    "@",
    "@all",
    "name",
    " ",
    "\n",
    "🔥",
    "é",
    "+",
    "%20",
]
UNSEEN = ["\r", "\0", "\t", "\u200b", "\u202e", "\u2028", "\u2800", "\u030a", "\ud83d"]

legible = st.lists(st.sampled_from(TRICKY) | st.characters(categories=("L", "N", "P")), max_size=40).map("".join)
pieces = st.lists(st.sampled_from(TRICKY + UNSEEN) | st.characters(), max_size=20).map("".join)
anything = st.builds(lambda text, times: text * times, pieces, st.sampled_from([1, 1, 30, 400]))
keyboards = st.lists(st.lists(st.builds(Button, anything, pieces), max_size=10).map(tuple), max_size=3).map(tuple)
quick = settings(max_examples=60, derandomize=True, database=None, deadline=None, suppress_health_check=HealthCheck)


@pytest.fixture
def show(telegram, adapter):
    async def post(text, buttons=()):
        await adapter.post(STAFF, Message(text, buttons), silent=False)
        return telegram.messages[-1]

    return post


@pytest.fixture
def for_all():
    """Runs a property in a thread, while this test's event loop serves the stand-in and the adapter."""

    async def run(check, *strategies, examples=()):
        loop = asyncio.get_running_loop()

        def once(values):
            asyncio.run_coroutine_threadsafe(check(*values), loop).result()

        test = given(st.tuples(*strategies))(once)
        for values in examples:
            test = example(values)(test)
        await asyncio.to_thread(quick(test))

    return run


async def test_no_text_caption_or_button_is_refused_or_pings(telegram, adapter, for_all):
    reference = await adapter.post(STAFF, Message("Card"), silent=False)

    async def check(text, buttons):
        await adapter.post(STAFF, Message(text, buttons), silent=False)
        await adapter.edit(reference, Message(text, buttons))
        await adapter.upload(STAFF, Message(text), "log.csv", b"a", silent=False)
        assert telegram.violations == []

    hard = ["", " \n", "\u200b\u2800", "@\rall", "@\u030aall", "@all\n" * 800, "🔥" * 3000, "a" * 1022 + " @all"]
    await for_all(check, anything, keyboards, examples=[(text, ()) for text in hard])


async def test_text_shows_literally(show, for_all):
    async def check(text):
        assert (await show(text)).text == (text.strip() or "(blank)")

    await for_all(check, legible, examples=[("&" * 4000,), ("🔥" * 2000,), ("@ab " * 1000,), ("<a href='x'>y</a>",)])


@pytest.mark.parametrize(
    ("text", "formatting"),
    [
        ("FIRE · east wing\nYou are Safety Officer.", [("b", "FIRE · east wing")]),
        ("One line only\n", []),
        ("long " * 20 + "\nfirst line", []),
        ("Ask @charge_nurse\nor desk@example.org", [("b", "Ask "), ("code", "@charge_nurse")]),
    ],
)
async def test_only_a_short_first_line_of_several_is_bold(show, text, formatting):
    assert (await show(text)).formatting == formatting


async def test_text_over_the_limit_is_cut_visibly_between_characters(show):
    assert (await show("🔥" * 3000)).text == "🔥" * 2047 + "…"


async def test_rows_are_kept_and_wrap_after_eight(show):
    numbers = tuple(Button(str(number), f"done:{number}") for number in range(10))
    shown = await show("Tasks", ((Button("Accept <&>", "a"),), (), numbers))
    assert [len(row) for row in shown.rows] == [1, 8, 2]
    assert list(shown.buttons.items()) == [("Accept <&>", "a"), *((key.label, key.press) for key in numbers)]


async def test_buttons_telegram_would_refuse_are_left_off_and_the_text_still_goes(show, caplog):
    assert (await show("Tasks", ((Button("Long", "é" * 33), Button("Fits", "é" * 32)),))).buttons.keys() == {"Fits"}
    assert len((await show("Tasks", tuple((Button(str(number), "x"),) for number in range(150)))).buttons) == 100
    assert (await show("Tasks", ((Button("🔥" * 64, "x" * 64),),) * 100)).text == "Tasks"
    assert caplog.text.count("buttons off a message") == 3
