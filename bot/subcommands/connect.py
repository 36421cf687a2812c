"""`muster connect`: takes a platform's tokens from whoever runs the server, tries them, and saves them."""

import asyncio
import os

import click
from dotenv import set_key

from bot.platforms.adapter import check_once
from bot.platforms.registry import PLATFORMS
from bot.settings import ENV_FILE, load_settings
from bot.slack.manifest import manifest
from core.errors import InputError
from storage.files.text import MEGABYTE, read_text


def print_manifest(url: str | None) -> None:
    click.echo(manifest(url))


def connect(platform: str) -> None:
    described = next(each for each in PLATFORMS if each.name == platform)
    asked = [each for each in described.settings if each.prompt]
    if overriding := next((each.name for each in asked if os.environ.get(each.name)), None):
        raise InputError(f"{overriding} is set in the environment, which wins over {ENV_FILE}; change it there.")
    tokens = {each.name: click.prompt(each.prompt, hide_input=each.kind == "secret").strip() for each in asked}
    if not all(token and token.isascii() and token.isprintable() and " " not in token for token in tokens.values()):
        raise InputError("That is not a token, so nothing was saved; paste it alone, with no spaces.")
    findings = asyncio.run(check_once(described.build({**load_settings().values_of(described), **tokens})))
    if problem := next((each for each in findings if each.level == "problem"), None):
        raise InputError(f"Nothing was saved. {problem.text} {problem.fix}")
    ENV_FILE.touch(mode=0o600)
    ENV_FILE.chmod(0o600)
    ENV_FILE.write_text(read_text(ENV_FILE, max_bytes=MEGABYTE), encoding="utf-8")  # Notepad may have saved UTF-16
    for name, token in tokens.items():
        set_key(ENV_FILE, name, token)
    click.echo("\n".join([*(each.text for each in findings), f"Saved in {ENV_FILE.resolve()}. Restart Muster."]))
