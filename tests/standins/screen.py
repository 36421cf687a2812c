"""What both stand-ins offer a scenario, so that one test runs on either platform."""

import time
from dataclasses import dataclass, field
from typing import Protocol


@dataclass
class Shown:
    """A message of the bot's as a person sees it now: unescaped, and changed in place by edits."""

    chat: str  # the user's id for a direct message
    id: str
    text: str
    buttons: dict[str, str] = field(default_factory=dict)  # label to data
    only_for: str | None = None
    filename: str | None = None
    content: bytes | None = None
    silent: bool = False
    pinned: bool = False
    edits: int = 0
    at: float = field(default_factory=time.monotonic, compare=False)  # when the platform took it


class StandIn(Protocol):
    name: str
    staff_chat: str
    env: dict[str, str]  # points Muster here, once started
    messages: list[Shown]
    toasts: list[tuple[str, str]]  # user id and text
    violations: list[str]  # calls the real service would refuse as malformed, and pings
    enforce_limits: bool  # answer 429 beyond the published rate limits
    throttled: list[tuple[str, str]]  # the method and the limit, for each such answer
    round_trip_seconds: float

    async def start(self): ...

    async def stop(self): ...

    def add_user(self, user, name, *, reachable=True): ...

    def add_staff_chat(self):
        """Makes one more group with the bot in it, and returns its id."""

    async def type(self, user, text, chat=None):
        """Types in `chat`, or to the bot directly. Returns once the bot has acknowledged it."""

    async def press(self, user, message, data):
        """Presses a button of a Shown, even one since edited away. Returns once the bot has acknowledged it."""
