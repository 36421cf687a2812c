"""Released names from the process and its platforms that have no successor of the same signature."""

from functools import partial

from bot.platforms.registry import PLATFORMS, abilities_of
from bot.process.runtime import Runtime
from bot.wiring import build_adapter
from storage.files.facility_schema import FacilityFile

BUILDERS = {each.name: partial(build_adapter, each) for each in PLATFORMS}
SETTINGS = (*FacilityFile.model_fields, "slack.channel", "telegram.chat")
Slack, Telegram = (FacilityFile.model_fields[name].annotation for name in ("slack", "telegram"))
can_be_silent = property(lambda adapter: abilities_of(adapter).silence == "kept")


def failing(self: Runtime) -> list[str]:
    """The chat platforms that are not taking messages."""
    return [name for name, lookout in self.sender.lookouts.items() if lookout.failing]
