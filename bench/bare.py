"""The baseline: an echo bot on each SDK whose token is set, written the way the SDK's own guide does it."""

import asyncio
import os
from typing import Any


async def slack() -> None:
    from aiohttp import ClientSession
    from slack_bolt.adapter.socket_mode.aiohttp import AsyncSocketModeHandler
    from slack_bolt.async_app import AsyncApp
    from slack_sdk.web.async_client import AsyncWebClient

    # Without a session the SDK connects anew for each call, which would flatter Muster.
    client = AsyncWebClient(os.environ["SLACK_BOT_TOKEN"], os.environ["SLACK_API_URL"], session=ClientSession())
    app = AsyncApp(client=client)

    @app.event("message")
    async def echo(event: dict[str, Any]) -> None:
        await client.chat_postMessage(channel=event["channel"], text=event["text"])

    await AsyncSocketModeHandler(app, os.environ["SLACK_APP_TOKEN"]).start_async()  # type: ignore[no-untyped-call]


async def telegram() -> None:
    from telegram import Update
    from telegram.ext import Application, MessageHandler, filters

    async def echo(update: Update, _context: object) -> None:
        assert update.message and update.message.text
        await update.message.reply_text(update.message.text)

    builder = Application.builder().token(os.environ["TELEGRAM_BOT_TOKEN"]).job_queue(None)
    app = builder.base_url(f"{os.environ['TELEGRAM_API_URL']}/bot").build()
    app.add_handler(MessageHandler(filters.TEXT, echo))
    async with app:
        assert app.updater
        await app.start()
        await app.updater.start_polling()
        await asyncio.Event().wait()


async def main() -> None:
    bots = {"SLACK_BOT_TOKEN": slack, "TELEGRAM_BOT_TOKEN": telegram}
    await asyncio.gather(*(bot() for variable, bot in bots.items() if variable in os.environ))


if __name__ == "__main__":
    asyncio.run(main())
