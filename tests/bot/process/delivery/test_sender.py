import asyncio
import threading

from bot.process.delivery.render_pool import RENDERERS
from bot.process.delivery.sender import Sender
from bot.process.transactions import Writer
from handlers.base.messages import Request
from handlers.paperwork import documents, render
from tests.support.deployment import until


class Recorder:
    name = "rehearsal"

    def __init__(self):
        self.sent = []

    def limits(self, operation, address):
        return ()

    async def post(self, address, message, *, silent):
        self.sent.append((address.chat, message.text))
        return "reference"

    async def upload(self, address, message, filename, content, *, silent):
        self.sent.append((address.chat, filename))


async def test_long_logs_being_rendered_hold_up_no_message_and_no_plan(fire, monkeypatch):
    finish, stuck = threading.Event(), []

    def slowly(_database, source):
        if source["kind"] != documents.QUICK_START:
            stuck.append(source)
            finish.wait()
        return b"paper"

    monkeypatch.setattr(render, "render", slowly)
    monkeypatch.setattr(render, "LONG_LOG_ENTRIES", 0)
    desk, writer, adapter = fire.stage.desk, Writer(), Recorder()
    sender = Sender(desk, writer, [adapter])

    def type(name, text):
        desk.handle(Request("rehearsal", name + text, "typed", f"1:{name}", name, f"1:{name}", True, text))
        sender.wake()

    def got(words):
        return [chat for chat, text in adapter.sent if words in text]

    await sender.take("rehearsal")
    sending = asyncio.create_task(sender.run())
    try:
        for name in ("Nurse", "Clerk", "Director"):
            type(name, "/incident export 214")
        await until(lambda: len(stuck) >= RENDERERS)
        type("Aide", "/incident iap")
        type("Nurse", "A note")
        await until(lambda: got("NHICS-200") == ["1:Aide"] and got("activity log") == ["1:Nurse"])
        assert not got("NHICS-214")
        finish.set()
        await sender.drained()
        assert sorted(got("NHICS-214")) == ["1:Clerk", "1:Director", "1:Nurse"]
    finally:
        finish.set()
        sending.cancel()
        await asyncio.gather(sending, return_exceptions=True)
        writer.close()
