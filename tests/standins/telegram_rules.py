"""What Telegram's Bot API accepts: parameters, text, HTML and keyboards."""

import html
import json
import re

TEXT_MAX_UNITS = 4096
CAPTION_MAX_UNITS = 1024
SPANS_MAX = 100  # formatting past this is ignored
KEYBOARD_MAX_BYTES = 4096  # unpublished; an estimate from reported refusals

_SENDING = "message_thread_id parse_mode disable_notification protect_content reply_parameters reply_markup"
# Required, then optional. Telegram ignores an unknown parameter; here it is refused, because it is always a slip.
PARAMETERS = {
    "getMe": ("", ""),
    "getWebhookInfo": ("", ""),
    "deleteWebhook": ("", "drop_pending_updates"),
    "getUpdates": ("", "offset limit timeout allowed_updates"),
    "setMyCommands": ("commands", "scope language_code"),
    "getFile": ("file_id", ""),
    "getChatMember": ("chat_id user_id", ""),
    "sendChatAction": ("chat_id action", "message_thread_id"),
    "sendMessage": ("chat_id text", f"{_SENDING} link_preview_options"),
    "sendDocument": ("chat_id document", f"{_SENDING} caption disable_content_type_detection"),
    "editMessageText": ("chat_id message_id text", "parse_mode link_preview_options reply_markup"),
    "pinChatMessage": ("chat_id message_id", "disable_notification"),
    "unpinChatMessage": ("chat_id", "message_id"),
    "answerCallbackQuery": ("callback_query_id", "text show_alert url cache_time"),
}

_TAGS = {"b", "strong", "i", "em", "u", "ins", "s", "strike", "del", "a", "code", "pre", "blockquote", "tg-spoiler"}
_HTML = re.compile(r"<(?P<closing>/?)(?P<tag>[a-z-]+)(?P<attributes> [^<>]*)?>|(?P<text>[^<>]+)|(?P<stray>[<>])")
_BARE_AMPERSAND = re.compile(r"&(?!(lt|gt|amp|quot|#\d+|#x[0-9a-fA-F]+);)")
_DROPPED = re.compile("[\r\u2028-\u202e\u030a\u0333\u033f]")
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f]")
_INVISIBLE = re.compile("[ \n\xa0\u1680\u180e\u2000-\u200f\u202f\u205f\u2800\u3000\ufeff\ufffc]*")
_MENTION = re.compile(r"(?<!\w)@[A-Za-z0-9_]{2,32}(?!\w)")


class Refusal(Exception):
    """An error answer that a correct bot can meet too."""

    def __init__(self, status, description, **parameters):
        super().__init__(description)
        self.status = status
        self.parameters = parameters


class Malformed(Refusal):
    """An error answer that only a mistake in the bot causes."""

    def __init__(self, description):
        super().__init__(400, f"Bad Request: {description}")


def units(text):
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def check_parameters(method, given):
    if method not in PARAMETERS:
        raise Malformed("the stand-in does not know this method")
    required, optional = (set(names.split()) for names in PARAMETERS[method])
    if missing := required - set(given):
        raise Malformed(f"{min(missing)} is empty")
    if unknown := set(given) - required - optional:
        raise Malformed(f"unknown parameter {min(unknown)}")


def read_text(source, parse_mode, *, caption=False):
    """Returns the text as people see it, its formatting as (tag, text), and the mentions that would notify."""
    if parse_mode not in (None, "HTML"):
        raise Malformed("unsupported parse_mode")
    source = _CONTROL.sub(" ", _DROPPED.sub("", source))
    text, spans, pings = _parse_html(source) if parse_mode else (source, [], [])
    if not caption and _INVISIBLE.fullmatch(text):
        raise Malformed("message text is empty")
    if units(text) > (CAPTION_MAX_UNITS if caption else TEXT_MAX_UNITS):
        raise Malformed("message caption is too long" if caption else "message is too long")
    spans = spans[:SPANS_MAX]
    code = [(start, end) for tag, start, end in spans if tag in ("code", "pre")]
    pings += [
        name[0] for name in _MENTION.finditer(text) if not any(a < name.end() and name.start() < b for a, b in code)
    ]
    return text.strip(" \n"), [(tag, text[start:end]) for tag, start, end in spans], pings


def _parse_html(source):
    text, spans, pings, opened = "", [], [], []
    for token in _HTML.finditer(source):
        tag = token["tag"]
        if token["stray"] or _BARE_AMPERSAND.search(token["text"] or ""):
            raise Malformed(f"can't parse entities: unescaped character near offset {token.start()}")
        if token["text"]:
            text += html.unescape(token["text"])
        elif tag not in _TAGS:
            raise Malformed(f"can't parse entities: unsupported tag {tag!r}")
        elif not token["closing"]:
            opened.append((tag, len(text)))
            pings += re.findall(r"tg://user\?id=\d+", token["attributes"] or "")
        elif opened and opened[-1][0] == tag:
            spans.append((*opened.pop(), len(text)))
        else:
            raise Malformed(f"can't parse entities: unmatched end tag {tag!r}")
    if opened:
        raise Malformed(f"can't parse entities: can't find end tag of {opened[-1][0]!r}")
    return text, spans, pings


def read_keyboard(markup):
    """Returns rows of (label, data)."""
    rows = json.loads(markup)["inline_keyboard"] if markup else []
    rows = [[(key.get("text", ""), key.get("callback_data", "")) for key in row] for row in rows]
    keys = [key for row in rows for key in row]
    if any(_INVISIBLE.fullmatch(label) for label, _ in keys):
        raise Malformed("button text is empty")
    if any(not 0 < len(data.encode()) <= 64 for _, data in keys):
        raise Malformed("BUTTON_DATA_INVALID")
    if any(len(row) > 8 for row in rows):
        raise Malformed("more than 8 buttons in a row")
    if len(keys) > 100 or sum(len((label + data).encode()) + 16 for label, data in keys) > KEYBOARD_MAX_BYTES:
        raise Malformed("reply markup is too long")
    return rows
