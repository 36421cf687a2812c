"""The printable sheet of personal QR codes, and the phones that are signed in."""

import ipaddress
from collections.abc import Callable
from datetime import timedelta
from functools import partial
from typing import Any
from urllib.parse import urlsplit

from aiohttp import web
from sqlalchemy.orm import Session

from bot.web.admin.frame import change, refused, show, submit, typed_of
from bot.web.admin.people import by_name
from bot.web.routing import Routes, Viewer, row_id, runtime_of
from core.errors import InputError
from handlers.administration.invitations import invite, sign_out_person, sign_out_phone
from handlers.base.turn import Turn
from storage.codes import VALID_DAYS
from storage.phones import PRINTED_LINK_LIFE, phones_at
from storage.tables import Facility, Person

SHEET_MAX_PEOPLE = 200

routes = Routes()


@routes.get("/admin/joining", administrator=True)
async def joining(request: web.Request, viewer: Viewer, **values: Any) -> web.Response:
    now = runtime_of(request).desk.clock()

    def gather(session: Session, facility: Facility) -> dict[str, Any]:
        phones = phones_at(session, facility.id, now)
        people, signed_in = by_name(session, facility), {each.person_id for each in phones}
        waiting = [each.id for each in people if each.id not in signed_in]
        return {"people": people, "phones": phones, "signed_in": signed_in, "ticked": set(waiting[:SHEET_MAX_PEOPLE])}

    return await show(request, viewer, "joining", gather, days=PRINTED_LINK_LIFE.days, **_address(request), **values)


@routes.post("/admin/joining/sheet", administrator=True)
async def sheet(request: web.Request, viewer: Viewer) -> web.Response:
    """Only hashes are stored, so each sheet has new links and can be seen only this once."""
    ticked = [row_id(name.removeprefix("person-")) for name in await typed_of(request)]
    try:
        if len(ticked) > SHEET_MAX_PEOPLE:
            raise InputError(f"One sheet holds up to {SHEET_MAX_PEOPLE} people. Make it in parts.")
        invitations = await change(request, viewer, partial(invite, person_ids=ticked))
    except InputError as error:
        return await joining(request, viewer, **refused(error))
    now = runtime_of(request).desk.clock().astimezone(viewer.zone)
    until = {"link_until": now + PRINTED_LINK_LIFE, "code_until": now + timedelta(days=VALID_DAYS)}
    return await show(request, viewer, "sheet", lambda *_: until, invitations=invitations, qr=_qr, **_address(request))


@routes.post("/admin/phones/{phone}/sign-out", administrator=True)
async def revoke_phone(request: web.Request, viewer: Viewer) -> web.Response:
    return await _sign_out(request, viewer, sign_out_phone, row_id(request.match_info["phone"]))


@routes.post("/admin/people/{person}/sign-out", administrator=True)
async def revoke_person(request: web.Request, viewer: Viewer) -> web.Response:
    return await _sign_out(request, viewer, sign_out_person, row_id(request.match_info["person"]))


async def _sign_out(
    request: web.Request, viewer: Viewer, how: Callable[[Turn, Person, int], None], whom: int
) -> web.Response:
    then = "/admin/joining?done=signed-out"
    return await submit(request, viewer, lambda turn, actor, _: how(turn, actor, whom), then=then, again=joining)


def _qr(link: str) -> str:
    """Black on white in either theme, which is what cameras read. The markup holds only the pattern."""
    import segno

    return str(segno.make_qr(link, error="m").svg_inline(omitsize=True, dark="#000", light="#fff"))


def _address(request: web.Request) -> dict[str, Any]:
    address = runtime_of(request).settings.page_address
    host = urlsplit(address).hostname or ""
    try:
        loopback = ipaddress.ip_address(host).is_loopback
    except ValueError:
        loopback = host.rpartition(".")[2] == "localhost"
    return {"address": address, "loopback": loopback}
