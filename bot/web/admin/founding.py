"""The one-time link that founds a facility. Its code is the one that `/incident setup` takes, so either spends both."""

from typing import Any

from aiohttp import web

from bot.web.admin.frame import refused, typed_of
from bot.web.admin.settings import zones
from bot.web.pages import page
from bot.web.routing import Routes, runtime_of, write
from bot.web.signin import start_session, try_link
from core.errors import InputError
from handlers.administration.facility import found, founding_code
from handlers.readiness.report import keep_watch

routes = Routes()


@routes.public("GET", "/setup/{code}")
async def offer(request: web.Request) -> web.Response:
    return _form(request) if await try_link(request, founding_code, request.match_info["code"]) else _spent(request)


@routes.public("POST", "/setup/{code}")
async def begin(request: web.Request) -> web.Response:
    code = request.match_info["code"]
    if not await try_link(request, founding_code, code):
        return _spent(request)
    runtime, typed = runtime_of(request), await typed_of(request)
    try:
        founder = await write(request, found, code, typed, runtime.desk.clock())
    except InputError as error:
        return _form(request, typed=typed, **refused(error))
    if founder is None:
        return _spent(request)
    await runtime.write(runtime.desk.act_for, founder.facility_id, keep_watch)
    signed_in = await start_session(request, founder, then="/admin?done=founded")
    return _spent(request) if signed_in is None else signed_in


def _form(request: web.Request, **values: Any) -> web.Response:
    return page(request, "admin/founding.html", **{"typed": {}, "error": None, "wrong": None, **values}, zones=zones())


def _spent(request: web.Request) -> web.Response:
    why = "That set-up link is wrong, used or expired. On the computer that runs Muster, muster code prints a new one."
    return page(request, "refusal.html", status=410, why=why)
