"""Plain text and buttons, in a form that Telegram shows literally and never refuses."""

import html
import logging
import re
import unicodedata
from collections.abc import Sequence

from telegram import InlineKeyboardButton, InlineKeyboardMarkup
from telegram.constants import CallbackQueryLimit, InlineKeyboardMarkupLimit, MessageLimit

from handlers.base.messages import PRESS_MAX_BYTES, Button

log = logging.getLogger(__name__)

BLANK = "(blank)"  # Telegram refuses a message or a label with nothing to see
HEADING_MAX_CHARS = 80
LABEL_MAX_UNITS = 64
SEPARATE_NAMES_MAX = 20
# Telegram publishes no size for a keyboard. Refusals are reported from a little over 4 KB.
KEYBOARD_MAX_BYTES = 4000
BUTTON_OVERHEAD_BYTES = 20

_NAME = re.compile(r"(?<![A-Za-z0-9_])@[A-Za-z0-9_]+")
_FILLERS = "\u115f\u1160\u2800\u3164\uffa0\ufffc"
# Telegram blanks or drops these itself. Doing it first means no @name can form after names were looked for.
_CLEANING: dict[int, str | None] = {
    **{code: " " for code in range(32) if chr(code) != "\n"},
    **dict.fromkeys([ord("\r"), 0x030A, 0x0333, 0x033F, *range(0x202A, 0x202F)]),
    **dict.fromkeys([0x2028, 0x2029], "\n"),
    **dict.fromkeys(range(0xD800, 0xE000), "\ufffd"),  # half a surrogate pair has no UTF-8 form
}


def body(text: str) -> str:
    return _html(_fit(text, MessageLimit.MAX_TEXT_LENGTH) or BLANK)


def caption(text: str) -> str | None:
    return _html(_fit(text, MessageLimit.CAPTION_LENGTH)) or None


def toast(text: str) -> str | None:
    return _fit(text, CallbackQueryLimit.ANSWER_CALLBACK_QUERY_TEXT_LENGTH) or None


def keyboard(rows: Sequence[Sequence[Button]]) -> InlineKeyboardMarkup | None:
    """Wraps long rows. A button that cannot be sent is left off, since it has a typed twin and the text has none."""
    width = InlineKeyboardMarkupLimit.BUTTONS_PER_ROW
    shown: list[list[InlineKeyboardButton]] = []
    count = size = 0
    for row in rows:
        keys = []
        for button in row:
            label = _fit(button.label, LABEL_MAX_UNITS) or BLANK
            press = button.press.encode(errors="replace")
            cost = len(label.encode()) + len(press) + BUTTON_OVERHEAD_BYTES
            room = count < InlineKeyboardMarkupLimit.TOTAL_BUTTON_NUMBER and size + cost <= KEYBOARD_MAX_BYTES
            if room and 0 < len(press) <= PRESS_MAX_BYTES:
                keys.append(InlineKeyboardButton(label, callback_data=press.decode()))
                count, size = count + 1, size + cost
        shown += [keys[start : start + width] for start in range(0, len(keys), width)]
    if left_off := sum(map(len, rows)) - count:
        log.warning("Left %d buttons off a message, because Telegram would refuse them.", left_off)
    return InlineKeyboardMarkup(shown) if shown else None


def _fit(text: str, max_units: int) -> str:
    """Cleans the text and cuts it to a length in UTF-16 units. Empty if nothing in it can be seen."""
    text = text.translate(_CLEANING).strip()
    if all(char in _FILLERS or unicodedata.category(char) in ("Zs", "Cc", "Cf") for char in text):
        return ""
    units = text.encode("utf-16-le")
    if len(units) <= 2 * max_units:
        return text
    return units[: 2 * (max_units - 1)].decode("utf-16-le", errors="ignore") + "…"


def _html(text: str) -> str:
    heading, newline, rest = text.partition("\n")
    # Telegram ignores formatting past 100 spans, so a crowd of names shares one.
    crowded = len(_NAME.findall(text)) > SEPARATE_NAMES_MAX
    if newline and len(heading) <= HEADING_MAX_CHARS:
        return _without_pings(heading, crowded, tag="b") + _without_pings(newline + rest, crowded)
    return _without_pings(text, crowded)


def _without_pings(text: str, crowded: bool, tag: str = "") -> str:
    """An @name set as code reads the same and notifies nobody. Code cannot be inside bold."""
    spans = [name.span() for name in _NAME.finditer(text)]
    if crowded and spans:
        spans = [(spans[0][0], spans[-1][1])]
    pieces, done = [], 0
    for start, end in spans:
        pieces += [_tagged(text[done:start], tag), _tagged(text[start:end], "code")]
        done = end
    return "".join([*pieces, _tagged(text[done:], tag)])


def _tagged(text: str, tag: str) -> str:
    escaped = html.escape(text, quote=False)
    return f"<{tag}>{escaped}</{tag}>" if tag and text else escaped
