"""The overview, and the steps for the facility, its doctrine and its contacts."""

from functools import cache
from importlib.resources import files
from typing import Any

from aiohttp import web
from sqlalchemy.orm import Session

from bot.web.admin.frame import AdminRoutes, show, submit
from bot.web.routing import Viewer
from content.loader import load_pack, pack_ids
from handlers.administration import contacts
from handlers.administration.changes import Typed
from handlers.administration.doctrine import change_doctrine, without_counterpart
from handlers.administration.facility import LABELS, fact_labels, save_settings, settings_of
from handlers.base.turn import Turn
from storage.people import succession
from storage.roster import directory_lines
from storage.tables import Facility, Person

routes = AdminRoutes()
_US_ZONES = {
    "America/New_York": "Eastern",
    "America/Chicago": "Central",
    "America/Denver": "Mountain",
    "America/Phoenix": "Arizona",
    "America/Los_Angeles": "Pacific",
    "America/Anchorage": "Alaska",
    "Pacific/Honolulu": "Hawaii",
}
_CONTINENTS = ("Africa/", "America/", "Asia/", "Atlantic/", "Australia/", "Europe/", "Indian/", "Pacific/")


@cache
def zones() -> dict[str, dict[str, str]]:
    names = files("tzdata").joinpath("zones").read_text(encoding="utf-8").split()
    others = sorted(name for name in names if name.startswith(_CONTINENTS) and name not in _US_ZONES)
    return {"United States": _US_ZONES, "Elsewhere": {name: name.replace("_", " ") for name in others}}


@routes.get("/admin", administrator=True)
async def overview(request: web.Request, viewer: Viewer) -> web.Response:
    return await show(request, viewer, "overview")


@routes.screen("/admin/facility", "facility")
def facility_form(_request: web.Request, session: Session, facility: Facility) -> dict[str, Any]:
    facts = {section: fact_labels(facility, section) for section in ("facility", "medical")}
    return {"typed": settings_of(session, facility), "labels": LABELS, "facts": facts, "zones": zones()}


@routes.post("/admin/facility", administrator=True)
async def save_facility(request: web.Request, viewer: Viewer) -> web.Response:
    return await submit(request, viewer, save_settings, then="/admin/doctrine?done=facility", again=facility_form)


@routes.screen("/admin/doctrine", "doctrine")
def doctrine_form(_request: web.Request, session: Session, facility: Facility) -> dict[str, Any]:
    own, designated = facility.doctrine, set(succession(session, facility))
    packs = [own] if facility.source else [load_pack(each) for each in pack_ids()]
    packs.sort(key=lambda pack: (pack.doctrine != "NHICS", not pack.published_guides))
    return {"packs": [(pack, without_counterpart(own, pack, designated)) for pack in packs]}


@routes.form("/admin/doctrine", then="/admin/staff?done=doctrine", again=doctrine_form)
def save_doctrine(turn: Turn, actor: Person, typed: Typed) -> None:
    change_doctrine(turn, actor, typed.get("pack", ""))


@routes.screen("/admin/contacts", "contacts")
def contact_forms(_request: web.Request, session: Session, facility: Facility) -> dict[str, Any]:
    return {"listings": contacts.listings(session, facility), "cells": contacts.CELLS, "kinds": directory_lines()}


@routes.post("/admin/contacts", administrator=True)
async def save_contact(request: web.Request, viewer: Viewer) -> web.Response:
    return await submit(request, viewer, contacts.save_contact, then="/admin/contacts?done=saved", again=contact_forms)


@routes.form("/admin/contacts/remove", then="/admin/contacts?done=removed", again=contact_forms)
def remove_contact(turn: Turn, actor: Person, typed: Typed) -> None:
    contacts.remove_contact(turn, actor, typed.get("key", ""))
