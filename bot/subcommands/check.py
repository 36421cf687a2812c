"""`muster check`: what is wrong with the set-up, and how to mend it. It changes nothing."""

import asyncio
import tempfile
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from sqlalchemy.orm import Session

from bot.platforms.adapter import Adapter, Contact, Finding
from bot.process.startup import disk_warning
from bot.settings import Settings
from bot.wiring import BUILDERS, open_database
from core.errors import InputError
from core.facility import FacilityProfile
from core.wording import listing
from handlers.desk import DATABASE_TROUBLE
from storage.database import Database
from storage.facilities import all_facilities, apply_profiles
from storage.files.facility import read_facilities
from storage.people import succession
from storage.schema import is_current
from storage.tables import Facility


@dataclass
class _Survey:
    platforms: Sequence[str]
    findings: list[Finding] = field(default_factory=list)
    chats: list[tuple[str, Contact]] = field(default_factory=list)
    people: list[tuple[str, Contact]] = field(default_factory=list)


def diagnose(settings: Settings, facility_path: Path | None) -> list[Finding]:
    findings: list[Finding] = []
    adapters: list[Adapter] = []
    for build in BUILDERS.values():
        try:
            adapters += filter(None, [build(settings)])
        except InputError as error:
            findings.append(Finding("problem", str(error)))
    if not settings.has_tokens:
        fix = "Put SLACK_BOT_TOKEN and SLACK_APP_TOKEN, or TELEGRAM_BOT_TOKEN, in the environment or in .env."
        findings.append(Finding("problem", "No chat token is set.", fix))
    survey = _Survey([adapter.name for adapter in adapters])
    try:
        _survey(settings, read_facilities(facility_path) if facility_path else [], survey)
    except InputError as error:
        findings.append(Finding("problem", str(error)))
    except DATABASE_TROUBLE as error:
        findings.append(Finding("problem", f"The database cannot be opened: {error.orig}", "Check DATABASE_URL."))
    return [*findings, *survey.findings, *asyncio.run(_ask_platforms(adapters, survey))]


def _survey(settings: Settings, profiles: Sequence[FacilityProfile], survey: _Survey) -> None:
    """Looks at the facilities as the next start would have them, and rolls that back."""
    with closing(Database(settings.database_url)) as real, tempfile.TemporaryDirectory() as scratch:
        if real.is_missing and not Path(real.url.database or "").parent.is_dir():
            raise InputError(f"The folder of the database {real.label} does not exist; check DATABASE_URL.")
        ready = not real.is_missing and is_current(real)
        state = "is up to date" if ready else "will be created or upgraded at the next start"
        survey.findings.append(Finding("ok", f"The database {real.label} {state}."))
        if warning := disk_warning(real):
            survey.findings.append(Finding("problem", warning))
        database = real if ready else open_database(f"sqlite:///{scratch}/check.db")
        with closing(database), Session(database.engine) as session:
            apply_profiles(session, profiles)
            facilities = all_facilities(session)
            for facility in facilities:
                _survey_facility(session, facility, survey)
    if not facilities:
        fix = "Pass --facility FILE, or start Muster and type the /incident setup code that it prints."
        survey.findings.append(Finding("problem", "No facility is set up.", fix))


def _survey_facility(session: Session, facility: Facility, survey: _Survey) -> None:
    pack, name, add = facility.doctrine, facility.label, survey.findings.append
    add(Finding("ok", f"{name} runs on {pack.id}."))
    if not (facility.name and facility.timezone):
        add(Finding("problem", f"{name} has no name or no time zone yet.", "Type /incident setup in its staff chat."))
    chats = [each for each in facility.chats if each.platform in survey.platforms]
    survey.chats += [(each.platform, Contact(f"the staff chat of {name}", each.chat)) for each in chats]
    if survey.platforms and not chats:
        add(Finding("problem", f"{name} has no staff chat.", "Start Muster, and type the code it prints in that chat."))
    lines = succession(session, facility)
    if vacant := [each.title for each in pack.positions.values() if each.called and each.id not in lines]:
        fix = "Fill the staff list's Positions column." if facility.has_staff_list else "Use /incident designate."
        add(Finding("warning", f"{name} has nobody designated as {listing(vacant, most=12, last='or')}.", fix))
    for person in dict.fromkeys(person for line in lines.values() for person in line):
        accounts = [each for each in person.accounts if each.platform in survey.platforms]
        survey.people += [(each.platform, Contact(person.name, each.user_id)) for each in accounts]
        if survey.platforms and not accounts:
            where = " or ".join(each.capitalize() for each in survey.platforms)
            fix = f'Add their id to the staff list, or give them the code from: muster invite "{person.name}"'
            add(Finding("problem", f"{person.name} is designated but cannot be reached: no {where} account.", fix))


async def _ask_platforms(adapters: Sequence[Adapter], survey: _Survey) -> list[Finding]:
    async def ask(adapter: Adapter) -> list[Finding]:
        chats, people = (
            [each for name, each in group if name == adapter.name] for group in (survey.chats, survey.people)
        )
        try:
            return await adapter.check(chats, people)
        finally:
            await adapter.close()

    return [finding for findings in await asyncio.gather(*map(ask, adapters)) for finding in findings]
