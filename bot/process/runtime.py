"""What the built-in page is given of the running process."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import ParamSpec, TypeVar

from bot.platforms.adapter import Adapter
from bot.process.delivery.sender import Sender
from bot.process.transactions import Writer
from bot.settings import Settings
from handlers.base.messages import Receipt, Request
from handlers.desk import Desk

P = ParamSpec("P")
R = TypeVar("R")


@dataclass
class Runtime:
    settings: Settings
    desk: Desk
    writer: Writer
    adapters: Sequence[Adapter]
    # Called on the event loop after a commit by this process or another, so each must return at once.
    watchers: list[Callable[[], None]] = field(default_factory=list)

    @cached_property
    def sender(self) -> Sender:
        return Sender(self.desk, self.writer, self.adapters)

    def changed(self) -> None:
        self.sender.wake()
        self._tell_watchers()

    async def write(self, work: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R:
        """Runs a transaction, and then wakes whatever it may have given work to."""
        sender = self.sender

        def commit_and_send() -> R:
            result = work(*args, **kwargs)
            sender.round()  # before the next transaction in the queue, and with no hop to the loop and back
            return result

        result = await self.writer.run(commit_and_send)
        self._tell_watchers()
        return result

    def receive(self, request: Request) -> Awaitable[Receipt]:
        return self.write(self.desk.handle, request)

    def _tell_watchers(self) -> None:
        for watcher in self.watchers:
            watcher()
