import asyncio
import io
import itertools
import re
from contextlib import closing

from PIL import Image
from sqlalchemy import select

from storage.database import Database
from storage.tables import LogEntry
from storage.tables.enclosures import Origin, SentFile
from tests.support.contents import contents
from tests.support.drill import pdf_text


async def succeed(site, url, *args):
    site.env = {"DATABASE_URL": url}
    status, out, err = await site.command(*args)
    assert status == 0, err
    return out


async def test_a_backup_under_traffic_is_one_moment_and_moves_to_the_other_database(deploy, backend, empty_url):
    other = "sqlite" if backend == "postgresql" else "postgresql"
    midway, moved = empty_url(other), empty_url(other)
    site = await deploy("slack")
    (slack,), nurse, photo = site.standins, site.phones["Nurse", "slack"], io.BytesIO()
    Image.new("RGB", (300, 200), "red").save(photo, "JPEG")
    await nurse.say("/incident start fire", in_staff=True)
    await slack.send_files(nurse.user, "Panel", [("a.jpg", "image/jpeg", photo.getvalue())])
    await nurse.say("Round 0")

    saving = asyncio.create_task(succeed(site, site.database_url, "backup", "busy.zip"))
    for number in itertools.count(1):
        await slack.type(nurse.user, f"Round {number}")
        if (await asyncio.wait([saving], timeout=0.1))[0]:
            break
    await saving
    status, _, err = await site.command("restore", "busy.zip", "--replace")
    assert status == 1 and "is in use" in err
    await succeed(site, midway, "restore", "busy.zip")
    with closing(Database(midway)) as database, database.read() as session:
        rounds = select(LogEntry.text).where(LogEntry.text.startswith("Round"))
        logged = session.scalars(rounds).all()
        assert len(set(logged)) == len(logged) > 1
        assert sorted(session.scalars(rounds.join(Origin, Origin.entry_id == LogEntry.id))) == sorted(logged)
        assert session.scalars(select(SentFile.content)).all() == [photo.getvalue()]

    await nurse.say("/incident end confirm")
    assert await site.stop() == 0
    await succeed(site, site.database_url, "backup", "still.zip")
    await succeed(site, moved, "restore", "still.zip")
    assert contents(moved) == contents(site.database_url)
    forms = []
    for url, folder in ((site.database_url, "was"), (moved, "is")):
        path = await succeed(site, url, "export", "214", "--out", folder)
        forms.append(pdf_text((site.folder / path.strip()).read_bytes()))
    assert len({re.sub(r"\d\d:\d\d", "", form) for form in forms}) == 1  # each says when it was printed
    assert f"Round {number}" in forms[1]
