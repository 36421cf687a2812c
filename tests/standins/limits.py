"""The platforms' published rate limits, and the network between them and the bot."""

import asyncio
import math
import time
from collections import defaultdict
from dataclasses import dataclass

# Both platforms allow "short bursts" above one message a second in a chat, and neither gives a number.
CHAT_BURST = 3
SLACK_PER_MINUTE = {
    "chat.postEphemeral": 100,
    "chat.postMessage": 300,  # published only as "several hundred"
    "chat.update": 50,
    "conversations.history": 50,
    "conversations.info": 50,
    "conversations.join": 50,
    "conversations.open": 50,
    "conversations.replies": 50,
    "files.completeUploadExternal": 100,
    "files.getUploadURLExternal": 100,
    "pins.add": 20,
    "pins.remove": 20,
    "users.conversations": 50,
    "users.info": 100,
}
_TELEGRAM_MESSAGES = ("sendMessage", "sendDocument", "editMessageText")
_TELEGRAM_PINS = ("pinChatMessage", "unpinChatMessage")


@dataclass(frozen=True)
class Window:
    """At most `count` calls in any `seconds`."""

    name: str
    count: int
    seconds: float

    def free_at(self, calls):
        return calls[-self.count] + self.seconds if len(calls) >= self.count else -math.inf


@dataclass(frozen=True)
class Steady:
    """One call a second, of which up to `CHAT_BURST` can be saved up."""

    name: str

    def free_at(self, calls):
        paid_off = -math.inf
        for at in calls:
            paid_off = max(paid_off, at) + 1
        return paid_off - (CHAT_BURST - 1)


def telegram_limits(method, chat):
    if method not in _TELEGRAM_MESSAGES + _TELEGRAM_PINS:
        return []
    limits = [Window("all", 30, 1)]
    if method in _TELEGRAM_MESSAGES:
        limits.append(Steady(f"chat {chat}"))
    if chat.startswith("-"):
        limits.append(Window(f"group {chat}", 20, 60))
    return limits


def slack_limits(method, channel):
    limits = [Window(method, SLACK_PER_MINUTE[method], 60)] if method in SLACK_PER_MINUTE else []
    return [*limits, Steady(f"channel {channel}")] if method == "chat.postMessage" else limits


class Network:
    """Limits nothing and delays nothing until `enforce_limits` and `round_trip_seconds` are set."""

    def __init__(self):
        self.enforce_limits = False
        self.round_trip_seconds = 0
        self.throttled = []  # (method, the limit's name) for each 429 that a limit caused
        self.limit_clock = time.monotonic
        self._counted = defaultdict(list)

    async def one_way(self):
        if self.round_trip_seconds:
            await asyncio.sleep(self.round_trip_seconds / 2)

    def retry_after(self, method, limits):
        """Counts the call and returns 0, or else returns the whole seconds to wait. A refused call is not counted."""
        if not self.enforce_limits:
            return 0
        now = self.limit_clock()
        free_at, name = max(((each.free_at(self._counted[each.name]), each.name) for each in limits), default=(now, ""))
        if free_at > now:
            self.throttled.append((method, name))
            return math.ceil(free_at - now)
        for limit in limits:
            self._counted[limit.name].append(now)
        return 0
