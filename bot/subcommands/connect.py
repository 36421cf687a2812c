"""`muster connect`: takes a platform's tokens from whoever runs the server, tries them, and saves them."""

import os
from typing import TYPE_CHECKING

import click

from core.errors import InputError

if TYPE_CHECKING:
    from bot.platforms.adapter import Adapter, Finding

_ASKED = {
    "slack": {"SLACK_BOT_TOKEN": "Bot User OAuth Token (xoxb-…)", "SLACK_APP_TOKEN": "App-level token (xapp-…)"},
    "telegram": {"TELEGRAM_BOT_TOKEN": "Token from BotFather"},
}


@click.command("connect")
@click.argument("platform", type=click.Choice(list(_ASKED), case_sensitive=False))
def command(platform: str) -> None:
    """Ask for a chat platform's tokens, check them, and save them in .env."""
    import asyncio

    from dotenv import set_key
    from pydantic import SecretStr

    from bot.settings import ENV_FILE, load_settings
    from bot.wiring import BUILDERS
    from storage.files.text import MEGABYTE, read_text

    if overriding := next((name for name in _ASKED[platform] if os.environ.get(name)), None):
        raise InputError(f"{overriding} is set in the environment, which wins over {ENV_FILE}; change it there.")
    tokens = {name: click.prompt(label, hide_input=True).strip() for name, label in _ASKED[platform].items()}
    if not all(token and token.isascii() and token.isprintable() and " " not in token for token in tokens.values()):
        raise InputError("That is not a token, so nothing was saved; paste it alone, with no spaces.")
    settings = load_settings().model_copy(update={name.lower(): SecretStr(token) for name, token in tokens.items()})
    adapter = BUILDERS[platform](settings)
    assert adapter, "it has its tokens"
    findings = asyncio.run(_check(adapter))
    if problem := next((each for each in findings if each.level == "problem"), None):
        raise InputError(f"Nothing was saved. {problem.text} {problem.fix}")
    ENV_FILE.touch(mode=0o600)
    ENV_FILE.chmod(0o600)
    ENV_FILE.write_text(read_text(ENV_FILE, max_bytes=MEGABYTE), encoding="utf-8")  # Notepad may have saved UTF-16
    for name, token in tokens.items():
        set_key(ENV_FILE, name, token)
    click.echo("\n".join([*(each.text for each in findings), f"Saved in {ENV_FILE.resolve()}. Restart Muster."]))


async def _check(adapter: "Adapter") -> list["Finding"]:
    try:
        return await adapter.check((), ())
    finally:
        await adapter.close()
