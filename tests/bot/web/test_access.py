import re

import pytest
from aiohttp import web

from bot.web import site
from tests.support.pages import screen, send

BY_LINK = {"/signin/{token}", "/setup/{code}"}
PUBLIC = {*BY_LINK, "/static/{name}"}
HTML = {"Accept": "text/html"}


def every_route(served, value="1"):
    """Whatever is registered, so that a new view is walked without anyone remembering to."""
    for route in served.app.router.routes():
        pattern, paths = route.resource.canonical, [route.resource.canonical]
        rule = getattr(route.resource.get_info().get("pattern"), "pattern", "")
        for name in re.findall(r"\{(\w+)\}", pattern):
            choices = re.search(rf"\(\?P<{name}>([a-z|-]+)\)", rule)
            values = choices[1].split("|") if choices else [{"form": "214", "format": "csv"}.get(name, str(value))]
            paths = [path.replace(f"{{{name}}}", each) for path in paths for each in values]
        yield from ((route.method, pattern, path) for path in paths)


async def ask(client, method, path, **options):
    """The status and the text, of a stream as far as it has come."""
    async with client.request(method, path, allow_redirects=False, **options) as answer:
        streaming = answer.content_type == "text/event-stream" and method == "GET"
        body = await (answer.content.readany() if streaming else answer.read())
        return answer.status, body.decode(errors="replace")


async def test_no_route_answers_without_signing_in(fire, serve):
    served = await serve(fire)
    nobody = await served.client()
    walked = [*every_route(served), ("GET", "", "/nowhere"), ("DELETE", "", "/chat")]
    for method, pattern, path in walked:
        for headers in (HTML, {"Cookie": "muster=forged"}):
            status, text = await ask(nobody, method, path, headers=headers)
            assert status in ((410, 429) if pattern in BY_LINK else (401,)), (method, path)
            assert "Test Home" not in text and "Smoke" not in text
    assert {"/chat/events", "/chat/files/{message}"} <= {pattern for _, pattern, _ in walked}


async def test_only_signing_in_and_its_look_are_public(drill, serve):
    public = {route.path for view in site.VIEWS for route in view.all if route.access == "public"}
    assert {re.sub(r":[^}]*", "", path) for path in public} == PUBLIC
    nobody = await (await serve(drill)).client()
    statuses = [(await nobody.get(f"/static/{name}")).status for name in ("site.css", "icon.svg", "chat.js")]
    assert statuses == [200, 200, 401]


async def test_a_route_put_straight_on_the_server_is_guarded_unless_it_was_there_first(drill, serve):
    async def answer(_request):
        return web.Response(text="ok")

    def mount(app, runtime):
        app.router.add_get("/healthz", answer)
        site.mount(app, runtime)
        app.router.add_get("/forgotten", answer)

    nobody = await (await serve(drill, mount)).client()
    assert [(await nobody.get(path)).status for path in ("/healthz", "/forgotten")] == [200, 401]


@pytest.mark.slow
async def test_no_route_shows_one_facility_to_the_administrator_of_another(fire, facility, serve):
    other = facility("Other Home", staff="Name,Positions\nOutsider,IC\n")
    served = await serve(fire)
    served.follow(other)
    nurse, outsider = await served.client("Nurse", "Test Home"), await served.client("Outsider", "Other Home")
    await send(nurse, "/incident export 214 csv")
    await send(nurse, "Smoke by the laundry", file=("Smoke.txt", "text/plain", b"Smoke"))
    messages = await screen(nurse)
    assert [(await nurse.get(each["file"]["url"])).status for each in messages if "file" in each] == [200, 200]

    ids = {1, *(each["id"] for each in messages if "file" in each)}
    for method, pattern, path in dict.fromkeys(route for value in ids for route in every_route(served, value)):
        if pattern not in PUBLIC and method != "HEAD":
            status, text = await ask(outsider, method, path, headers=HTML, params={"before": 10**6, "facility": 1})
            assert status < 500 and status != 401, (method, path)
            assert not re.search("Test Home|Smoke|Clerk|555-01", text), (method, path)
    assert (await nurse.get("/chat")).status == 200

    button = next(press for each in messages for row in each["buttons"] for _, press in row if "|tick " in press)
    assert (await (await send(outsider, press=button)).json())["toast"] == "That button is not for you."


async def test_administration_is_closed_to_other_staff(fire, serve):
    served = await serve(fire)
    commander = await served.client("Nurse")
    restricted = {
        (each.method, each.path) for view in site.VIEWS for each in view.all if each.access == "administrator"
    }
    for method, pattern, path in every_route(served):
        if (method, pattern) in restricted or path.startswith("/admin"):
            assert (await ask(commander, method, path))[0] == 403, (method, path)
    assert "/admin" not in await (await commander.get("/chat")).text()


async def test_a_form_or_file_is_only_for_whom_it_was_sent_to(fire, serve):
    served = await serve(fire)
    nurse, aide = await served.client("Nurse"), await served.client("Aide")
    await send(nurse, "/incident export 214 csv")
    await send(nurse, file=("a.txt", "text/plain", b"words"))
    urls = [each["file"]["url"] for each in await screen(nurse) if "file" in each]
    assert [(await aide.get(url)).status for url in (*urls, "/chat/files/" + "9" * 30, "/chat/files/x")] == [404] * 4


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://elsewhere.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Referer": "http://elsewhere.example/page"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
async def test_nothing_can_be_posted_from_another_site(fire, serve, headers):
    served = await serve(fire)
    boss = await served.client("Boss")
    posts = [path for method, _, path in every_route(served) if method == "POST"] + [served.link("Aide")]
    assert {(await ask(boss, "POST", path, headers=headers))[0] for path in posts} == {403}


async def test_another_site_may_link_to_a_page_but_not_embed_or_fetch_it(fire, serve):
    nurse = await (await serve(fire)).client("Nurse")
    statuses = [
        (await nurse.get("/chat", headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": use})).status
        for use in ("document", "iframe", "script", "empty")
    ]
    assert statuses == [200, 403, 403, 403]


async def test_every_answer_has_a_strict_policy(fire, serve):
    served = await serve(fire)
    for client in (await served.client(), await served.client("Nurse")):
        for path in ("/", "/chat", "/chat/events", "/nowhere", "/static/icon.svg"):
            async with client.get(path, allow_redirects=False) as answer:
                policy = answer.headers["Content-Security-Policy"]
                assert "default-src 'none'" in policy and not re.search(r"unsafe|\*|http|data:", policy)
                assert answer.headers["X-Content-Type-Options"] == "nosniff"


@pytest.mark.parametrize(("name", "type"), [("page.html", "text/html"), ('é"; x=.svg', "image/svg+xml")])
async def test_an_upload_is_never_served_as_markup(fire, serve, name, type):
    nurse = await (await serve(fire)).client("Nurse")
    await send(nurse, file=(name, type, markup := b"<svg><script>alert(1)</script></svg>"))
    (url,) = [each["file"]["url"] for each in await screen(nurse) if "file" in each]
    answer = await nurse.get(url)
    assert (answer.content_type, await answer.read()) == ("application/octet-stream", markup)
    assert answer.headers["Content-Disposition"].startswith("attachment;")
    assert (await nurse.get(f"{url}/picture")).status == 404
