"""Puts the page's routes and guards on the process's web server."""

from aiohttp import web

from bot.runtime import Runtime
from handlers.outbox import Platforms


def platforms(runtime: Runtime) -> Platforms:
    """What the page adds to the chat platforms."""
    return {}


def mount(app: web.Application, runtime: Runtime) -> None:
    """`/healthz` and the adapters' routes are already on `app`, and need no sign-in."""
