"""An administrator at the page, over HTTP. Everyone here is invented."""

import html
import re

import pytest
from aiohttp import FormData
from sqlalchemy import select

from storage.facilities import find_facility
from storage.people import succession
from storage.tables import Person


class Administrator:
    def __init__(self, site, client, facility):
        self.site, self.client, self.facility = site, client, facility

    async def get(self, path, status=200):
        return await self._text(await self.client.get(path), status)

    async def post(self, path, status=200, /, **typed):
        return await self._text(await self.client.post(path, data=typed), status)

    async def preview(self, kind, content, status=200, filename="list.csv"):
        form = FormData(quote_fields=False)
        form.add_field("file", content.encode() if isinstance(content, str) else content, filename=filename)
        return await self._text(await self.client.post(f"/admin/{kind}/preview", data=form), status)

    async def confirm(self, kind, preview, status=200):
        return await self.post(f"/admin/{kind}/load", status, ticket=re.search(r'"ticket" value="(\w+)', preview)[1])

    async def load(self, kind, content):
        return await self.confirm(kind, await self.preview(kind, content))

    async def move(self, position, step, name, status=200):
        return await self.post("/admin/succession", status, position=position, step=step, person=self.id(name))

    def stored(self, look):
        with self.site.database.read() as session:
            return look(session, find_facility(session, self.facility))

    def id(self, name):
        query = select(Person.id).filter_by(name=name)
        return str(self.stored(lambda session, facility: session.scalar(query.filter_by(facility_id=facility.id))))

    def line(self, position):
        return self.stored(lambda *found: [each.name for each in succession(*found).get(position, [])])

    @staticmethod
    async def _text(response, status):
        text = await response.text()
        assert response.status == status, text
        return html.unescape(text)


@pytest.fixture
def administer(serve):
    async def administer(drill, name="Boss", facility="Test Home", *, file=False, **settings):
        """Unless `file`, the facility is as one founded on the page."""
        site = await serve(drill, **settings)
        if not file:
            with site.database.write() as session:
                own = find_facility(session, facility)
                own.source, own.staff_digest = None, ""
        return Administrator(site, await site.client(name, facility), facility)

    return administer


@pytest.fixture
async def boss(administer, drill):
    return await administer(drill)
