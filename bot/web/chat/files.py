"""Forms that the bot has sent, and files that a person has."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

from aiohttp import web
from sqlalchemy.orm import Session

from bot.web.pages import download
from bot.web.routing import Routes, Viewer, read, row_id, runtime_of
from handlers import documents, outcomes
from storage.conversations import visible
from storage.enclosures import files_of_message
from storage.tables import Document, Outgoing
from storage.tables.web import SAID

routes = Routes()
# Long logs queue among themselves, so that no plan waits for one. A pool starts no thread until it is used.
_renderers = {long: ThreadPoolExecutor(1, thread_name_prefix="page-render") for long in (False, True)}
RENDERING = web.AppKey("rendering", dict[int, asyncio.Task[bytes]])


@routes.get("/chat/files/{message}")
async def form(request: web.Request, viewer: Viewer) -> web.Response:
    """Rendered when first asked for, once for everyone it was sent to."""
    document, long = await read(request, _document, viewer, row_id(request.match_info["message"]))
    if document.content is not None:
        return download(document.filename, document.content)
    rendering = request.app[RENDERING]
    if document.id not in rendering:
        rendering[document.id] = asyncio.create_task(_render(request, document, long=long))
        rendering[document.id].add_done_callback(lambda _: rendering.pop(document.id))
    return download(document.filename, await asyncio.shield(rendering[document.id]))


@routes.get("/chat/sent/{message}")
async def own_file(request: web.Request, viewer: Viewer) -> web.Response:
    return download(*await read(request, _sent, viewer, row_id(request.match_info["message"]), "content"))


@routes.get("/chat/sent/{message}/picture")
async def own_picture(request: web.Request, viewer: Viewer) -> web.Response:
    """The copy that Muster drew itself, which is why it can be shown and not only saved."""
    _, picture = await read(request, _sent, viewer, row_id(request.match_info["message"]), "picture")
    return web.Response(body=picture, content_type="image/jpeg")


async def _render(request: web.Request, document: Document, *, long: bool) -> bytes:
    runtime = runtime_of(request)
    job = _renderers[long].submit(documents.render, runtime.desk.database, document.source)
    content = await asyncio.wrap_future(job)
    await runtime.writer.run(outcomes.rendered, runtime.desk, document.id, content)
    return content


def _message(session: Session, viewer: Viewer, message_id: int) -> Outgoing:
    if row := visible(session, viewer.facility_id, viewer.person_id, message_id):
        return row
    raise web.HTTPNotFound


def _document(session: Session, viewer: Viewer, message_id: int) -> tuple[Document, bool]:
    if document := _message(session, viewer, message_id).document:
        return document, document.content is None and documents.is_long(session, document.source)
    raise web.HTTPNotFound


def _sent(session: Session, viewer: Viewer, message_id: int, part: str) -> tuple[str, bytes]:
    row = _message(session, viewer, message_id)
    for file in files_of_message(session, row.reference) if row.operation == SAID and row.reference else ():
        if (content := getattr(file, part)) is not None:
            return file.name, content
    raise web.HTTPNotFound
