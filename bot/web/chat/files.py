"""Forms that the bot has sent, and files that a person has."""

from aiohttp import web
from sqlalchemy.orm import Session

from bot.process.delivery.render_pool import Printer
from bot.web.pages import download
from bot.web.routing import Routes, Viewer, read, row_id
from storage.conversations import visible
from storage.enclosures import files_of_message
from storage.tables import Outgoing
from storage.tables.web import SAID

routes = Routes()
PRINTER = web.AppKey("printer", Printer)


@routes.get("/chat/files/{message}")
async def form(request: web.Request, viewer: Viewer) -> web.Response:
    """Rendered when first asked for, once for everyone it was sent to."""
    document_id = (await read(request, _message, viewer, row_id(request.match_info["message"]))).document_id
    if document_id is None:
        raise web.HTTPNotFound
    return download(*await request.app[PRINTER].file(document_id))


@routes.get("/chat/sent/{message}")
async def own_file(request: web.Request, viewer: Viewer) -> web.Response:
    return download(*await read(request, _sent, viewer, row_id(request.match_info["message"]), "content"))


@routes.get("/chat/sent/{message}/picture")
async def own_picture(request: web.Request, viewer: Viewer) -> web.Response:
    """The copy that Muster drew itself, which is why it can be shown and not only saved."""
    _, picture = await read(request, _sent, viewer, row_id(request.match_info["message"]), "picture")
    return web.Response(body=picture, content_type="image/jpeg")


def _message(session: Session, viewer: Viewer, message_id: int) -> Outgoing:
    if row := visible(session, viewer.facility_id, viewer.person_id, message_id):
        return row
    raise web.HTTPNotFound


def _sent(session: Session, viewer: Viewer, message_id: int, part: str) -> tuple[str, bytes]:
    row = _message(session, viewer, message_id)
    for file in files_of_message(session, row.reference) if row.operation == SAID and row.reference else ():
        if (content := getattr(file, part)) is not None:
            return file.name, content
    raise web.HTTPNotFound
