"""`muster run` and `muster migrate`."""

import asyncio
import logging
from contextlib import closing
from pathlib import Path

import click

from bot.process.service import serve
from bot.process.startup import disk_warning, prepare
from bot.settings import load_settings
from bot.wiring import build_adapters, command_clock, open_database, read_profiles
from storage.locks import sole_server


def run(facility: Path | None, or_demo: bool) -> None:
    settings, clock = load_settings(), command_clock()
    facility = facility or settings.muster_facility
    if or_demo and not settings.has_tokens:
        from bot.subcommands.rehearse import demo  # which a real deployment never loads

        click.echo("No chat token is set, so this is the demo. For a real facility on the page alone: muster run")
        demo(facility, Path("out"), page=True)
        return
    profiles, adapters = read_profiles(facility), build_adapters(settings)
    logging.getLogger("bot").setLevel(logging.INFO)
    with closing(open_database(settings.database_url)) as database, sole_server(database):
        address = settings.page_address
        said = "\n".join(prepare(database, profiles, [each.name for each in adapters], clock(), address))

        def listening() -> None:  # with PORT=0, the address is known only now
            click.echo(said.replace(f"{address}/", f"{settings.page_address}/"))

        asyncio.run(serve(settings, database, adapters, clock, listening=listening))


def migrate() -> None:
    with closing(open_database(load_settings().database_url)) as database:
        click.echo("\n".join(filter(None, (f"{database.label} is up to date.", disk_warning(database)))))
