"""Renders the files that are on their way to chat, outside any transaction."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from bot.process.transactions import Writer, patiently
from handlers.delivery import outcomes
from handlers.desk import Desk
from handlers.paperwork import render
from storage.tables import Document

RENDERERS = 2


class Printer:
    def __init__(self, desk: Desk, writer: Writer) -> None:
        self._desk, self._writer = desk, writer
        # Long logs queue among themselves, so that no plan waits for one.
        self._renderers = {long: ThreadPoolExecutor(RENDERERS, thread_name_prefix="render") for long in (False, True)}
        self._rendering: dict[int, asyncio.Task[tuple[str, bytes]]] = {}

    async def file(self, document_id: int) -> tuple[str, bytes]:
        """A plan for the whole team is rendered once."""
        if document_id not in self._rendering:
            self._rendering[document_id] = asyncio.create_task(self._render(document_id))
            self._rendering[document_id].add_done_callback(lambda _: self._rendering.pop(document_id))
        return await self._rendering[document_id]

    def close(self) -> None:
        for pool in self._renderers.values():
            pool.shutdown(wait=False, cancel_futures=True)

    async def _render(self, document_id: int) -> tuple[str, bytes]:
        database = self._desk.database

        def load() -> tuple[Document, bool]:
            with database.read() as session:
                document = session.get_one(Document, document_id)
                return document, document.content is None and render.is_long(session, document.source)

        document, long = await patiently(lambda: asyncio.to_thread(load))
        if document.content is not None:
            return document.filename, document.content
        begin = partial(self._renderers[long].submit, render.render, database, document.source)
        content = await patiently(lambda: asyncio.wrap_future(begin()))
        await patiently(lambda: self._writer.run(outcomes.rendered, self._desk, document_id, content))
        return document.filename, content
