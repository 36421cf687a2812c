from playwright.async_api import expect
from sqlalchemy import select

from storage.tables import Outgoing
from tests.support.browser import browser, over_wifi, say
from tests.support.drill import pdf_text

__all__ = ["browser"]

ONE_OF_EACH = (
    *(
        "help",
        "join",
        "setup",
        "start fire Laundry",
        "add flood",
        "assign pio Aide",
        "release pio",
        "accept",
        "decline",
    ),
    *("handoff IC Boss", "tasks", "done 1", "skip 2 Not here", "undo 1", "status", "status All well", "log Noted"),
    *("summary Smoke", "weather Dry", "objective Clear the wing", "hazard Wet floor", "period 8h", "briefing 14:00"),
    *("iap", "iap approve", "export 214", "form 201", "system water down", "temp Lobby 70", "evac 101 to Lawn"),
    *("arrived 101", "returned 101", "residents", "request Blankets", "message planning Hello", "in", "out"),
    *("announce Stay put", "rollcall", "quiet on", "quiet off", "demobilize", "end", "aar", "drill fire", "link"),
)


async def test_a_whole_incident_runs_on_phones_with_both_platforms_down(deploy, browser):
    site = await deploy("slack", "telegram")
    site.env["MUSTER_URL"] = over_wifi(site.url)
    slack, telegram = site.standins

    async def sign_in(name, **options):
        _, link, _ = await site.command("link", name)
        return await browser.sign_in(link.strip(), **options)

    nurse = await sign_in("Nurse")
    slack.down = True
    await slack.drop_sockets()
    with telegram.outage():
        await nurse.get_by_role("button", name="Start an incident").tap()
        await nurse.keyboard.type("fire Smoke in east wing\n")
        await expect(nurse.get_by_text("you are Incident Commander.")).to_be_visible()

        engineer = await sign_in("Engineer", color_scheme="dark")
        await engineer.get_by_role("button", name="Accept").tap()
        await expect(engineer.get_by_role("button", name="Accept")).to_have_count(0)
        await engineer.get_by_role("button", name="Done 1").tap()
        await say(engineer, "Dryer was the source")
        await expect(engineer.get_by_text("Added to your activity log")).to_be_visible()
        await engineer.get_by_role("tab", name="Staff").tap()
        await engineer.get_by_role("button", name="Tick 2", exact=True).tap()
        await say(engineer, "Use the west door")

        await nurse.get_by_role("tab", name="Staff").tap()
        for words in (
            "Safety Officer: Engineer",
            "2. Pull the fire alarm and alert residents… (Engineer",
            "Use the west door",
        ):
            await expect(nurse.get_by_role("log").get_by_text(words)).to_be_visible()
        await nurse.get_by_role("tab", name="Muster").tap()
        await say(nurse, "/incident iap")
        await nurse.get_by_role("button", name="Approve plan").tap()
        await engineer.get_by_role("tab", name="Muster").tap()
        assert "Smoke in east wing" in await downloaded(engineer, "approved-v1")

        await say(nurse, "/incident end")
        await nurse.get_by_role("button", name="End incident").tap()
        await expect(engineer.get_by_role("log").get_by_text("has ended the incident")).to_be_visible()
        await expect(nurse.locator("#pinned")).to_be_hidden()
        assert "Dryer was the source" in await downloaded(nurse, "NHICS-214-incident-1.pdf")
        assert not slack.messages and not telegram.messages
        assert await site.stop() == 0
    await expect(nurse.get_by_text("No connection.")).to_be_visible()


async def downloaded(page, name):
    async with page.expect_download() as download:
        await page.get_by_role("link", name=name).last.tap()
    return pdf_text((await (await download.value).path()).read_bytes())


async def test_every_command_is_known_and_answered_with_no_chat_platform(deploy):
    site = await deploy("web", staff="Name,Positions\nNurse,\nBoss,IC\nClerk,Planning\nAide,\n")
    nurse = site.phones["Nurse", "web"]
    for command in ONE_OF_EACH:
        before = len(nurse.inbox)
        await nurse.say(f"/incident {command}")
        assert len(nurse.inbox) > before, command
    with site.read() as session:
        assert not session.scalars(select(Outgoing.text).where(Outgoing.kind.in_(("unknown", "fault")))).all()
