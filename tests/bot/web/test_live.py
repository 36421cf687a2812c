from functools import partial

import pytest
from aiohttp import web
from sqlalchemy import select

from bot.web import live, site
from bot.web.routing import Routes
from storage.phones import revoke_person
from storage.tables import LogEntry, Person
from tests.support.site import next_event


@pytest.fixture
def watching(serve):
    """Serves a feed of each facility's latest log entry, and lists the facility of each reading."""

    async def watching(drill):
        routes, readings = Routes(), []

        def draw(session, facility_id):
            readings.append(facility_id)
            latest = select(LogEntry.text).filter_by(facility_id=facility_id).order_by(LogEntry.id.desc())
            if (text := session.scalar(latest.limit(1))) == "Forbidden":
                raise web.HTTPForbidden
            return text

        @routes.get("/latest")
        async def latest(request, viewer):
            feed = live.Snapshots(partial(draw, facility_id=viewer.facility_id), rest_seconds=0)
            return await live.stream(request, viewer, "latest", feed)

        return await serve(drill, partial(site.mount, views=(*site.VIEWS, routes))), readings

    return watching


async def opened(client):
    stream = await client.get("/latest")
    await next_event(stream, "snapshot")
    return stream


async def test_a_change_is_read_once_for_all_of_its_pages_and_not_for_another_facility(
    fire, facility, watching, monkeypatch
):
    monkeypatch.setattr(live, "REFRESH_SECONDS", 3600)
    facility("Other Home")
    served, readings = await watching(fire)
    nurse, outsider = await served.client("Nurse", "Test Home"), await served.client("Nurse", "Other Home")
    streams = [await opened(nurse) for _ in range(20)]
    await opened(outsider)
    readings.clear()

    fire("Aide: East wing is clear")
    assert [await next_event(each, "snapshot") for each in streams] == ["East wing is clear"] * 20
    assert readings == [1]


async def test_a_stream_ends_unfed_when_its_phone_is_revoked_and_others_go_on(fire, watching):
    served, _ = await watching(fire)
    nurse, aide = await opened(await served.client("Nurse")), await opened(await served.client("Aide"))
    with served.database.write() as session:
        revoke_person(session, session.scalar(select(Person.id).filter_by(name="Aide")))
    fire("Nurse: Not for the aide")
    assert await next_event(nurse, "snapshot") == "Not for the aide"
    assert await next_event(aide, "snapshot") is None


async def test_a_feed_that_refuses_ends_its_streams(fire, watching):
    served, _ = await watching(fire)
    client = await served.client("Nurse")
    stream = await opened(client)
    fire("Nurse: Forbidden")
    assert await next_event(stream, "snapshot") is None
    assert (await client.get("/latest")).status == 403


async def test_stopping_ends_every_stream(fire, watching):
    served, _ = await watching(fire)
    stream = await opened(await served.client("Nurse"))
    await served.app.shutdown()
    assert await next_event(stream, "snapshot") is None
