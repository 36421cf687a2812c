"""What the pages other than the chat say about alerts and drills."""

from playwright.async_api import expect

from handlers.base import unreachable
from storage.facilities import find_facility
from storage.people import find_staff
from storage.phones import revoke_person
from tests.support.pages import screen
from tests.support.site import next_event


async def away_from_the_chat(browser, served, name, path):
    page = await browser.sign_in(served.url + served.link(name))
    await expect(page.get_by_role("button", name="Help").last).to_be_visible()
    await page.wait_for_function("() => Object.keys(localStorage).some((name) => name.startsWith('seen'))")
    await page.goto(served.url + path)
    await expect(page.locator("body")).to_have_attribute("data-connection", "live")
    return page


async def test_the_board_says_that_an_alert_waits_until_it_is_read_or_dismissed(fire, serve, browser):
    page = await away_from_the_chat(browser, await serve(fire), "Engineer", "/board")
    banner = page.get_by_text("An alert for Engineer")
    await expect(banner).to_be_hidden()

    fire("Nurse: /incident announce Leave by the north door")
    await expect(page).to_have_title("Alert · Board · Muster")
    await page.get_by_role("link", name="Me", exact=True).click()
    await page.get_by_role("link", name="Read it").click()
    await expect(page.get_by_text("Leave by the north door").first).to_be_attached()
    await page.get_by_role("link", name="Me", exact=True).click()
    await expect(page.locator("body")).to_have_attribute("data-connection", "live")
    await expect(banner).to_be_hidden()

    fire("Nurse: /incident announce Wait in the car park")
    await page.get_by_role("button", name="Dismiss").click()
    await expect(banner).to_be_hidden()


async def test_an_alert_is_signalled_without_its_words_and_only_to_whom_it_is_for(fire, serve):
    served = await serve(fire)
    streams = [await (await served.client(name)).get("/chat/alerts") for name in ("Aide", "Clerk")]
    for stream in streams:
        await next_event(stream, "alert")
    fire("Nurse: /incident assign Liaison Aide")
    offer = await next_event(streams[0], "alert")
    assert offer == {"id": offer["id"], "sound": True}
    fire("Nurse: /incident announce Leave by the north door")
    assert (await next_event(streams[1], "alert"))["id"] > offer["id"]


async def test_in_quiet_mode_no_later_alert_sounds(fire, serve):
    fire("Nurse: /incident quiet on")
    stream = await (await (await serve(fire)).client("Aide")).get("/chat/alerts")
    await next_event(stream, "alert")
    fire("Nurse: /incident assign Liaison Aide", "Nurse: /incident quiet off")
    assert not (await next_event(stream, "alert"))["sound"]


async def test_any_page_says_drill_until_a_real_incident_starts(drill, serve, browser):
    page = await away_from_the_chat(browser, await serve(drill), "Boss", "/admin")
    drill("Boss in staff: /incident drill fire")
    await expect(page.get_by_text("DRILL in progress")).to_be_visible()
    assert (await page.title()).startswith("DRILL")
    drill("Nurse in staff: /incident start fire")
    await expect(page.get_by_text("DRILL in progress")).to_be_hidden()
    assert "DRILL" not in await page.title()


async def test_the_residents_page_clears_when_its_phone_is_signed_out(fire, serve, browser):
    served = await serve(fire)
    page = await away_from_the_chat(browser, served, "Nurse", "/board/residents")
    with served.database.write() as session:
        revoke_person(session, find_staff(session, find_facility(session, None), "Nurse").id)
    served.runtime.changed()
    await expect(page.get_by_role("heading", name="Residents")).to_have_count(0)


async def test_a_later_digest_of_who_cannot_be_reached_says_drill_too(drill, serve):
    served = await serve(drill)
    nurse = await served.client("Nurse")
    drill("Nurse in staff: /incident drill fire")

    def miss_two(turn):
        unreachable.report(turn, "I cannot reach Cook.")
        unreachable.report(turn, "I cannot reach Clerk.")

    served.stage.desk.act_for(1, miss_two)
    drill("+1m")
    told = [each["text"] for each in await screen(nurse) if "I cannot reach" in each["text"]]
    assert [text[:28] for text in told] == ["DRILL · I cannot reach Cook.", "DRILL · I cannot reach Clerk"]
