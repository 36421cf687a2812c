import asyncio
import re
from datetime import timedelta

import pytest

from bot.cli import main
from bot.settings import Settings
from bot.web import attempts
from storage.facilities import apply_profiles
from storage.files.facility import read_facilities
from storage.phones import LINK_LIFE, PHONE_LIFE
from tests.support.drill import STAFF, write_facility
from tests.support.pages import screen, send
from tests.support.site import next_event, status


async def test_a_link_outlasts_previews_and_then_works_for_only_one(drill, serve):
    served = await serve(drill)
    link, clients = served.link("Nurse"), [await served.client() for _ in range(4)]
    assert [await status(clients[0], link, method) for method in ("HEAD", "GET", "GET")] == [200] * 3
    assert await status(clients[0]) == 401
    assert sorted(await asyncio.gather(*(status(each, link, "POST") for each in clients))) == [303, 410, 410, 410]
    assert sorted([await status(each) for each in clients]) == [200, 401, 401, 401]


async def test_a_link_expires(drill, serve):
    served = await serve(drill)
    link = served.link("Nurse")
    drill(LINK_LIFE)
    assert await status(await served.client(), link, "POST") == 410


async def test_a_phone_stays_signed_in_for_as_long_as_it_is_used(drill, serve):
    served = await serve(drill)
    used, idle = await served.client("Nurse"), await served.client("Aide")
    for _ in range(2):
        drill(PHONE_LIFE - timedelta(days=1))
        assert await status(used) == 200
    assert await status(idle) == 401


async def test_a_person_signs_out_their_own_phones_and_nobody_elses(drill, serve):
    served = await serve(drill)
    first, second, aide = [await served.client(name) for name in ("Nurse", "Nurse", "Aide")]
    own, lost = re.findall(r'action="(/me/[^"]+)"', await (await first.get("/me")).text())
    assert await status(aide, lost, "POST") == 404 and await status(second) == 200
    await first.post(lost)
    assert [await status(each) for each in (first, second)] == [200, 401]
    await first.post(own)
    assert await status(first) == 401


async def test_removal_from_the_staff_ends_access_for_good(fire, serve, tmp_path):
    served = await serve(fire)
    clerk, unused = await served.client("Clerk"), served.link("Clerk")
    stream = await clerk.get("/chat/events")
    for staff in (re.sub("Clerk,.*\n", "", STAFF), STAFF):
        with served.database.write() as session:
            apply_profiles(session, read_facilities(write_facility(tmp_path / "Test Home", staff=staff)))
        assert [await status(clerk), await status(clerk, unused, "POST")] == [401, 410]
    fire("Nurse: /incident name After they left")
    assert await next_event(stream, "edit") is None


async def test_a_phone_follows_a_guest_who_turns_out_to_be_on_the_list(drill, serve):
    served = await serve(drill)
    drill("Visitor in staff: /incident join")
    phone = await served.client("Visitor")
    code = re.search(r"/incident join \w+", drill("Boss: /incident invite Aide").text)[0]
    await send(phone, code)
    assert "still good" in (await screen(phone))[-1]["text"] and code not in str(await screen(phone))
    drill(f"Visitor: {code}")
    await send(phone, "join")
    assert "linked as Aide" in (await screen(phone))[-1]["text"]


async def test_wrong_links_are_limited_without_locking_out_a_good_one_or_another_phone(drill, serve, monkeypatch):
    monkeypatch.setattr(attempts, "PAUSE_SECONDS", 0)
    served = await serve(drill)
    client, bad, other = await served.client(), {"X-Forwarded-For": "192.0.2.1"}, {"X-Forwarded-For": "192.0.2.2"}
    tried = [await status(client, f"/signin/{guess}", "POST", headers=bad) for guess in range(attempts.FAILURES + 2)]
    assert tried == [410] * attempts.FAILURES + [429, 429]
    assert await status(client, "/signin/wrong", headers=other) == 410
    assert await status(client, served.link("Nurse"), "POST", headers=bad) == 303

    monkeypatch.setattr(attempts, "AT_ONCE", 0)
    link = served.link("Aide")
    assert [await status(client, link, "POST", headers=each) for each in (bad, other)] == [429, 303]


async def test_behind_a_tls_proxy_the_cookie_is_secure_and_the_public_origin_is_trusted(drill, serve):
    served = await serve(drill, muster_url="https://muster.example/")
    client, proxied = await served.client(), {"Origin": "https://muster.example"}
    answer = await client.post(served.link("Nurse"), headers=proxied, allow_redirects=False)
    assert answer.status == 303 and answer.cookies["muster"]["secure"]
    assert "https://muster.example/signin/" in drill("Aide: link").text


async def test_the_command_line_prints_a_link_and_signs_a_person_out(drill, serve, monkeypatch, capsys, tmp_path):
    served = await serve(drill)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("DATABASE_URL", served.database.url.render_as_string(hide_password=False))
    monkeypatch.setenv("MUSTER_URL", served.url)
    main(["link", "nurse"], lambda: drill.stage.now)
    client = await served.client()
    assert await status(client, capsys.readouterr().out.strip().removeprefix(served.url), "POST") == 303
    main(["signout", "nurse"])
    assert await status(client) == 401
    with pytest.raises(SystemExit):
        main(["link", "Nobody At All"])
    assert "no one person called" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("host", "address"),
    [("192.0.2.5", "http://192.0.2.5:8000"), ("::1", "http://[::1]:8000"), ("0.0.0.0", "http://office:8000")],
)
def test_without_muster_url_a_link_carries_the_host_and_port(host, address, monkeypatch):
    monkeypatch.setattr("socket.gethostname", lambda: "office")
    assert Settings(host=host).page_address == address
