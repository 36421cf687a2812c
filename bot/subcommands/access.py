"""The subcommands that say who may come in, and what they see."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime

import click
from sqlalchemy.orm import Session

from bot.settings import load_settings
from bot.wiring import command_clock, open_database
from core.errors import InputError
from core.wording import count
from handlers.administration.operator import appoint
from storage.chains import set_members
from storage.codes import issue_code
from storage.facilities import all_facilities, find_facility
from storage.people import find_staff
from storage.phones import issue_link, revoke_person


def code(facility: str | None) -> None:
    with _transaction() as (session, now):
        issued = issue_code(session, now, find_facility(session, facility).id if facility else None)
    if not facility:
        click.echo(f"To found a facility, open {load_settings().page_address}/setup/{issued} or use the code.")
    click.echo(f"In the staff chat, type: /incident setup {issued}")


def invite(name: str, facility: str | None) -> None:
    with _transaction() as (session, now):
        person = find_staff(session, find_facility(session, facility), name)
        issued = issue_code(session, now, person.facility_id, person.id)
    click.echo(f"{person.name} sends the bot, directly: /incident join {issued}")


def link(name: str, facility: str | None, administrator: bool) -> None:
    with _transaction() as (session, now):
        own = find_facility(session, facility)
        person = appoint(session, own, name, now) if administrator else find_staff(session, own, name)
        path = issue_link(session, person, now)
    click.echo(load_settings().page_address + path)


def signout(name: str, facility: str | None) -> None:
    with _transaction() as (session, _):
        person = find_staff(session, find_facility(session, facility), name)
        ended = revoke_person(session, person.id)
    click.echo(f"Signed out {count(ended, 'phone')} of {person.name}, and cancelled their unused links.")


def chain(name: str, facilities: tuple[str, ...], everywhere: bool, dissolve: bool) -> None:
    if not (name := " ".join(name.split())) or bool(facilities) + everywhere + dissolve != 1:
        raise InputError("Give the chain's name, and then its facilities, or --all, or --dissolve.")
    with _transaction() as (session, _):
        members = all_facilities(session) if everywhere else [find_facility(session, each) for each in facilities]
        set_members(session, name, members)
    click.echo(f"{name}: {', '.join(dict.fromkeys(each.label for each in members)) or 'no facilities'}.")


@contextmanager
def _transaction() -> Iterator[tuple[Session, datetime]]:
    with closing(open_database(load_settings().database_url, create=False)) as database, database.write() as session:
        yield session, command_clock()()
