"""The `muster` command. Each subcommand imports what it needs, so that none pays for another's libraries."""

import json
import logging
import os
import sys
from collections.abc import Callable
from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

import click

from bot.subcommands import backup, connect, import_list
from core.errors import InputError

if TYPE_CHECKING:
    from bot.settings import Settings

Clock = Callable[[], datetime]
PATH = click.Path(path_type=Path)
NUMBER = click.IntRange(1, 10**6)
facility_file = click.option("--facility", type=PATH, help="A facility file, or a folder of them.")
facility_name = click.option("--facility", help="The facility's name or file, where there are several.")


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="muster-ics")
def muster() -> None:
    """Runs a care facility's emergency by the Incident Command System, from Slack and Telegram."""


@muster.command()
@facility_file
@click.option("--or-demo", is_flag=True, help="With no chat token set, serve the demo instead.")
@click.pass_context
def run(context: click.Context, facility: Path | None, or_demo: bool) -> None:
    """Migrate, apply the facility file, and serve."""
    settings = _settings()
    facility = facility or settings.muster_facility
    if or_demo and not settings.has_tokens:
        click.echo("No chat token is set, so this is the demo. For a real facility on the page alone: muster run")
        context.invoke(demo, facility=facility, page=True)
        return
    import asyncio

    from bot.process.service import serve
    from bot.process.startup import prepare
    from bot.wiring import build_adapters, open_database
    from storage.files.facility import read_facilities
    from storage.locks import sole_server

    profiles, adapters = read_facilities(facility) if facility else [], build_adapters(settings)
    logging.getLogger("bot").setLevel(logging.INFO)
    with closing(open_database(settings.database_url)) as database, sole_server(database):
        platforms = [each.name for each in adapters]
        address = settings.page_address
        said = "\n".join(prepare(database, profiles, platforms, _clock()(), address))

        def listening() -> None:  # with PORT=0, the address is known only now
            click.echo(said.replace(f"{address}/", f"{settings.page_address}/"))

        asyncio.run(serve(settings, database, adapters, _clock(), listening=listening))


@muster.command()
@click.option("--facility", type=PATH, help="A facility file. By default, an invented one.")
@click.option("--out", type=PATH, default="out", show_default=True, help="Where forms are written.")
@click.option("--page", is_flag=True, help="Serve the built-in page instead, and print a link to it.")
def demo(facility: Path | None, out: Path, page: bool) -> None:
    """Try Muster in a terminal chat, with no platform."""
    from bot.rehearsal.replay import open_stage
    from bot.rehearsal.terminal import SAMPLE, Terminal

    if page:
        from bot.web.demo import run_demo

        run_demo(_settings(), facility or SAMPLE, _clock(), click.echo)
        return
    with open_stage(facility or SAMPLE, _clock()().replace(second=0, microsecond=0), Path(out)) as stage:
        Terminal(stage).run()


@muster.command()
@click.argument("script", type=PATH)
@click.option("--facility", type=PATH, help="The facility file.")
@click.option("--out", type=PATH, default="out", show_default=True, help="Where forms are written.")
@click.option("--database", metavar="URL", help="Keep the record here instead of throwing it away.")
@click.option("--json", "as_json", is_flag=True, help="Print each message as a line of JSON.")
def replay(script: Path, facility: Path | None, out: Path, database: str | None, as_json: bool) -> None:
    """Play a scenario on a simulated clock. Sends nothing."""
    from bot.rehearsal.replay import replay

    if not (facility := facility or _settings().muster_facility):
        raise InputError("Name the facility file with --facility or MUSTER_FACILITY.")
    for text in replay(script, facility, out, database, as_json=as_json):
        click.echo(text)


@muster.command()
@click.argument("form")
@click.option("--out", type=PATH, required=True, help="The folder to write to.")
@click.option("--format", type=click.Choice(["pdf", "xlsx", "csv", "docx"], case_sensitive=False), default="pdf")
@click.option("--incident", type=NUMBER, metavar="N", help="By default, the latest.")
@click.option("--period", type=NUMBER, metavar="N", help="One operational period.")
@facility_name
def export(form: str, out: Path, format: str, incident: int | None, period: int | None, facility: str | None) -> None:
    """Write FORM of an incident: a number such as 214, or plan, all or assessment."""
    from bot.subcommands.export import export
    from bot.wiring import open_database

    with closing(open_database(_settings().database_url, create=False)) as database:
        paths = export(
            database, form, out, _clock()(), format=format, facility=facility, number=incident, period=period
        )
    click.echo("\n".join(map(str, paths)))


@muster.group()
def content() -> None:
    """Read the doctrine packs."""


@content.command()
@click.option("--pack", "pack_id", metavar="ID", default="nhics-2017", show_default=True)
@click.option("--facility", type=PATH, help="List this facility's pack, with its own changes, instead.")
@click.option("--json", "as_json", is_flag=True, help="Print a JSON list.")
def tasks(pack_id: str, facility: Path | None, as_json: bool) -> None:
    """List every task of a pack."""
    from content.listing import list_tasks
    from content.loader import load_pack

    customs = ""
    if facility:
        from storage.files.facility import read_facilities

        profile = read_facilities(facility)[0]
        pack_id, customs = profile.pack, profile.customs
    listed = list_tasks(load_pack(pack_id, customs))
    lines = (
        " | ".join(str(task[key] or "-") for key in ("id", "guide", "position", "phase", "text")) for task in listed
    )
    click.echo(json.dumps(listed, indent=1) if as_json else "\n".join(lines))


@muster.command()
@facility_file
def check(facility: Path | None) -> None:
    """Say what is wrong with the set-up, and how to fix it."""
    from bot.subcommands.check import diagnose
    from core.wording import count

    settings = _settings()
    findings = diagnose(settings, facility or settings.muster_facility)
    for finding in findings:
        click.echo(f"{finding.level:8}{finding.text}" + f"\n{'':8}Fix: {finding.fix}" * bool(finding.fix))
    if problems := [finding for finding in findings if finding.level == "problem"]:
        raise InputError(f"The check found {count(len(problems), 'problem')}, beginning with: {problems[0].text}")


@muster.command()
def migrate() -> None:
    """Bring the database up to date."""
    from bot.process.startup import disk_warning
    from bot.wiring import open_database

    with closing(open_database(_settings().database_url)) as database:
        click.echo("\n".join(filter(None, (f"{database.label} is up to date.", disk_warning(database)))))


@muster.command()
@click.option("--facility", help="Bind a chat to this facility. By default the code founds a new one.")
def code(facility: str | None) -> None:
    """Print a one-time code for /incident setup."""
    from bot.wiring import open_database
    from storage.codes import issue_code
    from storage.facilities import find_facility

    with closing(open_database(_settings().database_url, create=False)) as database, database.write() as session:
        issued = issue_code(session, _clock()(), find_facility(session, facility).id if facility else None)
    if not facility:
        click.echo(f"To found a facility, open {_settings().page_address}/setup/{issued} or use the code.")
    click.echo(f"In the staff chat, type: /incident setup {issued}")


@muster.command()
@click.argument("name")
@facility_name
def invite(name: str, facility: str | None) -> None:
    """Print a one-time code that links a chat account to NAME."""
    from bot.wiring import open_database
    from storage.codes import issue_code
    from storage.facilities import find_facility
    from storage.people import find_staff

    with closing(open_database(_settings().database_url, create=False)) as database, database.write() as session:
        person = find_staff(session, find_facility(session, facility), name)
        issued = issue_code(session, _clock()(), person.facility_id, person.id)
    click.echo(f"{person.name} sends the bot, directly: /incident join {issued}")


@muster.command()
@click.argument("name")
@facility_name
@click.option("--administrator", is_flag=True, help="Also make them an administrator of the facility.")
def link(name: str, facility: str | None, administrator: bool) -> None:
    """Print a one-time link that signs NAME in to the built-in page."""
    from bot.wiring import open_database
    from handlers.administration.operator import appoint
    from storage.facilities import find_facility
    from storage.people import find_staff
    from storage.phones import issue_link

    settings = _settings()
    with closing(open_database(settings.database_url, create=False)) as database, database.write() as session:
        own, now = find_facility(session, facility), _clock()()
        person = appoint(session, own, name, now) if administrator else find_staff(session, own, name)
        path = issue_link(session, person, now)
    click.echo(settings.page_address + path)


@muster.command()
@click.argument("name")
@facility_name
def signout(name: str, facility: str | None) -> None:
    """Sign out every phone of NAME, and cancel their unused links."""
    from bot.wiring import open_database
    from core.wording import count
    from storage.facilities import find_facility
    from storage.people import find_staff
    from storage.phones import revoke_person

    with closing(open_database(_settings().database_url, create=False)) as database, database.write() as session:
        person = find_staff(session, find_facility(session, facility), name)
        ended = revoke_person(session, person.id)
    click.echo(f"Signed out {count(ended, 'phone')} of {person.name}, and cancelled their unused links.")


@muster.command()
@click.argument("name")
@click.argument("facilities", nargs=-1)
@click.option("--all", "everywhere", is_flag=True, help="Every facility in the database.")
@click.option("--dissolve", is_flag=True, help="End the chain.")
def chain(name: str, facilities: tuple[str, ...], everywhere: bool, dissolve: bool) -> None:
    """Make FACILITIES the chain NAME, whose administrators see each other's running incidents."""
    from bot.wiring import open_database
    from storage.chains import set_members
    from storage.facilities import all_facilities, find_facility

    if not (name := " ".join(name.split())) or bool(facilities) + everywhere + dissolve != 1:
        raise InputError("Give the chain's name, and then its facilities, or --all, or --dissolve.")
    with closing(open_database(_settings().database_url, create=False)) as database, database.write() as session:
        members = all_facilities(session) if everywhere else [find_facility(session, each) for each in facilities]
        set_members(session, name, members)
    click.echo(f"{name}: {', '.join(dict.fromkeys(each.label for each in members)) or 'no facilities'}.")


@muster.command()
@click.option("--url", help="The public address, for Slack over HTTP. By default, Socket Mode.")
def manifest(url: str | None) -> None:
    """Print the Slack app manifest."""
    from bot.slack.manifest import manifest

    click.echo(manifest(url))


muster.add_command(import_list.command)
muster.add_command(connect.command)
muster.add_command(backup.backup)
muster.add_command(backup.restore)


def main(args: list[str] | None = None, clock: Clock | None = None) -> None:
    """A failure is one sentence on standard error."""
    logging.basicConfig(format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    logging.getLogger("telegram.request").setLevel(logging.CRITICAL)  # a traceback for each of a proxy's error pages
    try:
        muster.main(args, prog_name="muster", standalone_mode=False, obj=clock)
    except click.exceptions.NoArgsIsHelpError as error:
        click.echo(error.format_message())
    except (click.Abort, KeyboardInterrupt):
        sys.exit(130)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains again as it exits
        sys.exit(1)
    except Exception as error:
        click.echo(" ".join(_sentence(error).split()), err=True)
        sys.exit(2 if isinstance(error, click.UsageError) else 1)


def _sentence(error: Exception) -> str:
    from sqlalchemy.exc import DBAPIError

    from content.loader import PackError

    if isinstance(error, InputError | PackError):
        return str(error)
    if isinstance(error, click.ClickException):
        return error.format_message()
    if isinstance(error, DBAPIError):
        return f"The database cannot be used ({str(error.orig).splitlines()[0]}); check DATABASE_URL or --database."
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}."
    raise error


def _settings() -> "Settings":
    from bot.settings import load_settings

    return load_settings()


def _clock() -> Clock:
    from bot.wiring import system_clock

    return click.get_current_context().find_root().obj or system_clock
