"""Some platforms drop what they cannot deliver, but keep a history that it can be fetched from."""

from typing import Protocol, runtime_checkable

from bot.platforms.adapter import Adapter
from bot.process.runtime import Runtime


@runtime_checkable
class KeepsHistory(Protocol):
    async def recover(self, runtime: Runtime) -> None:
        """Takes in missed messages until cancelled, riding out outages. One process at a time should run it."""


async def recover(adapter: Adapter, runtime: Runtime) -> None:
    if isinstance(adapter, KeepsHistory):
        await adapter.recover(runtime)
