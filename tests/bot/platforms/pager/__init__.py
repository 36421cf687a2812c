"""An invented platform that has only text. It hears over HTTP, and its pagers are lines in a file."""

import asyncio
import json
import logging
from pathlib import Path
from uuid import uuid4

from aiohttp import web

from bot.platforms.adapter import Adapter, Finding
from bot.platforms.description import Description, Setting
from handlers.base.messages import Request
from storage.files.ids import IdFormat


def read_number(typed):
    if not typed.removeprefix("#").isdecimal():
        raise ValueError(f"'{typed}' is not a pager's number")
    return typed.removeprefix("#")


class PagerAdapter(Adapter):
    name = "pager"

    def __init__(self, values):
        self._key, self._spool = values["PAGER_KEY"], Path(values["PAGER_SPOOL"])

    def routes(self, receive):
        async def hear(request):
            user, chat, text = await request.json()
            await receive(Request(self.name, uuid4().hex, "typed", user, user, chat, chat == user, text))
            return web.Response()

        return [web.post("/pager", hear)]

    async def listen(self, receive):
        logging.getLogger("bot.pager").info("Paging with %s", self._key)
        await asyncio.Future()

    async def post(self, address, message, *, silent):
        assert not message.buttons and not silent
        with self._spool.open("a") as spool:
            print(json.dumps([address.chat, message.text]), file=spool)
        return uuid4().hex

    async def check(self, chats, people):
        return [Finding("ok", f"Pager {each.id} is {each.label}.") for each in (*chats, *people)]


DESCRIPTION = Description(
    ids=IdFormat("pager", read_number, read_number, chat_setting="group"),
    settings=(Setting("PAGER_KEY", "Key"), Setting("PAGER_SPOOL", "Spool file", kind="text")),
    build=PagerAdapter,
)
