import logging

import pytest

from bot.platforms import downloads
from handlers.base.messages import Receipt


@pytest.mark.parametrize(
    ("method", "status", "failures", "content"),
    [("getFile", 400, 1, None), ("download", 502, 2, b"names"), ("download", 502, 3, None), ("download", 404, 3, None)],
)
async def test_a_failed_download_is_settled_and_shows_no_token(
    telegram, listen, monkeypatch, caplog, method, status, failures, content
):
    monkeypatch.setattr(downloads, "PAUSES_SECONDS", (0, 0))
    caplog.set_level(logging.INFO)
    requests = []

    async def receive(request):
        requests.append(request)
        return Receipt(wanted=(request.attachments[0].id,))

    listen(receive)
    telegram.fail(method, status, "Bad Request: wrong file_id", times=failures)
    await telegram.send_files("101", "Roster", [("roster.txt", "text/plain", b"names")])
    typed, fetched = requests
    (file,) = fetched.attachments
    assert (typed.text, file.name, file.content, bool(file.trouble)) == ("Roster", "roster.txt", content, not content)
    assert telegram.token.partition(":")[2] not in caplog.text
