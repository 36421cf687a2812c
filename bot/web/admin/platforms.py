"""The steps for each chat platform, with live checks. No token ever passes through the page."""

import asyncio
from typing import Any

from aiohttp import web
from sqlalchemy.orm import Session

from bot.platforms.adapter import Adapter, Contact, Finding
from bot.platforms.registry import PLATFORMS
from bot.web.admin.frame import AdminRoutes, change
from bot.web.routing import VIEWER, Viewer, read, runtime_of
from handlers.administration.invitations import chat_codes
from storage.codes import VALID_DAYS
from storage.people import designees
from storage.tables import Facility, Person

CHECK_SECONDS = 45
PLATFORM = "{platform:slack|telegram}"  # as these routes were released. Any other platform takes the plain one

routes = AdminRoutes()


@routes.screen("/admin/platforms", "platforms")
def platforms(request: web.Request, session: Session, facility: Facility) -> dict[str, Any]:
    runtime = runtime_of(request)
    settings, live = runtime.settings, runtime.desk.platforms()
    address = settings.page_address
    manifests = {each.name: each.manifest(settings.values_of(each), address) for each in PLATFORMS if each.manifest}
    return {
        "given": {each.name for each in runtime.adapters},
        "live": live,
        "bound": {each.platform: each for each in facility.chats},
        "linked": {each.platform for each in session.get_one(Person, request[VIEWER].person_id).accounts},
        "manifests": manifests,
        "days": VALID_DAYS,
        "opened": request.match_info.get("platform"),
        "findings": None,
        "codes": None,
    }


@routes.post(f"/admin/platforms/{PLATFORM}/code", administrator=True)
@routes.post("/admin/platforms/{platform}/code", administrator=True)
async def code(request: web.Request, viewer: Viewer) -> web.Response:
    _adapter(request)
    return await platforms(request, viewer, codes=await change(request, viewer, chat_codes))


@routes.post(f"/admin/platforms/{PLATFORM}/check", administrator=True)
@routes.post("/admin/platforms/{platform}/check", administrator=True)
async def check(request: web.Request, viewer: Viewer) -> web.Response:
    """Asks about this facility's chat and designees, and no other's."""
    adapter = _adapter(request)
    chats, people, findings = await read(request, _contacts, viewer.facility_id, adapter.name)
    try:
        findings = [*await asyncio.wait_for(adapter.check(chats, people), CHECK_SECONDS), *findings]
    except TimeoutError:
        slow = f"{adapter.name.capitalize()} did not finish answering in {CHECK_SECONDS} seconds."
        findings.insert(0, Finding("problem", slow, "Check the internet connection, and try again."))
    return await platforms(request, viewer, findings=findings)


def _adapter(request: web.Request) -> Adapter:
    name = request.match_info["platform"]
    if adapter := next((each for each in runtime_of(request).adapters if each.name == name), None):
        return adapter
    if all(each.name != name for each in PLATFORMS):
        raise web.HTTPNotFound
    raise web.HTTPBadRequest(text=f"Muster has no token for {name.capitalize()} yet. Run: muster connect {name}")


def _contacts(session: Session, facility_id: int, platform: str) -> tuple[list[Contact], list[Contact], list[Finding]]:
    facility, name = session.get_one(Facility, facility_id), platform.capitalize()
    chats = [Contact("the staff chat", each.chat) for each in facility.chats if each.platform == platform]
    people, findings = [], []
    if not chats:
        findings.append(Finding("problem", f"There is no staff chat on {name}.", "Get a code, and type it there."))
    for person in designees(session, facility):
        own = [Contact(person.name, each.user_id) for each in person.accounts if each.platform == platform]
        people += own
        if not own:
            text = f"{person.name} is designated and has no {name} account linked."
            findings.append(Finding("warning", text, "Print their code under Joining."))
    return chats, people, findings
