"""The pages behind the board: residents by name, and the incident's forms."""

from typing import Any

from aiohttp import web

from bot.web.board.panels import RESIDENT_TONES
from bot.web.board.views import look_at
from bot.web.pages import page
from bot.web.routing import Routes, Viewer, act, read, runtime_of
from core.tracking import STATE_TITLES, STATES, Board, Whereabouts
from handlers.base.permissions import WHO_MAY, may_see_residents
from handlers.base.turn import Turn
from handlers.paperwork import documents
from handlers.paperwork.visibility import log_viewing
from storage.tables import Person
from storage.tracking import load_board

routes = Routes()


@routes.get("/board/residents")
async def residents(request: web.Request, viewer: Viewer) -> web.Response:
    """It does not update itself, so that it is not left open on a wall."""

    def admit(turn: Turn) -> int | None:
        if not (turn.latest and _is_trusted(turn, viewer)):
            return None
        log_viewing(turn, viewer.person_id, "the residents by name")
        return turn.latest.id

    fault, desk = "The viewing could not be logged, so nothing is shown.", runtime_of(request).desk
    allowed = await act(request, viewer.facility_id, admit, on_fault=fault)
    values = await read(request, lambda session: _residents(look_at(session, desk, viewer.facility_id), allowed))
    return page(request, "board/residents.html", **values)


@routes.get("/board/forms")
async def forms(request: web.Request, viewer: Viewer) -> web.Response:
    desk = runtime_of(request).desk
    values = await read(request, lambda session: _forms(look_at(session, desk, viewer.facility_id), viewer))
    return page(request, "board/forms.html", **values)


def _is_trusted(turn: Turn, viewer: Viewer) -> bool:
    return may_see_residents(turn.session, turn.session.get_one(Person, viewer.person_id), turn.latest, turn.outbox.now)


def _about(turn: Turn) -> dict[str, Any]:
    if not (incident := turn.latest):
        raise web.HTTPNotFound(text="There has been no incident here yet.")
    return {"number": incident.number, "title": incident.title, "drill": incident.drill, "running": turn.is_active}


def _forms(turn: Turn, viewer: Viewer) -> dict[str, Any]:
    return {
        **_about(turn),
        "forms": [form for form in documents.forms_of(turn.incident) if not form.restricted],
        "trusted": _is_trusted(turn, viewer),
    }


def _residents(turn: Turn, allowed: int | None) -> dict[str, Any]:
    about = _about(turn)
    if turn.incident.id != allowed:
        raise web.HTTPForbidden(text=f"Residents' names are for {WHO_MAY}.")
    board = load_board(turn.session, turn.incident)
    return {
        **about,
        "forms": [form for form in documents.forms_of(turn.incident) if form.restricted],
        "people": [_row(turn, board, each) for state in STATES for each in board.having(state)],
        "has_census": board.has_census,
        "as_of": turn.time(turn.now),
    }


def _row(turn: Turn, board: Board, person: Whereabouts) -> dict[str, Any]:
    return {
        "room": board.label(person),
        "name": person.occupant.name,
        "remark": person.occupant.remark or person.occupant.details.get("mobility", ""),
        "state": STATE_TITLES[person.status],
        "tone": RESIDENT_TONES.get(person.status, ""),
        "place": person.place,
        "since": turn.time(person.since) if person.last_report else "",
        "family_waits": person.family_waits,
        "family": " ".join(person.occupant.details.get(key, "") for key in ("family_contact", "family_phone")).strip(),
    }
