"""Reads Slack's payloads as neutral requests. None means that there is nothing to act on."""

import re
from dataclasses import replace
from datetime import UTC, datetime
from typing import Literal
from uuid import uuid4

from bot.slack import files
from bot.slack.client import Payload
from bot.slack.markup import as_seen
from bot.slack.workspace import Workspace
from handlers.base.messages import Request

PLATFORM = "slack"
COMMAND = "/incident"
_WRITTEN_BY_A_PERSON = (None, "file_share", "me_message", "thread_broadcast")
_TYPED_COMMAND = re.compile(rf"\s*{COMMAND}(?!\S)", re.IGNORECASE)


async def slash_command(body: Payload, workspace: Workspace) -> Request:
    user = body["user_id"]
    text, mentions = as_seen(body.get("text") or "")
    return replace(
        _request("typed", f"command:{body.get('trigger_id') or uuid4()}", user, body["channel_id"]),
        user_name=body.get("user_name") or user,
        text=f"{COMMAND} {text.strip()}".rstrip(),
        mentions=mentions,
        outsider=await workspace.is_outsider(user, body.get("team_id"), body),
    )


async def press(body: Payload, workspace: Workspace) -> Request | None:
    action, user = body["actions"][0], body["user"]
    container = body.get("container") or {}
    channel = (body.get("channel") or {}).get("id") or container.get("channel_id")
    if not (action.get("value") and channel):
        return None
    moment = action.get("action_ts") or body.get("trigger_id") or uuid4()
    return replace(
        _request("pressed", f"press:{user['id']}:{moment}", user["id"], channel),
        user_name=user.get("name") or user.get("username") or user["id"],
        text=action["value"],
        sent_at=instant(action.get("action_ts")),
        thread=container.get("thread_ts") or _thread(body.get("message") or {}),
        outsider=await workspace.is_outsider(user["id"], user.get("team_id"), body),
    )


async def message(body: Payload, workspace: Workspace) -> Request | None:
    event = body["event"]
    edited = event.get("subtype") == "message_changed"
    written = (event.get("message") or {}) if edited else event
    if not _by_a_person(written, workspace) or (edited and not _reworded(event)):
        return None
    user, channel = written["user"], event["channel"]
    text, mentions = _words(written, workspace.bot_user)
    attachments = files.attachments(written)
    if not text and not attachments:
        return None
    # An edit has a `ts` of its own. Channel and `ts` also catch one message sent under two event ids.
    ts = event.get("ts") or event["event_ts"]
    profile = written.get("user_profile") or {}
    return replace(
        _request("edited" if edited else "typed", f"{'edit' if edited else 'message'}:{channel}:{ts}", user, channel),
        user_name=profile.get("real_name") or profile.get("display_name") or profile.get("name") or user,
        text=text,
        mentions=mentions,
        sent_at=instant(ts),
        thread=_thread(written),
        message=written.get("ts") or "",
        attachments=attachments,
        outsider=await workspace.is_outsider(user, written.get("user_team") or written.get("team"), body),
    )


def departure(body: Payload, workspace: Workspace) -> Request | None:
    event = body["event"]
    user, channel = event["user"], event["channel"]
    if user == workspace.bot_user:
        return None
    request = _request("left", f"left:{channel}:{user}:{event.get('event_ts') or body['event_id']}", user, channel)
    return replace(request, sent_at=instant(event.get("event_ts")))


def _request(kind: Literal["typed", "pressed", "edited", "left"], key: str, user: str, channel: str) -> Request:
    # A slash command can come from a conversation between two people, where the bot cannot answer.
    # The user's id always reaches them.
    direct = channel.startswith("D")
    return Request(PLATFORM, key, kind, user, user_name=user, chat=user if direct else channel, direct=direct)


def _by_a_person(written: Payload, workspace: Workspace) -> bool:
    return (
        written.get("subtype") in _WRITTEN_BY_A_PERSON
        and not written.get("bot_id")
        and written.get("user") not in (None, "USLACKBOT", workspace.bot_user)
    )


def _reworded(event: Payload) -> bool:
    """Slack also reports a change when a link unfurls or a thread grows."""
    if previous := event.get("previous_message"):
        return bool(previous.get("text") != event["message"].get("text"))
    return "edited" in event["message"]


def _words(written: Payload, bot_user: str) -> tuple[str, dict[str, str]]:
    """Slash commands do not work in threads, so a mention of the bot or the command as plain text stands in."""
    raw = written.get("text") or ""
    mention = re.match(rf"\s*<@{re.escape(bot_user)}(\|[^>]*)?>([:,](?!\S))?", raw)
    raw = raw[mention.end() :] if mention else raw
    command = _TYPED_COMMAND.match(raw)
    raw = raw[command.end() :] if command else raw
    text, mentions = as_seen(raw, written.get("blocks"))
    return (f"{COMMAND} {text.strip()}".rstrip() if mention or command else text), mentions


def _thread(written: Payload) -> str | None:
    """A message with replies names itself as its thread, though it stands in the channel."""
    thread: str | None = written.get("thread_ts")
    return None if thread == written.get("ts") else thread


def instant(ts: str | None) -> datetime | None:
    try:
        return datetime.fromtimestamp(float(ts or ""), UTC)
    except (ValueError, OverflowError):
        return None
