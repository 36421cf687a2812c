"""What the built-in page is given of the running process."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, field
from typing import ParamSpec, TypeVar

from bot.adapter import Adapter
from bot.settings import Settings
from bot.writer import Writer
from handlers.desk import Desk
from handlers.messages import Receipt, Request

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

    def changed(self) -> None:
        for watcher in self.watchers:
            watcher()

    async def write(self, work: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R:
        """Runs a transaction, and then wakes whatever it may have given work to."""
        result = await self.writer.run(work, *args, **kwargs)
        self.changed()
        return result

    def receive(self, request: Request) -> Awaitable[Receipt]:
        return self.write(self.desk.handle, request)
